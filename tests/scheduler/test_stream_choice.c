#include "cell_bench.h"

enum { ADAPTIVE = 4 };

/* One block, two antennas at each end, and real signatures [tx][rx]. */
static cell_bench bench_of(size_t ues) {
    assert_string_equal(hc_antenna_scheme_name(ADAPTIVE), "adaptive");
    return bench_create_with("max_ci", &hc_access_sc_fdma, ues, 1, HC_CPU_C,
                             (bench_options){.antenna_scheme = ADAPTIVE, .signatures = {1, 2, 2}});
}

static void sound(const cell_bench *cell, size_t ue, float sinr, float first_rad,
                  float second_rad) {
    hc_know_channel(cell->knowledge, ue,
                    (float[]){sinr, cosf(first_rad), 0, sinf(first_rad), 0, cosf(second_rad), 0,
                              sinf(second_rad), 0});
}

#define RIGHT_ANGLE 1.5707963F

TEST(two_layers_need_a_good_link_and_no_deadline) {
    static const struct {
        float sinr, angle_rad;
        bool has_deadline;
        hc_streams streams;
    } cases[] = {{40, RIGHT_ANGLE, false, HC_LAYERS},
                 {40, 0.1F, false, HC_ONE_STREAM},
                 {0.4F, 0.7F, false, HC_ONE_STREAM},
                 {40, RIGHT_ANGLE, true, HC_ONE_STREAM}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        cell_bench cell = bench_of(1);
        sound(&cell, 0, cases[i].sinr, 0, cases[i].angle_rad);
        cell.requests[0].has_deadline = cases[i].has_deadline;
        bench_schedule(&cell);
        const uint32_t layers = cases[i].streams == HC_LAYERS ? 2 : 1;
        assert_int_equal(cell.grants[0].streams, cases[i].streams);
        assert_int_equal(cell.grants[0].format->symbols, 144 * layers);
        assert_near(cell.grants[0].predicted_sinr, cases[i].sinr / layers, 1e-3);
        hc_arena_free(&cell.arena);
    }
}

/* At half power and 60 degrees apart: 20 - 20 x 15 / 4 / (1 + 15), and 15 - 75 / (1 + 20). */
TEST(the_most_orthogonal_ue_is_paired_and_sent_again_alone) {
    cell_bench cell = bench_of(3);
    sound(&cell, 0, 40, 0, 0);
    sound(&cell, 1, 35, 0.2F, 0.2F);
    sound(&cell, 2, 30, 2 * RIGHT_ANGLE / 3, 2 * RIGHT_ANGLE / 3);
    bench_schedule(&cell);
    assert_int_equal(cell.grant_count, 2);
    const hc_grant host = cell.grants[0], guest = cell.grants[1];
    assert_true(host.ue == 0 && host.partner == 2 && host.streams == HC_PAIR_HOST);
    assert_true(guest.ue == 2 && guest.partner == 0 && guest.streams == HC_PAIR_GUEST);
    assert_near(host.predicted_sinr, 20 - 75 / 16.0, 1e-3);
    assert_near(guest.predicted_sinr, 15 - 75 / 21.0, 1e-3);

    cell.requests[2].resends[0] = &guest;
    bench_schedule(&cell);
    assert_int_equal(cell.grant_count, 1);
    assert_true(cell.grants[0].is_resend && cell.grants[0].streams == HC_ONE_STREAM);
    hc_arena_free(&cell.arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(two_layers_need_a_good_link_and_no_deadline),
        cmocka_unit_test(the_most_orthogonal_ue_is_paired_and_sent_again_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
