#ifndef HC_PHYABS_CODING_SOFT_BITS_H
#define HC_PHYABS_CODING_SOFT_BITS_H
#include <stddef.h>
#include <stdint.h>

/* A soft buffer holds LLRs in 16 bits: fine enough to sum many weak repetitions, and with a range
 * of +-341 nats. */
enum { HC_SOFT_STEPS_PER_NAT = 96 };

/* soft[i] += llr[i], rounded and saturated. */
typedef void hc_soft_add(int16_t *soft, const float *llr, size_t count);
hc_soft_add hc_soft_add_c, hc_soft_add_avx2, hc_soft_add_avx512;

#endif
