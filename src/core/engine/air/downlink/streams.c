#include "core/engine/air/downlink/streams.h"

#include <string.h>

#include "phyabs/mimo/kernels.h"
#include "phyabs/mimo/reporter.h"

typedef struct {
    _Alignas(64) hc_block_streams *blocks;
    float *amplitude; /* by block: of the planned power */
    /* With every block's power equal in all directions, the precoders do not matter. Otherwise
     * these are the columns in use, by tone, and the most of them. */
    bool is_white;
    hc_tone_matrix precoders;
    size_t columns;
} sending_cell;

typedef struct {
    _Alignas(64) hc_tone_matrix precoders, channel;
    hc_reporter *reporter;
} scratch;

struct hc_stream_air {
    const hc_downlink_air *air;
    const hc_mimo_kernels *kernels;
    sending_cell *cells;
    scratch *scratches;  /* by thread */
    hc_tone_matrix kept; /* by UE: its whitened channel */
};

hc_stream_air *hc_stream_air_create(const hc_downlink_air *air, hc_arena *arena) {
    const hc_band *const band = air->band;
    const size_t tx = band->antennas.tx_antennas, rx = (size_t)band->config->rx_antennas,
                 blocks = band->grid.data_blocks;
    const hc_stream_air parts = {
        air, hc_mimo_kernels_for(band->network->cpu_path),
        HC_NEW(arena, sending_cell, band->network->cell_count),
        HC_NEW(arena, scratch, band->threads),
        hc_tone_matrix_alloc(arena, band->network->ue_count, rx, tx, band->tone_count)};
    hc_stream_air *const streams = HC_NEW(arena, hc_stream_air, 1);
    if (arena->failed) return NULL;
    *streams = parts;
    for (size_t cell = 0; cell < band->network->cell_count; cell++)
        parts.cells[cell] =
            (sending_cell){.blocks = HC_NEW(arena, hc_block_streams, blocks),
                           .amplitude = HC_NEW(arena, float, blocks),
                           .precoders = hc_tone_matrix_alloc(arena, 1, tx, tx, band->tone_count)};
    for (size_t thread = 0; thread < band->threads; thread++)
        parts.scratches[thread] = (scratch){
            hc_tone_matrix_alloc(arena, 1, tx, tx, band->tone_count),
            hc_tone_matrix_alloc(arena, 1, rx, tx, band->tone_count),
            hc_reporter_create(band->modes, band->tone_count, band->network->cpu_path, arena)};
    return arena->failed ? NULL : streams;
}

/* A lone codeword is on all of its mode's columns. */
static uint8_t columns_in_use(const hc_mode_set *modes, const hc_block_streams *block) {
    if (!block->used) return 0;
    const hc_mode *const mode = &modes->at[block->mode];
    return (uint8_t)(mode->kind < HC_MODE_ONE_UE ? (1U << mode->rank) - 1 : block->used);
}

enum { NO_STREAM = HC_MAX_ANTENNAS };

static inline void write_columns(size_t antennas, const hc_precoder *from, const uint8_t *stream_of,
                                 float amplitude, float *to, size_t stride) {
    for (size_t column = 0; column < antennas; column++) {
        const size_t stream = stream_of[column] % NO_STREAM;
        const float scale = stream_of[column] == NO_STREAM ? 0 : amplitude;
        for (size_t antenna = 0; antenna < antennas; antenna++) {
            float *const re = to + 2 * (antenna * antennas + column) * stride;
            re[0] = scale * from->re[antenna][stream];
            re[stride] = scale * from->im[antenna][stream];
        }
    }
}

/* Column c of `precoders` becomes the block's stream_of[c], on the block's tones less `first_tone`.
 * There are 2 or 4 antennas. */
static inline void write_precoder(const hc_band *band, const sending_cell *cell, size_t block,
                                  const uint8_t *restrict stream_of, size_t first_tone,
                                  hc_tone_matrix precoders) {
    const hc_precoder *const from = band->modes->at[cell->blocks[block].mode].precoder;
    const float amplitude = cell->amplitude[block];
    const size_t first = block * band->tones_per_block, end = first + band->tones_per_block;
    for (size_t tone = first; tone < end; tone++) {
        float *const to = precoders.values + (tone - first_tone);
        if (precoders.rows == 2)
            write_columns(2, &from[tone % 2], stream_of, amplitude, to, precoders.stride);
        else
            write_columns(4, &from[tone % 2], stream_of, amplitude, to, precoders.stride);
    }
}

/* Puts the streams of `left` into the columns that have none, in their order. */
static void fill_columns(uint8_t left, uint8_t *stream_of) {
    for (size_t column = 0; left; column++) {
        if (stream_of[column] != NO_STREAM) continue;
        stream_of[column] = (uint8_t)__builtin_ctz(left);
        left &= (uint8_t)(left - 1);
    }
}

void hc_send_streams(const hc_stream_air *streams, size_t cell_index,
                     const hc_block_streams *blocks, float *power) {
    const hc_band *const band = streams->air->band;
    sending_cell *const cell = &streams->cells[cell_index];
    cell->is_white = true;
    cell->columns = 0;
    for (size_t block = 0; block < band->grid.data_blocks; block++) {
        cell->blocks[block] = power[block] > 0 ? blocks[block] : (hc_block_streams){0};
        cell->amplitude[block] = sqrtf(power[block]);
        const uint32_t columns = hc_stream_count(columns_in_use(band->modes, &cell->blocks[block]));
        power[block] *= (float)columns / (float)band->modes->at[cell->blocks[block].mode].rank;
        cell->is_white &= columns == 0 || columns == band->antennas.tx_antennas;
        cell->columns = columns > cell->columns ? columns : cell->columns;
    }
    for (size_t block = 0; !cell->is_white && block < band->grid.data_blocks; block++) {
        uint8_t stream_of[HC_MAX_ANTENNAS] = {NO_STREAM, NO_STREAM, NO_STREAM, NO_STREAM};
        fill_columns(columns_in_use(band->modes, &cell->blocks[block]), stream_of);
        write_precoder(band, cell, block, stream_of, 0, cell->precoders);
    }
}

/* Leaves the channel from the UE's own cell first in the workspace, whitened against all else. */
static void observe(const hc_stream_air *streams, hc_workspace *work, size_t ue, hc_span tones) {
    const hc_downlink_air *const air = streams->air;
    const hc_band *const band = air->band;
    const size_t links = band->network->links_per_ue;
    const uint32_t *const cells = hc_link_cells(band->network, ue);
    band->kernels->start_covariance(work->covariance,
                                    hc_flat_interference(air, work, ue) + tones.first, tones.count);
    hc_fading_respond(band->fading, ue, (hc_span){0, links}, tones, work->channels);
    for (size_t link = 1; link < links; link++) {
        const sending_cell *const cell = &streams->cells[cells[link]];
        const hc_tone_matrix channel = hc_tone_matrix_at(work->channels, link);
        const float gain = hc_link_gains(air, ue)[link];
        if (cell->is_white)
            band->kernels->add_interferers(
                work->covariance, channel,
                &(hc_power_row){air->sent + cells[link] * air->stride + tones.first,
                                gain / (float)channel.columns},
                1, tones.count);
        else
            streams->kernels->add_precoded(work->covariance, channel,
                                           hc_tone_matrix_from(cell->precoders, tones.first),
                                           cell->columns, gain * air->even_share, tones.count);
    }
    streams->kernels->whiten(work->covariance, work->channels, tones.count);
}

/* That channel, from the first of the tones on. Precoders change even while powers do not. */
static hc_tone_matrix whitened_on(const hc_stream_air *streams, hc_workspace *work, size_t ue,
                                  hc_span tones) {
    const hc_band *const band = streams->air->band;
    bool are_white = true;
    for (size_t link = 1; link < band->network->links_per_ue; link++)
        are_white &= streams->cells[hc_link_cells(band->network, ue)[link]].is_white;
    const hc_look look = are_white ? hc_look_of(streams->air, work, ue) : HC_LOOK_FLEETING;
    if (look == HC_LOOK_FLEETING) {
        observe(streams, work, ue, tones);
        return work->channels;
    }
    const hc_tone_matrix kept = hc_tone_matrix_at(streams->kept, ue);
    if (look == HC_LOOK_STALE) {
        observe(streams, work, ue, (hc_span){0, band->tone_count});
        memcpy(kept.values, work->channels.values,
               sizeof(float) * 2 * kept.rows * kept.columns * kept.stride);
    }
    return hc_tone_matrix_from(kept, tones.first);
}

static float serving_amplitude(const hc_downlink_air *air, size_t ue) {
    return sqrtf(air->even_share * hc_link_gains(air, ue)[0]);
}

/* The UE's codeword j goes into column j. Returns the share of an even block's power that it has.
 */
static float arrange_block(const hc_band *band, const sending_cell *cell, size_t block, uint32_t ue,
                           size_t first_tone, hc_tone_matrix precoders) {
    const hc_block_streams *const streams = &cell->blocks[block];
    const hc_mode *const mode = &band->modes->at[streams->mode];
    uint8_t stream_of[HC_MAX_ANTENNAS] = {NO_STREAM, NO_STREAM, NO_STREAM, NO_STREAM}, own = 0;
    for (uint32_t left = streams->used; left; left &= left - 1) {
        const int stream = __builtin_ctz(left);
        if (streams->holder[stream] != ue) continue;
        stream_of[streams->codeword[stream]] = (uint8_t)stream;
        own |= (uint8_t)(1U << stream);
    }
    fill_columns(columns_in_use(band->modes, streams) & (uint8_t)~own, stream_of);
    write_precoder(band, cell, block, stream_of, first_tone, precoders);
    const float share =
        mode->kind < HC_MODE_ONE_UE ? 1 : (float)hc_stream_count(own) / (float)mode->rank;
    return share * cell->amplitude[block] * cell->amplitude[block];
}

float hc_downlink_receive_streams(void *self, hc_workspace *work, const hc_grant *grants,
                                  size_t count, hc_stream_reception *reception) {
    const hc_downlink_air *const air = self;
    const hc_stream_air *const streams = air->streams;
    const hc_band *const band = air->band;
    const scratch *const own = &streams->scratches[work->thread];
    const uint32_t ue = grants->ue, cell_index = hc_link_cells(band->network, ue)[0];
    const sending_cell *const cell = &streams->cells[cell_index];
    hc_block_set all = {0};
    for (size_t i = 0; i < count; i++) hc_blocks_unite(&all, &grants[i].blocks);
    const hc_span blocks = hc_blocks_extent(&all), tones = hc_tones_of(band, blocks);

    const hc_tone_matrix kept = hc_tone_matrix_at(streams->kept, ue);
    for (size_t part = 0; part < (size_t)2 * kept.rows * kept.columns; part++)
        hc_prefetch(kept.values + part * kept.stride + tones.first, tones.count * sizeof(float));

    /* Between the UE's blocks, the channel is not looked at. */
    uint16_t list[HC_MAX_BLOCKS];
    float shares = 0;
    for (size_t i = hc_blocks_list(&all, list); i-- > 0;)
        shares += arrange_block(band, cell, list[i], ue, tones.first, own->precoders);
    streams->kernels->precode(whitened_on(streams, work, ue, tones), own->precoders,
                              serving_amplitude(air, ue), tones.count, own->channel);

    const hc_mode *const mode = &band->modes->at[cell->blocks[blocks.first].mode];
    reception->channel = own->channel;
    reception->blocks = blocks;
    reception->tones_per_block = (uint32_t)band->tones_per_block;
    reception->symbols_per_block = band->grid.symbols_per_block;
    reception->kind = mode->kind;
    reception->layers = mode->rank;
    reception->other_bits_per_symbol = air->activity[cell_index].bits_per_symbol[blocks.first];
    reception->count = count;
    for (size_t i = 0; i < count; i++)
        reception->codewords[i] = (hc_codeword){grants[i].format, NULL, grants[i].blocks,
                                                hc_erased_symbols(band, &grants[i])};
    return hc_power_to_mw(air, cell_index, shares);
}

uint32_t hc_measure_streams(const hc_stream_air *streams, hc_workspace *work, size_t ue,
                            void *details) {
    const hc_downlink_air *const air = streams->air;
    const hc_band *const band = air->band;
    const hc_tone_matrix channel = work->channels;
    const hc_span seen = hc_tones_of(band, band->knowledge->ues[ue].usable);
    const hc_tone_matrix whitened = whitened_on(streams, work, ue, seen);
    const float amplitude = serving_amplitude(air, ue);
    for (size_t part = 0; part < (size_t)2 * channel.rows * channel.columns; part++)
        for (size_t tone = 0; tone < seen.count; tone++)
            channel.values[part * channel.stride + tone] =
                amplitude * whitened.values[part * channel.stride + tone];

    hc_span blocks[HC_MAX_BLOCKS], tones[HC_MAX_BLOCKS];
    const size_t count = hc_subbands_of(air, ue, blocks);
    for (size_t i = 0; i < count; i++) {
        tones[i] = hc_tones_of(band, blocks[i]);
        tones[i].first -= seen.first;
    }
    hc_stream_report reports[HC_MAX_BLOCKS];
    const uint32_t bits =
        count == 0
            ? 0
            : hc_report_streams(streams->scratches[work->thread].reporter, channel, tones, count,
                                band->knowledge->ues[ue].situation.is_fast, &air->cqi, reports);
    for (size_t i = 0; i < count; i++)
        for (size_t block = blocks[i].first; block < blocks[i].first + blocks[i].count; block++)
            memcpy((char *)details + block * sizeof *reports, &reports[i], sizeof *reports);
    return bits;
}
