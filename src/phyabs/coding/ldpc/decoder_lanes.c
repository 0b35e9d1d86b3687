#include "phyabs/coding/ldpc/decoder.h"

#include "base/lanes_bytes.h"
#include "phyabs/coding/soft_bits.h"

enum {
    STEPS_PER_NAT = 6,
    SOFT_SHIFT = 4,
    CERTAIN = INT8_MAX,
    LOOKUP_BIAS = 128 - 16,                  /* makes hc_vb_lookup give 0 past the table's end */
    MAX_MAGNITUDE = (255 - LOOKUP_BIAS) / 2, /* into a check: 11.8 nats */
};
_Static_assert(STEPS_PER_NAT << SOFT_SHIFT == HC_SOFT_STEPS_PER_NAT, "the two scales agree");

/* f(x) = ln(1 + e^-x), in steps. */
static const int8_t correction[16] = {4, 4, 3, 3, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 0};

/* The magnitude of the LLR of a sum of two bits: min(a, b) + f(a + b) - f(|a - b|). */
HC_INLINE hc_vb boxplus(hc_vb a, hc_vb b) {
    const hc_vb_lookup_table table = hc_vb_table(correction);
    const hc_vb low = hc_vb_min(a, b), sum = a + (b + LOOKUP_BIAS);
    return low + hc_vb_lookup(table, sum) - hc_vb_lookup(table, sum - low - low);
}

HC_INLINE hc_vb magnitude(hc_vb llr) { return hc_vb_min(hc_vb_abs(llr), hc_vb_set(MAX_MAGNITUDE)); }

static size_t vectors_in(size_t zc) { return (zc + HC_BYTE_LANES - 1) / HC_BYTE_LANES; }

static inline uint32_t rotated_offset(hc_ldpc_column column, uint32_t shift, uint32_t zc) {
    return column.offset + shift + (zc & -(uint32_t)(shift < column.rotation)) - column.rotation;
}

static inline const int8_t *rotated(const hc_ldpc_decoder *decoder, hc_ldpc_edge edge) {
    return decoder->posteriors +
           rotated_offset(decoder->columns[edge.column], edge.shift, decoder->graph->zc);
}

static const int8_t *parity_channel(const hc_ldpc_decoder *decoder, size_t row) {
    return decoder->channel + decoder->block_bits + row * decoder->graph->zc;
}

/* One vector of checks. `extension` is the LLR of their extension bits, which no other check
 * hears. A forward and a backward pass give each edge the boxplus of all the others. */
HC_INLINE void update_checks(size_t degree, hc_vb extension, const hc_ldpc_route *routes,
                             int8_t *posteriors, size_t zc, int8_t *messages) {
    hc_vb q[HC_LDPC_MAX_ROW_EDGES], before[HC_LDPC_MAX_ROW_EDGES], signs = extension;
    hc_vb after = magnitude(extension); /* the latest input, until the backward pass */
#pragma GCC unroll 19
    for (size_t k = 0; k < degree; k++) {
        q[k] = hc_vb_sub_saturated(hc_vb_load(posteriors + routes[k].from),
                                   hc_vb_load(messages + k * HC_BYTE_LANES));
        signs ^= q[k];
        before[k] = k == 0 ? after : boxplus(before[k - 1], after);
        after = magnitude(q[k]);
    }
#pragma GCC unroll 19
    for (size_t done = 0; done < degree; done++) {
        const size_t k = degree - 1 - done;
        const hc_vb others = done == 0 ? before[k] : boxplus(before[k], after);
        if (done > 0) after = boxplus(after, magnitude(q[k]));
        const hc_vb posterior = hc_vb_add_saturated(q[k], hc_vb_with_sign(others, signs ^ q[k]));
        hc_vb_store(messages + k * HC_BYTE_LANES, posterior - q[k]);
        const size_t to = routes[k].to;
        hc_vb_store(posteriors + to, posterior);
        hc_vb_store(posteriors + zc + to, posterior);
    }
}

HC_INLINE void update_row(size_t degree, hc_ldpc_decoder *decoder, size_t zc, size_t row,
                          const hc_ldpc_route *routes, int8_t *messages) {
    const int8_t *const extension = parity_channel(decoder, row);
    /* Backwards, so that the second copy overwrites what the last vector spills past Zc. */
    for (size_t v = vectors_in(zc); v-- > 0; messages += degree * HC_BYTE_LANES) {
        const size_t i = v * HC_BYTE_LANES;
        const hc_vb llr = row < HC_LDPC_CORE_ROWS ? hc_vb_set(CERTAIN) : hc_vb_load(extension + i);
        update_checks(degree, llr, routes, decoder->posteriors + i, zc, messages);
    }
}

static size_t row_degree(const hc_ldpc_graph *graph, size_t row) {
    return (size_t)(graph->row_start[row + 1] - graph->row_start[row]);
}

static bool core_checks_hold(const hc_ldpc_decoder *decoder) {
    const hc_ldpc_graph *const graph = decoder->graph;
    for (size_t row = 0; row < HC_LDPC_CORE_ROWS; row++) {
        const size_t degree = row_degree(graph, row);
        const int8_t *from[HC_LDPC_MAX_ROW_EDGES];
        for (size_t k = 0; k < degree; k++)
            from[k] = rotated(decoder, graph->edges[graph->row_start[row] + k]);
        for (size_t i = 0; i < graph->zc; i += HC_BYTE_LANES) {
            hc_vb signs = hc_vb_set(0);
            for (size_t k = 0; k < degree; k++) signs ^= hc_vb_load(from[k] + i);
            if (hc_vb_any_negative(signs, graph->zc - i)) return false;
        }
    }
    return true;
}

/* Unrolled for each degree that the base graphs have. */
#define FOR_EACH_DEGREE(X) X(2) X(3) X(4) X(5) X(6) X(7) X(8) X(9) X(10) X(19)
#define UPDATE_ROW(degree)                                                                         \
    case degree:                                                                                   \
        update_row(degree, decoder, zc, row, routes, messages);                                    \
        break;

/* From the second iteration, a column's first edge reads what its last edge wrote. */
static void close_routes(hc_ldpc_decoder *decoder) {
    const hc_ldpc_graph *const graph = decoder->graph;
    for (size_t c = 0; c < graph->base->info_columns + HC_LDPC_CORE_ROWS; c++) {
        const size_t e = decoder->first_edge[c];
        decoder->routes[e].from =
            rotated_offset(decoder->columns[c], graph->edges[e].shift, graph->zc);
    }
    decoder->is_fresh = false;
}

static bool iterate(hc_ldpc_decoder *decoder) {
    const size_t zc = decoder->graph->zc, edge_bytes = vectors_in(zc) * HC_BYTE_LANES;
    const hc_ldpc_route *routes = decoder->routes;
    int8_t *messages = decoder->messages;
    for (size_t r = 0; r < decoder->active_count; r++) {
        const size_t row = decoder->active_rows[r], degree = row_degree(decoder->graph, row);
        switch (degree) { FOR_EACH_DEGREE(UPDATE_ROW) default : break; }
        routes += degree;
        messages += degree * edge_bytes;
    }
    if (decoder->is_fresh) close_routes(decoder);
    return core_checks_hold(decoder);
}

/* Even the shortest codeword is longer than a vector, so the last one can step back. */
static void read_channel(hc_ldpc_decoder *decoder, const int16_t *soft) {
    const size_t zc = decoder->graph->zc, punctured = HC_LDPC_PUNCTURED_COLUMNS * zc;
    const size_t last =
        decoder->block_bits + decoder->graph->base->rows * zc - punctured - HC_BYTE_LANES;
    int8_t *const sent = decoder->channel + punctured;
    memset(decoder->channel, 0, punctured);
    for (size_t i = 0; i < last; i += HC_BYTE_LANES)
        hc_vb_store(sent + i, hc_vb_narrow(soft + i, SOFT_SHIFT));
    hc_vb_store(sent + last, hc_vb_narrow(soft + last, SOFT_SHIFT));
}

static uint32_t slot_offset(size_t column, size_t slot) {
    return (uint32_t)((column * HC_LDPC_SLOTS + slot) * HC_LDPC_DOUBLED_BYTES);
}

static void start_column(hc_ldpc_decoder *decoder, size_t c) {
    const size_t zc = decoder->graph->zc, info_columns = decoder->graph->base->info_columns;
    const int8_t *llr = decoder->channel + c * zc;
    int8_t *const posterior = decoder->posteriors + slot_offset(c, 0);
    size_t count = zc; /* the rest are fillers */
    if (c >= info_columns)
        llr = parity_channel(decoder, c - info_columns);
    else if ((c + 1) * zc > decoder->block_bits)
        count = c * zc < decoder->block_bits ? decoder->block_bits - c * zc : 0;
    for (size_t copy = 0; copy < 2; copy++) {
        for (size_t i = 0; i < count; i += HC_BYTE_LANES)
            hc_vb_store(posterior + copy * zc + i, hc_vb_load(llr + i));
        for (size_t i = count; i < zc; i += HC_BYTE_LANES)
            hc_vb_store(posterior + copy * zc + i, hc_vb_set(CERTAIN));
    }
}

static bool any_known(const int8_t *llr, size_t count) {
    for (size_t i = 0; i < count; i += HC_BYTE_LANES)
        if (hc_vb_any_negative(hc_vb_set(0) - hc_vb_abs(hc_vb_load(llr + i)), count - i))
            return true;
    return false;
}

/* A column starts in slot 0. Its first edge, which is in a core row, writes slot 2; the others, of
 * which there is at least one, write 0 and 1 by turns. Returns the number of edges. */
static size_t plan_routes(hc_ldpc_decoder *decoder) {
    const hc_ldpc_graph *const graph = decoder->graph;
    const uint32_t zc = graph->zc;
    uint32_t next[HC_LDPC_MAX_CORE_COLUMNS];
    for (size_t c = 0; c < HC_LDPC_MAX_CORE_COLUMNS; c++) {
        decoder->columns[c] = (hc_ldpc_column){slot_offset(c, 0), 0};
        next[c] = slot_offset(c, 2);
    }
    for (size_t e = graph->row_start[HC_LDPC_CORE_ROWS]; e-- > 0;)
        decoder->first_edge[graph->edges[e].column] = (uint16_t)e;
    hc_ldpc_route *route = decoder->routes;
    for (size_t r = 0; r < decoder->active_count; r++) {
        const size_t row = decoder->active_rows[r];
        for (size_t e = graph->row_start[row]; e < graph->row_start[row + 1]; e++) {
            const hc_ldpc_edge edge = graph->edges[e];
            hc_ldpc_column *const column = &decoder->columns[edge.column];
            const uint32_t to = next[edge.column], home = slot_offset(edge.column, 0);
            *route++ = (hc_ldpc_route){rotated_offset(*column, edge.shift, zc), to};
            *column = (hc_ldpc_column){to, edge.shift};
            next[edge.column] = to == home ? slot_offset(edge.column, 1) : home;
        }
    }
    decoder->is_fresh = true;
    return (size_t)(route - decoder->routes);
}

static void start(hc_ldpc_decoder *decoder, const hc_ldpc_graph *graph, uint32_t block_bits,
                  const int16_t *soft) {
    decoder->graph = graph;
    decoder->block_bits = block_bits;
    read_channel(decoder, soft);
    for (size_t c = 0; c < graph->base->info_columns + HC_LDPC_CORE_ROWS; c++)
        start_column(decoder, c);

    decoder->active_count = 0;
    for (size_t row = 0; row < graph->base->rows; row++) {
        if (row >= HC_LDPC_CORE_ROWS && !any_known(parity_channel(decoder, row), graph->zc))
            continue;
        decoder->active_rows[decoder->active_count++] = (uint8_t)row;
    }
    memset(decoder->messages, 0, plan_routes(decoder) * vectors_in(graph->zc) * HC_BYTE_LANES);
}

static bool decide(const hc_ldpc_decoder *decoder, uint8_t *bits) {
    const size_t zc = decoder->graph->zc;
    bool undecided = false;
    size_t left = decoder->block_bits;
    for (uint16_t c = 0; left > 0; c++) {
        const int8_t *const posterior = rotated(decoder, (hc_ldpc_edge){c, 0});
        const size_t count = left < zc ? left : zc;
        for (size_t i = 0; i < count; i += HC_BYTE_LANES) {
            const hc_vb llr = hc_vb_load(posterior + i);
            hc_vb_store(bits + c * zc + i, hc_vb_is_negative(llr));
            undecided |= hc_vb_any_negative(hc_vb_abs(llr) - 1, count - i);
        }
        left -= count;
    }
    return !undecided;
}

const hc_ldpc_decoding HC_TWIN(hc_ldpc_decoding) = {start, iterate, decide};
