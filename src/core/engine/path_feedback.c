#include "core/engine/path_feedback.h"

#include "base/units.h"

enum { LEAST_LOSS_DB = 40, LOSS_RANGE_DB = 128 };
enum { CELL_IDENTITY_BITS = 9 }; /* for the 504 of TS 36.211 6.11 */

static float quantise(const hc_pfch_config *config, float gain) {
    const double highest = ceil(LOSS_RANGE_DB / config->step_db) - 1;
    const double level = round((-hc_to_db(gain) - LEAST_LOSS_DB) / config->step_db);
    return (float)hc_from_db(-LEAST_LOSS_DB - config->step_db * fmin(fmax(level, 0), highest));
}

static void keep_if_strong(hc_path_report *report, uint32_t most, uint32_t cell, float gain) {
    if (report->count == most && gain <= report->neighbours[most - 1].gain) return;
    uint32_t place = report->count < most ? report->count++ : most - 1;
    for (; place > 0 && report->neighbours[place - 1].gain < gain; place--)
        report->neighbours[place] = report->neighbours[place - 1];
    report->neighbours[place].cell = cell;
    report->neighbours[place].gain = gain;
}

hc_path_report hc_measure_paths(const hc_network *network, bool is_uplink, size_t ue,
                                uint32_t subframe) {
    const hc_pfch_config *const config = &network->scenario->uplink.pfch;
    const hc_population *const population = network->population;
    const float *const gains = (is_uplink ? hc_coupling_gains : hc_downlink_gains)(population, ue);
    hc_random random = hc_random_stream(network->origin, HC_RANDOM_PATH_FEEDBACK,
                                        population->traits[ue].person, subframe % (1U << 24));
    hc_path_report report = {0};
    for (uint32_t cell = 0; cell < network->cell_count; cell++) {
        const float gain =
            gains[cell] * (float)hc_from_db(config->error_db * hc_random_normal(&random));
        if (cell == population->serving_cell[ue])
            report.serving_gain = quantise(config, gain);
        else
            keep_if_strong(&report, (uint32_t)config->neighbours, cell, gain);
    }
    for (uint32_t i = 0; i < report.count; i++)
        report.neighbours[i].gain = quantise(config, report.neighbours[i].gain);
    return report;
}

uint32_t hc_path_report_bits(const hc_scenario *scenario) {
    const hc_pfch_config *const config = &scenario->uplink.pfch;
    const double loss_bits = ceil(log2(LOSS_RANGE_DB / config->step_db));
    const double neighbours =
        fmin(config->neighbours, (double)hc_cell_count(&scenario->layout) - 1);
    return (uint32_t)(loss_bits + neighbours * (CELL_IDENTITY_BITS + loss_bits));
}
