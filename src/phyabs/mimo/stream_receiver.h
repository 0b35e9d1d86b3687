#ifndef HC_PHYABS_MIMO_STREAM_RECEIVER_H
#define HC_PHYABS_MIMO_STREAM_RECEIVER_H
#include "phyabs/frame/block_set.h"

/* The SINRs of an MMSE receiver that cancels codewords one by one (the E-UTRA proposal, 4.3.2). On
 * each tone y = H x + n, with a column for each stream and n white, of variance 1. Column h has
 *     SINR = h* (I + B B*)^-1 h
 * where B holds the other columns that are not cancelled on that tone. */

/* Where a codeword lies. Block 0 starts at the channel's tone 0. */
typedef struct {
    hc_span columns;
    size_t block_count;             /* at least 1 */
    uint16_t blocks[HC_MAX_BLOCKS]; /* rising */
} hc_stream_place;

/* A codeword's tones, column by column. They last until the receiver's next use. */
typedef struct {
    const float *sinr;
    size_t count;
} hc_stream_sinrs;

/* One thread's memory. */
typedef struct hc_stream_receiver hc_stream_receiver;

/* NULL when memory runs out. */
hc_stream_receiver *hc_stream_receiver_create(hc_cpu_path path, size_t most_tones, hc_arena *arena);
/* Takes a channel of 2 or 4 columns, on which nothing is cancelled yet. */
void hc_stream_receiver_start(hc_stream_receiver *receiver, hc_tone_matrix channel,
                              size_t tones_per_block, const hc_stream_place *places, size_t count);
hc_stream_sinrs hc_stream_receiver_separate(hc_stream_receiver *receiver,
                                            const hc_stream_place *place);
/* For Alamouti's code on columns 0 and 1: |h0|^2 + |h1|^2. */
hc_stream_sinrs hc_stream_receiver_alamouti(hc_stream_receiver *receiver,
                                            const hc_stream_place *place);
void hc_stream_receiver_cancel(hc_stream_receiver *receiver, const hc_stream_place *place);

#endif
