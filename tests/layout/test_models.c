#include "layout/fading/clustered/parameters.h"
#include "layout/propagation/model.h"
#include "support/testing.h"

/* Expected values are worked out from the tables of TR 25.814, ITU-R M.2135 and TR 38.901. */

/* A draw of 0 always has line of sight, and one of 2 never. */
static double draw_for(bool is_los) { return is_los ? 0 : 2; }

static const hc_channel_model *named(const char *name) {
    for (size_t i = 0; hc_channel_model_at(i); i++)
        if (strcmp(hc_channel_model_name(i), name) == 0) return hc_channel_model_at(i);
    fail_test("no model %s", name);
}

TEST(outdoor_path_loss_and_shadowing) {
    static const struct {
        const char *model;
        double frequency_ghz, site_height_m, ue_height_m, distance_m;
        bool is_los;
        double loss_db, deviation_db;
    } cases[] = {
        {"tr25814", 2, 32, 1.5, 1000, false, 128.10, 8},
        {"tr25814", 0.9, 32, 1.5, 100, false, 83.30, 8},
        {"itu_uma", 2, 25, 1.5, 100, true, 78.02, 4},
        {"itu_uma", 2, 25, 1.5, 1000, true, 108.98, 4},
        {"itu_uma", 3.5, 25, 1.5, 400, false, 126.13, 6},
        {"itu_umi", 2.5, 10, 1.5, 100, true, 79.96, 3},
        {"itu_umi", 2.5, 10, 1.5, 200, true, 88.88, 3},
        {"itu_umi", 2.5, 10, 1.5, 100, false, 106.45, 4},
        {"itu_sma", 2, 35, 1.5, 500, true, 95.38, 4},
        {"itu_sma", 2, 35, 1.5, 3000, true, 118.05, 6},
        {"itu_sma", 2, 35, 3, 700, false, 119.49, 8},
        {"itu_rma", 0.8, 35, 1.5, 500, true, 85.77, 4},
        {"itu_rma", 0.8, 35, 1.5, 2000, true, 105.59, 6},
        {"itu_rma", 0.8, 35, 1.5, 2000, false, 129.23, 8},
        {"38901_uma", 6, 25, 1.5, 100, true, 87.82, 4},
        {"38901_uma", 6, 25, 1.5, 2000, true, 121.92, 4},
        {"38901_uma", 30, 25, 1.5, 300, false, 139.94, 6},
        {"38901_uma", 30, 25, 10.5, 300, false, 134.51, 6},
        {"38901_uma", 6, 25, 22.5, 20, false, 72.26, 6},
        {"38901_umi", 30, 10, 1.5, 100, true, 103.98, 4},
        {"38901_umi", 6, 10, 1.5, 500, true, 107.35, 4},
        {"38901_umi", 30, 10, 1.5, 150, false, 130.70, 7.82},
        {"38901_umi", 6, 10, 19.5, 150, false, 110.42, 7.82},
    };
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        const hc_ue_traits ue = {.height_m = cases[i].ue_height_m};
        const hc_path path = {cases[i].frequency_ghz,    cases[i].distance_m,
                              cases[i].site_height_m,    &ue,
                              draw_for(cases[i].is_los), 0};
        const hc_path_losses losses = named(cases[i].model)->losses(&path);
        assert_near(losses.path_loss_db, cases[i].loss_db, 0.0051);
        assert_near(losses.shadowing_deviation_db, cases[i].deviation_db, 0);
        assert_near(losses.building_loss_db, 0, 0);
        assert_int_equal(losses.state, cases[i].is_los ? HC_STATE_LOS : HC_STATE_NLOS);
    }
}

static void assert_los_probability(const char *model, hc_path path, double expected) {
    path.los_draw = expected - 1e-4;
    assert_true(named(model)->losses(&path).is_los);
    path.los_draw = expected + 1e-4;
    assert_false(named(model)->losses(&path).is_los);
}

TEST(line_of_sight_probability) {
    static const struct {
        const char *model;
        double ue_height_m, distance_m, probability;
    } cases[] = {
        {"itu_uma", 1.5, 100, 0.3477},  {"itu_umi", 1.5, 100, 0.2310},
        {"itu_umi", 1.5, 18, 1.0000},   {"itu_sma", 1.5, 210, 0.3679},
        {"itu_rma", 1.5, 2010, 0.1353}, {"38901_umi", 22.5, 100, 0.2310},
        {"38901_uma", 13, 200, 0.1280}, {"38901_uma", 22.5, 200, 0.4406},
    };
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        const hc_ue_traits ue = {.height_m = cases[i].ue_height_m};
        assert_los_probability(cases[i].model, (hc_path){2, cases[i].distance_m, 25, &ue, 0, 0},
                               cases[i].probability);
    }
}

/* 20 m indoors at 160 m, the UE is before the breakpoint of 150 m: 22 log 160 + 28 + 20 log 2.5. */
TEST(m2135_indoor_ues) {
    const hc_ue_traits ue = {.is_indoor = true, .height_m = 1.5};
    const hc_path path = {2.5, 160, 10, &ue, 0, 0.8};
    const hc_path_losses micro = named("itu_umi")->losses(&path),
                         suburban = named("itu_sma")->losses(&path);
    assert_near(micro.path_loss_db, 84.45, 0.005);
    assert_near(micro.building_loss_db, 30, 1e-9);
    assert_near(micro.shadowing_deviation_db, 7, 0);
    assert_los_probability("itu_umi", path, 0.1464);
    assert_near(suburban.building_loss_db, 20, 0);
    assert_near(suburban.shadowing_deviation_db, 4, 0);
}

TEST(tr38901_walls_and_their_deviations) {
    static const struct {
        double frequency_ghz;
        bool is_high_loss;
        double wall_db, deviation_db;
    } cases[] = {{6, false, 13.40, 4.4},
                 {6, true, 30.69, 6.5},
                 {30, false, 18.23, 4.4},
                 {30, true, 38.55, 6.5}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        const hc_ue_traits ue = {.is_indoor = true,
                                 .is_high_loss = cases[i].is_high_loss,
                                 .height_m = 1.5,
                                 .penetration_z = 1,
                                 .depth_share = 0.4};
        const hc_path path = {cases[i].frequency_ghz, 110, 25, &ue, 0, 0};
        const hc_path_losses losses = named("38901_uma")->losses(&path);
        assert_near(losses.building_loss_db, cases[i].wall_db + cases[i].deviation_db + 5, 0.005);
        assert_near(losses.shadowing_deviation_db, 7, 0);
        assert_los_probability("38901_uma", path, 0.3477); /* that of 100 m */
    }
}

/* At 0.5 GHz and 1500 m, the breakpoint shows whether the clutter is 1, 12, 15, 18 or 21 m high. */
TEST(tr38901_high_ues_draw_the_height_of_the_clutter) {
    const double street_share = 0.8494, roof_loss_db[] = {95.76, 100.44, 107.22, 120.17};
    const hc_ue_traits ue = {.height_m = 22.5};
    hc_path path = {0.5, 1500, 25, &ue, 0, street_share - 0.001};
    assert_near(named("38901_uma")->losses(&path).path_loss_db, 91.85, 0.005);
    for (size_t roof = 0; roof < HC_COUNT(roof_loss_db); roof++) {
        path.detail_draw = street_share + (1 - street_share) * ((double)roof + 0.5) / 4;
        assert_near(named("38901_uma")->losses(&path).path_loss_db, roof_loss_db[roof], 0.005);
    }
}

TEST(losses_are_finite_for_all_that_the_keys_allow) {
    static const double heights_m[] = {0, 1, 1.5, 13.2, 25, 1000},
                        distances_m[] = {1, 18, 300, 1e7};
    hc_random random = test_random(0);
    for (size_t trial = 0; hc_channel_model_at(trial / 3000); trial++) {
        const hc_channel_model *const model = hc_channel_model_at(trial / 3000);
        hc_ue_traits ue = {.is_indoor = trial % 2, .depth_share = hc_random_uniform(&random)};
        ue.height_m = heights_m[hc_random_below(&random, HC_COUNT(heights_m))];
        hc_path path = {.frequency_ghz = trial % 3 ? 0.1 : 100, .ue = &ue};
        path.distance_m = distances_m[hc_random_below(&random, HC_COUNT(distances_m))];
        path.site_height_m = heights_m[hc_random_below(&random, HC_COUNT(heights_m))];
        path.los_draw = hc_random_uniform(&random);
        path.detail_draw = hc_random_uniform(&random);
        const hc_path_losses losses = model->losses(&path);
        assert_true(isfinite(losses.path_loss_db + losses.building_loss_db));
        assert_true(model->shadowing_distance_m[losses.state] > 0);
    }
}

TEST(names_are_unique_and_clusters_are_known) {
    const hc_channel_model *model;
    for (size_t i = 0; (model = hc_channel_model_at(i)); i++) {
        assert_ptr_equal(named(model->name), model);
        if (model->clusters) assert_non_null(hc_cluster_environment_of(model->clusters));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(outdoor_path_loss_and_shadowing),
        cmocka_unit_test(line_of_sight_probability),
        cmocka_unit_test(m2135_indoor_ues),
        cmocka_unit_test(tr38901_walls_and_their_deviations),
        cmocka_unit_test(tr38901_high_ues_draw_the_height_of_the_clutter),
        cmocka_unit_test(losses_are_finite_for_all_that_the_keys_allow),
        cmocka_unit_test(names_are_unique_and_clusters_are_known),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
