#include "phyabs/receiver/cqi.h"

#include "base/units.h"

void hc_cqi_init(hc_cqi_quantiser *quantiser, const hc_cqi_config *config) {
    const uint32_t levels = 1U << config->bits;
    const double step_db = (config->highest_db - config->lowest_db) / (levels - 1);
    quantiser->bits = config->bits;
    for (uint32_t level = 0; level < levels; level++) {
        const double level_db = config->lowest_db + level * step_db;
        quantiser->level_sinr[level] = (float)hc_from_db(level_db);
        quantiser->level_start[level] = (float)log2(1 + hc_from_db(level_db - step_db / 2));
    }
}
