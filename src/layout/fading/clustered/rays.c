#include "layout/fading/clustered/rays.h"

#include <string.h>

#include "base/units.h"

#define SUB_CLUSTER_SPACING_S 5e-9

/* Table A1-5, in cluster spreads. Each stands for a pair of rays, one on either side. */
static const double pair_offsets[HC_RAYS_PER_CLUSTER / 2] = {
    0.0447, 0.1413, 0.2492, 0.3715, 0.5129, 0.6797, 0.8844, 1.1481, 1.5195, 2.1551};
/* Table A1-6. */
static const uint8_t sub_cluster_of_pair[HC_RAYS_PER_CLUSTER / 2] = {0, 0, 0, 0, 1, 1, 2, 2, 1, 0};
enum { SUB_CLUSTERS = 3 };

static double offset_of(size_t ray) { return (ray % 2 ? -1 : 1) * pair_offsets[ray / 2]; }

static uint32_t low_half(double value) { return (uint32_t)llrint(value) & 0xffffU; }

static void place_ray(hc_rays *rays, size_t place, double power, double departure_deg,
                      double arrival_deg, hc_random *phases) {
    const float amplitude = (float)sqrt(power), arrival_rad = (float)hc_radians(arrival_deg);
    uint32_t amplitude_bits;
    memcpy(&amplitude_bits, &amplitude, sizeof amplitude_bits);
    rays->departure[place] = ((amplitude_bits + HC_AMPLITUDE_ROUNDING) & HC_AMPLITUDE_MASK) |
                             low_half(departure_deg * (0x1p16 / 360));
    rays->arrival[place] = low_half(cosf(arrival_rad) / HC_DIRECTION_UNIT) << 16 |
                           low_half(sinf(arrival_rad) / HC_DIRECTION_UNIT);
    rays->wave[place] = hc_random_below(phases, 1U << HC_PHASE_BITS) << HC_CELL_STEP_BITS;
}

static bool is_among_two_strongest(const hc_clusters *clusters, size_t cluster) {
    double power[HC_MAX_CLUSTERS] = {0};
    for (size_t n = 0; n < clusters->count; n++) power[n] = clusters->at[n].power;
    power[0] += clusters->direct_power;
    size_t stronger = 0;
    for (size_t n = 0; n < clusters->count; n++)
        stronger += n < cluster ? power[n] >= power[cluster] : power[n] > power[cluster];
    return stronger < 2;
}

/* A random order of the rays (Fisher and Yates), in which each stays in its sub-cluster. */
static void pair_rays(bool is_split, hc_random *random, uint8_t partner[HC_RAYS_PER_CLUSTER]) {
    uint8_t members[SUB_CLUSTERS][HC_RAYS_PER_CLUSTER];
    uint32_t counts[SUB_CLUSTERS] = {0};
    for (size_t ray = 0; ray < HC_RAYS_PER_CLUSTER; ray++) {
        const size_t group = is_split ? sub_cluster_of_pair[ray / 2] : 0;
        members[group][counts[group]++] = partner[ray] = (uint8_t)ray;
        const size_t other = members[group][hc_random_below(random, counts[group])];
        partner[ray] = partner[other];
        partner[other] = (uint8_t)ray;
    }
}

void hc_rays_draw(const hc_cluster_parameters *parameters, const hc_clusters *clusters,
                  double tone_spacing_hz, hc_random *pairing, hc_random *phases, hc_rays *rays) {
    memset(rays, 0, sizeof *rays);
    if (parameters->has_direct_ray)
        place_ray(rays, rays->tap_count++, clusters->direct_power, 0, 0, phases);
    for (size_t n = 0; n < clusters->count; n++) {
        const hc_cluster *const cluster = &clusters->at[n];
        const bool is_split = is_among_two_strongest(clusters, n);
        uint8_t partner[HC_RAYS_PER_CLUSTER];
        pair_rays(is_split, pairing, partner);
        for (size_t ray = 0; ray < HC_RAYS_PER_CLUSTER; ray++) {
            const size_t tap = rays->tap_count + (is_split ? sub_cluster_of_pair[ray / 2] : 0U);
            place_ray(rays, ray * HC_RAY_TAPS + tap, cluster->power / HC_RAYS_PER_CLUSTER,
                      cluster->departure_deg +
                          parameters->cluster_departure_spread_deg * offset_of(partner[ray]),
                      cluster->arrival_deg +
                          parameters->cluster_arrival_spread_deg * offset_of(ray),
                      phases);
        }
        for (int part = 0; part < (is_split ? SUB_CLUSTERS : 1); part++)
            rays->turns_per_tone[rays->tap_count++] =
                (float)(tone_spacing_hz * (cluster->delay_s + part * SUB_CLUSTER_SPACING_S));
    }
}
