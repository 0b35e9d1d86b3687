#include "phyabs/receiver/cqi.h"

#include "base/units.h"

void hc_cqi_init(hc_cqi_quantiser *quantiser, const hc_cqi_config *config, hc_cpu_path path) {
    const uint32_t levels = 1U << config->bits;
    const double step_db = (config->highest_db - config->lowest_db) / (levels - 1);
    quantiser->config = *config;
    quantiser->kernels = hc_receiver_kernels_for(path);
    for (uint32_t level = 0; level < levels; level++) {
        const double level_db = config->lowest_db + level * step_db;
        quantiser->level_sinr[level] = (float)hc_from_db(level_db);
        quantiser->level_start[level] = (float)log2(1 + hc_from_db(level_db - step_db / 2));
    }
}

void hc_cqi_report(const hc_cqi_quantiser *quantiser, float *tone_sinr, float *block_sinr) {
    const hc_cqi_config *const config = &quantiser->config;
    quantiser->kernels->log2_one_plus(tone_sinr, config->blocks * config->tones_per_block,
                                      tone_sinr);
    for (size_t first = 0; first < config->blocks; first += config->blocks_per_subband) {
        const size_t left = config->blocks - first;
        const size_t blocks = left < config->blocks_per_subband ? left : config->blocks_per_subband;
        const size_t tones = blocks * config->tones_per_block;
        float sum = 0;
        for (size_t i = 0; i < tones; i++) sum += tone_sinr[first * config->tones_per_block + i];
        const float mean = sum / (float)(int32_t)tones;
        uint32_t level = 0;
        for (uint32_t step = 1U << (config->bits - 1); step; step >>= 1)
            level += step * (mean >= quantiser->level_start[level + step]);
        for (size_t i = 0; i < blocks; i++) block_sinr[first + i] = quantiser->level_sinr[level];
    }
}
