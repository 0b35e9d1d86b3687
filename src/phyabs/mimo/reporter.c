#include "phyabs/mimo/reporter.h"

#include <math.h>

#include "phyabs/mimo/kernels.h"
#include "phyabs/mimo/report_format.h"
#include "phyabs/receiver/receiver.h"

#define OVER_GAP 0.6309573F /* -2 dB */

/* Until a report is finished, its SINRs are held as the mean of log2(1 + SINR). */

struct hc_reporter {
    const hc_mode_set *modes;
    hc_report_format format;
    const hc_mimo_kernels *kernels;
    const hc_receiver_kernels *receiver;
    hc_tone_matrix precoders, precoded, gram;
    float *present[HC_MAX_ANTENNAS], *bits[HC_MAX_ANTENNAS]; /* by stream and tone */
    float *best;                                             /* by sub-band */
    hc_stream_report *rivals;
};

typedef struct {
    hc_tone_matrix channel;
    const hc_span *subbands;
    size_t subband_count, tones;
} band;

hc_reporter *hc_reporter_create(const hc_mode_set *modes, size_t most_tones, hc_cpu_path path,
                                hc_arena *arena) {
    const size_t tx = modes->config.tx_antennas, rx = modes->config.rx_antennas;
    hc_reporter parts = {.modes = modes,
                         .format = hc_report_format_of(modes),
                         .kernels = hc_mimo_kernels_for(path),
                         .receiver = hc_receiver_kernels_for(path),
                         .precoders = hc_tone_matrix_alloc(arena, 1, tx, tx, most_tones),
                         .precoded = hc_tone_matrix_alloc(arena, 1, rx, tx, most_tones),
                         .gram = hc_tone_matrix_alloc(arena, 1, tx, tx, most_tones),
                         .best = HC_NEW(arena, float, most_tones),
                         .rivals = HC_NEW(arena, hc_stream_report, most_tones)};
    for (size_t stream = 0; stream < tx; stream++) {
        parts.present[stream] = HC_NEW(arena, float, hc_tone_stride(most_tones));
        parts.bits[stream] = HC_NEW(arena, float, hc_tone_stride(most_tones));
    }
    hc_reporter *const reporter = HC_NEW(arena, hc_reporter, 1);
    if (arena->failed) return NULL;
    *reporter = parts;
    return reporter;
}

static float sum_over(const float *row, hc_span tones) {
    float sum = row[tones.first];
    for (size_t i = 1; i < tones.count; i++) sum += row[tones.first + i];
    return sum;
}

static float mean_of(float sum, size_t count) { return sum / (float)(int32_t)count; }

static void fill(float *row, hc_span tones, float value) {
    row[tones.first] = value;
    for (size_t i = 1; i < tones.count; i++) row[tones.first + i] = value;
}

static void size_gram(hc_reporter *r, uint32_t streams) {
    r->gram.rows = r->gram.columns = (uint16_t)streams;
}

static void take_mode(hc_reporter *r, const band *of, size_t mode) {
    size_gram(r, r->modes->at[mode].rank);
    r->kernels->mode_gram(of->channel, &r->modes->at[mode], of->tones, r->gram);
}

/* The Gram matrix of each sub-band's own mode. Streams beyond a mode's rank have no power. */
static void take_modes(hc_reporter *r, const band *of, const hc_stream_report *reports) {
    const hc_mode *const modes = r->modes->at;
    uint32_t rank = 0;
    bool are_alike = true;
    for (size_t i = 0; i < of->subband_count; i++) {
        if (modes[reports[i].mode].rank > rank) rank = modes[reports[i].mode].rank;
        are_alike &= reports[i].mode == reports->mode;
    }
    if (are_alike) {
        take_mode(r, of, reports->mode);
        return;
    }
    for (size_t antenna = 0; antenna < r->precoders.rows; antenna++)
        for (size_t stream = 0; stream < rank; stream++) {
            float *const re = hc_tone_real(r->precoders, antenna, stream);
            float *const im = hc_tone_imaginary(r->precoders, antenna, stream);
            for (size_t i = 0; i < of->subband_count; i++) {
                const hc_precoder *const w = modes[reports[i].mode].precoder;
                const hc_span tones = of->subbands[i];
                for (size_t tone = tones.first; tone < tones.first + tones.count; tone++) {
                    re[tone] = w->re[antenna][stream];
                    im[tone] = w->im[antenna][stream];
                }
            }
        }
    size_gram(r, rank);
    r->precoded.columns = (uint16_t)rank;
    r->kernels->precode(of->channel, r->precoders, 1, of->tones, r->precoded);
    r->kernels->gram(r->precoded, of->tones, r->gram);
}

static void rate_streams(hc_reporter *r, const band *of, float *const *present) {
    r->kernels->stream_sinrs(r->gram, (const float *const *)present, of->tones, r->bits);
    for (size_t stream = 0; stream < r->gram.rows; stream++)
        r->receiver->log2_one_plus(r->bits[stream], of->tones, r->bits[stream]);
}

/* Fills rows of `bits` and returns how many. The mode is as good as the best of them. */
static size_t rate_mode(hc_reporter *r, const band *of, size_t index) {
    const hc_mode *const mode = &r->modes->at[index];
    if (mode->kind == HC_MODE_ONE_UE) {
        r->kernels->mode_rate(of->channel, mode, OVER_GAP, of->tones, r->bits[0]);
        return 1;
    }
    take_mode(r, of, index);
    rate_streams(r, of, NULL);
    return mode->rank;
}

static void choose_modes(hc_reporter *r, const band *of, hc_span modes, hc_stream_report *reports) {
    for (size_t i = 0; i < of->subband_count; i++) {
        reports[i] = (hc_stream_report){.mode = (uint8_t)modes.first};
        r->best[i] = 0;
    }
    for (size_t mode = modes.first; modes.count > 1 && mode < modes.first + modes.count; mode++) {
        const size_t rows = rate_mode(r, of, mode);
        for (size_t row = 0; row < rows; row++)
            for (size_t i = 0; i < of->subband_count; i++) {
                const float bits = sum_over(r->bits[row], of->subbands[i]);
                if (bits <= r->best[i]) continue;
                r->best[i] = bits;
                reports[i].mode = (uint8_t)mode;
            }
    }
}

/* The best stream that is still present becomes the next step, and leaves. */
static void add_step(hc_reporter *r, hc_span tones, hc_stream_report *report) {
    const uint32_t rank = r->modes->at[report->mode].rank;
    uint32_t best = 0;
    float most = -1;
    for (uint32_t stream = 0; stream < rank; stream++) {
        if (r->present[stream][tones.first] == 0) continue;
        const float bits = sum_over(r->bits[stream], tones);
        best = bits > most ? stream : best;
        most = bits > most ? bits : most;
    }
    report->order[report->steps] = (uint8_t)best;
    report->sinr[report->steps++] = mean_of(most, tones.count);
    fill(r->present[best], tones, 0);
}

static void report_steps(hc_reporter *r, const band *of, hc_span modes, hc_stream_report *reports) {
    choose_modes(r, of, modes, reports);
    take_modes(r, of, reports);
    const bool cancels = r->modes->at[modes.first].kind != HC_MODE_ANY;
    for (size_t stream = 0; stream < r->gram.rows; stream++)
        fill(r->present[stream], (hc_span){0, of->tones}, 1);
    for (bool is_first = true, goes_on = true; goes_on; is_first = false) {
        if (is_first || cancels) rate_streams(r, of, r->present);
        goes_on = false;
        for (size_t i = 0; i < of->subband_count; i++) {
            const uint8_t steps = r->format.steps[reports[i].mode];
            if (reports[i].steps < steps) add_step(r, of->subbands[i], &reports[i]);
            goes_on |= reports[i].steps < steps;
        }
    }
}

/* 1 + SINR / gap, which is 2 to the power of a stream's rate with a real code. */
static float coded_growth(float bits) { return 1 + OVER_GAP * (exp2f(bits) - 1); }

static float growth_of_steps(const hc_stream_report *report) {
    float growth = 1;
    for (size_t step = 0; step < report->steps; step++) growth *= coded_growth(report->sinr[step]);
    return growth;
}

static void report_closed_loop(hc_reporter *r, const band *of, hc_stream_report *reports) {
    const hc_span one_ue = r->format.one_ue, shared = r->format.shared;
    report_steps(r, of, shared.count ? shared : one_ue, reports);
    if (!shared.count || !one_ue.count) return;
    report_steps(r, of, one_ue, r->rivals);
    for (size_t i = 0; i < of->subband_count; i++)
        if (growth_of_steps(&r->rivals[i]) > growth_of_steps(&reports[i]))
            reports[i] = r->rivals[i];
}

/* Fills a row of `bits` for each symbol that the mode sends on a tone, and returns how many. */
static size_t rate_codeword(hc_reporter *r, const band *of, size_t mode) {
    take_mode(r, of, mode);
    if (r->modes->at[mode].kind == HC_MODE_LAYERS) {
        rate_streams(r, of, NULL);
        return r->gram.rows;
    }
    const float *const first = hc_tone_real(r->gram, 0, 0), *second = hc_tone_real(r->gram, 1, 1);
    for (size_t tone = 0; tone < of->tones; tone++) r->bits[0][tone] = first[tone] + second[tone];
    r->receiver->log2_one_plus(r->bits[0], of->tones, r->bits[0]);
    return 1;
}

static void report_open_loop(hc_reporter *r, const band *of, hc_stream_report *reports) {
    float most = 0;
    for (size_t mode = 0; mode < r->format.open_loop.count; mode++) {
        const size_t layers = rate_codeword(r, of, mode);
        float rate = 0;
        for (size_t i = 0; i < of->subband_count; i++) {
            const size_t symbols = layers * of->subbands[i].count;
            float sum = 0;
            for (size_t row = 0; row < layers; row++)
                sum += sum_over(r->bits[row], of->subbands[i]);
            const float bits = mean_of(sum, symbols);
            r->rivals[i] = (hc_stream_report){.mode = (uint8_t)mode, .steps = 1, .sinr = {bits}};
            rate += (float)symbols * log2f(coded_growth(bits));
        }
        if (mode > 0 && rate <= most) continue;
        most = rate;
        for (size_t i = 0; i < of->subband_count; i++) reports[i] = r->rivals[i];
    }
}

static void finish_step(hc_reporter *r, size_t step, const hc_cqi_quantiser *cqi,
                        hc_stream_report *reports, size_t count) {
    float *const values = r->bits[0];
    for (size_t i = 0; i < count; i++) values[i] = reports[i].sinr[step];
    if (cqi) r->receiver->quantise(cqi, count, values);
    for (size_t i = 0; !cqi && i < count; i++) values[i] = (float)(exp2((double)values[i]) - 1);
    for (size_t i = 0; i < count; i++)
        if (step < reports[i].steps) reports[i].sinr[step] = values[i];
}

uint32_t hc_report_streams(hc_reporter *reporter, hc_tone_matrix whitened_channel,
                           const hc_span *subbands, size_t subband_count, bool is_fast,
                           const hc_cqi_quantiser *cqi, hc_stream_report *reports) {
    const hc_span last = subbands[subband_count - 1];
    const band whole = {whitened_channel, subbands, subband_count, last.first + last.count};
    const size_t open_loops = reporter->format.open_loop.count;
    if (open_loops == reporter->modes->count || (open_loops && is_fast))
        report_open_loop(reporter, &whole, reports);
    else
        report_closed_loop(reporter, &whole, reports);
    for (size_t step = 0; step < reporter->modes->config.tx_antennas; step++)
        finish_step(reporter, step, cqi, reports, subband_count);
    return hc_report_bits(&reporter->format, reports, subband_count, cqi ? cqi->bits : 0);
}
