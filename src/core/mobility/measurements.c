#include "core/mobility/measurements.h"

#include <string.h>

#include "base/units.h"

enum { TICKS_PER_SAMPLE = 4 };

void hc_measurements_init(hc_measurements *measurements, const hc_handover_config *config,
                          size_t cell_count, hc_arena *arena) {
    *measurements = (hc_measurements){.config = config,
                                      .cell_count = cell_count,
                                      .sum = HC_NEW(arena, float, cell_count),
                                      .filtered_db = HC_NEW(arena, float, cell_count)};
}

static void start_period(hc_measurements *measurements) {
    memset(measurements->sum, 0, measurements->cell_count * sizeof *measurements->sum);
    measurements->samples = 0;
    measurements->ticks_left = hc_ticks_in(measurements->config->measurement_period_ms);
}

void hc_measurements_restart(hc_measurements *measurements, hc_random random) {
    start_period(measurements);
    measurements->ticks_left -= hc_random_below(&random, measurements->ticks_left);
    measurements->random = random;
    measurements->has_result = false;
}

bool hc_measurements_tick(hc_measurements *measurements, const float *gains) {
    if (--measurements->ticks_left % TICKS_PER_SAMPLE) return false;
    for (size_t cell = 0; cell < measurements->cell_count; cell++)
        measurements->sum[cell] += gains[cell];
    measurements->samples++;
    if (measurements->ticks_left) return false;

    const hc_handover_config *const config = measurements->config;
    const double weight = measurements->has_result ? exp2(-config->filter_k / 4.0) : 1;
    for (size_t cell = 0; cell < measurements->cell_count; cell++) {
        const double measured_db =
            hc_to_db((double)measurements->sum[cell] / measurements->samples) +
            config->measurement_error_db * hc_random_normal(&measurements->random);
        float *const filtered_db = &measurements->filtered_db[cell];
        *filtered_db = (float)((1 - weight) * *filtered_db + weight * measured_db);
    }
    start_period(measurements);
    return measurements->has_result = true;
}
