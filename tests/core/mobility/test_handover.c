#include "base/units.h"
#include "core/mobility/handover.h"
#include "support/testing.h"

/* Exact measurements in every tick, so that each event has one right time. */
static const hc_handover_config exact = {.offset_db = 2,
                                         .hysteresis_db = 1,
                                         .time_to_trigger_ms = 160,
                                         .measurement_period_ms = 10,
                                         .preparation_ms = 50,
                                         .interruption_ms = 40,
                                         .q_out_db = -8,
                                         .q_in_db = -6,
                                         .t310_ms = 1000,
                                         .recovery_ms = 200,
                                         .ping_pong_s = 1};

typedef struct {
    hc_arena arena;
    hc_handover_config config;
    hc_handover handover;
    hc_handover_event event;
} bench;

/* On cell 0 of three. Levels are in dB over the noise. */
static void start(bench *at, hc_handover_config config) {
    *at = (bench){.config = config};
    hc_handover_init(&at->handover, &at->config, 3, 1, &at->arena);
    require(!at->arena.failed);
    hc_handover_start(&at->handover, 0, (float[]){100, 1, 1}, test_random(0));
}

/* Milliseconds from the first tick at these levels to an event, or -1 if there is none in time. */
static int hold(bench *at, int time_ms, double cell_0_db, double cell_1_db, double cell_2_db) {
    const float gains[] = {(float)hc_from_db(cell_0_db), (float)hc_from_db(cell_1_db),
                           (float)hc_from_db(cell_2_db)};
    for (int elapsed_ms = 0; elapsed_ms < time_ms; elapsed_ms += 10)
        if ((at->event = hc_handover_tick(&at->handover, gains)).outcome != HC_EVENT_NONE)
            return elapsed_ms;
    return -1;
}

static void assert_event(const bench *at, hc_handover_outcome outcome, uint32_t state,
                         uint32_t from, uint32_t to) {
    assert_int_equal(at->event.outcome, outcome);
    assert_int_equal(at->event.state, state);
    assert_int_equal(at->event.from_cell, from);
    assert_int_equal(at->event.to_cell, to);
}

TEST(the_layer_3_filter_works_in_decibels) {
    hc_arena arena = {0};
    hc_measurements measurements;
    hc_measurements_init(&measurements,
                         &(hc_handover_config){.measurement_period_ms = 200, .filter_k = 4}, 1,
                         &arena);
    hc_measurements_restart(&measurements, test_random(0));
    while (!hc_measurements_tick(&measurements, (float[]){1e-9F})) continue;
    assert_near(measurements.filtered_db[0], -90, 1e-4);
    for (int tick = 1; tick <= 20; tick++)
        assert_int_equal(hc_measurements_tick(&measurements, (float[]){1e-10F}), tick == 20);
    assert_near(measurements.filtered_db[0], -95, 1e-4);
    hc_arena_free(&arena);
}

TEST(a_lead_must_exceed_offset_and_hysteresis_for_the_whole_time) {
    bench at;
    start(&at, exact);
    assert_int_equal(hold(&at, 5000, 20, 22.9, 0), -1);
    assert_int_equal(hold(&at, 150, 20, 23.1, 0), -1);
    assert_int_equal(hold(&at, 10, 20, 22, 0), -1);
    assert_int_equal(hold(&at, 220, 20, 23.1, 0), -1);
    assert_true(hc_handover_interrupts(&at.handover));
    assert_int_equal(hold(&at, 1000, 20, 23.1, 0), 160 + 50 + 40 - 220);
    assert_event(&at, HC_EVENT_SUCCESS, 3, 0, 1);
    assert_false(hc_handover_interrupts(&at.handover));
    hc_arena_free(&at.arena);
}

TEST(only_a_quick_return_is_a_ping_pong) {
    bench at;
    start(&at, exact);
    hold(&at, 1000, 20, 24, 0);
    hold(&at, 1000, 24, 20, 0);
    assert_event(&at, HC_EVENT_PING_PONG, 3, 1, 0);
    assert_near(at.event.stay_s, 0.26, 1e-9);
    hold(&at, 1000, 20, 0, 24);
    assert_event(&at, HC_EVENT_SUCCESS, 3, 0, 2);
    assert_int_equal(hold(&at, 800, 20, 0, 24), -1);
    hold(&at, 1000, 24, 0, 20);
    assert_event(&at, HC_EVENT_SUCCESS, 3, 2, 0);
    hc_arena_free(&at.arena);
}

/* The 200 ms mean falls under Qout only when the last good sample has left it. */
TEST(a_coverage_hole_is_a_link_failure_unless_it_ends_in_time) {
    bench at;
    start(&at, exact);
    assert_int_equal(hold(&at, 1100, -10, -20, -20), -1);
    assert_int_equal(hold(&at, 200, 20, 0, 0), -1);
    assert_int_equal(hold(&at, 5000, -10, -20, -20), 190 + 1000);
    assert_event(&at, HC_EVENT_LINK_FAILURE, 1, 0, 0);
    assert_true(at.event.link_failed);
    hold(&at, 190, 20, 0, 0);
    assert_true(hc_handover_interrupts(&at.handover));
    hold(&at, 10, 20, 0, 0);
    assert_false(hc_handover_interrupts(&at.handover));
    hc_arena_free(&at.arena);
}

TEST(a_late_command_and_a_fading_target_are_handover_failures) {
    bench late, slow, fading;
    hc_handover_config config = exact;
    start(&late, config);
    assert_int_equal(hold(&late, 1000, 20, 32, 0), 160 + 50);
    assert_event(&late, HC_EVENT_FAILURE, 2, 0, 1);
    assert_false(late.event.link_failed);
    assert_int_equal(late.handover.serving, 1);

    config.time_to_trigger_ms = 2000;
    start(&slow, config);
    assert_int_equal(hold(&slow, 5000, 20, 32, 0), 190 + 1000);
    assert_event(&slow, HC_EVENT_FAILURE, 2, 0, 1);
    assert_true(slow.event.link_failed);

    start(&fading, exact);
    hold(&fading, 180, 20, 24, 0);
    hold(&fading, 1000, 20, 5, 0);
    assert_event(&fading, HC_EVENT_FAILURE, 3, 0, 1);
    hc_arena_free(&late.arena);
    hc_arena_free(&slow.arena);
    hc_arena_free(&fading.arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_layer_3_filter_works_in_decibels),
        cmocka_unit_test(a_lead_must_exceed_offset_and_hysteresis_for_the_whole_time),
        cmocka_unit_test(only_a_quick_return_is_a_ping_pong),
        cmocka_unit_test(a_coverage_hole_is_a_link_failure_unless_it_ends_in_time),
        cmocka_unit_test(a_late_command_and_a_fading_target_are_handover_failures),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
