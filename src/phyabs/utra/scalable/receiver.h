#ifndef HC_PHYABS_UTRA_SCALABLE_RECEIVER_H
#define HC_PHYABS_UTRA_SCALABLE_RECEIVER_H
#include "phyabs/utra/chips/channel.h"

/* After the dilated matched filter, the receiver takes its timing from the response's strongest
 * sample, masks the samples, and keeps the first of each chip. These go to the equaliser or the
 * rake of UMTS, which is chip-spaced and is not told of the dilation. */
typedef struct hc_masked_receiver hc_masked_receiver;

typedef enum { HC_CHIP_EQUALISER, HC_CHIP_RAKE } hc_chip_combiner;

typedef struct {
    hc_chip_channel_config channel; /* checked; its delays size the equaliser */
    hc_chip_combiner combiner;
    size_t fingers;
    bool masks; /* false leaves the mask out, and nothing else */
} hc_masked_receiver_config;

/* One thread's working memory. NULL if the arena fails. */
hc_masked_receiver *hc_masked_receiver_create(const hc_masked_receiver_config *config,
                                              hc_cpu_path path, hc_arena *arena);

/* Both estimate at most a sub-frame of chips, from `first_chip` on, which is one that was sent.
 * `noise_ratio` is as in hc_weights_sinr. */
void hc_masked_receive_known(hc_masked_receiver *receiver, const hc_symbols *antennas,
                             size_t first_chip, const hc_chip_taps *response, double noise_ratio,
                             hc_symbols chips);
/* From the pilot of those chips, which it masks in place if it masks the samples. */
void hc_masked_receive_trained(hc_masked_receiver *receiver, const hc_symbols *antennas,
                               size_t first_chip, hc_symbols pilot, hc_symbols chips);

/* The SINR of a sent chip that hc_masked_receive_known reaches with the mask. */
double hc_masked_receiver_sinr(hc_masked_receiver *receiver, const hc_chip_taps *response,
                               double noise_ratio);

#endif
