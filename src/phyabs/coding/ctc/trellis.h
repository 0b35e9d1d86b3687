#ifndef HC_PHYABS_CODING_CTC_TRELLIS_H
#define HC_PHYABS_CODING_CTC_TRELLIS_H

/* The constituent code of IEEE 802.16e 8.4.9.2.3.1, with state s = 4 s1 + 2 s2 + s3 and input
 * u = 2 A + B. In GF(2):
 *     next state = (A + B + s1 + s3, s1 + B, s2 + B),   Y = A + B + s1 + s2,   W = A + B + s1
 * These are macros so that the tables made of them are constants. */

#define HC_CTC_SUM(u) (((u) >> 1 ^ (u)) & 1)
#define HC_CTC_W(s, u) (HC_CTC_SUM(u) ^ (s) >> 2)
#define HC_CTC_Y(s, u) (HC_CTC_W(s, u) ^ ((s) >> 1 & 1))
#define HC_CTC_NEXT(s, u) ((HC_CTC_W(s, u) ^ (s) % 2) << 2 | ((s) >> 1 ^ (u) % 2 * 3))
#define HC_CTC_PREVIOUS(s, u) (((s) % 4 ^ (u) % 2 * 3) << 1 | (HC_CTC_SUM((s) >> 1) ^ (u) >> 1))
#define HC_CTC_EACH_STATE(f, u)                                                                    \
    f(0, u), f(1, u), f(2, u), f(3, u), f(4, u), f(5, u), f(6, u), f(7, u)

#endif
