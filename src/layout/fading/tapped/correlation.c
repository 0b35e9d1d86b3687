#include "layout/fading/tapped/correlation.h"

#include <gsl/gsl_linalg.h>
#include <math.h>

enum { FRACTION_BITS = 14 };

/* The parameter p of the transmitter and of the receiver. The medium level swaps the cell's and
 * the UE's in the uplink, so it is the same in these terms. */
static const struct {
    double tx, rx;
} levels[] = {[HC_CORRELATION_LOW] = {0, 0},
              [HC_CORRELATION_MEDIUM] = {0.3, 0.9},
              [HC_CORRELATION_HIGH] = {0.9, 0.9}};

typedef struct {
    double at[HC_MAX_ANTENNAS][HC_MAX_ANTENNAS];
} end_factor;

static end_factor factor_of_end(double parameter, size_t antennas) {
    end_factor factor = {0};
    for (size_t i = 0; i < antennas; i++) {
        factor.at[i][i] = 1;
        for (size_t j = 0; j < i; j++)
            factor.at[i][j] = pow(parameter, pow((double)(i - j) / (double)(antennas - 1), 2));
    }
    gsl_matrix_view view =
        gsl_matrix_view_array_with_tda(&factor.at[0][0], antennas, antennas, HC_MAX_ANTENNAS);
    gsl_linalg_cholesky_decomp1(&view.matrix);
    return factor;
}

hc_path_mixer hc_path_mixer_for(const hc_fading_config *config) {
    if (config->correlation == HC_CORRELATION_LOW) return (hc_path_mixer){0};
    const size_t columns = config->tx_antennas;
    const end_factor rx = factor_of_end(levels[config->correlation].rx, config->rx_antennas);
    const end_factor tx = factor_of_end(levels[config->correlation].tx, columns);
    hc_path_mixer mixer = {.paths = config->rx_antennas * columns,
                           .values_per_path = 2 * config->profile->tap_count};
    for (size_t to = 0; to < mixer.paths; to++)
        for (size_t from = 0; from <= to; from++)
            if (from % columns <= to % columns)
                mixer.factor[to][from] = (int16_t)lround(
                    ldexp(rx.at[to / columns][from / columns] * tx.at[to % columns][from % columns],
                          FRACTION_BITS));
    return mixer;
}

/* A path takes only from itself and earlier ones, so the last goes first. */
static void mix_link(const hc_path_mixer *mixer, uint32_t *knots) {
    const size_t count = mixer->values_per_path;
    for (size_t to = mixer->paths - 1; to > 0; to--)
        for (size_t i = 0; i < count; i++) {
            int32_t sum = 1 << (FRACTION_BITS - 1);
            for (size_t from = 0; from <= to; from++)
                sum += mixer->factor[to][from] * ((int32_t)knots[from * count + i] >> 16);
            uint32_t *const word = &knots[to * count + i];
            *word = (uint32_t)(sum >> FRACTION_BITS) << 16 | (*word & 0xffffU);
        }
}

void hc_mix_later_knots(const hc_path_mixer *mixer, size_t links, uint32_t *knots) {
    for (size_t link = 0; mixer->paths > 1 && link < links; link++)
        mix_link(mixer, knots + link * mixer->paths * mixer->values_per_path);
}
