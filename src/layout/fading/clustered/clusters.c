#include "layout/fading/clustered/clusters.h"

#include <gsl/gsl_linalg.h>
#include <gsl/gsl_sort_double.h>

#include "base/units.h"

#define MAX_ANGLE_SPREAD_DEG 104
#define WEAKEST_CLUSTER_DB (-25)

static double value_at(hc_normal_law law, double z) { return law.mean + law.deviation * z; }

hc_spreads hc_spreads_draw(const hc_cluster_parameters *parameters, double shadowing_z,
                           hc_random *random) {
    /* With the shadowing first, the Cholesky factor leaves it as given. */
    enum { SF, DS, ASD, ASA, K, COUNT };
    double factor[COUNT][COUNT] = {
        [SF] = {1},
        [DS] = {parameters->correlation.ds_sf, 1},
        [ASD] = {parameters->correlation.asd_sf, parameters->correlation.asd_ds, 1},
        [ASA] = {parameters->correlation.asa_sf, parameters->correlation.asa_ds,
                 parameters->correlation.asd_asa, 1},
        [K] = {parameters->correlation.sf_k, parameters->correlation.ds_k,
               parameters->correlation.asd_k, parameters->correlation.asa_k, 1}};
    gsl_matrix_view view = gsl_matrix_view_array(&factor[0][0], COUNT, COUNT);
    gsl_linalg_cholesky_decomp1(&view.matrix);

    double independent[COUNT] = {shadowing_z}, z[COUNT] = {0};
    for (size_t i = DS; i < COUNT; i++) {
        independent[i] = hc_random_normal(random);
        for (size_t j = 0; j <= i; j++) z[i] += factor[i][j] * independent[j];
    }
    return (hc_spreads){
        pow(10, value_at(parameters->log_delay_spread_s, z[DS])),
        fmin(pow(10, value_at(parameters->log_departure_spread_deg, z[ASD])), MAX_ANGLE_SPREAD_DEG),
        fmin(pow(10, value_at(parameters->log_arrival_spread_deg, z[ASA])), MAX_ANGLE_SPREAD_DEG),
        value_at(parameters->k_db, z[K])};
}

/* The first cluster always stays, since the delays count from it. */
static void drop_weak_clusters(hc_clusters *clusters) {
    double greatest = 0, total = 0;
    for (size_t n = 0; n < clusters->count; n++) greatest = fmax(greatest, clusters->at[n].power);
    const double least = greatest * hc_from_db(WEAKEST_CLUSTER_DB);
    size_t kept = 0;
    for (size_t n = 0; n < clusters->count; n++) {
        if (n > 0 && clusters->at[n].power < least) continue;
        total += clusters->at[n].power;
        clusters->at[kept++] = clusters->at[n];
    }
    clusters->count = kept;
    for (size_t n = 0; n < kept; n++) clusters->at[n].power /= total;
}

/* Steps 5 and 6. */
static hc_clusters draw_delays_and_powers(const hc_cluster_parameters *parameters, double spread_s,
                                          hc_random *random) {
    hc_clusters clusters = {.count = parameters->clusters};
    double exponential[HC_MAX_CLUSTERS] = {0};
    for (size_t n = 0; n < clusters.count; n++) exponential[n] = -log(hc_random_uniform(random));
    gsl_sort(exponential, 1, clusters.count);
    for (size_t n = 0; n < clusters.count; n++) {
        const double excess = exponential[n] - exponential[0];
        clusters.at[n].delay_s = parameters->delay_factor * spread_s * excess;
        clusters.at[n].power =
            exp(-excess * (parameters->delay_factor - 1)) *
            hc_from_db(-parameters->cluster_shadowing_db * hc_random_normal(random));
    }
    drop_weak_clusters(&clusters);
    return clusters;
}

/* The direct ray narrows the spreads, and these two polynomials widen them again. */
static double delay_scale(double k_db) {
    return 0.7705 + k_db * (-0.0433 + k_db * (0.0002 + k_db * 0.000017));
}
static double angle_scale(double k_db) {
    return 1.1035 + k_db * (-0.028 + k_db * (-0.002 + k_db * 0.0001));
}

static void add_direct_ray(hc_clusters *clusters, double k_db) {
    const double k = hc_from_db(k_db);
    clusters->direct_power = k / (k + 1);
    for (size_t n = 0; n < clusters->count; n++) {
        clusters->at[n].power /= k + 1;
        clusters->at[n].delay_s /= delay_scale(k_db);
    }
}

static double draw_angle_deg(double spread_deg, double spreads_away, hc_random *random) {
    const double sign = hc_random_below(random, 2) ? 1 : -1;
    return spread_deg * (sign * spreads_away + hc_random_normal(random) / 7);
}

/* Step 7. The direct ray counts towards the first cluster. */
static void draw_angles(hc_clusters *clusters, const hc_spreads *spreads, double constant,
                        hc_random *random) {
    double greatest = clusters->at[0].power + clusters->direct_power;
    for (size_t n = 1; n < clusters->count; n++) greatest = fmax(greatest, clusters->at[n].power);
    for (size_t n = 0; n < clusters->count; n++) {
        hc_cluster *const cluster = &clusters->at[n];
        const double power = cluster->power + (n == 0 ? clusters->direct_power : 0);
        const double spreads_away = 2 / 1.4 * sqrt(log(greatest / power)) / constant;
        cluster->departure_deg = draw_angle_deg(spreads->departure_deg, spreads_away, random);
        cluster->arrival_deg = draw_angle_deg(spreads->arrival_deg, spreads_away, random);
    }
}

static void turn_first_to_direct_path(hc_clusters *clusters) {
    const hc_cluster first = clusters->at[0];
    for (size_t n = 0; n < clusters->count; n++) {
        clusters->at[n].departure_deg -= first.departure_deg;
        clusters->at[n].arrival_deg -= first.arrival_deg;
    }
}

hc_clusters hc_clusters_draw(const hc_cluster_parameters *parameters, const hc_spreads *spreads,
                             hc_random *random) {
    hc_clusters clusters = draw_delays_and_powers(parameters, spreads->delay_s, random);
    if (!parameters->has_direct_ray) {
        draw_angles(&clusters, spreads, parameters->angle_constant, random);
        return clusters;
    }
    add_direct_ray(&clusters, spreads->k_db);
    draw_angles(&clusters, spreads, parameters->angle_constant * angle_scale(spreads->k_db),
                random);
    turn_first_to_direct_path(&clusters);
    return clusters;
}
