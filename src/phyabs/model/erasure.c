#include "phyabs/model/erasure.h"

#include <math.h>

#include "base/cpu.h"
#include "phyabs/abstraction/combining.h"

static float with_erasures(const hc_block_model *format, float effective_sinr, uint32_t erased) {
    if (erased >= format->symbols) return 0;
    const float sinr[HC_MAX_LANES] = {effective_sinr, 0};
    const float symbols[HC_MAX_LANES] = {(float)(format->symbols - erased), (float)erased};
    return format->kernels->weighted(hc_stage_fit(format, 0), sinr, symbols, 2);
}

/* Where hardly a parity bit is left, no SINR helps, which the mappings do not see. At 35 dB the
 * LDPC decoder passes every block at rate 0.970, and none at 0.981. */
static bool leaves_too_few_bits(const hc_block_model *format, uint32_t erased) {
    const double most_rate = 0.975, crc_bits = 16;
    return format->payload_bits + crc_bits >
           most_rate * format->bits_per_symbol * ((double)format->symbols - erased);
}

float hc_block_receive_erased(const hc_block_model *format, hc_harq_memory *memory,
                              const float *sinr, size_t count, uint32_t erased_symbols) {
    const bool stands_alone = memory->sends == 0 || format->harq == HC_HARQ_NONE;
    const float before = memory->sends ? memory->error_probability : 1;
    const float effective_sinr =
        with_erasures(format, hc_block_effective_sinr(format, sinr, count), erased_symbols);
    const size_t stage = hc_combine(format, memory, sinr, count, effective_sinr);
    const float now = stands_alone && leaves_too_few_bits(format, erased_symbols)
                          ? 1
                          : hc_block_stage_error(format, stage, memory->combined_sinr);
    memory->error_probability = format->harq == HC_HARQ_NONE ? now * before : fminf(now, before);
    return memory->error_probability;
}
