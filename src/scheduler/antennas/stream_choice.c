/* Predicts two streams from the sounded signatures g1 and g2, for an MMSE receiver in white
 * interference. With SINRs x and y when alone, the first has
 *     x |g1|^2 - x y |g1* g2|^2 / (1 + y |g2|^2) */
#include <math.h>

#include "scheduler/antennas/antenna_scheme.h"

typedef struct {
    const hc_access_context *context;
    hc_signature_shape shape;
    hc_span run;
} shared_run;

typedef struct {
    const hc_candidate *ue;
    size_t antenna;
    float power;
} stream;

/* One way to use a run. */
typedef struct {
    hc_streams streams;
    hc_candidate *guest;
    float sinr[2], worth;
} option;

static const float *signature_of(const shared_run *shared, stream of, size_t tone) {
    const hc_signature_shape shape = shared->shape;
    return (const float *)of.ue->known->details +
           2 * (tone * shape.tx_antennas + of.antenna) * shape.rx_antennas;
}

/* Each after the equaliser of SC-FDMA. */
static void predict(const shared_run *shared, stream first, stream second, float sinr[2]) {
    const size_t per_block = shared->shape.tones_per_block, tones = shared->run.count * per_block;
    float errors[2] = {0};
    for (size_t block = shared->run.first; block < shared->run.first + shared->run.count; block++) {
        const float x = first.power * first.ue->sinr[block];
        const float y = second.power * second.ue->sinr[block];
        for (size_t tone = block * per_block; tone < (block + 1) * per_block; tone++) {
            const float *const g1 = signature_of(shared, first, tone);
            const float *const g2 = signature_of(shared, second, tone);
            float a = 0, b = 0, real = 0, imaginary = 0;
            for (size_t i = 0; i < 2 * (size_t)shared->shape.rx_antennas; i += 2) {
                a += g1[i] * g1[i] + g1[i + 1] * g1[i + 1];
                b += g2[i] * g2[i] + g2[i + 1] * g2[i + 1];
                real += g1[i] * g2[i] + g1[i + 1] * g2[i + 1];
                imaginary += g1[i] * g2[i + 1] - g1[i + 1] * g2[i];
            }
            /* 1 / (1 + SINR) is a diagonal element of (I + G* G)^-1. */
            const float volume = a * b - (real * real + imaginary * imaginary);
            const float inverse = 1 / (1 + x * a + y * b + x * y * (volume > 0 ? volume : 0));
            errors[0] += (1 + y * b) * inverse;
            errors[1] += (1 + x * a) * inverse;
        }
    }
    for (size_t i = 0; i < 2; i++) {
        const float ratio = (float)(int32_t)tones / errors[i] - 1;
        sinr[i] = ratio > 1e-6F ? ratio : 1e-6F;
    }
}

static float least_preference(const shared_run *shared, const hc_candidate *ue) {
    float least = 1;
    for (size_t block = shared->run.first; block < shared->run.first + shared->run.count; block++) {
        const float preference = hc_preference_on(ue->known, shared->context->region_of, block);
        least = preference < least ? preference : least;
    }
    return least;
}

static float worth_of(const shared_run *shared, const hc_candidate *ue, float sinr, float layers) {
    const float bits = layers * (float)(int32_t)shared->run.count *
                       hc_block_rate_bits(shared->context->formats, sinr);
    const float wanted_bits = hc_wanted_rate_bits(ue);
    return ue->weight * (bits < wanted_bits ? bits : wanted_bits);
}

/* The codeword sees the SINR whose capacity is the mean of the layers'. */
static option two_layers(const shared_run *shared, const hc_candidate *ue) {
    const float power = hc_run_power(shared->context, ue, shared->run, 1) / 2;
    option layered = {.streams = HC_LAYERS};
    float *const sinr = layered.sinr;
    predict(shared, (stream){ue, 0, power}, (stream){ue, 1, power}, sinr);
    sinr[0] = sqrtf((1 + sinr[0]) * (1 + sinr[1])) - 1 + 1e-6F;
    layered.worth = worth_of(shared, ue, ue->known->two_stream_offset * sinr[0], 2);
    return layered;
}

static option pair(const shared_run *shared, const hc_candidate *host, hc_candidate *guest) {
    option paired = {.streams = HC_PAIR_HOST, .guest = guest};
    const float preference = least_preference(shared, guest);
    if (preference == 0) return paired;
    predict(shared,
            (stream){host, 0, hc_run_power(shared->context, host, shared->run, HC_PAIRED_POWER)},
            (stream){guest, 0, hc_run_power(shared->context, guest, shared->run, HC_PAIRED_POWER)},
            paired.sinr);
    const float sinr[] = {host->known->two_stream_offset * paired.sinr[0],
                          guest->known->two_stream_offset * paired.sinr[1]};
    const float lowest = shared->context->formats->lowest_sinr;
    if (sinr[0] >= lowest && sinr[1] >= lowest)
        paired.worth =
            worth_of(shared, host, sinr[0], 1) + preference * worth_of(shared, guest, sinr[1], 1);
    return paired;
}

static bool may_share(const hc_antenna_scheme *scheme, const hc_candidate *ue) {
    return !scheme->spares_deadlines || !ue->has_deadline;
}

static option best_option(const hc_antenna_scheme *scheme, const shared_run *shared,
                          const hc_candidate *ue, hc_candidate *others, size_t count) {
    option best = {
        HC_ONE_STREAM, NULL, {ue->expected_sinr}, worth_of(shared, ue, ue->expected_sinr, 1)};
    if (scheme->layers != HC_LAYERS_NEVER && shared->shape.tx_antennas > 1) {
        const option layered = two_layers(shared, ue);
        if (scheme->layers == HC_LAYERS_ALWAYS || layered.worth > best.worth) best = layered;
    }
    for (hc_candidate *guest = others; scheme->pairs && guest < others + count; guest++) {
        if (guest->block_count || !may_share(scheme, guest)) continue;
        const option paired = pair(shared, ue, guest);
        if (paired.worth > best.worth) best = paired;
    }
    return best;
}

void hc_choose_streams(const hc_antenna_scheme *scheme, hc_signature_shape shape,
                       const hc_access_context *context, hc_candidate *candidates, size_t count) {
    for (hc_candidate *ue = candidates; shape.rx_antennas > 1 && ue < candidates + count; ue++) {
        if (!ue->block_count || ue->streams == HC_PAIR_GUEST || !may_share(scheme, ue)) continue;
        const shared_run shared = {context, shape, hc_blocks_extent(&ue->blocks)};
        const option best = best_option(scheme, &shared, ue, candidates, count);
        ue->streams = best.streams;
        ue->expected_sinr = best.sinr[0];
        if (!best.guest) continue;
        ue->partner = best.guest->ue;
        best.guest->partner = ue->ue;
        best.guest->blocks = ue->blocks;
        best.guest->block_count = best.guest->unit_count = ue->block_count;
        best.guest->streams = HC_PAIR_GUEST;
        best.guest->expected_sinr = best.sinr[1];
    }
}
