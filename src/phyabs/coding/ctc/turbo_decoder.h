#ifndef HC_PHYABS_CODING_CTC_TURBO_DECODER_H
#define HC_PHYABS_CODING_CTC_TURBO_DECODER_H
#include <stdbool.h>

#include "phyabs/coding/ctc/layout.h"

/* Max-log-MAP turbo decoding of one code block in 16 bits, with scaled extrinsic metrics. Each
 * circular trellis is cut into four windows that run side by side, each starting from the metrics
 * with which its neighbour last ended.
 * The link tables are measured with this arithmetic: rebuild them after any change to it. */

enum { HC_CTC_WINDOWS = 4 };

/* The metrics of one trellis step. Step i of window w is at HC_CTC_WINDOWS i + w. */
typedef struct {
    _Alignas(16) int16_t at[8];
} hc_ctc_octet;

typedef struct {
    hc_ctc_octet systematic[HC_CTC_MAX_COUPLES]; /* by input, twice over */
    hc_ctc_octet parity[HC_CTC_MAX_COUPLES];     /* by state, for A = B; negated otherwise */
    hc_ctc_octet alpha_start[HC_CTC_WINDOWS], beta_start[HC_CTC_WINDOWS];
    uint16_t source[HC_CTC_MAX_COUPLES]; /* each step's half octet in the other's messages */
} hc_ctc_constituent;

/* Working memory, private to the kernels. It starts as zeros. */
typedef struct {
    _Alignas(64) hc_ctc_octet priors[HC_CTC_MAX_COUPLES]; /* by input, with the systematic part */
    hc_ctc_octet messages[HC_CTC_MAX_COUPLES]; /* by input, then with A and B exchanged */
    hc_ctc_octet metrics[HC_CTC_MAX_COUPLES];  /* alpha by state, later the signs of A and B */
    _Alignas(64) hc_ctc_constituent first;
    _Alignas(64) hc_ctc_constituent second;
    int16_t channel[6 * HC_CTC_MAX_COUPLES];   /* the whole codeword */
    uint16_t sign_places[HC_CTC_MAX_BITS + 1]; /* of the block's bits, in `metrics` */
    const hc_ctc_layout *layout;
    uint32_t block_bits, buffer_bits;
} hc_ctc_decoder;

typedef struct {
    /* Serves all the code blocks of one size that follow. */
    void (*prepare)(hc_ctc_decoder *decoder, const hc_ctc_layout *layout, uint32_t block_bits,
                    uint32_t buffer_bits);
    /* `soft` is the block's circular buffer (coding/soft_bits.h). */
    void (*start)(hc_ctc_decoder *decoder, const int16_t *soft);
    /* Runs both constituent decoders and writes the block's bits. False when nothing is known of
     * one: such bits come out as zeros, and a block of zeros passes any CRC. */
    bool (*iterate)(hc_ctc_decoder *decoder, uint8_t *bits);
} hc_ctc_decoding;

extern const hc_ctc_decoding hc_ctc_decoding_c, hc_ctc_decoding_avx2, hc_ctc_decoding_avx512;

#endif
