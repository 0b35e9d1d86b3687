#ifndef HC_PHYABS_MODEL_STREAMS_H
#define HC_PHYABS_MODEL_STREAMS_H
#include "phyabs/frame/block_set.h"
#include "phyabs/mimo/modes.h"
#include "phyabs/model/link_model.h"

/* The link model for all the codewords that one UE receives in a sub-frame.
 *     Alamouti  one codeword on columns 0 and 1, with SINR |h0|^2 + |h1|^2
 *     layers    one codeword over the first `layers` columns, each behind its MMSE filter
 *     others    codeword j is column j on its own blocks. It meets the MMSE SINR among the streams
 *               still present, and is cancelled only if it decodes in this send.
 * Everywhere else a column is another UE's stream, or zero. */

typedef struct {
    const hc_block_model *format; /* its symbols are blocks x symbols_per_block (x layers) */
    hc_soft_state *state;
    hc_block_set blocks;
    uint32_t erased_symbols; /* as in hc_reception, over all its layers */
} hc_codeword;

typedef struct {
    /* Receive antennas x 2 or 4 streams, whitened and with the powers in it. Its tone 0 is the
     * first of blocks.first, and its rows come from hc_tone_stride. */
    hc_tone_matrix channel;
    hc_span blocks; /* that the channel covers */
    uint32_t tones_per_block, symbols_per_block;
    hc_mode_kind kind;
    uint32_t layers;                /* under HC_MODE_LAYERS */
    uint32_t other_bits_per_symbol; /* of other UEs' streams: 2, 4 or 6, or 0 if there is none */
    hc_codeword codewords[HC_MAX_ANTENNAS]; /* in decoding order */
    size_t count;
} hc_stream_reception;

typedef struct {
    hc_verdict verdict;
    float mean_sinr; /* linear, over its tones and layers */
} hc_stream_verdict;

/* Writes a verdict for each codeword. A reception that breaks the rules above decodes nothing, and
 * hc_link_model_ok says why. */
void hc_link_model_decode_streams(hc_link_model *model, const hc_stream_reception *reception,
                                  hc_link_random *random, hc_stream_verdict *verdicts);

#endif
