/* What a direction knows of a narrow UE's window. */
#include "core/engine/direction/direction_state.h"

bool hc_direction_can_serve(const hc_direction *direction, size_t ue, hc_camp camp) {
    const hc_band *const band = &direction->band;
    return hc_window_is_usable(band->knowledge, ue, hc_data_window(band, camp));
}

void hc_direction_retune(hc_direction *direction, size_t ue, bool has_moved, uint32_t subframe,
                         uint32_t gap_subframes) {
    const hc_band *const band = &direction->band;
    direction->ues[ue].tuned_subframe = subframe + gap_subframes;
    if (!has_moved) return;
    hc_direction_restart(direction, 0, ue, subframe,
                         subframe ? gap_subframes
                                  : (uint32_t)ue % direction->report_timing.period_subframes);
    hc_know_window(band->knowledge, ue, hc_data_window(band, band->network->camps[ue]));
    direction->interface->follow(direction->air, ue);
}

/* From the serving link alone, with the UE's geometry as its mean SINR on one antenna. */
void hc_direction_scan(hc_direction *direction, size_t ue, uint32_t subframe, float *quality) {
    const hc_band *const band = &direction->band;
    const hc_workspace *const work = direction->workspaces;
    const float geometry =
        (float)hc_geometry(band->network->population, ue, band->network->power_over_noise);
    hc_fading_advance(band->fading, ue, subframe);
    hc_fading_respond(band->fading, ue, (hc_span){0, 1}, (hc_span){0, band->tone_count},
                      work->channels);
    for (size_t tone = 0; tone < band->tone_count; tone++) work->tone_row[tone] = 1;
    band->kernels->sound(work->channels, geometry, work->tone_row, band->tone_count,
                         work->tone_row);
    band->kernels->log2_one_plus(work->tone_row, band->tone_count, work->tone_row);
    for (size_t tone = 0; tone < band->tone_count; tone++)
        quality[band->first_block + tone / band->tones_per_block] +=
            work->tone_row[tone] / (float)band->tones_per_block;
}
