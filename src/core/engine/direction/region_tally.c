#include "core/engine/direction/region_tally.h"

#include <string.h>

#include "base/units.h"

enum { LEVELS = 320, LEVELS_PER_DB = 4 };

typedef struct {
    int64_t blocks;
    double granted_blocks, sum_log2, square_sum_log2;
} region_sums;

typedef struct {
    _Alignas(64) region_sums regions[HC_MAX_REGIONS];
} cell_sums;

typedef struct {
    _Alignas(64) int64_t blocks[HC_MAX_REGIONS];
    int64_t sends_over_limit, repeated_blocks, overflow_blocks;
} ue_sums;

typedef struct {
    _Alignas(64) int64_t blocks[2][LEVELS]; /* speaking, whispering */
} histogram;

struct hc_region_tally {
    const hc_band *band;
    size_t threads;
    float limit; /* on a UE's interference into a speaking region; 0 for none */
    cell_sums *cells;
    ue_sums *ues;
    float (*speaking_gain)[HC_MAX_REGIONS]; /* by UE: the greatest, truly, to another cell */
    histogram *histograms;                  /* by thread */
    hc_region_kpi_record *region_rows;
    hc_iot_level_record level_rows[2 * LEVELS];
};

hc_region_tally *hc_region_tally_create(const hc_band *band, size_t threads, hc_arena *arena) {
    const hc_coordinator *const coordinator = &band->coordinator;
    const size_t cells = band->network->cell_count, ues = band->network->ue_count;
    hc_region_tally *const tally = HC_NEW(arena, hc_region_tally, 1);
    if (!tally) return NULL;
    tally->band = band;
    tally->threads = threads;
    /* A UE that is backed off to the limit itself must not pass it by rounding. */
    if (coordinator->scheme->speaking_limit)
        tally->limit = 1.0001F * (float)coordinator->scheme->speaking_limit(coordinator->config);
    tally->cells = HC_NEW(arena, cell_sums, cells);
    tally->ues = HC_NEW(arena, ue_sums, ues);
    tally->speaking_gain = hc_arena_alloc(arena, ues, sizeof *tally->speaking_gain);
    tally->histograms = HC_NEW(arena, histogram, threads);
    tally->region_rows = HC_NEW(arena, hc_region_kpi_record, cells * coordinator->regions.count);
    if (arena->failed) return NULL;
    for (size_t ue = 0; ue < ues; ue++) hc_region_tally_follow(tally, ue);
    return tally;
}

void hc_region_tally_clear(hc_region_tally *tally) {
    memset(tally->cells, 0, tally->band->network->cell_count * sizeof *tally->cells);
    memset(tally->ues, 0, tally->band->network->ue_count * sizeof *tally->ues);
    memset(tally->histograms, 0, tally->threads * sizeof *tally->histograms);
}

void hc_region_tally_follow(hc_region_tally *tally, size_t ue) {
    if (tally->limit == 0) return;
    const hc_coordinator *const coordinator = &tally->band->coordinator;
    const hc_population *const population = tally->band->network->population;
    const float *const gains = hc_coupling_gains(population, ue);
    float by_colour[HC_MAX_REGIONS] = {0};
    for (size_t cell = 0; cell < population->cell_count; cell++) {
        float *const greatest = &by_colour[coordinator->colours[cell]];
        if (cell != population->serving_cell[ue] && gains[cell] > *greatest)
            *greatest = gains[cell];
    }
    for (size_t region = 0; region < HC_MAX_REGIONS; region++) {
        float greatest = 0;
        for (size_t colour = 0; colour < HC_MAX_REGIONS; colour++)
            if (colour != region && by_colour[colour] > greatest) greatest = by_colour[colour];
        tally->speaking_gain[ue][region] = greatest;
    }
}

void hc_tally_interference(hc_region_tally *tally, size_t thread, size_t cell, size_t phase,
                           const float *iot_log2) {
    const hc_coordinator *const coordinator = &tally->band->coordinator;
    if (!hc_is_measured(tally->band->network, cell)) return;
    const uint8_t *const region_of = coordinator->regions.of_block[phase];
    const float levels_per_octave = (float)(LEVELS_PER_DB * hc_to_db(2));
    for (size_t block = 0; block < coordinator->regions.block_count;) {
        const size_t first = block, region = region_of[first];
        int64_t *const levels =
            tally->histograms[thread].blocks[hc_whispers(coordinator, cell, region)];
        double sum = 0, square_sum = 0;
        for (; block < coordinator->regions.block_count && region_of[block] == region; block++) {
            const int32_t level = (int32_t)(levels_per_octave * iot_log2[block]);
            levels[level < LEVELS ? level : LEVELS - 1]++;
            sum += iot_log2[block];
            square_sum += (double)iot_log2[block] * iot_log2[block];
        }
        region_sums *const sums = &tally->cells[cell].regions[region];
        sums->blocks += (int64_t)(block - first);
        sums->sum_log2 += sum;
        sums->square_sum_log2 += square_sum;
    }
}

void hc_tally_regions(hc_region_tally *tally, size_t cell, const hc_grant *grant, float power_mw) {
    const hc_regions *const regions = &tally->band->coordinator.regions;
    region_sums *const cell_regions = tally->cells[cell].regions;
    if (regions->count == 1) {
        cell_regions->granted_blocks += (double)grant->twelfths / HC_TWELFTHS;
        return;
    }
    ue_sums *const ue = &tally->ues[grant->ue];
    const float power = power_mw / ((float)grant->block_count * tally->band->noise_mw);
    uint16_t blocks[HC_MAX_BLOCKS];
    const double share = (double)grant->twelfths / (HC_TWELFTHS * grant->block_count);
    bool is_over = false;
    for (size_t i = hc_blocks_list(&grant->blocks, blocks); i-- > 0;) {
        const uint8_t region = regions->of_block[grant->phase][blocks[i]];
        const bool repeats = hc_repeats_in(grant->repeats, region);
        ue->blocks[region]++;
        ue->repeated_blocks += repeats;
        ue->overflow_blocks += repeats && regions->at[region].edge_class == 0;
        cell_regions[region].granted_blocks += share;
        is_over |= power * tally->speaking_gain[grant->ue][region] > tally->limit;
    }
    ue->sends_over_limit += is_over;
}

void hc_region_ue_kpis(const hc_region_tally *tally, size_t ue, hc_ue_kpi_record *record) {
    const ue_sums *const sums = &tally->ues[ue];
    int64_t most = 0, blocks = 0;
    for (int64_t region = 0; region < HC_MAX_REGIONS; region++) {
        blocks += sums->blocks[region];
        if (sums->blocks[region] > sums->blocks[most]) most = region;
    }
    const bool has_shares =
        blocks && tally->band->coordinator.scheme->repetition != HC_NO_REPETITION;
    record->repeated_share = has_shares ? (double)sums->repeated_blocks / (double)blocks : NAN;
    record->overflow_share = has_shares ? (double)sums->overflow_blocks / (double)blocks : NAN;
    record->main_region = sums->blocks[most] ? most : -1;
    record->over_limit_share = tally->limit > 0 && record->sends
                                   ? (double)sums->sends_over_limit / (double)record->sends
                                   : NAN;
}

void hc_region_cell_kpis(const hc_region_tally *tally, size_t cell, hc_cell_kpi_record *record) {
    double sum_log2 = 0, blocks = 0;
    for (size_t region = 0; region < HC_MAX_REGIONS; region++) {
        sum_log2 += tally->cells[cell].regions[region].sum_log2;
        blocks += (double)tally->cells[cell].regions[region].blocks;
    }
    record->iot_db = blocks > 0 ? hc_to_db(2) * sum_log2 / blocks : NAN;
}

static size_t write_regions(hc_region_tally *tally) {
    const hc_coordinator *const coordinator = &tally->band->coordinator;
    size_t count = 0;
    for (size_t cell = 0; cell < tally->band->network->cell_count; cell++)
        for (size_t region = 0; region < coordinator->regions.count; region++) {
            const region_sums *const sums = &tally->cells[cell].regions[region];
            if (sums->blocks == 0) continue;
            const double blocks = (double)sums->blocks, mean = sums->sum_log2 / blocks;
            tally->region_rows[count++] = (hc_region_kpi_record){
                .cell_id = (int64_t)cell,
                .region = (int64_t)region,
                .whispering = hc_whispers(coordinator, cell, region),
                .iot_mean_db = hc_to_db(2) * mean,
                .iot_std_db =
                    hc_to_db(2) * sqrt(fmax(0, sums->square_sum_log2 / blocks - mean * mean)),
                .load = sums->granted_blocks / blocks};
        }
    return count;
}

static size_t write_levels(hc_region_tally *tally) {
    size_t count = 0;
    double total = 0;
    for (int64_t whispering = 0; whispering < 2; whispering++)
        for (int64_t level = 0; level < LEVELS; level++) {
            int64_t blocks = 0;
            for (size_t thread = 0; thread < tally->threads; thread++)
                blocks += tally->histograms[thread].blocks[whispering][level];
            total += (double)blocks;
            if (blocks)
                tally->level_rows[count++] = (hc_iot_level_record){
                    whispering, level, ((double)level + 0.5) / LEVELS_PER_DB, (double)blocks};
        }
    for (size_t row = 0; row < count; row++) tally->level_rows[row].share /= total;
    return count;
}

void hc_region_rows(hc_region_tally *tally, hc_drop_record *record) {
    const size_t count = write_regions(tally);
    if (count == 0) return;
    record->region_kpis = tally->region_rows;
    record->region_kpi_count = count;
    record->iot_levels = tally->level_rows;
    record->iot_level_count = write_levels(tally);
}
