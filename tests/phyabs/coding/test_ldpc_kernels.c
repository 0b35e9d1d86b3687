#include <stdio.h>

#include "base/cpu.h"
#include "phyabs/coding/ldpc/decoder.h"
#include "phyabs/coding/ldpc/encoder.h"
#include "support/reference_data.h"
#include "support/testing.h"

enum { WORD_BYTES = HC_LDPC_MAX_COLUMNS * HC_LDPC_MAX_ZC + 64, SIZES = 51 };

static const hc_ldpc_base_graph *const bases[] = {&hc_ldpc_base_graph_1, &hc_ldpc_base_graph_2};

typedef struct {
    uint32_t zc, set;
} lifting;

/* TS 38.212 table 5.3.2-1: Zc = a 2^j up to 384. */
static void list_sizes(lifting sizes[SIZES]) {
    static const uint32_t a[HC_LDPC_LIFTING_SETS] = {2, 3, 5, 7, 9, 11, 13, 15};
    size_t count = 0;
    for (uint32_t set = 0; set < HC_LDPC_LIFTING_SETS; set++)
        for (uint32_t zc = a[set]; zc <= HC_LDPC_MAX_ZC; zc *= 2)
            sizes[count++] = (lifting){zc, set};
    require(count == SIZES);
}

TEST(lifting_size_is_the_next_in_the_table) {
    lifting sizes[SIZES];
    list_sizes(sizes);
    for (uint32_t least = 1; least <= HC_LDPC_MAX_ZC; least++) {
        uint32_t next = HC_LDPC_MAX_ZC;
        for (size_t i = 0; i < SIZES; i++)
            if (sizes[i].zc >= least && sizes[i].zc < next) next = sizes[i].zc;
        assert_int_equal(hc_ldpc_lifting_size(least), next);
    }
}

TEST(base_graphs_equal_the_outside_tables) {
    for (size_t b = 0; b < HC_COUNT(bases); b++) {
        reference_data *const row = reference_open(b ? "link/ldpc_bg2.csv" : "link/ldpc_bg1.csv");
        for (size_t i = 0; i < bases[b]->entry_count; i++) {
            const hc_ldpc_entry *const entry = &bases[b]->entries[i];
            require(reference_next(row));
            assert_int_equal(entry->row, reference_number(row, "row"));
            assert_int_equal(entry->column, reference_number(row, "column"));
            for (int set = 0; set < HC_LDPC_LIFTING_SETS; set++) {
                char name[16];
                snprintf(name, sizeof name, "set%d", set);
                assert_int_equal(entry->shift[set], reference_number(row, name));
            }
        }
        assert_false(reference_next(row));
        reference_close(row);
    }
}

/* Lifts the graph and encodes random bits, with up to two columns of fillers. Returns K'. */
static uint32_t encode_random(hc_cpu_path path, const hc_ldpc_base_graph *base, uint32_t zc,
                              hc_random *random, hc_ldpc_graph *graph, uint8_t *word) {
    const uint32_t block_bits = base->info_columns * zc - hc_random_below(random, 2 * zc);
    hc_ldpc_lift(base, zc, graph);
    for (size_t i = 0; i < block_bits; i++) word[i] = hc_random_bits(random) & 1;
    HC_TWIN_FOR(path, hc_ldpc_encode)(graph, block_bits, base->rows, word);
    return block_bits;
}

static void assert_codeword(const hc_ldpc_base_graph *base, lifting size, uint32_t block_bits,
                            const uint8_t *word) {
    uint8_t syndrome[HC_LDPC_MAX_ROWS][HC_LDPC_MAX_ZC] = {{0}};
    const uint32_t parity_start = base->info_columns * size.zc;
    for (const hc_ldpc_entry *e = base->entries; e < base->entries + base->entry_count; e++)
        for (uint32_t i = 0; i < size.zc; i++) {
            const uint32_t bit = e->column * size.zc + (i + e->shift[size.set]) % size.zc;
            if (bit < block_bits) syndrome[e->row][i] ^= word[bit];
            if (bit >= parity_start) syndrome[e->row][i] ^= word[bit - parity_start + block_bits];
        }
    for (uint32_t row = 0; row < base->rows; row++)
        for (uint32_t i = 0; i < size.zc; i++) require(syndrome[row][i] == 0);
}

TEST(every_check_holds_for_every_size_on_every_path) {
    static uint8_t word[WORD_BYTES];
    lifting sizes[SIZES];
    list_sizes(sizes);
    hc_random random = test_random(0);
    for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++)
        for (size_t i = 0; i < HC_COUNT(bases) * SIZES; i++) {
            hc_ldpc_graph graph;
            const uint32_t block_bits =
                encode_random(path, bases[i % 2], sizes[i / 2].zc, &random, &graph, word);
            assert_codeword(bases[i % 2], sizes[i / 2], block_bits, word);
        }
}

/* From noise alone to saturation, with a stretch that was never sent. */
static void draw_soft(const uint8_t *sent, uint32_t count, hc_random *random, int16_t *soft) {
    const int spread = 100 << hc_random_below(random, 9);
    const int mean = spread * (int)hc_random_below(random, 5) / 4;
    const uint32_t gap = hc_random_below(random, count), gap_bits = hc_random_below(random, count);
    for (uint32_t i = 0; i < count; i++) {
        const int value =
            (sent[i] ? -mean : mean) + (int)hc_random_below(random, 2 * spread + 1) - spread;
        soft[i] =
            (int16_t)(i >= gap && i < gap + gap_bits ? 0
                                                     : fmin(fmax(value, -INT16_MAX), INT16_MAX));
    }
}

static void assert_twin_follows(hc_cpu_path path, const hc_ldpc_graph *graph, uint32_t block_bits,
                                const int16_t *soft) {
    static hc_ldpc_decoder reference, twin;
    static uint8_t expected[WORD_BYTES], bits[WORD_BYTES];
    const hc_ldpc_decoding *const kernels = HC_TWIN_FOR(path, hc_ldpc_decoding);
    hc_ldpc_decoding_c.start(&reference, graph, block_bits, soft);
    kernels->start(&twin, graph, block_bits, soft);
    for (int iteration = 0; iteration < 5; iteration++) {
        assert_int_equal(kernels->iterate(&twin), hc_ldpc_decoding_c.iterate(&reference));
        assert_int_equal(kernels->decide(&twin, bits),
                         hc_ldpc_decoding_c.decide(&reference, expected));
        assert_memory_equal(bits, expected, block_bits);
        for (size_t c = 0; c < graph->base->info_columns + HC_LDPC_CORE_ROWS; c++)
            assert_memory_equal(twin.posteriors + twin.columns[c].offset,
                                reference.posteriors + reference.columns[c].offset, graph->zc);
    }
}

TEST(decoder_twins_follow_the_reference) {
    static uint8_t word[WORD_BYTES];
    static int16_t soft[WORD_BYTES];
    lifting sizes[SIZES];
    list_sizes(sizes);
    hc_random random = test_random(1);
    for (hc_cpu_path path = HC_CPU_AVX2; path <= hc_cpu_widest_path(); path++)
        for (size_t i = 0; i < HC_COUNT(bases) * SIZES; i++) {
            const uint32_t zc = sizes[i / 2].zc, punctured = HC_LDPC_PUNCTURED_COLUMNS * zc;
            hc_ldpc_graph graph;
            const uint32_t block_bits =
                encode_random(path, bases[i % 2], zc, &random, &graph, word);
            draw_soft(word + punctured, block_bits + graph.base->rows * zc - punctured, &random,
                      soft);
            assert_twin_follows(path, &graph, block_bits, soft);
        }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lifting_size_is_the_next_in_the_table),
        cmocka_unit_test(base_graphs_equal_the_outside_tables),
        cmocka_unit_test(every_check_holds_for_every_size_on_every_path),
        cmocka_unit_test(decoder_twins_follow_the_reference),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
