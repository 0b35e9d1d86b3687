#include "phyabs/utra/usts/tables.h"

#include <math.h>

#include "phyabs/utra/codes/scrambling.h"
#include "phyabs/utra/receiver/rake.h"

enum { LEAKAGE_DRAWS = 128 };

/* Codes are orthogonal at lag 0, so only what the rake gathers at other lags remains. */
static double mean_leakage(hc_rake_pair *pair, hc_random random) {
    const int draws = pair->config.profile->fades ? LEAKAGE_DRAWS : 1;
    double sum = 0;
    for (int draw = 0; draw < draws; draw++) {
        hc_chip_taps response;
        hc_rake_pair_draw(pair, &random);
        hc_chip_channel_respond(pair->other, 0, &response);
        sum += hc_weights_assess(&pair->weights, &response).interference / pair->asynchronous_power;
    }
    return sum / draws;
}

hc_leakage_table *hc_leakage_table_measure(const hc_rake_config *config, hc_random random,
                                           hc_arena *arena) {
    hc_rake_pair *const pair = hc_rake_pair_create(config, arena);
    hc_leakage_table *const table = HC_NEW(arena, hc_leakage_table, 1);
    if (!pair || !table) return NULL;
    for (size_t i = 0; i < HC_COUNT(table->at); i++) {
        hc_rake_pair_delay(pair, ((double)i - HC_LEAKAGE_REACH_BINS) / HC_TIMING_BINS_PER_CHIP);
        table->at[i] = mean_leakage(pair, random);
    }
    return table;
}

double hc_leakage_at(const hc_leakage_table *table, double delay_chips) {
    const double bins = round(delay_chips * HC_TIMING_BINS_PER_CHIP);
    return fabs(bins) > HC_LEAKAGE_REACH_BINS ? 1
                                              : table->at[(size_t)(bins + HC_LEAKAGE_REACH_BINS)];
}

hc_fade_table *hc_fade_table_measure(const hc_rake_config *config, hc_random random,
                                     hc_arena *arena) {
    hc_chip_channel *const channel = hc_aligned_channel(config, 1, arena);
    hc_fade_table *const table = HC_NEW(arena, hc_fade_table, 1);
    if (!channel || !table) return NULL;
    hc_chip_channel_draw(channel, &random);
    double sum = 0;
    for (size_t i = 0; i <= HC_FADES; i++) {
        hc_chip_taps response, weights;
        hc_chip_channel_respond(channel, (double)i / HC_FADES_PER_CYCLE * HC_CHIP_RATE_HZ,
                                &response);
        hc_rake_weights(&response, config->fingers, &weights);
        table->at[i] = (hc_rake_fade){(float)(hc_taps_energy(&response) / (double)config->antennas),
                                      (float)hc_taps_energy(&weights)};
        sum += table->at[i].received;
    }
    const float mean = (float)(sum / (HC_FADES + 1));
    for (size_t i = 0; i <= HC_FADES; i++)
        table->at[i] = (hc_rake_fade){table->at[i].received / mean, table->at[i].combined / mean};
    return table;
}

uint32_t hc_fade_pace(double cycles) {
    return (uint32_t)ldexp(fmod(cycles * HC_FADES_PER_CYCLE, HC_FADES), HC_FADE_FRACTION_BITS);
}
