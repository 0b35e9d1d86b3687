#include "core/engine/air/uplink/interference.h"

#include <string.h>

/* The shares take a pass over all gains, and change only as crowds move. */
enum { REGROUPS_PER_SHARING = 100 };

typedef struct {
    uint32_t place; /* of the sender */
    float gain;
} incoming_link;

typedef struct {
    _Alignas(64) incoming_link *links; /* first those that can fade */
    size_t fading_count, count;

    float *mean_interference;                /* [phase][tone] */
    float averaged_subframes[HC_MAX_PHASES]; /* by phase */
} listener;

struct hc_interference {
    listener *cells;
    incoming_link *links;   /* all cells' lists */
    uint16_t *link_numbers; /* beside those: among the UE's links */
    hc_power_row *leaks;    /* by cell: its UEs' power into all distant cells, by block */
    float *leak_rows;       /* what those point into */
    double *distant_shares; /* by cell */
    float window_subframes; /* of one phase */
    float least_faded_share;
    uint32_t regroups;
};

/* Many weak interferers add up to spatially white noise only if the antennas are independent. */
static float least_faded_share(const hc_scenario *scenario) {
    if (!isnan(scenario->uplink.least_faded_share))
        return (float)scenario->uplink.least_faded_share;
    const bool are_correlated =
        scenario->channel.antenna_correlation != HC_CORRELATION_LOW ||
        hc_fading_follows_geometry(hc_delay_profile_at(scenario->channel.fading));
    return are_correlated ? 0 : 0.1F;
}

hc_interference *hc_interference_create(const hc_band *band, hc_arena *arena) {
    const hc_network *const network = band->network;
    const size_t links = network->ue_count * network->tracked_per_ue,
                 stride = hc_tone_stride(band->grid.data_blocks),
                 means = band->coordinator.regions.phases * hc_tone_stride(band->tone_count);
    const hc_interference parts = {
        .cells = HC_NEW(arena, listener, network->cell_count),
        .links = HC_NEW(arena, incoming_link, links),
        .link_numbers = HC_NEW(arena, uint16_t, links),
        .distant_shares = HC_NEW(arena, double, network->cell_count),
        .leaks = HC_NEW(arena, hc_power_row, network->cell_count),
        .leak_rows = HC_NEW(arena, float, stride * network->cell_count),
        .window_subframes = (float)fmax(
            1, hc_turn_share(band->turn) * network->scenario->uplink.interference_window_ms / 1e3 /
                   band->grid.subframe_s / band->coordinator.regions.phases),
        .least_faded_share = least_faded_share(network->scenario)};
    float *const mean = HC_NEW(arena, float, means * network->cell_count);
    hc_interference *const made = HC_NEW(arena, hc_interference, 1);
    if (arena->failed) return NULL;
    *made = parts;
    for (size_t i = 0; i < means * network->cell_count; i++) mean[i] = 1;
    for (size_t cell = 0; cell < network->cell_count; cell++) {
        made->cells[cell].mean_interference = mean + cell * means;
        made->leaks[cell] = (hc_power_row){made->leak_rows + cell * stride, 1};
    }
    return made;
}

/* As if each cell's UEs took equal turns at their usual power. */
static void share_distant_power(const hc_uplink_air *air) {
    const hc_network *const network = air->band->network;
    double *const shares = air->interference->distant_shares;
    memset(shares, 0, network->cell_count * sizeof *shares);
    for (size_t ue = 0; ue < network->ue_count; ue++) {
        const float *const gains = hc_coupling_gains(network->population, ue);
        const uint32_t *const tracked = hc_link_cells(network, ue);
        const double power =
            air->senders[ue].power.block_mw / fmax(1, (double)network->served[tracked[0]].count);
        for (size_t cell = 0; cell < network->cell_count; cell++)
            shares[cell] += power * gains[cell];
        for (size_t link = 0; link < network->tracked_per_ue; link++)
            shares[tracked[link]] -= power * gains[tracked[link]];
    }
    double total = 0;
    for (size_t cell = 0; cell < network->cell_count; cell++)
        total += shares[cell] = fmax(0, shares[cell]);
    for (size_t cell = 0; total > 0 && cell < network->cell_count; cell++) shares[cell] /= total;
}

static void list_links(hc_interference *field, const hc_network *network, size_t senders,
                       size_t first_link, size_t end_link) {
    for (uint32_t place = 0; place < senders; place++)
        for (size_t link = first_link, ue = network->served_ues[place]; link < end_link; link++) {
            const uint32_t cell = hc_link_cells(network, ue)[link];
            incoming_link *const entry = &field->cells[cell].links[field->cells[cell].count++];
            *entry = (incoming_link){place, hc_coupling_gains(network->population, ue)[cell]};
            field->link_numbers[entry - field->links] = (uint16_t)link;
        }
}

/* A counting sort. */
void hc_uplink_regroup(void *self) {
    const hc_uplink_air *const air = self;
    const hc_network *const network = air->band->network;
    hc_interference *const field = air->interference;
    listener *const cells = field->cells;
    uint32_t senders = 0;
    for (size_t ue = 0; ue < network->ue_count; ue++) senders += network->presence[ue] != HC_ABSENT;
    for (uint32_t place = 0; place < senders; place++)
        air->senders[network->served_ues[place]].place = place;
    for (size_t cell = 0; cell < network->cell_count; cell++) cells[cell].count = 0;
    for (size_t ue = 0; ue < network->ue_count; ue++)
        for (size_t link = 1; link < network->tracked_per_ue; link++)
            cells[hc_link_cells(network, ue)[link]].count++;
    for (size_t cell = 0, first = 0; cell < network->cell_count; cell++) {
        cells[cell].links = field->links + first;
        first += cells[cell].count;
        cells[cell].count = 0;
    }
    list_links(field, network, senders, 1, network->links_per_ue);
    for (size_t cell = 0; cell < network->cell_count; cell++)
        cells[cell].fading_count = cells[cell].count;
    list_links(field, network, senders, network->links_per_ue, network->tracked_per_ue);
    if (field->regroups++ % REGROUPS_PER_SHARING == 0) share_distant_power(air);
}

void hc_send_to_distant_cells(const hc_uplink_air *air, size_t cell, const hc_grant *grants,
                              size_t grant_count) {
    const size_t stride = hc_tone_stride(air->band->grid.data_blocks);
    float *const leak = air->interference->leak_rows + cell * stride;
    memset(leak, 0, stride * sizeof *leak);
    for (const hc_grant *grant = grants; grant < grants + grant_count; grant++) {
        const hc_emission *const sent = hc_emission_of(air, grant->ue);
        air->band->kernels->add_level(leak + sent->first_block,
                                      sent->power * air->senders[grant->ue].distant_gain,
                                      (size_t)(sent->end_block - sent->first_block));
    }
}

void hc_uplink_survey(void *self, hc_workspace *work) {
    const hc_uplink_air *const air = self;
    air->band->kernels->sum_powers(air->interference->leaks, air->band->network->cell_count,
                                   air->band->grid.data_blocks, work->distant);
}

const float *hc_mean_interference(const hc_uplink_air *air, size_t cell, size_t phase) {
    return air->interference->cells[cell].mean_interference +
           phase * hc_tone_stride(air->band->tone_count);
}

static void average_interference(const hc_uplink_air *air, listener *cell, size_t phase,
                                 hc_tone_matrix covariance) {
    const float window = air->interference->window_subframes;
    float *const subframes = &cell->averaged_subframes[phase];
    float *const mean = cell->mean_interference + phase * hc_tone_stride(air->band->tone_count);
    *subframes = *subframes + 1 < window ? *subframes + 1 : window;
    const float gain = 1 / *subframes;
    hc_power_row terms[1 + HC_MAX_ANTENNAS] = {{mean, 1 - gain}};
    for (size_t i = 0; i < covariance.rows; i++)
        terms[1 + i] =
            (hc_power_row){hc_tone_real(covariance, i, i), gain / (float)covariance.rows};
    air->band->kernels->sum_powers(terms, 1U + covariance.rows, air->band->tone_count, mean);
}

/* Power against the block is kept as its steps, so a run of any length costs two additions. Doubles
 * let a strong run end without a trace. */
static inline void add_run(double *steps, const hc_emission *sent, float gain) {
    const double power = gain * sent->power;
    steps[sent->first_block] += power;
    steps[sent->end_block] -= power;
}

static void climb(const double *steps, size_t blocks, const float *distant, float distant_share,
                  float *power) {
    double level = 0;
    for (size_t block = 0; block < blocks; block++) power[block] = (float)(level += steps[block]);
    for (size_t block = 0; block < blocks; block++)
        power[block] = fabsf(power[block]) + distant_share * distant[block];
}

/* Lists those above their share of the interference and noise, and returns their number. */
static size_t choose_faded(const hc_uplink_air *air, const listener *cell, const float *all,
                           uint32_t *chosen) {
    const float share = air->interference->least_faded_share;
    size_t count = 0;
    for (uint32_t i = 0; i < cell->fading_count; i++) {
        const hc_emission *const sent = &air->emissions[cell->links[i].place];
        chosen[count] = i;
        count += cell->links[i].gain * sent->power > share * (1 + all[sent->first_block]);
    }
    return count;
}

/* At most HC_MAX_LINK_PARTS of them. */
static void add_faded(const hc_uplink_air *air, const listener *cell, const uint32_t *chosen,
                      size_t count, hc_workspace *work) {
    const hc_band *const band = air->band;
    const uint16_t *const numbers =
        air->interference->link_numbers + (cell->links - air->interference->links);
    hc_link_part parts[HC_MAX_LINK_PARTS];
    hc_narrow_source sources[HC_MAX_LINK_PARTS];
    for (size_t i = 0; i < count; i++) {
        const incoming_link link = cell->links[chosen[i]];
        const hc_emission *const sent = &air->emissions[link.place];
        const hc_span tones = hc_emitted_tones(band, sent);
        parts[i] = (hc_link_part){band->network->served_ues[link.place], numbers[chosen[i]],
                                  (uint32_t)tones.first, (uint32_t)tones.count};
        sources[i] =
            (hc_narrow_source){link.gain * sent->power / (float)(int32_t)sent->antennas,
                               sent->antennas, (uint32_t)tones.first, (uint32_t)tones.count};
    }
    hc_fading_respond_each(band->fading, parts, count, work->channels);
    band->kernels->add_narrow(work->covariance, work->channels, sources, count);
}

const float *hc_uplink_listen(void *self, hc_workspace *work, size_t index, size_t phase) {
    const hc_uplink_air *const air = self;
    const hc_band *const band = air->band;
    listener *const cell = &air->interference->cells[index];
    const size_t blocks = band->grid.data_blocks, per_block = band->tones_per_block;
    const float distant_share = (float)air->interference->distant_shares[index];
    double steps[HC_MAX_BLOCKS + 1];
    memset(steps, 0, (blocks + 1) * sizeof *steps);
    for (size_t i = 0; i < cell->count; i++)
        add_run(steps, &air->emissions[cell->links[i].place], cell->links[i].gain);
    float all[HC_BLOCK_ROW];
    climb(steps, blocks, work->distant, distant_share, all);

    const size_t faded_count = choose_faded(air, cell, all, work->chosen);
    for (size_t i = 0; i < faded_count; i++) {
        const incoming_link link = cell->links[work->chosen[i]];

        add_run(steps, &air->emissions[link.place], -link.gain);
    }
    float *const flat = work->tone_row;
    climb(steps, blocks, work->distant, distant_share, flat);
    for (size_t block = blocks; per_block > 1 && block-- > 0;)
        for (size_t tone = per_block; tone-- > 0;) flat[block * per_block + tone] = flat[block];
    band->kernels->start_covariance(work->covariance, flat, band->tone_count);
    for (size_t done = 0; done < faded_count; done += HC_MAX_LINK_PARTS)
        add_faded(air, cell, work->chosen + done,
                  faded_count - done < HC_MAX_LINK_PARTS ? faded_count - done : HC_MAX_LINK_PARTS,
                  work);
    average_interference(air, cell, phase, work->covariance);

    band->kernels->log2_one_plus(all, blocks, work->tone_row);
    return work->tone_row;
}
