/* What a cell's antennas see of its own UEs: their data, and their sounding. */
#include "core/engine/air/uplink/interference.h"

/* From the UE's first antenna, with the power of all. */
static hc_stream arrival(const hc_uplink_air *air, size_t ue, hc_tone_matrix channel) {
    const hc_emission *const sent = hc_emission_of(air, ue);
    hc_fading_respond(air->band->fading, ue, (hc_span){0, 1}, hc_emitted_tones(air->band, sent),
                      channel);
    return (hc_stream){channel, 0, sent->power * air->senders[ue].serving_gain};
}

/* An estimate's error acts as more noise, and so as a share of the signal's power that is lost. */
static float after_estimation(const hc_band *band, size_t ue, float power, const float *disturbance,
                              size_t tones) {
    const hc_estimation_loss loss = band->estimation[ue].loss;
    if (loss.noise_share == 0) return power;
    float mean = 0;
    for (size_t tone = 0; tone < tones; tone++) mean += disturbance[tone] / (float)tones;
    return mean * hc_sinr_after_estimation(loss, power / mean);
}

/* The transmitter's DC sub-carrier is a share e of the grant's. After despreading, a punctured one
 * adds e to the squared error, and an offset adds its power to the noise. */
static float after_dc(const hc_band *band, const hc_grant *grant, float sinr) {
    const float blocks = (float)grant->block_count;
    if (hc_blocks_has(&grant->blocks, hc_dc_data_block(band, grant->ue, HC_DC_DISTURBED)))
        return sinr / (1 + sinr * band->dc_share / blocks);
    if (!hc_blocks_has(&grant->blocks, hc_dc_data_block(band, grant->ue, HC_DC_PUNCTURED)))
        return sinr;
    const float lost = 1 / (blocks * (float)band->numerology.block_subcarriers);
    return sinr * (1 - lost) / (1 + sinr * lost);
}

float hc_uplink_receive(void *self, hc_workspace *work, const hc_grant *grant,
                        hc_reception *reception) {
    const hc_uplink_air *const air = self;
    const hc_receiver_kernels *const kernels = air->band->kernels;
    const hc_combiner combiner = air->band->config->receiver;
    const hc_emission *const sent = hc_emission_of(air, grant->ue);
    const hc_span run = hc_emitted_tones(air->band, sent);
    const hc_tone_matrix covariance = hc_tone_matrix_from(work->covariance, run.first);
    const size_t tones = run.count;
    hc_stream wanted = arrival(air, grant->ue, work->channels);
    wanted.power =
        after_estimation(air->band, grant->ue, wanted.power, hc_tone_real(covariance, 0, 0), tones);
    float *const sinr = work->tone_row;
    *reception = (hc_reception){.sinr = sinr, .sinr_count = 1};

    float second_layer = 0;
    if (grant->streams == HC_LAYERS) {
        const hc_stream layers[] = {{wanted.channel, 0, wanted.power / 2},
                                    {wanted.channel, 1, wanted.power / 2}};
        kernels->separate(combiner, &layers[1], &layers[0], covariance, tones, sinr);
        second_layer = kernels->despread(sinr, tones);
        kernels->separate(combiner, &layers[0], &layers[1], covariance, tones, sinr);
        reception->sinr_count = 2;
    } else if (hc_is_paired(grant->streams)) {
        const hc_stream other = arrival(air, grant->partner, hc_tone_matrix_at(work->channels, 1));
        kernels->separate(combiner, &wanted, &other, covariance, tones, sinr);
    } else {
        (sent->antennas == 2 ? kernels->combine_alamouti : kernels->combine)(
            combiner, wanted.channel, wanted.power, covariance, tones, sinr);
    }
    sinr[0] = after_dc(air->band, grant, kernels->despread(sinr, tones));
    sinr[1] = after_dc(air->band, grant, second_layer);
    return sent->total_mw;
}

/* A block's neighbouring tones are nearly equal, but those of a comb need the equaliser's rule. */
static void report_blocks(const hc_band *band, const float *tone_sinr, float *report) {
    const size_t per_block = band->tones_per_block;
    if (per_block == 1) memcpy(report, tone_sinr, band->grid.data_blocks * sizeof *report);
    for (size_t block = 0; per_block > 1 && block < band->grid.data_blocks;
         block++, tone_sinr += per_block) {
        float sum = 0;
        for (size_t tone = 0; tone < per_block; tone++) sum += tone_sinr[tone];
        report[block] = band->config->schemes.spaces.mapping == HC_DISTRIBUTED
                            ? band->kernels->despread(tone_sinr, per_block)
                            : sum / (float)(int32_t)per_block;
    }
}

static void report_signatures(const hc_band *band, hc_tone_matrix channel, float power,
                              const float *disturbance, const float *block_sinr,
                              float *signatures) {
    for (size_t tone = 0; tone < band->tone_count; tone++) {
        const float unit = disturbance[tone] * block_sinr[tone / band->tones_per_block];
        const float scale = unit > 0 ? sqrtf(power / unit) : 0;
        for (size_t tx = 0; tx < channel.columns; tx++)
            for (size_t rx = 0; rx < channel.rows; rx++) {
                *signatures++ = scale * hc_tone_real(channel, rx, tx)[tone];
                *signatures++ = scale * hc_tone_imaginary(channel, rx, tx)[tone];
            }
    }
}

/* Sounding: the power received on each block of its window, over the cell's mean interference and
 * noise there in each phase. */
hc_report_facts hc_uplink_measure(void *self, hc_workspace *work, size_t ue, float *report) {
    const hc_uplink_air *const air = self;
    const hc_band *const band = air->band;
    const hc_population *const population = band->network->population;
    const size_t blocks = band->grid.data_blocks, phases = band->coordinator.regions.phases;
    const float power =
        air->senders[ue].power.block_mw / band->noise_mw * air->senders[ue].serving_gain;
    const size_t cell = population->serving_cell[ue];
    const hc_span window = band->knowledge->ues[ue].usable;
    hc_fading_respond(band->fading, ue, (hc_span){0, 1}, (hc_span){0, band->tone_count},
                      work->channels);
    for (size_t phase = 0; phase < phases; phase++) {
        const float *const disturbance = hc_mean_interference(air, cell, phase);
        band->kernels->sound(work->channels,
                             after_estimation(band, ue, power, disturbance, band->tone_count),
                             disturbance, band->tone_count, work->tone_row);
        report_blocks(band, work->tone_row, report + phase * blocks);
        for (size_t block = 0; window.count < blocks && block < blocks; block++)
            if (block - window.first >= window.count) report[phase * blocks + block] = 0;
    }
    if (band->signatures.rx_antennas)
        report_signatures(band, work->channels, power, hc_mean_interference(air, cell, 0), report,
                          report + phases * blocks);
    return (hc_report_facts){0, NAN};
}
