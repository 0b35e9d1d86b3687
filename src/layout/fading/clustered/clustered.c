/* The clustered model of ITU-R M.2135-1 annex 1, for vertically polarised linear arrays. Each ray
 * adds
 *     sqrt(power x pattern / pattern on the direct path) exp(j phase) exp(-j 2 pi f delay)
 *         exp(j 2 pi (cell's offset x sin(departure) + UE's place . direction of arrival))
 * with lengths in wavelengths. The UE's place is its antenna's offset plus all it has travelled,
 * so a turn changes the Doppler shifts and no phase. A link's knots are computed when it is asked
 * for. */
#include <string.h>

#include "base/units.h"
#include "layout/fading/clustered/ray_kernels.h"
#include "layout/fading/model.h"

/* In wavelengths, towards the site and to the left of that. */
typedef struct {
    double along, across;
} ue_vector;

typedef struct {
    _Alignas(64) uint32_t knot_held[2]; /* an even one, and an odd one */
    uint32_t anchor_step;
    ue_vector travelled, velocity; /* at the anchor, and per step */
    hc_displacement ue_step;
    _Alignas(64) hc_rays rays;
    hc_link_geometry geometry;
} ray_link;

typedef struct {
    ray_link *link;
    hc_ray_taps *knots; /* [2][path] */
} link_slot;

typedef struct {
    const hc_fading_config *config;
    const hc_ray_kernels *kernels;
    size_t paths;
    hc_array_end cell_end, ue_end;
    link_slot *slots; /* [ue][link] */
    float *tone_offsets;
} clustered;

static size_t bytes_per_link(const hc_delay_profile *profile, size_t paths) {
    (void)profile;
    return sizeof(link_slot) + sizeof(ray_link) + 2 * paths * sizeof(hc_ray_taps);
}

static void *create(const hc_fading_config *config, hc_arena *arena) {
    const size_t count = config->ue_count * config->links_per_ue;
    const size_t paths = config->rx_antennas * config->tx_antennas;
    link_slot *const slots = HC_NEW(arena, link_slot, count);
    ray_link *const links = HC_NEW(arena, ray_link, count);
    hc_ray_taps *const knots = HC_NEW(arena, hc_ray_taps, 2 * paths * count);
    float *const tone_offsets = HC_NEW(arena, float, config->tone_count);
    clustered *const model = HC_NEW(arena, clustered, 1);
    if (arena->failed) return NULL;

    for (size_t i = 0; i < count; i++) slots[i] = (link_slot){&links[i], &knots[2 * paths * i]};
    const hc_array_end rx = {config->rx_antennas, config->tx_antennas};
    const hc_array_end tx = {config->tx_antennas, 1};
    *model = (clustered){.config = config,
                         .kernels = HC_TWIN_FOR(config->cpu_path, hc_ray_kernels),
                         .paths = paths,
                         .cell_end = config->is_uplink ? rx : tx,
                         .ue_end = config->is_uplink ? tx : rx,
                         .slots = slots,
                         .tone_offsets = tone_offsets};
    return model;
}

static void place_tone(void *self, size_t tone, size_t position) {
    const clustered *const model = self;
    model->tone_offsets[tone] = (float)hc_tone_offset(model->config, position);
}

static link_slot *slots_of(const clustered *model, size_t ue) {
    return model->slots + ue * model->config->links_per_ue;
}

static ue_vector vector_towards(double angle_deg, double length) {
    return (ue_vector){length * cos(hc_radians(angle_deg)), length * sin(hc_radians(angle_deg))};
}

static hc_displacement displacement_of(ue_vector vector) {
    return (hc_displacement){(uint32_t)(int64_t)(vector.along * HC_DISPLACEMENT_PER_WAVELENGTH),
                             (uint32_t)(int64_t)(vector.across * HC_DISPLACEMENT_PER_WAVELENGTH)};
}

static ue_vector travelled_by(const ray_link *link, double step) {
    const double steps = step - link->anchor_step;
    return (ue_vector){link->travelled.along + steps * link->velocity.along,
                       link->travelled.across + steps * link->velocity.across};
}

static float turns_from(double angle_deg) { return (float)remainder(angle_deg / 360, 1); }

static void aim(const clustered *model, ray_link *link, const hc_link_geometry *geometry,
                const hc_knot_clock *clock) {
    const double halvings_per_db = 1 / hc_to_db(4), widths_per_turn = 360 / geometry->beamwidth_deg;
    const hc_ray_pattern pattern = {
        turns_from(geometry->azimuth_deg),
        (float)(12 * widths_per_turn * widths_per_turn * halvings_per_db),
        (float)(geometry->front_to_back_db * halvings_per_db)};
    model->kernels->aim(&link->rays, pattern);
    link->travelled = travelled_by(link, clock->step);
    link->anchor_step = clock->step;
    link->velocity = vector_towards(geometry->heading_deg, clock->cycles_per_step);
    link->geometry = *geometry;
    link->knot_held[0] = link->knot_held[1] = HC_NO_KNOT;
}

static void draw(const clustered *model, ray_link *link, const hc_link_geometry *geometry) {
    const hc_cluster_parameters *const parameters = geometry->parameters;
    hc_random random = geometry->cluster_random, phases = geometry->phase_random;
    const hc_spreads spreads = hc_spreads_draw(parameters, geometry->shadowing_z, &random);
    const hc_clusters clusters = hc_clusters_draw(parameters, &spreads, &random);
    hc_rays_draw(parameters, &clusters, model->config->tone_spacing_hz, &random, &phases,
                 &link->rays);
    link->travelled = link->velocity = (ue_vector){0};
    /* The UE's antennas lie across its heading. */
    link->ue_step = displacement_of(
        vector_towards(geometry->heading_deg + 90, model->config->ue_spacing_wavelengths));
}

static bool has_rays_of(const ray_link *link, const hc_link_geometry *geometry) {
    return link->geometry.parameters == geometry->parameters &&
           memcmp(&link->geometry.cluster_random, &geometry->cluster_random, sizeof(hc_random)) ==
               0;
}

/* Another cell of the site may have drawn the rays long ago, in other shadowing. */
static void seed(void *self, size_t ue, size_t place, const hc_fading_link *source,
                 const hc_knot_clock *clock) {
    const clustered *const model = self;
    const link_slot *const slots = slots_of(model, ue);
    const hc_link_geometry *const geometry = &source->geometry;
    ray_link *const link = slots[place].link;
    const ray_link *sibling = NULL;
    for (size_t i = 0; !sibling && i < model->config->links_per_ue; i++)
        if (has_rays_of(slots[i].link, geometry)) sibling = slots[i].link;
    if (!sibling)
        draw(model, link, geometry);
    else if (sibling != link)
        *link = *sibling;
    model->kernels->mount(&link->rays, turns_from(geometry->azimuth_deg),
                          (float)model->config->cell_spacing_wavelengths);
    aim(model, link, geometry, clock);
}

static void follow(void *self, size_t ue, size_t place, const hc_fading_link *source,
                   const hc_knot_clock *clock) {
    ray_link *const link = slots_of(self, ue)[place].link;
    const hc_link_geometry *const now = &source->geometry, *const before = &link->geometry;
    if (!has_rays_of(link, now))
        seed(self, ue, place, source, clock);
    else if (now->azimuth_deg != before->azimuth_deg || now->heading_deg != before->heading_deg ||
             now->front_to_back_db != before->front_to_back_db)
        aim(self, link, now, clock);
}

static void swap(void *self, size_t ue, size_t place, size_t other_place) {
    link_slot *const slots = slots_of(self, ue), slot = slots[place];
    slots[place] = slots[other_place];
    slots[other_place] = slot;
}

static void prefetch(const void *self, size_t ue, hc_span links) {
    const link_slot *const slots = slots_of(self, ue) + links.first;
    for (size_t i = 0; i < links.count; i++) hc_prefetch(slots[i].link, 1);
}

static const hc_ray_taps *knot_of(const clustered *model, link_slot slot, uint32_t knot,
                                  const hc_knot_clock *clock) {
    ray_link *const link = slot.link;
    hc_ray_taps *const taps = slot.knots + knot % 2 * model->paths;
    if (link->knot_held[knot % 2] == knot) return taps;
    link->knot_held[knot % 2] = knot;
    const hc_ray_arrays arrays = {model->cell_end, model->ue_end, link->ue_step};
    const ue_vector travelled = travelled_by(link, (double)knot * clock->steps_per_knot);
    model->kernels->sum(&link->rays, &arrays, displacement_of(travelled), taps);
    return taps;
}

/* `between` is room for taps that lie on no knot. */
static const hc_ray_taps *present_taps(const clustered *model, link_slot slot,
                                       const hc_knot_clock *clock, hc_ray_taps *restrict between) {
    const hc_ray_taps *const early = knot_of(model, slot, clock->interval, clock);
    const float early_weight = clock->weights[0], late_weight = clock->weights[1];
    if (late_weight == 0) return early;
    const hc_ray_taps *const late = knot_of(model, slot, clock->interval + 1, clock);
    for (size_t path = 0; path < model->paths; path++)
        for (size_t tap = 0; tap < HC_RAY_TAPS; tap++) {
            between[path].re[tap] =
                early_weight * early[path].re[tap] + late_weight * late[path].re[tap];
            between[path].im[tap] =
                early_weight * early[path].im[tap] + late_weight * late[path].im[tap];
        }
    return between;
}

static void respond(const void *self, size_t ue, hc_span links, hc_span tones,
                    const hc_knot_clock *clock, const hc_tone_matrix *responses) {
    const clustered *const model = self;
    const link_slot *const slots = slots_of(model, ue) + links.first;
    const float *const offsets = model->tone_offsets + tones.first;
    hc_ray_taps between[HC_MAX_PATHS];
    for (size_t i = 0; i < links.count; i++)
        model->kernels->respond(&slots[i].link->rays, present_taps(model, slots[i], clock, between),
                                offsets, tones.count, hc_tone_matrix_at(*responses, i));
}

const hc_fading_model hc_clustered_fading = {.bytes_per_link = bytes_per_link,
                                             .create = create,
                                             .place_tone = place_tone,
                                             .seed = seed,
                                             .follow = follow,
                                             .swap = swap,
                                             .prefetch = prefetch,
                                             .respond = respond};
