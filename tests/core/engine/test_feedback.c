#include "core/engine/direction/harq.h"
#include "core/engine/direction/report_queue.h"
#include "core/engine/direction/tally.h"
#include "support/testing.h"

enum { SUBFRAMES = 200000, PAYLOAD_BITS = 1000 };

/* A UE that sends whenever HARQ lets it, each send failing independently. */
static hc_ue_tally run_harq(hc_harq_config config, double failure_probability) {
    const hc_block_model format = {.payload_bits = PAYLOAD_BITS};

    hc_harq_block blocks[32];
    hc_harq_answer answers[32];
    bool was_sent[32] = {0};
    hc_harq harq;
    hc_harq_init(&harq, &config, blocks, answers);
    hc_random random = test_random(0);
    hc_ue_tally ue = {0};
    hc_cell_tally cell = {0};
    for (uint32_t subframe = 0; subframe < SUBFRAMES; subframe++) {
        bool *const is_due = &was_sent[subframe % config.round_trip_subframes];
        assert_int_equal(hc_harq_has_answer(&harq, subframe), *is_due);
        if (*is_due) hc_harq_take_answer(&harq);
        const hc_grant *resends[HC_MAX_ANTENNAS];
        hc_harq_resends(&harq, resends);
        const hc_grant grant = {
            .format = &format, .block_count = 1, .is_resend = resends[0] != NULL};
        *is_due = grant.is_resend || harq.idle_count;
        if (!*is_due) continue;
        hc_harq_block room, *const block = hc_harq_send(&harq, &grant, &room);
        block->decoded = hc_random_uniform(&random) > failure_probability;
        hc_tally_send(&ue, &cell,
                      &(hc_judged_send){&grant,
                                        {block->decoded, 1},
                                        1,
                                        1,
                                        hc_harq_is_finished(&harq, block),
                                        block->decoded ? PAYLOAD_BITS : 0});
        hc_harq_await_answer(&harq, &grant, block, subframe);
    }
    assert_int_equal(cell.delivered_bits, ue.delivered_bits);
    return ue;
}

/* 1 + 1/2 + 1/4 + 1/8 sends, and (1/2)^4 lost. */
TEST(four_sends_that_fail_half_the_time) {
    const hc_ue_tally ue = run_harq((hc_harq_config){8, 8, 4, HC_ALWAYS}, 0.5);
    assert_int_equal(ue.sends, SUBFRAMES);
    assert_near((double)ue.sends / (double)ue.finished, 1.875, 0.01);
    assert_near((double)ue.lost / (double)ue.finished, 0.0625, 0.003);
    assert_near((double)ue.first_errors / (double)ue.first_sends, 0.5, 0.005);
    assert_int_equal(ue.delivered_bits, (ue.finished - ue.lost) * PAYLOAD_BITS);
}

TEST(too_few_processes_make_the_ue_wait) {
    assert_int_equal(run_harq((hc_harq_config){2, 8, 4, HC_ALWAYS}, 0).sends, SUBFRAMES / 4);
    assert_int_equal(run_harq((hc_harq_config){32, 32, 4, HC_ALWAYS}, 0.3).sends, SUBFRAMES);
}

TEST(each_report_arrives_after_exactly_its_delay) {
    for (uint32_t period = 1; period <= 6; period++)
        for (uint32_t delay = 1; delay <= 13; delay++) {
            const hc_report_timing timing = hc_report_timing_of(period, delay, 2, HC_ALWAYS);
            float *const storage = calloc(hc_report_queue_floats(&timing), sizeof *storage);
            require(storage);
            hc_report_queue queue = hc_report_queue_from(7 % period, storage);
            uint32_t arrivals = 0;
            for (uint32_t subframe = 0; subframe < 60 + delay; subframe++) {
                const float *const arrived = hc_report_arrival(&queue, &timing, subframe);
                if (arrived) assert_near(arrived[1], subframe - delay, 0);
                arrivals += arrived != NULL;
                float *const measured = hc_report_to_measure(&queue, &timing, subframe);
                if (measured) measured[1] = (float)subframe;
            }
            assert_int_equal(arrivals, 60 / period);
            free(storage);
        }
}

/* Four sub-frames down, three up. Half of the round trip of 8 passes before the answer waits for
 * its turn. */
TEST(in_tdd_answers_wait_for_the_other_direction) {
    static const uint32_t answered[7] = {8, 9, 10, 15, 12, 13, 14};
    const hc_turn down = {7, 0, 4}, up = {7, 4, 3};
    for (uint32_t subframe = 0; subframe < 21; subframe++) {
        const bool is_down = hc_is_turn(down, subframe);
        assert_int_equal(hc_is_turn(up, subframe), !is_down);
        assert_int_equal(hc_turns_before(down, subframe) + hc_turns_before(up, subframe), subframe);
        assert_int_equal(hc_feedback_arrival(is_down ? up : down, subframe, 8),
                         answered[subframe % 7] + subframe / 7 * 7);
    }
}

TEST(in_tdd_no_report_is_overwritten_or_early) {
    for (uint32_t trial = 0; trial < 6 * 9 * 20; trial++) {
        const uint32_t down = 1 + trial % 5, up = 1 + trial / 5 % 4;
        const hc_report_timing timing = hc_report_timing_of(1 + trial / 20 % 6, 1 + trial / 120, 1,
                                                            (hc_turn){down + up, down, up});
        float storage[2 * 40];
        require(hc_report_queue_floats(&timing) <= HC_COUNT(storage));
        hc_report_queue queue = hc_report_queue_from(0, storage);
        float last = -1;
        for (uint32_t subframe = 0; subframe < 100; subframe++) {
            if (!hc_is_turn((hc_turn){down + up, 0, down}, subframe)) continue;
            const float *const arrived = hc_report_arrival(&queue, &timing, subframe);
            if (arrived) {
                assert_true(*arrived > last &&
                            hc_next_turn(timing.carrier, (uint32_t)*arrived) < subframe &&
                            *arrived + (float)timing.delay_subframes <= (float)subframe);
                last = *arrived;
            }
            float *const measured = hc_report_to_measure(&queue, &timing, subframe);
            if (measured) *measured = (float)subframe;
            assert_true(queue.count <= timing.places);
        }
        assert_true(last > 60);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(four_sends_that_fail_half_the_time),
        cmocka_unit_test(too_few_processes_make_the_ue_wait),
        cmocka_unit_test(in_tdd_answers_wait_for_the_other_direction),
        cmocka_unit_test(in_tdd_no_report_is_overwritten_or_early),
        cmocka_unit_test(each_report_arrives_after_exactly_its_delay),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
