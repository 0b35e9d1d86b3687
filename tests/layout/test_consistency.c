#include "base/cpu.h"
#include "base/units.h"
#include "layout/propagation/random_map.h"
#include "preset_drop.h"

static const char *const models[] = {"3gpp-case1", "itu-uma", "itu-umi", "38901-uma"};

static void assert_same_gains(const hc_population *population, size_t ue, const float *gains) {
    for (size_t cell = 0; cell < population->cell_count; cell++)
        assert_near(hc_to_db(hc_coupling_gains(population, ue)[cell] / gains[cell]), 0, 1e-3);
}

/* 40000 products of unit normals have a standard error of 0.007 at most. */
TEST(a_map_is_normal_with_exponential_correlation) {
    static const double steps_m[] = {0, 2, 10, 25, 50, 100, 200};
    enum { MAPS = 200, POINTS = 200 };
    for (int wraps = 0; wraps <= 1; wraps++) {
        hc_arena arena = {0};
        const hc_grid *const grid =
            hc_grid_create(&(hc_grid_config){19, 3, 500, wraps, 35}, &arena);
        const hc_torus torus = hc_torus_of(grid);
        hc_random random = test_random(MAPS);
        double products[HC_COUNT(steps_m)] = {0}, in_tail = 0;
        hc_random_map map;
        for (uint32_t i = 0; i < MAPS * POINTS; i++) {
            if (i % POINTS == 0)
                hc_random_map_draw(&map, &torus, 50, false, test_random(i / POINTS));
            const hc_point from = hc_random_position(grid, &random);
            const double z = hc_random_map_read_c(&map, hc_torus_locate(&torus, from));
            in_tail += z > HC_Z95;
            for (size_t step = 0; step < HC_COUNT(steps_m); step++) {
                const hc_point to = {from.x_m + steps_m[step] * cos(i),
                                     from.y_m + steps_m[step] * sin(i)};
                products[step] += z * hc_random_map_read_c(&map, hc_torus_locate(&torus, to));
            }
        }
        assert_near(in_tail / (MAPS * POINTS), 0.025, 0.003);
        for (size_t step = 0; step < HC_COUNT(steps_m); step++)
            assert_near(products[step] / (MAPS * POINTS), exp(-steps_m[step] / 50), 0.025);
        hc_arena_free(&arena);
    }
}

TEST(every_cpu_path_reads_the_same_bits) {
    hc_random random = test_random(1);
    hc_random_map map;
    hc_random_map_draw(&map, &(hc_torus){{{900, 0}, {450, 780}}}, 13, false, test_random(0));
    for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++)
        for (uint32_t i = 0; i < 1000; i++) {
            const hc_torus_point at = {hc_random_bits(&random), i * 0x9e3779b9U};
            assert_near(HC_TWIN_FOR(path, hc_random_map_read)(&map, at),
                        hc_random_map_read_c(&map, at), 0);
        }
}

TEST(shared_links_belong_to_the_place_across_the_wrap_around) {
    for (size_t i = 0; i < HC_COUNT(models); i++) {
        hc_arena arena = {0};
        hc_population *const population =
            drop_of(preset(models[i], SET("ues.per_cell=1")), 0, true, &arena);
        for (size_t ue = 1; ue < population->ue_count; ue++) {
            const hc_point home = population->positions[ue],
                           shift = population->grid->repeat[ue % 2];
            population->traits[0] = population->traits[ue];
            population->traits[0].person = 0;
            hc_population_move(population, 0, home);
            assert_memory_equal(hc_coupling_gains(population, 0), hc_coupling_gains(population, ue),
                                57 * sizeof(float));
            hc_population_move(population, 0,
                               (hc_point){home.x_m - 3 * shift.x_m, home.y_m - 3 * shift.y_m});
            assert_same_gains(population, 0, hc_coupling_gains(population, ue));
        }
        hc_arena_free(&arena);
    }
}

TEST(given_positions_share_their_draws_unless_told_not_to) {
    for (int is_shared = 0; is_shared <= 1; is_shared++) {
        hc_arena arena = {0};
        const char *const choice = is_shared ? "channel.spatial_consistency=auto"
                                             : "channel.spatial_consistency=independent";
        const hc_population *const population =
            drop_of(preset("3gpp-case1", SET("ues.positions_m=[[90, 0], [90, 0]]", choice)), 0,
                    false, &arena);
        assert_int_equal(hc_coupling_gains(population, 0)[0] == hc_coupling_gains(population, 1)[0],
                         is_shared);
        hc_arena_free(&arena);
    }
}

/* At 100 m, M.2135 UMa has line of sight with probability 0.3477; deviations are 4 and 6 dB. */
TEST(shared_and_independent_draws_have_the_same_statistics) {
    enum { DROPS = 4000 };
    const hc_scenario *const base =
        preset("itu-uma", SET("layout.sites=3", "ues.positions_m=[[100, 0]]",
                              "channel.shadowing_site_correlation=0.5"));
    for (int is_shared = 0; is_shared <= 1; is_shared++) {
        hc_scenario scenario = *base;
        scenario.channel.propagation.spatial_consistency =
            is_shared ? HC_CONSISTENCY_SHARED : HC_CONSISTENCY_INDEPENDENT;
        double count[2] = {0}, squares[2] = {0}, pairs = 0, products = 0;
        for (uint32_t drop = 0; drop < DROPS; drop++) {
            hc_arena arena = {0};
            const hc_population *const population = drop_of(&scenario, drop, false, &arena);
            const hc_site_link near = hc_population_link(population, 0, 0),
                               far = hc_population_link(population, 0, 3);
            assert_near(near.shadowing_db, -near.shadowing_z * (near.is_los ? 4 : 6), 1e-9);
            count[near.is_los]++;
            squares[near.is_los] += near.shadowing_z * near.shadowing_z;
            pairs += near.is_los == far.is_los;
            if (near.is_los == far.is_los) products += near.shadowing_z * far.shadowing_z;
            hc_arena_free(&arena);
        }
        assert_near(count[true] / DROPS, 0.3477, 0.025);
        assert_near(squares[false] / count[false], 1, 0.1);
        assert_near(squares[true] / count[true], 1, 0.12);
        assert_near(products / pairs, 0.5, 0.07);
    }
}

TEST(shadowing_keys_override_the_model) {
    hc_arena arena = {0};
    hc_population *const population =
        drop_of(preset("itu-umi", SET("channel.shadowing_db=5", "channel.shadowing_distance_m=20",
                                      "ues.indoor_share=1")),
                0, true, &arena);
    double products = 0;
    for (size_t ue = 0; ue < population->ue_count; ue++) {
        double before_db[19];
        for (size_t site = 0; site < 19; site++)
            before_db[site] = hc_population_link(population, ue, 3 * site).shadowing_db;
        const hc_point from = population->positions[ue];
        hc_population_move(population, ue, (hc_point){from.x_m + 20, from.y_m});
        for (size_t site = 0; site < 19; site++)
            products += before_db[site] * hc_population_link(population, ue, 3 * site).shadowing_db;
    }
    assert_near(products / (19.0 * (double)population->ue_count), 25 * exp(-1), 1);
    hc_arena_free(&arena);
}

TEST(the_parts_of_a_link_add_up_to_its_gain) {
    for (size_t i = 0; i < 2 * HC_COUNT(models); i++) {
        hc_arena arena = {0};
        const hc_population *const population =
            drop_of(preset(models[i / 2], SET("ues.per_cell=1")), 0, i % 2, &arena);
        for (size_t ue = 0; ue < population->ue_count; ue++)
            for (size_t cell = 0; cell < population->cell_count; cell++) {
                const hc_site_link link = hc_population_link(population, ue, cell);
                const double gain_db = hc_population_antenna_gain_db(population, &link, cell) -
                                       link.path_loss_db - link.penetration_db - link.shadowing_db;
                assert_near(hc_to_db(hc_coupling_gains(population, ue)[cell]), fmax(gain_db, -250),
                            1e-5);
            }
        hc_arena_free(&arena);
    }
}

TEST(a_person_is_the_same_in_any_slot) {
    hc_arena arena = {0};
    hc_population *const population = drop_of(preset("38901-uma", NULL), 0, false, &arena);
    for (uint32_t person = 1; person < 100; person++) {
        hc_population_replace(population, 0, person);
        assert_same_gains(population, 0, hc_coupling_gains(population, person));
        assert_int_equal(population->traits[0].person, person);
        assert_int_equal(population->serving_cell[0], population->serving_cell[person]);
    }
    hc_arena_free(&arena);
}

/* Rice: a normal process with correlation exp(-(x / d)^2) crosses zero sqrt(2) / (pi d) times a
 * metre. */
TEST(a_smooth_map_changes_sign_as_seldom_as_rice_says) {
    const hc_torus torus = {{{1e6, 0}, {0, 1e6}}};
    hc_random_map map;
    hc_random_map_draw(&map, &torus, 50, true, test_random(0));
    double crossings = 0;
    bool was_positive = false;
    for (int x_m = 0; x_m < 50000; x_m++) {
        const bool is_positive =
            hc_random_map_read_c(&map, hc_torus_locate(&torus, (hc_point){x_m, 0})) > 0;
        crossings += is_positive != was_positive;
        was_positive = is_positive;
    }
    assert_near(crossings / 50000, sqrt(2) / (3.14159 * 50), 0.001);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_smooth_map_changes_sign_as_seldom_as_rice_says),
        cmocka_unit_test(a_map_is_normal_with_exponential_correlation),
        cmocka_unit_test(every_cpu_path_reads_the_same_bits),
        cmocka_unit_test(shared_links_belong_to_the_place_across_the_wrap_around),
        cmocka_unit_test(given_positions_share_their_draws_unless_told_not_to),
        cmocka_unit_test(shared_and_independent_draws_have_the_same_statistics),
        cmocka_unit_test(shadowing_keys_override_the_model),
        cmocka_unit_test(the_parts_of_a_link_add_up_to_its_gain),
        cmocka_unit_test(a_person_is_the_same_in_any_slot),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
