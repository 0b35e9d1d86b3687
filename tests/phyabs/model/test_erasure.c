#include "stream_rig.h"

enum { EESM = 0, ONE_BLOCK = 146, WIDE = 3500, ERASED = 6 };

typedef struct {
    size_t mode, mcs;
    hc_harq_kind harq;
    uint32_t symbols, erased;
} trial;

static hc_block_model format_of(trial how) {
    hc_block_model format;
    size_t position = 0;
    require(hc_link_table_find_mcs(table, how.mcs, &position));
    assert_ok(hc_block_model_init(&format, table, position, how.symbols, how.harq,
                                  hc_link_mode_at(how.mode)->mapping, &error),
              error);
    return format;
}

static hc_link_model *model_of(size_t mode, hc_arena *arena) {
    const hc_link_model_config config = {hc_link_mode_at(mode), table, 0, MAX_SENDS,
                                         hc_cpu_widest_path(),  0};
    hc_link_model *const model = hc_link_model_create(&config, arena);
    require(model);
    return model;
}

/* What the abstraction holds after one send. */
static hc_harq_memory predict(trial how, const float *sinr, size_t count) {
    hc_arena arena = {0};
    const hc_block_model format = format_of(how);
    const hc_reception reception = {
        .sinr = sinr, .sinr_count = count, .erased_symbols = how.erased};
    hc_soft_state held = {0};
    const hc_verdict verdict =
        hc_link_model_decode(model_of(how.mode, &arena), &format, &reception, &held,
                             &(hc_link_random){test_random(1), test_random(2)});
    assert_near(verdict.effective_sinr, held.memory.last_sinr, 0);
    hc_arena_free(&arena);
    return held.memory;
}

/* Three tones of which every 25th symbol is erased are 75 tones, of which three have SINR 0. */
TEST(erased_symbols_count_as_tones_of_no_sinr) {
    hc_random random = test_random(0);
    for (size_t round = 0; round < 56; round++) {
        const trial how = {round % 2, round / 2, HC_HARQ_IR, 150, ERASED};
        const hc_block_model format = format_of(how);
        float sinr[75 + HC_MAX_LANES] = {0};
        for (size_t i = 0; i < 72; i++)
            sinr[i] = i >= 3 ? sinr[i - 3]
                             : format.stages[0].median_sinr *
                                   (float)(0.3 + 2 * hc_random_uniform(&random));
        const float expected = hc_block_effective_sinr(&format, sinr, 75);
        assert_near(predict(how, sinr, 3).last_sinr, expected, 1e-3 * expected);
    }
}

TEST(one_block_loses_clearly_and_a_wide_send_hardly) {
    for (size_t mode = EESM; mode <= MIESM; mode++)
        for (int is_wide = 0; is_wide < 2; is_wide++) {
            const trial how = {mode, 28, HC_HARQ_IR, is_wide ? WIDE : ONE_BLOCK, ERASED};
            const hc_block_model format = format_of(how);
            const float sinr = hc_block_threshold_sinr(&format, 0.1);
            const hc_harq_memory held = predict(how, &sinr, 1);
            const double loss_db = hc_to_db(sinr / held.last_sinr);
            assert_true(is_wide ? loss_db > 0 && loss_db < 0.1 : loss_db > 0.7);
            assert_true(is_wide ? held.error_probability < 0.25 : held.error_probability > 0.5);
        }
}

/* Exact mode, on a flat channel. */
static hc_audit audit_of(trial how, hc_reception reception, int blocks) {
    hc_arena arena = {0};
    hc_link_model *const model = model_of(EXACT, &arena);
    const hc_block_model format = format_of(how);
    hc_link_random random = {test_random(1), test_random(2)};
    reception.erased_symbols = how.erased;
    for (int block = 0; block < blocks; block++) {
        hc_soft_state held = {0};
        while (held.memory.sends < MAX_SENDS &&
               !hc_link_model_decode(model, &format, &reception, &held, &random).decoded) {
        }
    }
    assert_ok(hc_link_model_ok(model, &error), error);
    const hc_audit audit = *hc_link_model_audit(model);
    hc_arena_free(&arena);
    return audit;
}

/* The SINR at which half of the blocks have not decoded after `sends`, by bisection. */
static double median_db(trial how, uint32_t sends, bool is_real) {
    const hc_block_model format = format_of(how);
    double low_db = -15, high_db = 35;
    for (int step = 0; step < 11; step++) {
        const double middle_db = (low_db + high_db) / 2;
        const float sinr = (float)hc_from_db(middle_db);
        hc_arena arena = {0};
        hc_link_model *const model = model_of(is_real ? EXACT : MIESM, &arena);
        const hc_reception reception = {
            .sinr = &sinr, .sinr_count = 1, .erased_symbols = how.erased};
        hc_link_random random = {test_random(1), test_random(2)};
        const int blocks = step < 4 || how.symbols == WIDE ? 20 : 100;
        double failed = 0;
        for (int block = 0; block < blocks; block++) {
            hc_soft_state held = {0};
            bool has_decoded = false;
            while (held.memory.sends < sends && !has_decoded)
                has_decoded =
                    hc_link_model_decode(model, &format, &reception, &held, &random).decoded;
            failed += is_real ? (float)!has_decoded : held.memory.error_probability;
            hc_link_model_abandon(model, &held);
        }
        hc_arena_free(&arena);
        *(2 * failed > blocks ? &low_db : &high_db) = middle_db;
    }
    return (low_db + high_db) / 2;
}

static void expect_same_loss(trial how, uint32_t sends, double tolerance_db) {
    trial whole = how;
    whole.erased = 0;
    const double real_db = median_db(how, sends, true) - median_db(whole, sends, true);
    const double predicted_db = median_db(how, sends, false) - median_db(whole, sends, false);
    print_message("MCS %zu, %u symbols, %u %s sends: loss %.2f dB, predicted %.2f dB\n", how.mcs,
                  how.symbols, sends, hc_harq_name(how.harq), real_db, predicted_db);
    assert_near(real_db, predicted_db, tolerance_db);
}

TEST(real_decoding_loses_what_is_predicted) {
    const size_t mcs[] = {4, 13, 20, 24, 26};
    for (size_t i = 0; i < HC_COUNT(mcs); i++)
        expect_same_loss((trial){EXACT, mcs[i], HC_HARQ_NONE, ONE_BLOCK, ERASED}, 1, 0.2);
    expect_same_loss((trial){EXACT, 28, HC_HARQ_NONE, WIDE, ERASED}, 1, 0.2);
    const hc_harq_kind kinds[] = {HC_HARQ_CHASE, HC_HARQ_IR, HC_HARQ_TYPE3, HC_HARQ_PARTIAL};
    for (size_t i = 0; i < HC_COUNT(kinds); i++) {
        expect_same_loss((trial){EXACT, 13, kinds[i], ONE_BLOCK, ERASED}, 2, 0.2);
        /* Adding effective SINRs misses that a second send fills the gaps of the first. */
        expect_same_loss((trial){EXACT, 28, kinds[i], ONE_BLOCK, ERASED}, 2, 0.6);
    }
}

/* 824 bits on the 840 that are left. */
TEST(one_block_at_the_top_mcs_needs_a_second_send_at_any_sinr) {
    const float sinr = 1e4F;
    for (hc_harq_kind harq = 0; hc_harq_name(harq); harq++) {
        const hc_audit audit = audit_of((trial){EXACT, 28, harq, ONE_BLOCK, ERASED},
                                        (hc_reception){.sinr = &sinr, .sinr_count = 1}, 10);
        const hc_audit_count first = audit.first[28], later = audit.later[28];
        assert_int_equal(first.actual_errors, 10);
        assert_near((double)first.predicted_units * HC_AUDIT_UNIT, 10, 0);
        if (harq == HC_HARQ_NONE) continue;
        assert_int_equal(later.actual_errors, 0);
        assert_near((double)later.predicted_units * HC_AUDIT_UNIT, 0, 0.1);
    }
}

/* A code of rate 0.55 outlives the loss of a tenth of its symbols, but not of half or all. */
static const struct {
    uint32_t percent;
    bool decodes;
} losses[] = {{10, true}, {50, false}, {100, false}, {200, false}, {0, true}};

TEST(a_virtual_channel_loses_them_under_every_detector) {
    hc_arena arena = {0};
    const float sinr = 1e4F;
    hc_virtual_channel channel = {.channel = hc_tone_matrix_alloc(&arena, 1, 1, 1, 1), .units = 1};
    require(!arena.failed);
    channel.channel.values[0] = sqrtf(sinr);
    const hc_reception reception = {.sinr = &sinr, .sinr_count = 1, .virtual_channel = &channel};
    for (; hc_detector_name(channel.detector); channel.detector++)
        for (size_t i = 0; i < HC_COUNT(losses); i++) {
            const trial how = {EXACT, 20, HC_HARQ_IR, 200, 2 * losses[i].percent};
            const hc_audit_count count = audit_of(how, reception, 4).first[how.mcs];
            assert_int_equal(count.actual_errors, losses[i].decodes ? 0 : 4);
            assert_near((double)count.predicted_units * HC_AUDIT_UNIT, (double)count.actual_errors,
                        0.1);
        }
    hc_arena_free(&arena);
}

TEST(each_codeword_loses_its_own) {
    const layout shapes[] = {{4, 2, HC_MODE_ONE_UE, 1, {0x03, 0x06}},
                             {4, 2, HC_MODE_LAYERS, 2, {0x01}},
                             {2, 2, HC_MODE_ALAMOUTI, 1, {0x03}}};
    for (size_t round = 0; round < 2 * HC_COUNT(shapes); round++) {
        rig with;
        set_up(&with, &shapes[round / 2],
               (settings){round % 2 ? EXACT : MIESM, 1, HC_HARQ_CHASE, hc_cpu_widest_path()});
        const size_t last = with.reception.count - 1;
        set_mcs(&with, last, 20);
        fade(&with, 40);
        for (size_t i = 0; i < HC_COUNT(losses); i++) {
            with.reception.codewords[last].erased_symbols =
                with.formats[last].symbols * losses[i].percent / 100;
            send_new(&with);
            assert_int_equal(decoded(&with, last), losses[i].decodes);
            assert_true(last == 0 || decoded(&with, 0));
        }
        assert_int_equal(total_of(hc_link_model_audit(with.model)->first).actual_errors, 3);
        hc_arena_free(&with.arena);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(erased_symbols_count_as_tones_of_no_sinr),
        cmocka_unit_test(one_block_loses_clearly_and_a_wide_send_hardly),
        cmocka_unit_test(real_decoding_loses_what_is_predicted),
        cmocka_unit_test(one_block_at_the_top_mcs_needs_a_second_send_at_any_sinr),
        cmocka_unit_test(a_virtual_channel_loses_them_under_every_detector),
        cmocka_unit_test(each_codeword_loses_its_own)};
    return cmocka_run_group_tests(tests, load_table, free_table);
}
