#include "phyabs/link/virtual_link.h"

#include "base/units.h"
#include "phyabs/abstraction/mcs.h"
#include "phyabs/link/link.h"
#include "phyabs/model/link_model.h"
#include "support/testing.h"

enum { UNITS = 75, SYMBOLS = 500 };

static hc_error error;

/* Independent Rayleigh elements. The other cells are at 0, -3, -6, ... dB. */
static void fade(hc_tone_matrix h, double snr_db, hc_random *random) {
    for (size_t cell = 0; cell < h.columns; cell++) {
        const double deviation =
            sqrt(hc_from_db(snr_db - (cell ? 3.0 * (double)(cell - 1) : 0)) / 2);
        for (size_t row = 0; row < h.rows; row++)
            for (size_t unit = 0; unit < UNITS; unit++) {
                hc_tone_real(h, row, cell)[unit] = (float)(deviation * hc_random_normal(random));
                hc_tone_imaginary(h, row, cell)[unit] =
                    (float)(deviation * hc_random_normal(random));
            }
    }
}

static hc_virtual_channel faded(hc_arena *arena, size_t rows, size_t cells, double snr_db,
                                hc_detector detector) {
    const hc_virtual_channel made = {.channel = hc_tone_matrix_alloc(arena, 1, rows, cells, UNITS),
                                     .units = UNITS,
                                     .detector = detector,
                                     .bits_per_symbol = {0, 2, 4, 2}};
    hc_random random = test_random(0);
    require(!arena->failed);
    fade(made.channel, snr_db, &random);
    return made;
}

typedef struct {
    uint8_t *bits;
    float *llr;
} detection;

static detection detect(const hc_virtual_channel *channel, uint32_t bits_per_symbol, size_t count,
                        hc_cpu_path path, hc_arena *arena) {
    const detection made = {HC_NEW(arena, uint8_t, 6 * count), HC_NEW(arena, float, 6 * count)};
    const hc_symbols symbols = {HC_NEW(arena, float, count), HC_NEW(arena, float, count), count};
    float *const gain = HC_NEW(arena, float, count);
    hc_virtual_link *const link = hc_virtual_link_create(path, arena);
    hc_random random = test_random(1);
    require(!arena->failed);
    for (size_t i = 0; i < bits_per_symbol * count; i++) made.bits[i] = hc_random_bits(&random) & 1;
    hc_qam_c.modulate(bits_per_symbol, made.bits, symbols);
    assert_ok(hc_virtual_link_carry(link, channel, bits_per_symbol, symbols, gain, made.llr,
                                    &random, &error),
              error);
    if (!hc_detector_gives_llrs(channel->detector))
        hc_qam_c.demap(bits_per_symbol, symbols, gain, made.llr);
    return made;
}

TEST(every_cpu_path_gives_the_same_llrs) {
    for (size_t detector = 0; hc_detector_name(detector); detector++)
        for (uint32_t bits = 2; bits <= 6; bits += 2) {
            hc_arena arena = {0};
            const hc_virtual_channel channel = faded(&arena, 3, 3, 12, detector);
            const detection plain = detect(&channel, bits, 101, HC_CPU_C, &arena);
            for (hc_cpu_path path = HC_CPU_AVX2; path <= hc_cpu_widest_path(); path++)
                assert_memory_equal(detect(&channel, bits, 101, path, &arena).llr, plain.llr,
                                    sizeof(float) * bits * 101);
            hc_arena_free(&arena);
        }
}

/* Beside a silent cell each detector is maximum-ratio combining and the exact demapper. */
TEST(the_detectors_agree_without_interference) {
    for (uint32_t bits = 2; bits <= 6; bits += 2) {
        hc_arena arena = {0};
        hc_virtual_channel channel = faded(&arena, 2, 2, 3, HC_DETECTOR_ZF);
        for (size_t row = 0; row < 2; row++)
            memset(hc_tone_real(channel.channel, row, 1), 0,
                   sizeof(float) * 2 * channel.channel.stride);
        channel.bits_per_symbol[1] = 0;
        const detection zf = detect(&channel, bits, SYMBOLS, hc_cpu_widest_path(), &arena);
        for (channel.detector = 1; hc_detector_name(channel.detector); channel.detector++) {
            const detection other = detect(&channel, bits, SYMBOLS, hc_cpu_widest_path(), &arena);
            for (size_t i = 0; i < (size_t)bits * SYMBOLS; i++)
                assert_near(other.llr[i], zf.llr[i], 1e-3);
        }
        hc_arena_free(&arena);
    }
}

/* A true LLR L is wrong with probability 1 / (1 + e^|L|). About 3000 errors give 2 %. A canceller
 * is somewhat too sure, as its estimates share their noise with what they are taken from. */
TEST(llrs_predict_their_own_errors) {
    enum { MANY = 10000, BITS = 4 };
    for (size_t detector = 0; hc_detector_name(detector); detector++) {
        hc_arena arena = {0};
        const hc_virtual_channel channel = faded(&arena, 4, 3, 5, detector);
        const detection made = detect(&channel, BITS, MANY, hc_cpu_widest_path(), &arena);
        double errors = 0, predicted = 0;
        for (size_t i = 0; i < (size_t)BITS * MANY; i++) {
            errors += (made.llr[i] < 0) != made.bits[i];
            predicted += 1 / (1 + expf(fabsf(made.llr[i])));
        }
        assert_near(errors / predicted, 1, hc_detector_cancels(detector) ? 0.2 : 0.06);
        hc_arena_free(&arena);
    }
}

static bool try_sends(const hc_virtual_channel *channel, hc_harq_kind kind, size_t sends,
                      bool *passed) {
    const hc_code *const code = hc_code_find("ldpc");
    hc_link *const link = hc_link_create(code, hc_cpu_widest_path());
    hc_soft_buffer *const buffer = hc_soft_buffer_create();
    hc_random random = test_random(2);
    hc_block_format format;
    require(link && buffer);
    bool sent = hc_block_format_init(&format, code, hc_standard_mcs[9], SYMBOLS, &error) &&
                hc_soft_buffer_start(buffer, code, format.transport, &random, &error);
    for (size_t send = 0; sent && send < sends; send++)
        sent = hc_link_harq_send_through(link, buffer, kind, SYMBOLS, format.bits_per_symbol,
                                         (hc_medium){.virtual_channel = channel}, &random, &error);
    *passed = sent && hc_link_decode(link, buffer, code->default_iterations).passed;
    hc_soft_buffer_destroy(buffer);
    hc_link_destroy(link);
    return sent;
}

/* MCS 9 needs about 4 dB. The detectors leave -1 to 1 dB, and six sends add 8. */
TEST(every_kind_of_harq_gathers_every_detectors_sends) {
    for (size_t detector = 0; hc_detector_name(detector); detector++)
        for (size_t kind = 0; hc_harq_name(kind); kind++) {
            hc_arena arena = {0};
            const hc_virtual_channel channel = faded(&arena, 4, 2, -5, detector);
            bool passed = false;
            assert_ok(try_sends(&channel, kind, 1, &passed), error);
            assert_false(passed);
            assert_ok(try_sends(&channel, kind, 6, &passed), error);
            assert_int_equal(passed, kind != HC_HARQ_NONE);
            hc_arena_free(&arena);
        }
}

TEST(too_large_a_search_is_refused) {
    hc_arena arena = {0};
    hc_virtual_channel channel = faded(&arena, 4, 4, 0, HC_DETECTOR_ML);
    memset(channel.bits_per_symbol, 6, sizeof channel.bits_per_symbol);
    assert_false(try_sends(&channel, HC_HARQ_NONE, 1, &(bool){false}));
    assert_contains(error.text, "20 bits per symbol; the limit is 16");
    hc_arena_free(&arena);
}

/* The first sends of an exact link model, whose abstraction is given linear_sinr's output. */
static hc_audit_count audit(const hc_link_table *table, hc_detector detector, size_t rows,
                            size_t mcs, double snr_db, int blocks) {
    hc_arena arena = {0};
    const hc_link_model_config config = {hc_link_mode_at(2), table, 0, 1, hc_cpu_widest_path(), 0};
    hc_link_model *const model = hc_link_model_create(&config, &arena);
    const hc_virtual_channel channel = faded(&arena, rows, 3, snr_db, detector);
    hc_link_random random = {test_random(3), test_random(4)};
    hc_random fading = test_random(5);
    float sinr[2 * UNITS] = {0};
    const hc_reception reception = {.sinr = sinr, .sinr_count = UNITS, .virtual_channel = &channel};
    hc_block_model format;
    size_t position = 0;
    require(model && config.mode->bits_decide && hc_link_table_find_mcs(table, mcs, &position));
    assert_ok(hc_block_model_init(&format, table, position, 6 * UNITS, HC_HARQ_NONE,
                                  HC_MAPPING_MIESM, &error),
              error);
    for (int block = 0; block < blocks; block++) {
        fade(channel.channel, snr_db, &fading);
        hc_virtual_kernels_for(config.cpu_path)
            ->linear_sinr(detector, channel.channel, UNITS, sinr);
        hc_link_model_decode(model, &format, &reception, &(hc_soft_state){0}, &random);
    }
    assert_ok(hc_link_model_ok(model, &error), error);
    const hc_audit_count count = hc_link_model_audit(model)->first[mcs];
    hc_arena_free(&arena);
    return count;
}

/* Where the line through two error rates, on a logarithmic axis, meets 10 %. */
static double crossing_db(double low_db, double high_db, double low_rate, double high_rate) {
    return low_db + (high_db - low_db) * log(low_rate / 0.1) / log(low_rate / high_rate);
}

/* These blocks leave about 0.05 dB of chance. */
TEST(the_abstraction_predicts_the_linear_detectors) {
    enum { BLOCKS = 1000 };
    static const struct {
        hc_detector detector;
        size_t rows, mcs;
        double low_db, high_db; /* around 10 % */
    } cases[] = {{HC_DETECTOR_ZF, 4, 4, -3.5, -3},
                 {HC_DETECTOR_ZF, 4, 13, 4.4, 5},
                 {HC_DETECTOR_MMSE, 4, 4, -5.9, -5.4},
                 {HC_DETECTOR_MMSE, 4, 13, 3.2, 3.8},
                 {HC_DETECTOR_MMSE, 2, 4, -1.2, -0.3}};
    hc_link_table *const table = hc_link_table_builtin("ldpc", &error);
    assert_ok(table, error);
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        double actual[2], predicted[2];
        const double snr_db[2] = {cases[i].low_db, cases[i].high_db};
        for (size_t end = 0; end < 2; end++) {
            const hc_audit_count count =
                audit(table, cases[i].detector, cases[i].rows, cases[i].mcs, snr_db[end], BLOCKS);
            actual[end] = (double)count.actual_errors / BLOCKS;
            predicted[end] = (double)count.predicted_units * HC_AUDIT_UNIT / BLOCKS;
        }
        const double kernel_db = crossing_db(snr_db[0], snr_db[1], actual[0], actual[1]);
        const double table_db = crossing_db(snr_db[0], snr_db[1], predicted[0], predicted[1]);
        print_message("%s, %zu rows, MCS %zu: kernel %.2f dB, abstraction %+.2f dB\n",
                      hc_detector_name(cases[i].detector), cases[i].rows, cases[i].mcs, kernel_db,
                      table_db - kernel_db);
        assert_true(actual[0] > 0.1 && actual[1] < 0.1);
        assert_near(table_db, kernel_db, 0.2);
    }
    hc_link_table_destroy(table);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_cpu_path_gives_the_same_llrs),
        cmocka_unit_test(the_detectors_agree_without_interference),
        cmocka_unit_test(llrs_predict_their_own_errors),
        cmocka_unit_test(every_kind_of_harq_gathers_every_detectors_sends),
        cmocka_unit_test(too_large_a_search_is_refused),
        cmocka_unit_test(the_abstraction_predicts_the_linear_detectors)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
