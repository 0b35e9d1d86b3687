#include "phyabs/mimo/stream_receiver.h"

#include <string.h>

#include "phyabs/mimo/kernels.h"

/* All rows count their tones as the channel does. */
struct hc_stream_receiver {
    const hc_mimo_kernels *kernels;
    hc_tone_matrix gram;
    size_t tones_per_block;
    hc_span tones; /* from the first to the last that a codeword uses */
    float *present[HC_MAX_ANTENNAS], *sinr[HC_MAX_ANTENNAS], *gathered;
    bool has_gaps[HC_MAX_ANTENNAS]; /* until then, a column's `present` is not in use */
};

hc_stream_receiver *hc_stream_receiver_create(hc_cpu_path path, size_t most_tones,
                                              hc_arena *arena) {
    hc_stream_receiver *const receiver = HC_NEW(arena, hc_stream_receiver, 1);
    if (!receiver) return NULL;
    const size_t stride = hc_tone_stride(most_tones);
    receiver->kernels = hc_mimo_kernels_for(path);
    receiver->gram = hc_tone_matrix_alloc(arena, 1, HC_MAX_ANTENNAS, HC_MAX_ANTENNAS, most_tones);
    for (size_t column = 0; column < HC_MAX_ANTENNAS; column++) {
        receiver->present[column] = HC_NEW(arena, float, stride);
        receiver->sinr[column] = HC_NEW(arena, float, stride);
    }
    receiver->gathered = HC_NEW(arena, float, stride *HC_MAX_ANTENNAS);
    return arena->failed ? NULL : receiver;
}

static hc_span extent_in_tones(const hc_stream_place *places, size_t count, size_t per_block) {
    size_t first = HC_MAX_BLOCKS, last = 0;
    for (const hc_stream_place *place = places; place < places + count; place++) {
        if (place->blocks[0] < first) first = place->blocks[0];
        if (place->blocks[place->block_count - 1] > last)
            last = place->blocks[place->block_count - 1];
    }
    return (hc_span){first * per_block, (last + 1 - first) * per_block};
}

void hc_stream_receiver_start(hc_stream_receiver *receiver, hc_tone_matrix channel,
                              size_t tones_per_block, const hc_stream_place *places, size_t count) {
    const hc_span tones = receiver->tones = extent_in_tones(places, count, tones_per_block);
    receiver->tones_per_block = tones_per_block;
    memset(receiver->has_gaps, 0, sizeof receiver->has_gaps);
    receiver->gram.rows = receiver->gram.columns = channel.columns;
    receiver->kernels->gram(hc_tone_matrix_from(channel, tones.first), tones.count,
                            hc_tone_matrix_from(receiver->gram, tones.first));
}

static hc_stream_sinrs gather(hc_stream_receiver *receiver, const hc_stream_place *place) {
    const size_t per_block = receiver->tones_per_block;
    size_t count = 0;
    for (size_t layer = 0; layer < place->columns.count; layer++) {
        const float *const row = receiver->sinr[place->columns.first + layer];
        for (size_t i = 0; i < place->block_count; i++)
            for (size_t tone = 0; tone < per_block; tone++)
                receiver->gathered[count++] = row[place->blocks[i] * per_block + tone];
    }
    return (hc_stream_sinrs){receiver->gathered, count};
}

hc_stream_sinrs hc_stream_receiver_separate(hc_stream_receiver *receiver,
                                            const hc_stream_place *place) {
    const hc_span tones = extent_in_tones(place, 1, receiver->tones_per_block);
    const float *present[HC_MAX_ANTENNAS];
    float *sinr[HC_MAX_ANTENNAS];
    for (size_t column = 0; column < HC_MAX_ANTENNAS; column++) {
        present[column] =
            receiver->has_gaps[column] ? receiver->present[column] + tones.first : NULL;
        sinr[column] = receiver->sinr[column] + tones.first;
    }
    receiver->kernels->stream_sinrs(hc_tone_matrix_from(receiver->gram, tones.first), present,
                                    tones.count, sinr);
    return gather(receiver, place);
}

hc_stream_sinrs hc_stream_receiver_alamouti(hc_stream_receiver *receiver,
                                            const hc_stream_place *place) {
    const float *const first = hc_tone_real(receiver->gram, 0, 0);
    const float *const second = hc_tone_real(receiver->gram, 1, 1);
    const hc_span tones = receiver->tones;
    for (size_t tone = tones.first; tone < tones.first + tones.count; tone++)
        receiver->sinr[0][tone] = first[tone] + second[tone];
    return gather(receiver, place);
}

static void fill(float *row, hc_span tones, float value) {
    for (size_t i = 0; i < tones.count; i++) row[tones.first + i] = value;
}

void hc_stream_receiver_cancel(hc_stream_receiver *receiver, const hc_stream_place *place) {
    const size_t per_block = receiver->tones_per_block;
    for (size_t layer = 0; layer < place->columns.count; layer++) {
        const size_t column = place->columns.first + layer;
        receiver->has_gaps[column] = true;
        fill(receiver->present[column], receiver->tones, 1);
        for (size_t i = 0; i < place->block_count; i++)
            fill(receiver->present[column], (hc_span){place->blocks[i] * per_block, per_block}, 0);
    }
}
