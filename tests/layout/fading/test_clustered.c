#include <complex.h>

#include "base/units.h"
#include "layout/fading/clustered/clusters.h"
#include "layout/fading/fading.h"
#include "support/testing.h"

enum { LINKS = 3, TONES = 21, DRAWS = 3000 };
#define STEP_S 1e-3
#define TONE_HZ 180e3

typedef struct {
    hc_arena arena;
    hc_fading *fading;
    hc_tone_matrix responses;
    double doppler_hz;
} bench;

/* Path 1 is the second antenna of the transmitter, the cell; path 2 is that of the UE. */
static hc_fading_config two_by_two(double cell_spacing) {
    return (hc_fading_config){.profile = hc_delay_profile_named("clustered"),
                              .ue_count = 1,
                              .links_per_ue = LINKS,
                              .rx_antennas = 2,
                              .tx_antennas = 2,
                              .tone_count = TONES,
                              .tone_spacing_hz = TONE_HZ,
                              .step_s = STEP_S,
                              .knots_per_cycle = 16,
                              .cpu_path = hc_cpu_widest_path(),
                              .cell_spacing_wavelengths = cell_spacing,
                              .ue_spacing_wavelengths = 0.5};
}

static bench make_bench(hc_fading_config config, double doppler_hz) {
    bench made = {.doppler_hz = doppler_hz};
    made.fading = hc_fading_create(&config, &made.arena);
    made.responses =
        hc_tone_matrix_alloc(&made.arena, 1, config.rx_antennas, config.tx_antennas, TONES);
    require(!made.arena.failed);
    hc_fading_start_ue(made.fading, 0, doppler_hz);
    return made;
}

/* To an omni cell, at any azimuth and heading. */
static hc_fading_link link_to(uint32_t site, hc_cluster_state link_state) {
    hc_random random = test_random(3 * site);
    hc_fading_link link = {
        site,
        random,
        {.parameters = hc_cluster_environment_of("itu_uma")->by_state[link_state],
         .cluster_random = test_random(3 * site + 1),
         .phase_random = test_random(3 * site + 2),
         .beamwidth_deg = 70}};
    link.geometry.shadowing_z = hc_random_normal(&random);
    link.geometry.azimuth_deg = 360 * hc_random_uniform(&random);
    link.geometry.heading_deg = 360 * hc_random_uniform(&random);
    return link;
}

static void connect_alone(const bench *at, const hc_fading_link *link) {
    hc_fading_start_ue(at->fading, 0, at->doppler_hz);
    hc_fading_set_link(at->fading, 0, 0, link);
}

static double complex response(const bench *at, size_t path, size_t tone) {
    return hc_tone_real(at->responses, 0, path)[tone] +
           I * hc_tone_imaginary(at->responses, 0, path)[tone];
}

static double complex go_to(const bench *at, size_t link, uint32_t step) {
    hc_fading_advance(at->fading, 0, step);
    hc_fading_respond(at->fading, 0, (hc_span){link, 1}, (hc_span){0, TONES}, at->responses);
    return response(at, 0, 0);
}

static double power(double complex value) { return creal(value * conj(value)); }

/* Directions that are uniform over many links give Clarke's J0(2 pi wavelengths apart): in time,
 * 0.371 at 55.6 Hz and 5 ms; in space, -0.304 at half a wavelength and 0.071 at ten. */
TEST(over_all_links_power_is_one_and_correlation_is_bessel) {
    for (hc_cluster_state link_state = HC_CLUSTERS_NLOS; link_state <= HC_CLUSTERS_LOS;
         link_state++) {
        bench at = make_bench(two_by_two(10), 55.6);
        double complex mean_power = 0, cell = 0, ue = 0, later = 0;
        for (uint32_t site = 0; site < 2 * DRAWS; site++) {
            const hc_fading_link link = link_to(site, link_state);
            connect_alone(&at, &link);
            const double complex first = conj(go_to(&at, 0, 200000000)) / (2 * DRAWS);
            mean_power += first * response(&at, 0, 0);
            cell += first * response(&at, 1, 0);
            ue += first * response(&at, 2, 0);
            later += first * go_to(&at, 0, 200000005);
        }
        assert_near(creal(mean_power), 1, 0.04);
        assert_near(cabs(cell - 0.071), 0, 0.04);
        assert_near(cabs(ue + 0.304), 0, 0.04);
        assert_near(cabs(later - 0.371), 0, 0.04);
        hc_arena_free(&at.arena);
    }
}

typedef struct {
    double complex power, across_cell, across_ue, across_tones, across_step;
} moments;

/* Each ray in the standard's own terms, for a cell with a 70 degree beam and a 20 dB floor. */
static void add_ray(moments *sum, const hc_link_geometry *geometry, double cell_spacing,
                    hc_cluster ray) {
    const double azimuth_deg = remainder(geometry->azimuth_deg + ray.departure_deg, 360);
    const double direct_deg = remainder(geometry->azimuth_deg, 360);
    const double from_heading_rad = hc_radians(ray.arrival_deg - geometry->heading_deg);
    const double share = ray.power * hc_from_db(fmin(12 * pow(direct_deg / 70, 2), 20) -
                                                fmin(12 * pow(azimuth_deg / 70, 2), 20));
    sum->power += share;
    sum->across_cell += share * cexp(2 * HC_PI * I * cell_spacing * sin(hc_radians(azimuth_deg)));
    sum->across_ue += share * cexp(HC_PI * I * sin(from_heading_rad));
    sum->across_tones += share * cexp(-2 * HC_PI * I * 2 * TONE_HZ * ray.delay_s);
    sum->across_step += share * cexp(2 * HC_PI * I * 200 * STEP_S * cos(from_heading_rad));
}

/* It pairs the rays in order. That is close enough, since the pattern changes little in a cluster.
 */
static moments expected_moments(const hc_link_geometry *geometry, double cell_spacing) {
    static const double offsets[] = {0.0447, 0.1413, 0.2492, 0.3715, 0.5129,
                                     0.6797, 0.8844, 1.1481, 1.5195, 2.1551};
    const hc_cluster_parameters *const parameters = geometry->parameters;
    hc_random random = geometry->cluster_random;
    const hc_spreads spreads = hc_spreads_draw(parameters, geometry->shadowing_z, &random);
    const hc_clusters clusters = hc_clusters_draw(parameters, &spreads, &random);
    moments sum = {0};
    add_ray(&sum, geometry, cell_spacing, (hc_cluster){.power = clusters.direct_power});
    for (size_t i = 0; i < 20 * clusters.count; i++) {
        const double offset = (i % 2 ? 1 : -1) * offsets[i / 2 % 10];
        hc_cluster ray = clusters.at[i / 20];
        ray.power /= 20;
        ray.departure_deg += offset * parameters->cluster_departure_spread_deg;
        ray.arrival_deg += offset * parameters->cluster_arrival_spread_deg;
        add_ray(&sum, geometry, cell_spacing, ray);
    }
    return sum;
}

TEST(one_link_has_the_moments_of_its_rays) {
    for (uint32_t site = 0; site < 8; site++) {
        const double cell_spacing = site < 4 ? 0.5 : 10;
        bench at = make_bench(two_by_two(cell_spacing), 200);
        hc_fading_link link = link_to(site, site % 2 ? HC_CLUSTERS_LOS : HC_CLUSTERS_NLOS);
        link.geometry.front_to_back_db = 20;
        const moments expected = expected_moments(&link.geometry, cell_spacing);
        moments sum = {0};
        for (uint32_t draw = 0; draw < DRAWS; draw++) {
            link.geometry.phase_random = test_random(1000 + draw);
            hc_fading_link other_site = link_to(99, HC_CLUSTERS_LOS);
            if (draw) hc_fading_set_link(at.fading, 0, 0, &other_site);
            hc_fading_set_link(at.fading, 0, 0, &link);
            const double complex first = conj(go_to(&at, 0, 0)) / DRAWS;
            sum.power += first * response(&at, 0, 0);
            sum.across_cell += first * response(&at, 1, 0);
            sum.across_ue += first * response(&at, 2, 0);
            sum.across_tones += first * response(&at, 0, 2);
            sum.across_step += first * go_to(&at, 0, 1);
        }
        const double tolerance = 0.07 * creal(expected.power);
        assert_near(cabs(sum.power - expected.power), 0, tolerance);
        assert_near(cabs(sum.across_cell - expected.across_cell), 0, tolerance);
        assert_near(cabs(sum.across_ue - expected.across_ue), 0, tolerance);
        assert_near(cabs(sum.across_tones - expected.across_tones), 0, tolerance);
        assert_near(cabs(sum.across_step - expected.across_step), 0, tolerance);
        hc_arena_free(&at.arena);
    }
}

/* Rice: the power's variance is (1 + 2 k) / (1 + k)^2, which is 0.211 at 9 dB. */
TEST(a_direct_ray_makes_the_power_rician) {
    bench at = make_bench(two_by_two(10), 7);
    hc_cluster_parameters parameters = *link_to(0, HC_CLUSTERS_LOS).geometry.parameters;
    parameters.k_db.deviation = 0;
    double variance = 0;
    for (uint32_t site = 0; site < DRAWS; site++) {
        hc_fading_link link = link_to(site, HC_CLUSTERS_LOS);
        link.geometry.parameters = &parameters;
        connect_alone(&at, &link);
        variance += pow(power(go_to(&at, 0, site)) - 1, 2) / DRAWS;
    }
    assert_near(variance, 0.211, 0.02);
    hc_arena_free(&at.arena);
}

TEST(a_link_is_continuous_until_its_line_of_sight_changes) {
    bench at = make_bench(two_by_two(10), 100);
    hc_fading_link link = link_to(5, HC_CLUSTERS_NLOS);
    connect_alone(&at, &link);
    const double complex before = go_to(&at, 0, 12345), second_antenna = response(&at, 1, 0);
    link.geometry.heading_deg += 90;
    link.geometry.azimuth_deg += 1;
    link.geometry.shadowing_z += 1;
    hc_fading_reorder(at.fading, 0, (uint32_t[]){70, 71, link.cell});
    hc_fading_set_link(at.fading, 0, 2, &link);
    assert_near(cabs(go_to(&at, 2, 12345) - before), 0, 1e-3);
    assert_near(cabs(response(&at, 1, 0) - second_antenna), 0, 1e-3);

    hc_fading_link same_site = link;
    same_site.cell = 71;
    same_site.geometry.azimuth_deg += 120;
    hc_fading_set_link(at.fading, 0, 1, &same_site);
    assert_near(cabs(go_to(&at, 1, 12400) - go_to(&at, 2, 12400)), 0, 1e-3);

    link.geometry.parameters = link_to(5, HC_CLUSTERS_LOS).geometry.parameters;
    hc_fading_set_link(at.fading, 0, 2, &link);
    assert_true(cabs(go_to(&at, 1, 12400) - go_to(&at, 2, 12400)) > 0.05);
    hc_arena_free(&at.arena);
}

/* The reference jumps to each time and takes every tone; the twin steps there and takes a part. */
TEST(every_path_and_every_part_gives_the_same_bits) {
    for (uint32_t trial = 0; trial < 32 * (hc_cpu_widest_path() + 1); trial++) {
        hc_fading_config config = two_by_two(4);
        config.rx_antennas = 1 + trial % 4, config.tx_antennas = 1 + trial / 4 % 4;
        config.is_uplink = trial / 16 % 2;
        config.cpu_path = HC_CPU_C;
        bench whole = make_bench(config, 20);
        config.cpu_path = (hc_cpu_path)(trial / 32);
        bench part = make_bench(config, 20);
        hc_fading_link link = link_to(trial, trial % 3 ? HC_CLUSTERS_NLOS : HC_CLUSTERS_LOS);
        link.geometry.front_to_back_db = 20;
        connect_alone(&whole, &link);
        connect_alone(&part, &link);
        for (uint32_t step = 0; step <= 10; step++) go_to(&part, 0, step);
        go_to(&whole, 0, 10);
        const size_t first = trial % TONES;
        hc_fading_respond(part.fading, 0, (hc_span){0, 1}, (hc_span){first, TONES - first},
                          part.responses);
        for (size_t path = 0; path < config.rx_antennas * config.tx_antennas; path++)
            for (size_t tone = first; tone < TONES; tone++)
                assert_true(response(&part, path, tone - first) == response(&whole, path, tone));
        hc_arena_free(&whole.arena);
        hc_arena_free(&part.arena);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(over_all_links_power_is_one_and_correlation_is_bessel),
        cmocka_unit_test(one_link_has_the_moments_of_its_rays),
        cmocka_unit_test(a_direct_ray_makes_the_power_rician),
        cmocka_unit_test(a_link_is_continuous_until_its_line_of_sight_changes),
        cmocka_unit_test(every_path_and_every_part_gives_the_same_bits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
