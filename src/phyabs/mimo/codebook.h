#ifndef HC_PHYABS_MIMO_CODEBOOK_H
#define HC_PHYABS_MIMO_CODEBOOK_H
#include "phyabs/mimo/modes.h"

/* Precoders for 2 or 4 antennas. Every stream has the same power. */

/* Stream k goes to the k-th antenna of the bit mask. */
hc_precoder hc_antenna_precoder(uint32_t antennas);

/* The codebook of TS 36.211 clause 6.3.4.2.3. */
uint32_t hc_codebook_size(uint32_t tx_antennas, uint32_t rank);
hc_precoder hc_codebook_precoder(uint32_t tx_antennas, uint32_t rank, uint32_t index);

/* Of full rank, for an index below hc_most_precoders: the identity, then a Hadamard matrix with
 * its rows turned in phase. No two share a column. The first tx_antennas + 1 are mutually unbiased,
 * which is as far apart as bases can be. The codebook would not do: its 16 matrices for 4 antennas
 * are only 5 sets of columns. */
hc_precoder hc_unitary_precoder(uint32_t tx_antennas, uint32_t index);

#endif
