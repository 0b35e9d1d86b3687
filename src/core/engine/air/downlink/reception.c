/* What a UE sees of the downlink: its data, and the quality that it reports. */
#include "core/engine/air/downlink/streams.h"
#include "core/engine/air/downlink/virtual_mimo.h"

/* As hc_sinr_after_estimation, with the geometry as the SINR of its last term. */
static hc_estimation_loss loss_at_geometry(const hc_band *band, size_t ue) {
    const hc_estimation_loss loss = band->estimation[ue].loss;
    if (loss.noise_share == 0) return loss;
    const float scale = (float)(1 + 1 / hc_geometry(band->network->population, ue,
                                                    band->network->power_over_noise));
    return (hc_estimation_loss){scale * loss.noise_share, scale * loss.self_noise};
}

const float *hc_flat_interference(const hc_downlink_air *air, hc_workspace *work, size_t ue) {
    float *const flat = air->flat + ue * air->stride;
    if (air->views[ue].flat_epoch == work->epoch) return flat;
    const hc_network *const network = air->band->network;
    const float *const gains = hc_link_gains(air, ue);
    const uint32_t *const cells = hc_link_cells(network, ue);
    const hc_estimation_loss loss = loss_at_geometry(air->band, ue);
    size_t count = 0;
    for (size_t link = 0; link < network->tracked_per_ue; link++) {
        const float share = link == 0
                                ? loss.self_noise
                                : loss.noise_share + (link < network->links_per_ue ? 0.0F : 1.0F);
        work->sources[count] =
            (hc_power_row){air->sent + cells[link] * air->stride, share * gains[link]};
        count += share > 0;
    }
    work->sources[count++] =
        (hc_power_row){work->distant, (1 + loss.noise_share) * air->views[ue].distant_gain};
    air->band->kernels->sum_powers(work->sources, count, air->band->tone_count, flat);
    for (size_t tone = 0; loss.noise_share > 0 && tone < air->band->tone_count; tone++)
        flat[tone] += loss.noise_share;
    /* A receiver that takes the offset as it comes is as good as one that meets the same power as
     * noise all over the block. */
    const size_t block = hc_dc_data_block(air->band, ue, HC_DC_DISTURBED);
    for (size_t i = 0; block < air->band->grid.data_blocks && i < air->band->tones_per_block; i++)
        flat[block * air->band->tones_per_block + i] +=
            air->band->dc_share * air->even_share * gains[0];
    air->views[ue].flat_epoch = work->epoch;
    return flat;
}

uint32_t hc_erased_symbols(const hc_band *band, const hc_grant *grant) {
    const size_t block = hc_dc_data_block(band, grant->ue, HC_DC_PUNCTURED);
    if (!hc_blocks_has(&grant->blocks, block) ||
        hc_repeats_in(grant->repeats, band->coordinator.regions.of_block[0][block]))
        return 0;
    const uint32_t width = band->numerology.block_subcarriers,
                   layers = grant->streams == HC_LAYERS ? band->antennas.layers : 1;
    return layers * ((band->grid.symbols_per_block + width / 2) / width);
}

size_t hc_subbands_of(const hc_downlink_air *air, size_t ue, hc_span *blocks) {
    const hc_span window = air->band->knowledge->ues[ue].usable;
    size_t count = 0;
    for (const hc_span *subband = air->subband_blocks;
         subband < air->subband_blocks + air->subband_count; subband++) {
        const size_t first = subband->first > window.first ? subband->first : window.first;
        const size_t ends[] = {subband->first + subband->count, window.first + window.count},
                     end = ends[ends[1] < ends[0]];
        if (end > first) blocks[count++] = (hc_span){first, end - first};
    }
    return count;
}

/* The SINR of a signal from the UE's cell on these tones, at an even share of its power. Leaves
 * the UE's links in the workspace. */
static void observe(const hc_downlink_air *air, hc_workspace *work, size_t ue, hc_span tones,
                    float *sinr) {
    const hc_band *const band = air->band;
    const size_t links = band->network->links_per_ue;
    const uint32_t *const cells = hc_link_cells(band->network, ue);
    const float *const gains = hc_link_gains(air, ue);
    hc_fading_prefetch(band->fading, ue, (hc_span){0, links});
    hc_prefetch(gains, 1);
    band->kernels->start_covariance(work->covariance,
                                    hc_flat_interference(air, work, ue) + tones.first, tones.count);
    hc_fading_respond(band->fading, ue, (hc_span){0, links}, tones, work->channels);
    for (size_t link = 1; link < links; link++)
        work->sources[link - 1] =
            (hc_power_row){air->sent + cells[link] * air->stride + tones.first, gains[link]};
    band->kernels->add_interferers(work->covariance, hc_tone_matrix_at(work->channels, 1),
                                   work->sources, links - 1, tones.count);
    const float power = gains[0] * air->even_share;
    band->kernels->combine(band->config->receiver, work->channels, power, work->covariance,
                           tones.count, sinr);
}

hc_look hc_look_of(const hc_downlink_air *air, const hc_workspace *work, size_t ue) {
    const uint32_t hold = hc_fading_hold(air->band->fading, ue);
    hc_ue_view *const view = &air->views[ue];
    if (!hold || !work->is_steady) return HC_LOOK_FLEETING;
    if (view->look_hold == hold && view->look_epoch == work->epoch) return HC_LOOK_KEPT;
    view->look_hold = hold;
    view->look_epoch = work->epoch;
    return HC_LOOK_STALE;
}

/* As observe, from the first of the tones on, but it may leave no links. */
static const float *sinr_on(const hc_downlink_air *air, hc_workspace *work, size_t ue,
                            hc_span tones) {
    float *const kept = air->sinr + ue * air->stride;
    const hc_look look = hc_look_of(air, work, ue);
    if (look == HC_LOOK_FLEETING) {
        observe(air, work, ue, tones, work->tone_row);
        return work->tone_row;
    }
    if (look == HC_LOOK_STALE) observe(air, work, ue, (hc_span){0, air->band->tone_count}, kept);
    return kept + tones.first;
}

static bool has_repetition(const hc_band *band, const hc_grant *grant, const uint16_t *blocks,
                           size_t count) {
    for (size_t i = 0; grant->repeats && i < count; i++)
        if (hc_repeats_in(grant->repeats, band->coordinator.regions.of_block[0][blocks[i]]))
            return true;
    return false;
}

float hc_downlink_receive(void *self, hc_workspace *work, const hc_grant *grant,
                          hc_reception *reception) {
    const hc_downlink_air *const air = self;
    const hc_band *const band = air->band;
    const uint32_t cell = hc_link_cells(band->network, grant->ue)[0];
    const float *const power = air->activity[cell].power;
    uint16_t blocks[HC_MAX_BLOCKS];
    const size_t per_block = band->tones_per_block;
    size_t block_count = 0;
    float shares = 0;
    HC_FOR_BLOCKS (block, &grant->blocks) {
        blocks[block_count++] = (uint16_t)block;
        shares += power[block];
    }

    if (has_repetition(band, grant, blocks, block_count)) {
        observe(air, work, grant->ue, (hc_span){0, band->tone_count}, work->tone_row);
        *reception = (hc_reception){.sinr = work->tone_row, .sinr_count = band->tone_count};
        hc_receive_repeated(air->virtual_mimo, work, grant,
                            hc_flat_interference(air, work, grant->ue), work->tone_row, reception);
        reception->erased_symbols = hc_erased_symbols(band, grant);
        return hc_power_to_mw(air, cell, shares);
    }
    const hc_span extent = {blocks[0], blocks[block_count - 1] + 1U - blocks[0]};
    const float *const even = sinr_on(air, work, grant->ue, hc_tones_of(band, extent));
    float *const sinr = work->tone_row;
    const size_t count = block_count * per_block;
    for (size_t i = 0; per_block == 1 && i < count; i++)
        sinr[i] = power[blocks[i]] * even[blocks[i] - extent.first];
    for (size_t i = 0; per_block > 1 && i < block_count; i++)
        for (size_t tone = 0; tone < per_block; tone++)
            sinr[i * per_block + tone] =
                power[blocks[i]] * even[(blocks[i] - extent.first) * per_block + tone];
    *reception = (hc_reception){
        .sinr = sinr, .sinr_count = count, .erased_symbols = hc_erased_symbols(band, grant)};
    return hc_power_to_mw(air, cell, shares);
}

static inline float mean_of(const float *values, size_t count) {
    float sum = 0;
    for (size_t i = 0; i < count; i++) sum += values[i];
    return sum / (float)(int32_t)count;
}

static float repeated_bits(const hc_downlink_air *air, hc_workspace *work, size_t ue,
                           const hc_region *region, hc_span blocks) {
    const float *const flat = hc_flat_interference(air, work, ue);
    float samples[HC_MAX_BLOCKS / 2 * HC_SAMPLED_UNITS];
    size_t count = 0;
    for (size_t block = blocks.first; block < blocks.first + blocks.count;
         block += region->bundle) {
        hc_bundle_sinr(air->virtual_mimo, work, ue, block, flat[block * air->band->tones_per_block],
                       samples + count);
        count += HC_SAMPLED_UNITS;
    }
    air->band->kernels->log2_one_plus(samples, count, samples);
    return mean_of(samples, count);
}

/* The copies of repeated symbols are found by their tones' numbers in the whole band. */
static uint32_t report_subbands(const hc_downlink_air *air, hc_workspace *work, size_t ue,
                                float *report) {
    const hc_band *const band = air->band;
    const hc_regions *const regions = &band->coordinator.regions;
    const hc_known_ue *const known = &band->knowledge->ues[ue];
    const hc_span seen =
        air->virtual_mimo ? (hc_span){0, band->tone_count} : hc_tones_of(band, known->usable);
    if (air->virtual_mimo) observe(air, work, ue, seen, work->tone_row);
    band->kernels->log2_one_plus(air->virtual_mimo ? work->tone_row : sinr_on(air, work, ue, seen),
                                 seen.count, work->tone_row);
    hc_span parts[HC_MAX_BLOCKS];
    const bool sees_all = known->usable.count == band->grid.data_blocks;
    const hc_span *const subbands = sees_all ? air->subband_blocks : parts;
    const size_t count = sees_all ? air->subband_count : hc_subbands_of(air, ue, parts);
    float levels[HC_BLOCK_ROW];
    const float *bits = work->tone_row + (hc_tones_of(band, known->usable).first - seen.first);
    for (size_t i = 0; i < count; i++) {
        const size_t tones = subbands[i].count * band->tones_per_block;
        levels[i] = mean_of(bits, tones);
        bits += tones;
    }
    for (size_t i = 0; known->plan.repeats && i < count; i++) {
        const uint8_t region = regions->of_block[0][subbands[i].first];
        if (hc_repeats_in(known->plan.repeats, region))
            levels[i] = repeated_bits(air, work, ue, &regions->at[region], subbands[i]);
    }
    memset(levels + count, 0, HC_MAX_LANES * sizeof *levels);
    band->kernels->quantise(&air->cqi, count, levels);
    for (size_t block = known->usable.first; block < known->usable.first + known->usable.count;
         block++)
        report[block] = levels[air->subband_of[block] - air->subband_of[known->usable.first]];
    return (uint32_t)count * air->cqi.bits;
}

hc_report_facts hc_downlink_measure(void *self, hc_workspace *work, size_t ue, float *report) {
    const hc_downlink_air *const air = self;
    if (air->streams)
        return (hc_report_facts){
            hc_measure_streams(air->streams, work, ue, report + air->band->grid.data_blocks), NAN};
    const uint32_t bits = report_subbands(air, work, ue, report);
    return (hc_report_facts){
        bits, air->virtual_mimo ? hc_control_error_probability(air->virtual_mimo, work, ue) : NAN};
}
