#ifndef HC_TESTS_PHYABS_MODEL_STREAM_RIG_H
#define HC_TESTS_PHYABS_MODEL_STREAM_RIG_H
#include "base/units.h"
#include "phyabs/model/streams.h"
#include "support/testing.h"

/* The blocks straddle two words of a set, and their tones do not share the symbols evenly. */
enum { FIRST_BLOCK = 61, BLOCKS = 7, BLOCK_TONES = 3, BLOCK_SYMBOLS = 128 };
enum { TONES = BLOCKS * BLOCK_TONES, MAX_SENDS = 4 };
enum { MIESM = 1, EXACT = 2 };

typedef struct {
    size_t antennas, streams;
    hc_mode_kind kind;
    uint32_t layers;
    uint8_t blocks[HC_MAX_ANTENNAS]; /* of each codeword, a bit for each; 0 past the last */
} layout;

typedef struct {
    size_t mode;
    double audit_fraction;
    hc_harq_kind harq;
    hc_cpu_path path;
} settings;

typedef struct {
    hc_arena arena;
    hc_link_model *model;
    hc_harq_kind harq;
    hc_stream_reception reception;
    hc_block_model formats[HC_MAX_ANTENNAS];
    hc_soft_state states[HC_MAX_ANTENNAS];
    hc_stream_verdict verdicts[HC_MAX_ANTENNAS];
    hc_link_random random;
    hc_random fading;
} rig;

static hc_error error;
static hc_link_table *table;

static inline int load_table(void **state __attribute__((unused))) {
    table = hc_link_table_builtin("ldpc", &error);
    return table ? 0 : 1;
}

static inline int free_table(void **state __attribute__((unused))) {
    hc_link_table_destroy(table);
    return 0;
}

static inline void set_mcs(rig *with, size_t codeword, size_t mcs) {
    uint16_t members[HC_MAX_BLOCKS];
    const size_t blocks = hc_blocks_list(&with->reception.codewords[codeword].blocks, members);
    const uint32_t symbols = (uint32_t)blocks * BLOCK_SYMBOLS * with->reception.layers;
    size_t position = 0;
    require(hc_link_table_find_mcs(table, mcs, &position));
    assert_ok(hc_block_model_init(&with->formats[codeword], table, position, symbols, with->harq,
                                  HC_MAPPING_MIESM, &error),
              error);
}

/* Every codeword starts at MCS 0. */
static inline void set_up(rig *with, const layout *shape, settings how) {
    *with = (rig){
        .harq = how.harq, .random = {test_random(1), test_random(2)}, .fading = test_random(3)};
    const hc_link_model_config config = {
        hc_link_mode_at(how.mode), table, how.audit_fraction, MAX_SENDS, how.path, TONES};
    with->model = hc_link_model_create(&config, &with->arena);
    with->reception = (hc_stream_reception){
        .channel = hc_tone_matrix_alloc(&with->arena, 1, shape->antennas, shape->streams, TONES),
        .blocks = {FIRST_BLOCK, BLOCKS},
        .tones_per_block = BLOCK_TONES,
        .symbols_per_block = BLOCK_SYMBOLS,
        .kind = shape->kind,
        .layers = shape->layers,
        .other_bits_per_symbol = 4};
    require(!with->arena.failed);
    for (size_t i = 0; i < HC_MAX_ANTENNAS && shape->blocks[i]; i++) {
        hc_codeword *const codeword = &with->reception.codewords[with->reception.count++];
        *codeword = (hc_codeword){.format = &with->formats[i], .state = &with->states[i]};
        for (size_t block = 0; block < BLOCKS; block++)
            if (shape->blocks[i] >> block & 1)
                hc_blocks_add(&codeword->blocks, FIRST_BLOCK + block);
        set_mcs(with, i, 0);
    }
}

/* Independent Rayleigh fading on every path and tone. */
static inline void fade(rig *with, double snr_db) {
    const hc_tone_matrix channel = with->reception.channel;
    const double deviation = sqrt(hc_from_db(snr_db) / 2);
    for (size_t row = 0; row < 2 * (size_t)channel.rows * channel.columns; row++)
        for (size_t tone = 0; tone < TONES; tone++)
            channel.values[row * channel.stride + tone] =
                (float)(deviation * hc_random_normal(&with->fading));
}

static inline void renew(rig *with, size_t codeword) {
    hc_link_model_abandon(with->model, &with->states[codeword]);
    with->states[codeword] = (hc_soft_state){0};
}

static inline void send_again(rig *with) {
    hc_link_model_decode_streams(with->model, &with->reception, &with->random, with->verdicts);
    assert_ok(hc_link_model_ok(with->model, &error), error);
}

static inline void send_new(rig *with) {
    for (size_t i = 0; i < with->reception.count; i++) renew(with, i);
    send_again(with);
}

static inline bool decoded(const rig *with, size_t codeword) {
    return with->verdicts[codeword].verdict.decoded;
}

/* As HARQ does: a block that has decoded, or has used up its sends, makes way for a new one. */
static inline void send_next(rig *with) {
    for (size_t i = 0; i < with->reception.count; i++)
        if (decoded(with, i) || with->states[i].memory.sends == MAX_SENDS) renew(with, i);
    send_again(with);
}

static inline hc_audit_count total_of(const hc_audit_count counts[HC_STANDARD_MCS_COUNT]) {
    hc_audit_count total = {0};
    for (size_t mcs = 0; mcs < HC_STANDARD_MCS_COUNT; mcs++) hc_audit_add(&total, counts[mcs]);
    return total;
}

#endif
