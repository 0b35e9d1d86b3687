#ifndef HC_PHYABS_LINK_STREAM_LINK_H
#define HC_PHYABS_LINK_STREAM_LINK_H
#include "base/random.h"
#include "phyabs/mimo/stream_receiver.h"
#include "phyabs/repetition/symbol_kernels.h"

/* Carries real symbols through the channel and receiver of mimo/stream_receiver.h.
 *
 *     start;  put or put_random, for each codeword;  propagate;
 *     for each codeword: separate, and if it decodes, put what was decoded and cancel
 *
 * Resource i of a block meets its tone i mod tones_per_block. A codeword's symbols go round all its
 * tones, in the order of hc_stream_sinrs. */

typedef struct {
    hc_tone_matrix channel;
    size_t blocks, tones_per_block, symbols_per_block;
    hc_block_set heard; /* the blocks of all codewords that will be separated */
} hc_stream_medium;

/* One thread's memory, which grows only for a larger medium than it has met. */
typedef struct hc_stream_link hc_stream_link;

/* NULL when memory runs out. */
hc_stream_link *hc_stream_link_create(hc_cpu_path path, hc_arena *arena);
bool hc_stream_link_start(hc_stream_link *link, const hc_stream_medium *medium, hc_error *error);
/* Takes symbols_per_block symbols for each block and column of the place. */
void hc_stream_link_put(hc_stream_link *link, const hc_stream_place *place, hc_symbols symbols);
void hc_stream_link_put_random(hc_stream_link *link, const hc_stream_place *place,
                               uint32_t bits_per_symbol, hc_random *random);
/* y = H x + n. Where nothing was put, x is random; or 0, if it has no bits. */
void hc_stream_link_propagate(hc_stream_link *link, uint32_t other_bits_per_symbol,
                              hc_random *random);
/* The codeword's symbols after the MMSE filter. They last until the link's next use. */
hc_equalised hc_stream_link_separate(hc_stream_link *link, const hc_stream_place *place);
/* Subtracts from y what was last put there. Later filters no longer reckon with it. */
void hc_stream_link_cancel(hc_stream_link *link, const hc_stream_place *place);

#endif
