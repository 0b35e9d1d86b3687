#include <gsl/gsl_cdf.h>

#include "phyabs/abstraction/measure/test_channel.h"
#include "table_fixture.h"

static float add_flat_send(const hc_block_model *model, hc_harq_memory *memory, float sinr) {
    return hc_block_receive(model, memory, &sinr, 1);
}

static const uint32_t sizes[] = {72, 126, 300, 1000, 2884, 7800, 13500, 50000};

static float first_send(const hc_block_model *model, float sinr) {
    hc_harq_memory memory = {0};
    return add_flat_send(model, &memory, sinr);
}

static bool can_decode(const hc_block_model *model) { return threshold_db(model) < 100; }

static double equal_sends_db(const hc_block_model *model, size_t sends) {
    const hc_test_channel channel = hc_test_channel_awgn(sends);
    return hc_test_channel_predict_db(&channel, model, 0.1);
}

TEST(each_mcs_fails_as_often_as_asked_at_its_own_threshold) {
    static const double targets[] = {0.001, 0.1, 0.5, 0.9};
    for (size_t mcs = 0; mcs < hc_link_table_mcs_count(shipped); mcs++)
        for (size_t i = 0; i < HC_COUNT(sizes) * HC_COUNT(targets); i++) {
            const hc_block_model model = model_of(mcs, sizes[i / HC_COUNT(targets)], HC_HARQ_IR);
            const double bler = targets[i % HC_COUNT(targets)];
            if (!can_decode(&model)) continue;
            assert_near(first_send(&model, hc_block_threshold_sinr(&model, bler)), bler,
                        1e-5 + 0.002 * bler);
        }
}

TEST(each_code_block_fails_with_a_gaussian_tail) {
    hc_block_model model = model_of(5, 500, HC_HARQ_IR);
    model.stages[0] = (hc_block_stage){.median_sinr = 4, .slope = 5};
    for (model.code_blocks = 1; model.code_blocks < 12; model.code_blocks++) {
        for (int step = 1; step <= 1000; step++) {
            const float sinr = (float)step / 100;
            const double p = gsl_cdf_ugaussian_Q(5 * (sinr - 4.0) / sqrt((double)sinr));
            assert_near(first_send(&model, sinr), 1 - pow(1 - p, model.code_blocks), 5e-6);
        }
        assert_true(first_send(&model, 0) == 1);
    }
}

TEST(errors_never_rise_with_the_sinr) {
    for (size_t mcs = 0; mcs < hc_link_table_mcs_count(shipped); mcs++) {
        const hc_block_model model = model_of(mcs, 7800, HC_HARQ_IR);
        float before = first_send(&model, 1e-4F);
        assert_true(before == 1);
        for (int step = -4000; step <= 4000; step++) {
            const float now = first_send(&model, (float)hc_from_db(step / 100.0));
            assert_true(now <= before + 1e-6F);
            before = now;
        }
        assert_true(before == 0);
    }
}

/* Shannon's limit for the payload alone, and the 6 dB within which even a short code stays. */
TEST(thresholds_lie_above_capacity_and_rise_with_the_payload) {
    for (uint32_t symbols = 72; symbols < 50000; symbols += 1 + symbols / 20) {
        hc_block_model before = model_of(0, symbols, HC_HARQ_NONE);
        for (size_t mcs = 0; mcs < hc_link_table_mcs_count(shipped); mcs++) {
            const hc_block_model model = model_of(mcs, symbols, HC_HARQ_NONE);
            if (!can_decode(&model)) continue;
            const double limit_db = hc_to_db(exp2((double)model.payload_bits / symbols) - 1);
            assert_near(threshold_db(&model) - limit_db, 3.25, 2.75);
            if (model.bits_per_symbol == before.bits_per_symbol &&
                model.payload_bits > before.payload_bits)
                assert_true(threshold_db(&model) > threshold_db(&before));
            before = model;
        }
    }
}

/* On 72 symbols, MCS 0, 1 and 2 all carry 24 bits: they are one and the same block. */
TEST(the_least_block_has_its_true_rate) {
    const hc_block_model lowest = model_of(0, 72, HC_HARQ_NONE);
    for (size_t mcs = 1; mcs <= 2; mcs++) {
        const hc_block_model model = model_of(mcs, 72, HC_HARQ_NONE);
        assert_int_equal(model.payload_bits, 24);
        assert_near(threshold_db(&model), threshold_db(&lowest), 0.2);
    }
}

/* 408 + 16 bits in 432. */
TEST(a_block_above_rate_095_needs_a_second_send) {
    const hc_block_model model = model_of(28, 72, HC_HARQ_IR);
    hc_harq_memory memory = {0};
    assert_false(can_decode(&model));
    assert_true(add_flat_send(&model, &memory, 1e4F) == 1);
    assert_true(add_flat_send(&model, &memory, 1e4F) == 0);
}

TEST(chase_gains_the_number_of_sends_and_ir_no_less) {
    for (size_t mcs = 0; mcs < hc_link_table_mcs_count(shipped); mcs++)
        for (size_t i = 0; i < HC_COUNT(sizes); i++) {
            const hc_block_model chase = model_of(mcs, sizes[i], HC_HARQ_CHASE);
            const hc_block_model ir = model_of(mcs, sizes[i], HC_HARQ_IR);
            for (size_t sends = 1; can_decode(&chase) && sends <= HC_MAX_SENDS; sends++) {
                const double chase_db = equal_sends_db(&chase, sends);
                assert_near(threshold_db(&chase) - chase_db, hc_to_db((double)sends), 0.005);
                /* At the lowest rates both only repeat, and their curves differ by sampling. */
                if (equal_sends_db(&ir, sends) > chase_db + (mcs < 6 ? 0.2 : 0.005))
                    fail_test("MCS %zu, %u symbols, %zu sends: IR needs %.2f dB, Chase %.2f", mcs,
                              sizes[i], sends, equal_sends_db(&ir, sends), chase_db);
            }
        }
}

static double combined_db(const hc_block_model *model) {
    hc_harq_memory memory = {0};
    add_flat_send(model, &memory, 1);
    add_flat_send(model, &memory, 4);
    return hc_to_db(memory.combined_sinr);
}

/* Base graph 1 at rate 2/3: version 0 sends the first 33 Zc bits and version 2 the other 33. */
TEST(new_parity_lowers_the_rate_and_repeats_add_sinr_but_never_both) {
    hc_block_format format = {.transport = {8424, 2.0 / 3}, .symbols = 6336, .bits_per_symbol = 2};
    hc_error error;
    assert_ok(shipped->code->shape(format.transport, &format.shape, &error), error);
    hc_block_model model = model_of(9, 6336, HC_HARQ_IR);
    model.parts = hc_buffer_parts_of(HC_HARQ_IR, &format.shape, format.symbols, 2);
    model.stages[0].beta = model.stages[1].beta = 1.6F;
    assert_near(combined_db(&model), 2.74, 0.005);
    double held_bits = 0;
    for (size_t i = 0; i < model.parts.reach[1]; i++) held_bits += model.parts.bits[i];
    assert_near(format.shape.block_bits / held_bits, 1.0 / 3, 1e-9);

    format.symbols *= 2; /* now each send is the whole buffer */
    model.parts = hc_buffer_parts_of(HC_HARQ_IR, &format.shape, format.symbols, 2);
    assert_near(combined_db(&model), 6.99, 0.005);

    model = model_of(9, 6336, HC_HARQ_CHASE);
    assert_near(combined_db(&model), 6.99, 0.005);
}

/* Tones at 1 and 4 then at 4 and 1 add up to 5 and 5; twice the same, to 2 and 8. */
TEST(chase_adds_the_sinrs_of_each_tone) {
    const hc_block_model model = model_of(5, 500, HC_HARQ_CHASE);
    const float sends[2][2 + HC_MAX_LANES] = {{1, 4}, {4, 1}};
    const float sums[2][2 + HC_MAX_LANES] = {{2, 8}, {5, 5}};
    for (size_t second = 0; second < 2; second++) {
        hc_harq_memory memory = {0};
        hc_block_receive(&model, &memory, sends[0], 2);
        hc_block_receive(&model, &memory, sends[second], 2);
        assert_near(memory.combined_sinr, hc_block_effective_sinr(&model, sums[second], 2), 1e-4);
    }
}

/* A send that is all head is a Chase send, but for its curve and beta. */
TEST(the_head_of_type3_adds_the_sinrs_of_each_tone) {
    hc_block_model model = model_of(9, 500, HC_HARQ_TYPE3);
    const hc_block_shape shape = {.code_blocks = 1, .buffer_bits = 3000, .decodable_bits = 1000};
    model.parts = hc_buffer_parts_of(HC_HARQ_TYPE3, &shape, 500, 2);
    model.stages[1].beta = model.stages[0].beta;
    const float send[2 + HC_MAX_LANES] = {1, 4}, sum[2 + HC_MAX_LANES] = {2, 8};
    hc_harq_memory memory = {0};
    hc_block_receive(&model, &memory, send, 2);
    hc_block_receive(&model, &memory, send, 2);
    assert_near(memory.combined_sinr, hc_block_effective_sinr(&model, sum, 2), 1e-4);
}

TEST(the_parts_hold_each_sent_bit_once) {
    hc_random random = test_random(0);
    for (size_t round = 0; round < 2000; round++) {
        const hc_block_model model = model_in_turn(round, 72 + hc_random_below(&random, 20000));
        for (size_t choice = 0; choice < model.parts.choices; choice++) {
            double bits = 0;
            for (size_t i = 0; i < model.parts.reach[choice]; i++)
                bits += model.parts.bits[i] * (double)model.parts.copies[choice][i];
            assert_int_equal(bits, model.symbols * model.bits_per_symbol / model.code_blocks);
        }
    }
}

/* At rate 2/3 two sends fill the buffer, so the third repeats whichever met the lower SINR. */
TEST(the_model_requests_the_weaker_half) {
    hc_block_model model = model_of(9, 6336, HC_HARQ_PARTIAL);
    const hc_block_shape shape = {.code_blocks = 1, .buffer_bits = 2 * 12672};
    model.parts = hc_buffer_parts_of(HC_HARQ_PARTIAL, &shape, 6336, 2);
    for (size_t weak = 0; weak < 2; weak++) {
        hc_harq_memory memory = {0};
        for (size_t send = 0; send < 3; send++)
            add_flat_send(&model, &memory, send == weak ? 0.25F : 0.5F);
        assert_near(memory.choices.effective_sinr[4 * weak], 0.75, 1e-6);
        assert_near(memory.choices.effective_sinr[4 - 4 * weak], 0.5, 1e-6);
    }
}

TEST(without_combining_each_send_is_a_new_try) {
    const hc_block_model model = model_of(12, 500, HC_HARQ_NONE);
    hc_harq_memory memory = {0};
    for (int sends = 1; sends <= 4; sends++)
        assert_near(add_flat_send(&model, &memory, hc_block_threshold_sinr(&model, 0.5)),
                    pow(0.5, sends), 0.001);
}

TEST(the_probability_never_rises_from_send_to_send) {
    hc_random random = test_random(1);
    for (size_t round = 0; round < 5000; round++) {
        const hc_block_model model = model_in_turn(round, 72 + hc_random_below(&random, 2000));
        hc_harq_memory memory = {0};
        float before = 1;
        for (size_t send = 0; send < HC_MAX_SENDS; send++) {
            const double sinr_db = fmin(threshold_db(&model), 20) - 12 * hc_random_uniform(&random);
            const float sinr = hc_random_below(&random, 4) ? (float)hc_from_db(sinr_db) : 0;
            const float now = add_flat_send(&model, &memory, sinr);
            assert_true(now >= 0 && now <= before);
            before = now;
        }
    }
}

TEST(a_block_outside_the_table_is_refused) {
    hc_block_model model;
    hc_error error;
    assert_false(
        hc_block_model_init(&model, shipped, 29, 100, HC_HARQ_IR, HC_MAPPING_EESM, &error));
    assert_contains(error.text, "MCS is 29; the link table has 0 to 28");
    assert_false(hc_block_model_init(&model, shipped, 0, 71, HC_HARQ_IR, HC_MAPPING_EESM, &error));
    assert_contains(error.text, "71 modulation symbols; allowed: 72 to");
    assert_int_equal(error.status, HC_BAD_INPUT);
    assert_int_equal(model_of(28, HC_MAX_BLOCK_SYMBOLS, HC_HARQ_IR).symbols, HC_MAX_BLOCK_SYMBOLS);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_mcs_fails_as_often_as_asked_at_its_own_threshold),
        cmocka_unit_test(each_code_block_fails_with_a_gaussian_tail),
        cmocka_unit_test(errors_never_rise_with_the_sinr),
        cmocka_unit_test(thresholds_lie_above_capacity_and_rise_with_the_payload),
        cmocka_unit_test(the_least_block_has_its_true_rate),
        cmocka_unit_test(a_block_above_rate_095_needs_a_second_send),
        cmocka_unit_test(chase_gains_the_number_of_sends_and_ir_no_less),
        cmocka_unit_test(new_parity_lowers_the_rate_and_repeats_add_sinr_but_never_both),
        cmocka_unit_test(chase_adds_the_sinrs_of_each_tone),
        cmocka_unit_test(the_head_of_type3_adds_the_sinrs_of_each_tone),
        cmocka_unit_test(the_parts_hold_each_sent_bit_once),
        cmocka_unit_test(the_model_requests_the_weaker_half),
        cmocka_unit_test(without_combining_each_send_is_a_new_try),
        cmocka_unit_test(the_probability_never_rises_from_send_to_send),
        cmocka_unit_test(a_block_outside_the_table_is_refused),
    };
    return cmocka_run_group_tests(tests, open_shipped, close_shipped);
}
