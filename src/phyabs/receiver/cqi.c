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

float hc_cqi_level(const hc_cqi_quantiser *quantiser, const float *tone_bits, size_t tones) {
    float sum = 0;
    for (size_t i = 0; i < tones; i++) sum += tone_bits[i];
    const float mean = sum / (float)(int32_t)tones;
    uint32_t level = 0;
    for (uint32_t step = 1U << (quantiser->bits - 1); step; step >>= 1)
        level += step * (mean >= quantiser->level_start[level + step]);
    return quantiser->level_sinr[level];
}
