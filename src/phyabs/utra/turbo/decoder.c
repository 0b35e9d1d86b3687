#include "phyabs/utra/turbo/decoder.h"

#include <math.h>
#include <string.h>

#include "phyabs/utra/kernels.h"

enum {
    WINDOWS = HC_TRELLIS_WINDOWS,
    MEAN_LLR = 64,
    CERTAIN = HC_TRELLIS_MAX_BRANCH / 2,
    MAX_SHORT_BITS = 256,
};

struct hc_turbo_decoder {
    const hc_utra_kernels *kernels;
    size_t bits;
    hc_trellis codes[2];
    uint16_t *slots;        /* where each step lies in a trellis */
    uint16_t *second_slots; /* where each bit of the block lies in the second */
    int16_t *llr;
};

hc_turbo_decoder *hc_turbo_decoder_create(size_t bits, const uint16_t *permutation,
                                          hc_cpu_path path, hc_arena *arena) {
    const size_t length = (bits + HC_TURBO_TAIL_STEPS + WINDOWS - 1) / WINDOWS;
    const size_t steps = WINDOWS * length;
    hc_turbo_decoder *const decoder = HC_NEW(arena, hc_turbo_decoder, 1);
    if (!decoder) return NULL;
    decoder->kernels = HC_TWIN_FOR(path, hc_utra_kernels);
    decoder->bits = bits;
    for (size_t c = 0; c < 2; c++)
        decoder->codes[c] = (hc_trellis){.steps = steps,
                                         .inputs = HC_NEW(arena, hc_trellis_octet, steps),
                                         .outputs = HC_NEW(arena, hc_trellis_octet, steps)};
    decoder->slots = HC_NEW(arena, uint16_t, steps);
    decoder->second_slots = HC_NEW(arena, uint16_t, bits);
    decoder->llr = HC_NEW(arena, int16_t, hc_turbo_word_bits(bits));
    if (arena->failed) return NULL;
    for (size_t step = 0; step < steps; step++)
        decoder->slots[step] = (uint16_t)(step % length * WINDOWS + step / length);
    for (size_t step = 0; step < bits; step++)
        decoder->second_slots[permutation[step]] = decoder->slots[step];
    return decoder;
}

/* Max-log-MAP does not depend on the scale, so it is chosen to suit 16 bits. */
static void quantise(const float *llr, size_t count, int16_t *steps) {
    float sum = 0;
    uint32_t sent = 0;
    for (size_t i = 0; i < count; i++) {
        sum += fabsf(llr[i]);
        sent += llr[i] != 0;
    }
    const float scale = sum > 0 ? MEAN_LLR * (float)sent / sum : 0, most = HC_TRELLIS_MAX_LLR;
    for (size_t i = 0; i < count; i++) {
        const float size = fabsf(llr[i]) * scale + 0.5F;
        steps[i] = (int16_t)copysignf(size < most ? size : most, llr[i]);
    }
}

static hc_trellis_octet input_of(int16_t systematic, int16_t parity) {
    return (hc_trellis_octet){{[HC_STEP_SYSTEMATIC] = systematic, [HC_STEP_PARITY] = parity}};
}

/* The trellis starts and ends in state 0. */
static void pin_ends(hc_trellis *code) {
    for (size_t state = 0; state < 8; state++)
        code->alpha[0].at[state] = code->beta[WINDOWS - 1].at[state] =
            state ? -2 * HC_TRELLIS_MAX_BRANCH : 0;
}

/* After the tail, certain zeros fill up the last window. */
static void start_tail(const hc_turbo_decoder *decoder, const int16_t *tail, hc_trellis *code) {
    for (size_t step = decoder->bits, i = 0; step < code->steps; step++, i++)
        code->inputs[decoder->slots[step]] = i < HC_TURBO_TAIL_STEPS
                                                 ? input_of(tail[2 * i], tail[2 * i + 1])
                                                 : input_of(CERTAIN, CERTAIN);
    memset(code->alpha, 0, sizeof code->alpha);
    memset(code->beta, 0, sizeof code->beta);
    pin_ends(code);
}

void hc_turbo_decoder_start(hc_turbo_decoder *decoder, const float *llr, size_t filler_bits) {
    const size_t bits = decoder->bits;
    int16_t *const word = decoder->llr;
    hc_trellis_octet *const first = decoder->codes[0].inputs, *const second =
                                                                  decoder->codes[1].inputs;
    quantise(llr, hc_turbo_word_bits(bits), word);
    for (size_t i = 0; i < filler_bits; i++) word[3 * i] = HC_TRELLIS_MAX_LLR;
    for (size_t i = 0; i < bits; i++) {
        first[decoder->slots[i]] = input_of(word[3 * i], word[3 * i + 1]);
        second[decoder->slots[i]] = input_of(0, word[3 * i + 2]);
    }
    for (size_t i = 0; i < bits; i++)
        second[decoder->second_slots[i]].at[HC_STEP_SYSTEMATIC] = word[3 * i];
    for (size_t c = 0; c < 2; c++)
        start_tail(decoder, word + 3 * bits + c * 2 * HC_TURBO_TAIL_STEPS, &decoder->codes[c]);
}

/* Short windows lean heavily on their starts, so an extra lap brings those up to date. */
static void run(const hc_turbo_decoder *decoder, hc_trellis *code) {
    for (int lap = decoder->bits <= MAX_SHORT_BITS ? 2 : 1; lap > 0; lap--) {
        decoder->kernels->run_trellis(code);
        memmove(code->alpha + 1, code->alpha, (WINDOWS - 1) * sizeof *code->alpha);
        memmove(code->beta, code->beta + 1, (WINDOWS - 1) * sizeof *code->beta);
        pin_ends(code);
    }
}

bool hc_turbo_decoder_iterate(hc_turbo_decoder *decoder, uint8_t *block) {
    const hc_trellis first = decoder->codes[0], second = decoder->codes[1];
    const uint16_t *const slots = decoder->slots, *const second_slots = decoder->second_slots;
    const size_t bits = decoder->bits;
    run(decoder, &decoder->codes[0]);
    for (size_t i = 0; i < bits; i++)
        second.inputs[second_slots[i]].at[HC_STEP_PRIOR] =
            first.outputs[slots[i]].at[HC_STEP_EXTRINSIC];
    run(decoder, &decoder->codes[1]);
    int differences = 0;
    for (size_t i = 0; i < bits; i++) {
        const size_t slot = slots[i];
        const int16_t *const output = second.outputs[second_slots[i]].at;
        const int posterior = output[HC_STEP_NEGATED_POSTERIOR];
        differences |= posterior ^ first.outputs[slot].at[HC_STEP_NEGATED_POSTERIOR];
        first.inputs[slot].at[HC_STEP_PRIOR] = output[HC_STEP_EXTRINSIC];
        block[i] = posterior >= 0;
    }
    return differences >= 0;
}
