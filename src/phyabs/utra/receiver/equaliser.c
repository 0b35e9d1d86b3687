#include "phyabs/utra/receiver/equaliser.h"

#include "phyabs/utra/receiver/cholesky.h"
#include "phyabs/utra/receiver/rake.h"

/* Weight i is tap i / branches of branch i mod branches. */
struct hc_chip_equaliser {
    hc_chip_equaliser_config config;
    size_t branches;
    hc_band_matrix covariance, noise;
    double complex *target, *observed;
};

static ptrdiff_t lag_of(const hc_chip_equaliser *equaliser, size_t weight) {
    return equaliser->config.first_chip +
           (ptrdiff_t)(weight / equaliser->branches * equaliser->config.spacing_chips);
}

hc_chip_equaliser *hc_chip_equaliser_create(const hc_chip_equaliser_config *config,
                                            hc_arena *arena) {
    const size_t branches = hc_branch_count(config->format), size = branches * config->taps;
    hc_chip_equaliser *const equaliser = HC_NEW(arena, hc_chip_equaliser, 1);
    if (!equaliser) return NULL;
    *equaliser = (hc_chip_equaliser){.config = *config,
                                     .branches = branches,
                                     .covariance = hc_band_alloc(arena, size, size - 1),
                                     .noise = hc_band_alloc(arena, size, size - 1),
                                     .target = HC_NEW(arena, double complex, size),
                                     .observed = HC_NEW(arena, double complex, size)};
    if (arena->failed) return NULL;
    /* A floor 30 dB down keeps the weights out of the band that the matched filter has emptied. */
    const double white_floor = 1e-3;
    for (size_t i = 0; i < size; i++)
        for (size_t j = 0; j <= i; j++)
            hc_band_row(equaliser->noise, i)[j] =
                i == j ? 1 + white_floor
                       : hc_noise_correlation(config->format, i % branches, j % branches,
                                              lag_of(equaliser, i) - lag_of(equaliser, j));
    return equaliser;
}

/* The diagonal is loaded 40 dB below the samples. That lets masked and noiseless samples through
 * the factorisation, and hides what the cut pulse leaks out of band, which would pass for
 * diversity. */
static void find_weights(hc_chip_equaliser *equaliser, hc_chip_taps *weights) {
    const hc_chip_equaliser_config *const config = &equaliser->config;
    const hc_band_matrix covariance = equaliser->covariance;
    double trace = 0;
    for (size_t i = 0; i < covariance.size; i++) trace += creal(hc_band_row(covariance, i)[i]);
    for (size_t i = 0; i < covariance.size; i++)
        hc_band_row(covariance, i)[i] += 1e-4 * trace / (double)covariance.size;
    *weights = (hc_chip_taps){.format = config->format,
                              .first_chip = config->first_chip,
                              .span_chips = (config->taps - 1) * config->spacing_chips + 1};
    if (!hc_cholesky_factor(covariance)) return;
    hc_cholesky_solve(covariance, equaliser->target);
    for (size_t i = 0; i < covariance.size; i++)
        hc_signal_set(hc_chip_taps_row(weights, i % equaliser->branches),
                      (size_t)(lag_of(equaliser, i) - config->first_chip), equaliser->target[i]);
}

/* E[y_i conj(y_j)] from the sent chips. */
static double complex signal_covariance(const hc_chip_equaliser *equaliser,
                                        const hc_chip_taps *response, size_t i, size_t j) {
    const ptrdiff_t step = (ptrdiff_t)response->format.dilation, lag = lag_of(equaliser, i);
    const ptrdiff_t end = response->first_chip + (ptrdiff_t)response->span_chips;
    const ptrdiff_t apart = lag - lag_of(equaliser, j);
    const size_t branch = i % equaliser->branches, other = j % equaliser->branches;
    double complex sum = 0;
    for (ptrdiff_t l = lag + (response->first_chip - lag) / step * step; l < end; l += step)
        sum += hc_times_conjugate(hc_chip_tap(response, branch, l),
                                  hc_chip_tap(response, other, l - apart));
    return sum;
}

void hc_chip_equaliser_solve(hc_chip_equaliser *equaliser, const hc_chip_taps *response,
                             double noise_ratio, hc_chip_taps *weights) {
    const hc_band_matrix covariance = equaliser->covariance;
    /* The matrix repeats along its diagonals after this many rows. */
    const size_t period = equaliser->branches * response->format.dilation;
    for (size_t i = 0; i < covariance.size; i++) {
        equaliser->target[i] = hc_chip_tap(response, i % equaliser->branches, lag_of(equaliser, i));
        for (size_t j = 0; j <= i; j++)
            hc_band_row(covariance, i)[j] =
                j >= period ? hc_band_row(covariance, i - period)[j - period]
                            : signal_covariance(equaliser, response, i, j) +
                                  noise_ratio * hc_band_row(equaliser->noise, i)[j];
    }
    find_weights(equaliser, weights);
}

/* Adds the equation  w^H observed = wanted  to the normal equations. */
static void add_equation(hc_chip_equaliser *equaliser, double wanted) {
    const double complex *const observed = equaliser->observed;
    for (size_t i = 0; i < equaliser->covariance.size; i++) {
        double complex *restrict const row = hc_band_row(equaliser->covariance, i);
        equaliser->target[i] += wanted * observed[i];
        for (size_t j = 0; j <= i; j++) row[j] += hc_times_conjugate(observed[i], observed[j]);
    }
}

void hc_chip_equaliser_train(hc_chip_equaliser *equaliser, const hc_symbols *antennas,
                             size_t first_chip, hc_symbols pilot, size_t group_chips,
                             hc_chip_taps *weights) {
    const size_t size = equaliser->covariance.size, branches = equaliser->branches;
    hc_band_clear(equaliser->covariance);
    memset(equaliser->target, 0, size * sizeof *equaliser->target);
    for (size_t done = 0; done + group_chips <= pilot.count; done += group_chips) {
        const hc_symbols group = hc_signal_part(pilot, done, group_chips);
        for (size_t i = 0; i < size; i++) {
            const hc_comb comb = hc_branch(equaliser->config.format, antennas, i % branches,
                                           (ptrdiff_t)(first_chip + done));
            equaliser->observed[i] = hc_pilot_correlate(comb, lag_of(equaliser, i), group);
        }
        add_equation(equaliser, creal(hc_pilot_correlate((hc_comb){group, 0, 1}, 0, group)));
    }
    find_weights(equaliser, weights);
}
