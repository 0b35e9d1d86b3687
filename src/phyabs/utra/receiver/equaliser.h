#ifndef HC_PHYABS_UTRA_RECEIVER_EQUALISER_H
#define HC_PHYABS_UTRA_RECEIVER_EQUALISER_H
#include "phyabs/utra/receiver/weights.h"

/* The linear MMSE chip equaliser over all branches: fractionally spaced, if they are oversampled.
 */
typedef struct hc_chip_equaliser hc_chip_equaliser;

/* Each branch has taps at lags of first_chip + k spacing_chips, k < taps. They should reach several
 * pulse periods beyond the paths on both sides, and span at most HC_MAX_SPAN_CHIPS. */
typedef struct {
    hc_chip_format format;
    ptrdiff_t first_chip;
    size_t taps, spacing_chips;
} hc_chip_equaliser_config;

/* One thread's working memory. NULL if the arena fails. */
hc_chip_equaliser *hc_chip_equaliser_create(const hc_chip_equaliser_config *config,
                                            hc_arena *arena);

/* Where there is nothing to receive, both of these give weights of zero. */

/* w = (H H^H + noise_ratio G)^-1 h, with G the noise's correlation and `noise_ratio` as in
 * hc_weights_sinr. The estimates are biased: hc_weights_assess has their gain. */
void hc_chip_equaliser_solve(hc_chip_equaliser *equaliser, const hc_chip_taps *response,
                             double noise_ratio, hc_chip_taps *weights);

/* Least squares on `pilot`, as in hc_response_estimate, despread in groups of `group_chips`. Codes
 * that are orthogonal to the pilot over a group do not disturb the training: 16 suits the CPICH
 * beside the HS-PDSCH. It needs several times more groups than there are weights, and with r times
 * more it loses about 1 / r of the SINR. The gain is just under 1. */
void hc_chip_equaliser_train(hc_chip_equaliser *equaliser, const hc_symbols *antennas,
                             size_t first_chip, hc_symbols pilot, size_t group_chips,
                             hc_chip_taps *weights);

#endif
