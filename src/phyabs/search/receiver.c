#include "phyabs/search/receiver.h"

#include <string.h>

#include "phyabs/search/prefix_timing.h"
#include "phyabs/search/threshold.h"
#include "phyabs/waveform/carrier.h"

enum { Q = HC_SEARCH_LETTERS, FRAME = HC_SEARCH_SUBFRAMES };
enum { NEAR, FAR, DISTANCES, MAX_PAIRS = DISTANCES * HC_SEARCH_MAX_PILOTS };

/* Two pilots whose product is taken. Basic code j is W^(j step) on it. */
typedef struct {
    uint16_t lower, upper;
    uint8_t step;
} pilot_pair;

/* The pairs of one distance. */
typedef struct {
    uint32_t first, count;
    double threshold;
} pair_run;

/* One choice of the symbol that opens a sub-frame. */
typedef struct {
    uint32_t first_sample, count; /* of its transforms in the window */
    hc_complex *products;         /* u: [sub-frame][pair of pilots] */
} pilot_symbols;

typedef struct {
    double score;
    uint32_t symbol, group;
    uint32_t shift; /* the number in its frame of the window's first pilot symbol */
} candidate;

struct hc_search_receiver {
    hc_search_receiver_config config;
    hc_ofdm_format format;
    pilot_pair pair[MAX_PAIRS];
    pair_run runs[DISTANCES];
    uint32_t pairs, run_count;
    uint32_t early_samples; /* of the transform, to spare paths that come before the strongest */
    hc_prefix_timer *timer;
    hc_fourier *fourier;
    hc_complex *correction, *tones;
    hc_group_word *words;
    hc_complex powers[Q][Q]; /* W^(i j) */
    pilot_symbols symbols[HC_MAX_OFDM_SYMBOLS];
    candidate *candidates; /* the best first */
};

static void fill_tables(hc_search_receiver *receiver) {
    for (uint32_t group = 0; group < receiver->config.plan.groups; group++)
        receiver->words[group] = hc_group_word_of(group);
    for (uint32_t i = 0; i < Q; i++)
        for (uint32_t j = 0; j < Q; j++) receiver->powers[i][j] = hc_rotation((double)(i * j) / Q);
}

/* Each cell of each candidate is one test at each distance; all tests share the false alarms. */
static void pair_pilots(hc_search_receiver *receiver) {
    const hc_search_receiver_config *const config = &receiver->config;
    const hc_pilot_run band = hc_pilots_within(&config->plan, config->bandwidth_mhz);
    const uint32_t first = band.first + (band.count - config->pilots) / 2;
    receiver->run_count = config->has_far_pairs ? DISTANCES : 1;
    const double tests = receiver->run_count * config->candidates * config->plan.cells_per_group,
                 each = -expm1(log1p(-config->false_alarm) / tests);
    for (uint32_t run = 0; run < receiver->run_count; run++) {
        const uint32_t distance = run == NEAR ? 1 : HC_SEARCH_SECTORS,
                       count = config->pilots - distance;
        receiver->runs[run] =
            (pair_run){receiver->pairs, count, hc_random_walk_threshold(count, each)};
        for (uint32_t n = first; n < first + count; n++) {
            const uint32_t step = Q + hc_primitive_power(n + distance) - hc_primitive_power(n);
            receiver->pair[receiver->pairs++] =
                (pilot_pair){(uint16_t)n, (uint16_t)(n + distance), (uint8_t)(step % Q)};
        }
    }
}

hc_search_receiver *hc_search_receiver_create(const hc_search_receiver_config *config,
                                              hc_arena *arena) {
    hc_search_receiver *const receiver = HC_NEW(arena, hc_search_receiver, 1);
    if (!receiver) return NULL;
    const hc_waveform_choice choice = {.bandwidth_mhz = config->bandwidth_mhz,
                                       .has_long_prefix = config->plan.has_long_prefix};
    const hc_ofdm_format format = hc_waveform_carrier_of(choice).format;
    const uint32_t choices = format.symbol_count * config->plan.groups * FRAME;
    receiver->config = *config;
    if (choices < config->candidates) receiver->config.candidates = choices;
    receiver->format = format;
    receiver->early_samples = format.symbols[0].prefix / 4;
    pair_pilots(receiver);
    receiver->timer = hc_prefix_timer_create(&format, arena);
    receiver->fourier = hc_fourier_create(format.size, arena);
    receiver->correction = HC_NEW(arena, hc_complex, format.size);
    receiver->tones = HC_NEW(arena, hc_complex, format.size);
    receiver->words = HC_NEW(arena, hc_group_word, config->plan.groups);
    receiver->candidates = HC_NEW(arena, candidate, receiver->config.candidates);
    for (size_t s = 0; s < format.symbol_count; s++)
        receiver->symbols[s].products =
            HC_NEW(arena, hc_complex, (size_t)config->subframes * receiver->pairs);
    if (arena->failed) return NULL;
    fill_tables(receiver);
    return receiver;
}

static size_t antenna_samples(const hc_search_receiver *receiver) {
    return (size_t)receiver->config.subframes * receiver->format.samples;
}

size_t hc_search_window_samples(const hc_search_receiver *receiver) {
    return receiver->config.antennas * antenna_samples(receiver);
}

/* From the start of a sub-frame to that of its pilots' transform. */
static uint32_t lead_samples(const hc_search_receiver *receiver) {
    return receiver->format.symbols[0].start - receiver->early_samples;
}

static hc_complex pilot_at(const hc_search_receiver *receiver, uint32_t pilot) {
    const int32_t tone = hc_pilot_tone(&receiver->config.plan, pilot);
    return receiver->tones[hc_bin_of(tone, receiver->format.size)];
}

static void add_products(hc_search_receiver *receiver, const hc_complex *samples,
                         hc_complex *products) {
    for (size_t n = 0; n < receiver->format.size; n++)
        receiver->tones[n] = samples[n] * receiver->correction[n];
    hc_fourier_forward(receiver->fourier, receiver->tones);
    for (uint32_t n = 0; n < receiver->pairs; n++)
        products[n] += pilot_at(receiver, receiver->pair[n].lower) *
                       conj(pilot_at(receiver, receiver->pair[n].upper));
}

static void demodulate(hc_search_receiver *receiver, const hc_complex *samples, uint32_t start,
                       pilot_symbols *symbols) {
    const size_t period = receiver->format.samples, length = antenna_samples(receiver);
    symbols->first_sample = (start + lead_samples(receiver)) % receiver->format.samples;
    symbols->count = 0;
    for (size_t at = symbols->first_sample; at + receiver->format.size <= length; at += period) {
        hc_complex *const products = symbols->products + (size_t)symbols->count++ * receiver->pairs;
        memset(products, 0, receiver->pairs * sizeof *products);
        for (size_t antenna = 0; antenna < receiver->config.antennas; antenna++)
            add_products(receiver, samples + antenna * length + at, products);
    }
}

static double real_product(hc_complex a, hc_complex b) { /* Re(a conj(b)) */
    return creal(a) * creal(b) + cimag(a) * cimag(b);
}

/* Adds up each letter's evidence at one place of the frame. Channel, timing and frequency error all
 * cancel in the fourfold product, so the real part holds all of the signal. */
static void correlate(const hc_search_receiver *receiver, const pilot_symbols *symbols,
                      size_t place, double evidence[Q]) {
    const size_t pairs = receiver->pairs;
    hc_complex by_step[Q] = {0};
    for (size_t i = place; i + 1 < symbols->count; i += FRAME) {
        const hc_complex *const u = symbols->products + i * pairs;
        for (size_t n = 0; n < pairs; n++)
            by_step[receiver->pair[n].step] += u[n] * conj(u[pairs + n]);
    }
    for (size_t step = 0; step < Q; step++) {
        if (by_step[step] == 0) continue;
        for (size_t letter = 0; letter < Q; letter++)
            evidence[letter] += real_product(by_step[step], receiver->powers[step][letter]);
    }
}

static void offer(hc_search_receiver *receiver, candidate new) {
    candidate *const list = receiver->candidates;
    size_t place = receiver->config.candidates - 1;
    if (new.score <= list[place].score) return;
    for (; place > 0 && new.score > list[place - 1].score; place--) list[place] = list[place - 1];
    list[place] = new;
}

static void decode(hc_search_receiver *receiver, uint32_t symbol) {
    const pilot_symbols *const symbols = &receiver->symbols[symbol];
    const size_t places = symbols->count > FRAME ? FRAME : symbols->count - 1;
    double evidence[FRAME][Q] = {{0}};
    for (size_t i = 0; i < places; i++) correlate(receiver, symbols, i, evidence[i]);
    for (uint32_t group = 0; group < receiver->config.plan.groups; group++) {
        uint8_t letters[2 * FRAME];
        memcpy(letters, receiver->words[group].letters, FRAME);
        memcpy(letters + FRAME, letters, FRAME);
        for (uint32_t shift = 0; shift < FRAME; shift++) {
            double score = 0;
            for (size_t i = 0; i < places; i++) score += evidence[i][letters[shift + i]];
            offer(receiver, (candidate){score, symbol, group, shift});
        }
    }
}

static void remove_group_code(const hc_search_receiver *receiver, const candidate *choice,
                              hc_complex *v) {
    const pilot_symbols *const symbols = &receiver->symbols[choice->symbol];
    const hc_group_word sums = hc_running_sums(&receiver->words[choice->group]);
    memset(v, 0, receiver->pairs * sizeof *v);
    for (size_t i = 0; i < symbols->count; i++) {
        const hc_complex *const u = symbols->products + i * receiver->pairs,
                                *const code =
                                    receiver->powers[sums.letters[(choice->shift + i) % FRAME]];
        for (size_t n = 0; n < receiver->pairs; n++) v[n] += u[n] * code[receiver->pair[n].step];
    }
    for (size_t n = 0; n < receiver->pairs; n++)
        if (hc_power_of(v[n]) > 0) v[n] /= sqrt(hc_power_of(v[n]));
}

/* Writes the correlation at each distance, and returns the best of them over its threshold. */
static double match_cell(const hc_search_receiver *receiver, const hc_complex *v, uint32_t identity,
                         hc_complex matches[DISTANCES]) {
    const hc_pilot_code code = hc_pilot_code_of(identity);
    double margin = 0;
    for (size_t r = 0; r < receiver->run_count; r++) {
        const pair_run run = receiver->runs[r];
        hc_complex sum = 0;
        for (size_t n = run.first; n < run.first + run.count; n++) {
            const pilot_pair pair = receiver->pair[n];
            sum += v[n] * hc_quarter_turns(4U + hc_scrambling_turns(&code, pair.upper) -
                                           hc_scrambling_turns(&code, pair.lower));
        }
        matches[r] = sum;
        margin = fmax(margin, sqrt(hc_power_of(sum)) / run.threshold);
    }
    return margin;
}

/* A sector's sequence turns the match by a third of a cycle, and the early transform a known bit.
 */
static uint32_t sector_of(const hc_search_receiver *receiver, hc_complex match) {
    const double early_turns = (double)receiver->config.plan.pilot_spacing *
                               receiver->early_samples / receiver->format.size;
    const double turns = 1 + early_turns - carg(match) / (2 * HC_PI);
    return (uint32_t)lround(turns * HC_SEARCH_SECTORS) % HC_SEARCH_SECTORS;
}

static double frame_start_s(const hc_search_receiver *receiver, const candidate *choice) {
    const double start = (double)receiver->symbols[choice->symbol].first_sample -
                         lead_samples(receiver) - (double)choice->shift * receiver->format.samples;
    return start / (receiver->format.size * HC_TONE_HZ);
}

static hc_search_finding identify(const hc_search_receiver *receiver) {
    const uint32_t members = receiver->config.plan.cells_per_group;
    hc_search_finding finding = {0};
    double best = 0;
    for (size_t i = 0; i < receiver->config.candidates; i++) {
        const candidate *const choice = &receiver->candidates[i];
        hc_complex v[MAX_PAIRS];
        remove_group_code(receiver, choice, v);
        for (uint32_t cell = choice->group * members; cell < (choice->group + 1) * members;
             cell++) {
            hc_complex matches[DISTANCES] = {0};
            const double margin = match_cell(receiver, v, cell, matches);
            if (margin <= best) continue;
            best = margin;
            finding = (hc_search_finding){.is_found = margin > 1,
                                          .identity = cell,
                                          .sector = sector_of(receiver, matches[NEAR]),
                                          .frame_start_s = frame_start_s(receiver, choice)};
        }
    }
    return finding;
}

hc_search_finding hc_search_window(hc_search_receiver *receiver, const hc_complex *samples) {
    const hc_prefix_timing timing = hc_prefix_timing_of(
        receiver->timer, samples, receiver->config.antennas, antenna_samples(receiver));
    for (uint32_t n = 0; n < receiver->format.size; n++)
        receiver->correction[n] = hc_rotation(-timing.offset_tones * n / receiver->format.size);
    for (size_t i = 0; i < receiver->config.candidates; i++)
        receiver->candidates[i] = (candidate){.score = -INFINITY};
    for (uint32_t symbol = 0; symbol < receiver->format.symbol_count; symbol++) {
        demodulate(receiver, samples, timing.starts[symbol], &receiver->symbols[symbol]);
        decode(receiver, symbol);
    }
    hc_search_finding finding = identify(receiver);
    finding.frequency_offset_hz = timing.offset_tones * HC_TONE_HZ;
    return finding;
}
