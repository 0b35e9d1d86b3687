#include "core/engine/direction/harq.h"
#include "core/engine/direction/report_queue.h"
#include "core/engine/direction/tally.h"
#include "support/testing.h"

enum { SUBFRAMES = 200000, PAYLOAD_BITS = 1000 };

/* A UE that sends whenever HARQ lets it, each send failing independently. */
static hc_ue_tally run_harq(hc_harq_config config, double failure_probability) {
    const hc_block_model format = {.payload_bits = PAYLOAD_BITS};

    hc_harq_process processes[32];
    hc_harq harq;
    hc_harq_init(&harq, config, processes);
    hc_random random = test_random(0);
    hc_ue_tally ue = {0};
    hc_cell_tally cell = {0};
    for (uint32_t subframe = 0; subframe < SUBFRAMES; subframe++) {
        for (const hc_harq_process *answered; (answered = hc_harq_take_answer(&harq, subframe));)
            assert_int_equal(answered->answer_subframe, subframe);
        const hc_grant *resends[HC_MAX_ANTENNAS];
        hc_harq_resends(&harq, resends);
        const hc_grant grant = {
            .format = &format, .block_count = 1, .is_resend = resends[0] != NULL};
        if (!grant.is_resend && !harq.idle_count) continue;
        hc_harq_process *const process = hc_harq_send(&harq, &grant, subframe);
        process->decoded = hc_random_uniform(&random) > failure_probability;
        hc_tally_send(&ue, &cell,
                      &(hc_judged_send){&grant,
                                        {process->decoded, 1},
                                        1,
                                        1,
                                        hc_harq_is_finished(&harq, process),
                                        process->decoded ? PAYLOAD_BITS : 0});
    }
    assert_int_equal(cell.delivered_bits, ue.delivered_bits);
    return ue;
}

/* 1 + 1/2 + 1/4 + 1/8 sends, and (1/2)^4 lost. */
TEST(four_sends_that_fail_half_the_time) {
    const hc_ue_tally ue = run_harq((hc_harq_config){8, 8, 4}, 0.5);
    assert_int_equal(ue.sends, SUBFRAMES);
    assert_near((double)ue.sends / (double)ue.finished, 1.875, 0.01);
    assert_near((double)ue.lost / (double)ue.finished, 0.0625, 0.003);
    assert_near((double)ue.first_errors / (double)ue.first_sends, 0.5, 0.005);
    assert_int_equal(ue.delivered_bits, (ue.finished - ue.lost) * PAYLOAD_BITS);
}

TEST(too_few_processes_make_the_ue_wait) {
    assert_int_equal(run_harq((hc_harq_config){2, 8, 4}, 0).sends, SUBFRAMES / 4);
    assert_int_equal(run_harq((hc_harq_config){32, 32, 4}, 0.3).sends, SUBFRAMES);
}

TEST(each_report_arrives_after_exactly_its_delay) {
    for (uint32_t period = 1; period <= 6; period++)
        for (uint32_t delay = 1; delay <= 13; delay++) {
            const hc_report_timing timing = {period, delay, 2};
            float *const storage = calloc(hc_report_queue_floats(&timing), sizeof *storage);
            require(storage);
            hc_report_queue queue = hc_report_queue_from(&timing, 7 % period, storage);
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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(four_sends_that_fail_half_the_time),
        cmocka_unit_test(too_few_processes_make_the_ue_wait),
        cmocka_unit_test(each_report_arrives_after_exactly_its_delay),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
