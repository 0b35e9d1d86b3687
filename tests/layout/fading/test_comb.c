#include "layout/fading/fading.h"
#include "support/testing.h"

enum { TONES = 36, ANTENNAS = 2, PARTS = 2 * ANTENNAS * ANTENNAS };

static hc_tone_matrix respond(const char *profile, hc_cpu_path path, size_t comb_tones,
                              hc_span tones, hc_arena *arena) {
    const hc_fading_config config = {.profile = hc_delay_profile_named(profile),
                                     .ue_count = 1,
                                     .links_per_ue = 1,
                                     .rx_antennas = ANTENNAS,
                                     .tx_antennas = ANTENNAS,
                                     .tone_count = TONES,
                                     .tone_spacing_hz = 90e3,
                                     .step_s = 1e-3,
                                     .knots_per_cycle = 16,
                                     .cpu_path = path,
                                     .cell_spacing_wavelengths = 4,
                                     .ue_spacing_wavelengths = 0.5};
    const hc_fading_link link = {
        .random = test_random(0),
        .geometry = {.parameters = hc_cluster_environment_of("itu_uma")->by_state[0],
                     .cluster_random = test_random(1),
                     .phase_random = test_random(2),
                     .beamwidth_deg = 70}};
    hc_fading *const fading = hc_fading_create(&config, arena);
    const hc_tone_matrix responses = hc_tone_matrix_alloc(arena, 1, ANTENNAS, ANTENNAS, TONES);
    require(!arena->failed);
    uint16_t position[TONES];
    for (size_t tone = 0; comb_tones && tone < TONES; tone++)
        position[tone] = (uint16_t)(tone % comb_tones * (TONES / comb_tones) + tone / comb_tones);
    if (comb_tones) hc_fading_place_tones(fading, position);
    hc_fading_start_ue(fading, 0, 10);
    hc_fading_set_link(fading, 0, 0, &link);
    hc_fading_advance(fading, 0, 7);
    hc_fading_respond(fading, 0, (hc_span){0, 1}, tones, responses);
    return responses;
}

/* Asks for each group together with all later ones, so that requests start anywhere. */
static void assert_combs(const char *profile, hc_cpu_path path, size_t comb_tones) {
    hc_arena arena = {0};
    const hc_tone_matrix plain = respond(profile, HC_CPU_C, 0, (hc_span){0, TONES}, &arena);
    assert_true(plain.values[0] != plain.values[1]);
    const size_t groups = TONES / comb_tones;
    for (size_t first = 0; first < groups; first++) {
        const hc_span tones = {first * comb_tones, TONES - first * comb_tones};
        const hc_tone_matrix combs = respond(profile, path, comb_tones, tones, &arena);
        for (size_t part = 0; part < PARTS; part++) {
            const float *got = combs.values + part * combs.stride;
            for (size_t group = first; group < groups; group++)
                for (size_t position = group; position < TONES; position += groups)
                    assert_true(*got++ == plain.values[part * plain.stride + position]);
        }
    }
    hc_arena_free(&arena);
}

TEST(combs_permute_the_plain_responses) {
    static const size_t comb_tones[] = {1, 2, 3, 12, TONES};
    for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++)
        for (size_t i = 0; i < HC_COUNT(comb_tones); i++) {
            assert_combs("etu", path, comb_tones[i]);
            assert_combs("clustered", path, comb_tones[i]);
        }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(combs_permute_the_plain_responses)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
