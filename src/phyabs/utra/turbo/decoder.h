#ifndef HC_PHYABS_UTRA_TURBO_DECODER_H
#define HC_PHYABS_UTRA_TURBO_DECODER_H
#include "base/arena.h"
#include "base/cpu.h"
#include "phyabs/utra/turbo/encoder.h"

/* Max-log-MAP decoding of one code block in 16 bits, in the manner of coding/ctc: four windows run
 * side by side, each starting from the metrics with which its neighbour last ended. */
typedef struct hc_turbo_decoder hc_turbo_decoder;

/* NULL if the arena fails. */
hc_turbo_decoder *hc_turbo_decoder_create(size_t bits, const uint16_t *permutation,
                                          hc_cpu_path path, hc_arena *arena);
/* `llr` is the whole word's, on any scale. The block starts with `filler_bits` known zeros. */
void hc_turbo_decoder_start(hc_turbo_decoder *decoder, const float *llr, size_t filler_bits);
/* Runs both constituent decoders and writes the block. True when they agree on every bit.
 * A bit of which nothing is known comes out as 1, since a block of zeros passes any CRC. */
bool hc_turbo_decoder_iterate(hc_turbo_decoder *decoder, uint8_t *block);

#endif
