#ifndef HC_PHYABS_UTRA_TURBO_TRELLIS_H
#define HC_PHYABS_UTRA_TURBO_TRELLIS_H

/* The constituent code of TS 25.212 4.2.3.2.1, with state s = 4 s1 + 2 s2 + s3 and input u.
 * In GF(2):  next state = (u + s2 + s3, s1, s2),   parity = u + s1 + s2 */

#define HC_TURBO_FEEDBACK(s) (((s) >> 1 ^ (s)) & 1)
#define HC_TURBO_PARITY(s, u) ((u) ^ HC_TURBO_FEEDBACK((s) >> 1))
#define HC_TURBO_NEXT(s, u) (((u) ^ HC_TURBO_FEEDBACK(s)) << 2 | (s) >> 1)
#define HC_TURBO_PREVIOUS(s, u) ((s) % 4 << 1 | (((s) >> 2 ^ (s) ^ (u)) & 1))

#endif
