#include "layout/fading/fading.h"

#include "base/units.h"
#include "layout/fading/model.h"

#define NO_CELL UINT32_MAX

struct hc_fading {
    hc_fading_model model;
    void *self;
    hc_knot_clock *clocks;
    uint32_t *cells; /* [ue][link] */
    hc_fading_config config;
};

hc_fading *hc_fading_create(const hc_fading_config *config, hc_arena *arena) {
    const hc_fading parts = {.model = *config->profile->model,
                             .clocks = HC_NEW(arena, hc_knot_clock, config->ue_count),
                             .cells =
                                 HC_NEW(arena, uint32_t, config->ue_count * config->links_per_ue),
                             .config = *config};
    hc_fading *const fading = HC_NEW(arena, hc_fading, 1);
    if (arena->failed) return NULL;
    *fading = parts;
    fading->self = fading->model.create(&fading->config, arena);
    for (size_t ue = 0; ue < config->ue_count; ue++) hc_fading_start_ue(fading, ue, 0);
    for (size_t tone = 0; fading->self && tone < config->tone_count; tone++)
        fading->model.place_tone(fading->self, tone, tone);
    return fading->self ? fading : NULL;
}

void hc_fading_place_tones(hc_fading *fading, const uint16_t *position) {
    for (size_t tone = 0; tone < fading->config.tone_count; tone++)
        fading->model.place_tone(fading->self, tone, position[tone]);
}

size_t hc_fading_link_bytes(const hc_delay_profile *profile, size_t paths) {
    return profile->model->bytes_per_link(profile, paths);
}

bool hc_fading_follows_geometry(const hc_delay_profile *profile) {
    return profile->model->follow != NULL;
}

static uint32_t *cells_of(const hc_fading *fading, size_t ue) {
    return fading->cells + ue * fading->config.links_per_ue;
}

static double cycles_per_knot(const hc_knot_clock *clock) {
    return clock->cycles_per_step * clock->steps_per_knot;
}

void hc_fading_start_ue(hc_fading *fading, size_t ue, double doppler_hz) {
    const hc_fading_config *const config = &fading->config;
    hc_knot_clock *const clock = &fading->clocks[ue];
    clock->cycles_per_step = config->profile->fades * doppler_hz * config->step_s;
    const double knots_per_step = fmax(clock->cycles_per_step * config->knots_per_cycle, 0x1p-31);
    clock->steps_per_knot = (uint32_t)fmax(1, 1 / knots_per_step);
    const uint32_t holds = config->holds_per_knot;
    clock->steps_per_hold =
        holds && clock->steps_per_knot > holds ? clock->steps_per_knot / holds : 1;
    clock->knot_correlation = (float)j0(2 * HC_PI * cycles_per_knot(clock));
    clock->interval = HC_NO_KNOT;
    for (size_t link = 0; link < config->links_per_ue; link++) cells_of(fading, ue)[link] = NO_CELL;
}

void hc_fading_reorder(hc_fading *fading, size_t ue, const uint32_t *cells) {
    const size_t links = fading->config.links_per_ue;
    uint32_t *const held = cells_of(fading, ue);
    for (size_t link = 0; link < links; link++)
        for (size_t other = 0; other < links && held[link] != cells[link]; other++) {
            if (held[other] != cells[link]) continue;
            fading->model.swap(fading->self, ue, link, other);
            held[other] = held[link];
            held[link] = cells[link];
        }
}

void hc_fading_set_link(hc_fading *fading, size_t ue, size_t link, const hc_fading_link *source) {
    uint32_t *const cell = &cells_of(fading, ue)[link];
    hc_knot_clock *const clock = &fading->clocks[ue];
    if (*cell != source->cell) {
        *cell = source->cell;
        fading->model.seed(fading->self, ue, link, source, clock);
        clock->interval = HC_NO_KNOT;
    } else if (fading->model.follow) {
        fading->model.follow(fading->self, ue, link, source, clock);
    }
}

void hc_fading_advance(hc_fading *fading, size_t ue, uint32_t step) {
    hc_knot_clock *const clock = &fading->clocks[ue];
    if (step - clock->hold_start < clock->steps_per_hold && clock->interval != HC_NO_KNOT) return;
    clock->hold_start = step - step % clock->steps_per_hold;
    step = clock->hold_start + clock->steps_per_hold / 2;
    const uint32_t interval = step / clock->steps_per_knot;
    if (interval != clock->interval && fading->model.push_knot) {
        if (clock->interval == HC_NO_KNOT || interval != clock->interval + 1)
            fading->model.push_knot(fading->self, ue, interval * cycles_per_knot(clock));
        fading->model.push_knot(fading->self, ue, (interval + 1) * cycles_per_knot(clock));
    }
    clock->step = step;
    clock->interval = interval;
    /* The power of (1 - w) x + w y is 1 - 2 w (1 - w) (1 - correlation). */
    const float late = (float)(step % clock->steps_per_knot) / (float)clock->steps_per_knot;
    const float scale = 1 / sqrtf(1 - 2 * late * (1 - late) * (1 - clock->knot_correlation));
    clock->weights[0] = (1 - late) * scale;
    clock->weights[1] = late * scale;
}

uint32_t hc_fading_hold(const hc_fading *fading, size_t ue) {
    return fading->clocks[ue].steps_per_hold > 1 ? fading->clocks[ue].step : 0;
}

void hc_fading_prefetch(const hc_fading *fading, size_t ue, hc_span links) {
    hc_prefetch(&fading->clocks[ue], 1);
    if (links.count) fading->model.prefetch(fading->self, ue, links);
}

void hc_fading_respond(const hc_fading *fading, size_t ue, hc_span links, hc_span tones,
                       hc_tone_matrix responses) {
    fading->model.respond(fading->self, ue, links, tones, &fading->clocks[ue], &responses);
}

void hc_fading_respond_each(const hc_fading *fading, const hc_link_part *parts, size_t count,
                            hc_tone_matrix responses) {
    if (fading->model.respond_each) {
        fading->model.respond_each(fading->self, parts, count, fading->clocks, responses);
        return;
    }
    for (size_t i = 0; i < count; i++)
        hc_fading_respond(fading, parts[i].ue, (hc_span){parts[i].link, 1},
                          (hc_span){parts[i].first_tone, parts[i].tone_count},
                          hc_tone_matrix_at(responses, i));
}
