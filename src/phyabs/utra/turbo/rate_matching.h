#ifndef HC_PHYABS_UTRA_TURBO_RATE_MATCHING_H
#define HC_PHYABS_UTRA_TURBO_RATE_MATCHING_H
#include <stddef.h>
#include <stdint.h>

/* Rate matching of turbo-coded bits, TS 25.212 4.2.7, for one transport channel in one radio frame:
 * the case in which uplink and downlink agree. Lists the position in the code words of each bit
 * that is sent. Systematic bits are never punctured, so sent_bits is at least word_bits / 3. */
void hc_rate_match(size_t word_bits, size_t sent_bits, uint32_t *positions);

/* The second interleaver, 4.2.11: 30 columns, written by rows and read in a fixed order. */
void hc_second_interleave(size_t count, const uint32_t *in, uint32_t *out);

#endif
