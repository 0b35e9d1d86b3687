#include "phyabs/link/stream_link.h"

#include <math.h>
#include <string.h>

#include "phyabs/link/channel.h"
#include "phyabs/link/stream_kernels.h"

enum { MAX_SYMBOL_BITS = 6 };

/* Resources lie tone by tone. Those of one tone form a run, padded to whole vectors. */
typedef struct {
    hc_arena arena;
    size_t tones, run;
    hc_tone_matrix sent, received; /* the columns x and y, by resource */
    hc_tone_matrix seen, filter;   /* on one codeword's tones; its own column comes first */
    float *sinr, *ones;
    uint8_t *random_bits;
    hc_symbols filtered; /* one run */
    hc_equalised result;
} stream_memory;

struct hc_stream_link {
    const hc_stream_kernels *kernels;
    const hc_symbol_kernels *detector;
    const hc_qam *qam;
    const hc_link_channel *bulk;
    hc_stream_medium medium;
    size_t run;
    hc_block_set filled[HC_MAX_ANTENNAS], cancelled[HC_MAX_ANTENNAS]; /* of each column */
    stream_memory memory;
};

static void release(void *link) { hc_arena_free(&((hc_stream_link *)link)->memory.arena); }

hc_stream_link *hc_stream_link_create(hc_cpu_path path, hc_arena *arena) {
    hc_stream_link *const link = hc_arena_adopt(arena, HC_NEW(arena, hc_stream_link, 1), release);
    if (!link) return NULL;
    link->kernels = HC_TWIN_FOR(path, hc_stream_kernels);
    link->detector = HC_TWIN_FOR(path, hc_symbol_kernels);
    link->qam = HC_TWIN_FOR(path, hc_qam);
    link->bulk = HC_TWIN_FOR(path, hc_link_channel);
    return link;
}

static bool reserve(stream_memory *memory, size_t tones, size_t run, hc_error *error) {
    if (tones <= memory->tones && run <= memory->run) return true;
    if (tones < memory->tones) tones = memory->tones;
    if (run < memory->run) run = memory->run;
    const size_t resources = tones * run;
    hc_arena *const arena = &memory->arena;
    hc_arena_free(arena);
    memory->sent = hc_tone_matrix_alloc(arena, 1, HC_MAX_ANTENNAS, 1, resources);
    memory->received = hc_tone_matrix_alloc(arena, 1, HC_MAX_ANTENNAS, 1, resources);
    memory->seen = hc_tone_matrix_alloc(arena, 1, HC_MAX_ANTENNAS, HC_MAX_ANTENNAS, tones);
    memory->filter = hc_tone_matrix_alloc(arena, 1, HC_MAX_ANTENNAS, 1, tones);
    memory->sinr = HC_NEW(arena, float, hc_tone_stride(tones));
    memory->ones = HC_NEW(arena, float, resources);
    memory->random_bits = HC_NEW(arena, uint8_t, resources * MAX_SYMBOL_BITS + HC_BULK_BITS);
    memory->filtered.re = HC_NEW(arena, float, run);
    memory->filtered.im = HC_NEW(arena, float, run);
    float **const rows[] = {&memory->result.re, &memory->result.im, &memory->result.gain};
    for (size_t i = 0; i < HC_COUNT(rows); i++)
        *rows[i] = HC_NEW(arena, float, resources *HC_MAX_ANTENNAS);
    memory->tones = arena->failed ? 0 : tones;
    memory->run = run;
    if (arena->failed) return hc_out_of_memory(error);
    for (size_t i = 0; i < resources; i++) memory->ones[i] = 1;
    return true;
}

bool hc_stream_link_start(hc_stream_link *link, const hc_stream_medium *medium, hc_error *error) {
    stream_memory *const memory = &link->memory;
    const size_t per_block = medium->tones_per_block;
    link->medium = *medium;
    link->run = HC_PAD_TO_LANES((medium->symbols_per_block + per_block - 1) / per_block);
    memset(link->filled, 0, sizeof link->filled);
    memset(link->cancelled, 0, sizeof link->cancelled);
    if (!reserve(memory, medium->blocks * per_block, link->run, error)) return false;
    memory->received.rows = memory->seen.rows = memory->filter.rows = medium->channel.rows;
    memory->seen.columns = medium->channel.columns;
    return true;
}

/* One element of x or y, on some of the medium's tones. */
static hc_symbols runs_of(const hc_stream_link *link, hc_tone_matrix vector, size_t element,
                          hc_span tones) {
    vector = hc_tone_matrix_from(vector, tones.first * link->run);
    return (hc_symbols){hc_tone_real(vector, element, 0), hc_tone_imaginary(vector, element, 0),
                        tones.count * link->run};
}

static hc_span tones_of(const hc_stream_link *link, size_t block) {
    return (hc_span){block * link->medium.tones_per_block, link->medium.tones_per_block};
}

/* The symbols of a codeword that one run carries: `rounds` of them, `step` apart. Where the tones
 * do not share a block's resources evenly, the first ones carry one more, from a last, short round.
 */
typedef struct {
    size_t first, step, rounds, last;
    bool has_last;
} run_symbols;

static run_symbols symbols_on(const hc_stream_link *link, const hc_stream_place *place,
                              size_t layer, size_t block_index, size_t tone) {
    const size_t per_block = link->medium.tones_per_block;
    const size_t rounds = link->medium.symbols_per_block / per_block;
    const size_t rest = link->medium.symbols_per_block % per_block;
    const size_t part = layer * place->block_count + block_index;
    const size_t step = place->columns.count * place->block_count * per_block;
    return (run_symbols){part * per_block + tone, step, rounds, rounds * step + part * rest + tone,
                         tone < rest};
}

static void copy_to_run(run_symbols at, hc_symbols codeword, hc_symbols run) {
    for (size_t i = 0; i < at.rounds + at.has_last; i++) {
        const size_t symbol = i < at.rounds ? at.first + i * at.step : at.last;
        run.re[i] = codeword.re[symbol];
        run.im[i] = codeword.im[symbol];
    }
}

static void copy_from_run(run_symbols at, hc_symbols run, float gain, hc_equalised codeword) {
    for (size_t i = 0; i < at.rounds + at.has_last; i++) {
        const size_t symbol = i < at.rounds ? at.first + i * at.step : at.last;
        codeword.re[symbol] = run.re[i];
        codeword.im[symbol] = run.im[i];
        codeword.gain[symbol] = gain;
    }
}

void hc_stream_link_put(hc_stream_link *link, const hc_stream_place *place, hc_symbols symbols) {
    for (size_t layer = 0; layer < place->columns.count; layer++)
        for (size_t i = 0; i < place->block_count; i++) {
            const size_t column = place->columns.first + layer;
            const hc_span tones = tones_of(link, place->blocks[i]);
            hc_blocks_add(&link->filled[column], place->blocks[i]);
            for (size_t tone = 0; tone < tones.count; tone++)
                copy_to_run(
                    symbols_on(link, place, layer, i, tone), symbols,
                    runs_of(link, link->memory.sent, column, (hc_span){tones.first + tone, 1}));
        }
}

static void draw_block(hc_stream_link *link, size_t column, size_t block, uint32_t bits_per_symbol,
                       hc_random *random) {
    const hc_symbols symbols = runs_of(link, link->memory.sent, column, tones_of(link, block));
    uint8_t *const bits = link->memory.random_bits;
    link->bulk->draw_bits(hc_bulk_key_draw(random), bits_per_symbol * symbols.count, bits);
    link->qam->modulate(bits_per_symbol, bits, symbols);
    hc_blocks_add(&link->filled[column], block);
}

void hc_stream_link_put_random(hc_stream_link *link, const hc_stream_place *place,
                               uint32_t bits_per_symbol, hc_random *random) {
    for (size_t layer = 0; layer < place->columns.count; layer++)
        for (size_t i = 0; i < place->block_count; i++)
            if (hc_blocks_has(&link->medium.heard, place->blocks[i]))
                draw_block(link, place->columns.first + layer, place->blocks[i], bits_per_symbol,
                           random);
}

static void add_block(hc_stream_link *link, size_t column, size_t block, float sign) {
    const hc_span tones = tones_of(link, block);
    for (size_t tone = tones.first; tone < tones.first + tones.count; tone++)
        link->kernels->add_stream(hc_tone_matrix_from(link->medium.channel, tone), column, sign,
                                  runs_of(link, link->memory.sent, column, (hc_span){tone, 1}),
                                  hc_tone_matrix_from(link->memory.received, tone * link->run));
}

static void draw_noise(hc_stream_link *link, size_t block, hc_random *random) {
    for (size_t row = 0; row < link->medium.channel.rows; row++) {
        const hc_symbols y = runs_of(link, link->memory.received, row, tones_of(link, block));
        memset(y.re, 0, y.count * sizeof *y.re);
        memset(y.im, 0, y.count * sizeof *y.im);
        link->bulk->add_noise(hc_bulk_key_draw(random), link->memory.ones, y);
    }
}

void hc_stream_link_propagate(hc_stream_link *link, uint32_t other_bits_per_symbol,
                              hc_random *random) {
    for (size_t block = 0; block < link->medium.blocks; block++) {
        if (!hc_blocks_has(&link->medium.heard, block)) continue;
        draw_noise(link, block, random);
        for (size_t column = 0; column < link->medium.channel.columns; column++) {
            if (other_bits_per_symbol && !hc_blocks_has(&link->filled[column], block))
                draw_block(link, column, block, other_bits_per_symbol, random);
            if (hc_blocks_has(&link->filled[column], block)) add_block(link, column, block, 1);
        }
    }
}

/* Copies a column of the channel, on the codeword's tones, to column `to` of `seen`. */
static void see_column(hc_stream_link *link, const hc_stream_place *place, size_t from, size_t to) {
    const hc_tone_matrix channel = link->medium.channel, seen = link->memory.seen;
    for (size_t i = 0; i < place->block_count; i++) {
        const hc_span tones = tones_of(link, place->blocks[i]);
        const float present = hc_blocks_has(&link->cancelled[from], place->blocks[i]) ? 0 : 1;
        for (size_t row = 0; row < channel.rows; row++)
            for (size_t tone = 0; tone < tones.count; tone++) {
                hc_tone_real(seen, row, to)[i * tones.count + tone] =
                    present * hc_tone_real(channel, row, from)[tones.first + tone];
                hc_tone_imaginary(seen, row, to)[i * tones.count + tone] =
                    present * hc_tone_imaginary(channel, row, from)[tones.first + tone];
            }
    }
}

static void design_filters(hc_stream_link *link, const hc_stream_place *place, size_t wanted) {
    const stream_memory *const memory = &link->memory;
    const size_t columns = memory->seen.columns;
    const size_t tones = place->block_count * link->medium.tones_per_block;
    for (size_t i = 0; i < columns; i++) see_column(link, place, (wanted + i) % columns, i);
    memset(memory->sinr, 0, HC_PAD_TO_LANES(tones) * sizeof *memory->sinr);
    link->detector->design_filter(HC_DETECTOR_MMSE, memory->seen, tones, memory->filter,
                                  memory->sinr);
}

/* w* y is SINR x + noise of variance SINR (repetition/nulling.h). */
static void filter_block(hc_stream_link *link, const hc_stream_place *place, size_t layer,
                         size_t block_index) {
    const stream_memory *const memory = &link->memory;
    const hc_span tones = tones_of(link, place->blocks[block_index]);
    const hc_symbols filtered = {memory->filtered.re, memory->filtered.im, link->run};
    for (size_t tone = 0; tone < tones.count; tone++) {
        const size_t own_tone = block_index * tones.count + tone;
        const float gain = sqrtf(memory->sinr[own_tone]);
        link->kernels->apply_filter(
            hc_tone_matrix_from(memory->filter, own_tone), gain > 0 ? 1 / gain : 0,
            hc_tone_matrix_from(memory->received, (tones.first + tone) * link->run), filtered);
        copy_from_run(symbols_on(link, place, layer, block_index, tone), filtered, gain,
                      memory->result);
    }
}

hc_equalised hc_stream_link_separate(hc_stream_link *link, const hc_stream_place *place) {
    for (size_t layer = 0; layer < place->columns.count; layer++) {
        design_filters(link, place, place->columns.first + layer);
        for (size_t i = 0; i < place->block_count; i++) filter_block(link, place, layer, i);
    }
    return link->memory.result;
}

void hc_stream_link_cancel(hc_stream_link *link, const hc_stream_place *place) {
    for (size_t layer = 0; layer < place->columns.count; layer++)
        for (size_t i = 0; i < place->block_count; i++) {
            const size_t column = place->columns.first + layer, block = place->blocks[i];
            if (hc_blocks_has(&link->medium.heard, block)) add_block(link, column, block, -1);
            hc_blocks_add(&link->cancelled[column], block);
        }
}
