#include "phyabs/coding/ldpc/encoder.h"

#include "base/lanes_bytes.h"

typedef struct {
    _Alignas(64) uint8_t column[HC_LDPC_MAX_CORE_COLUMNS][HC_LDPC_DOUBLED_BYTES];
} doubled_columns;

static void set_column(uint8_t *doubled, const uint8_t *bits, size_t zc) {
    for (size_t copy = 0; copy < 2; copy++)
        for (size_t i = 0; i < zc; i += HC_BYTE_LANES)
            hc_vb_store(doubled + copy * zc + i, hc_vb_load(bits + i));
}

/* The sum of the rotated columns of edges first .. end - 1. */
static void sum_edges(const hc_ldpc_graph *graph, const doubled_columns *known, size_t first,
                      size_t end, uint8_t *sum) {
    for (size_t i = 0, zc = graph->zc; i < zc; i += HC_BYTE_LANES) {
        hc_vb bits = hc_vb_set(0);
        for (size_t e = first; e < end; e++)
            bits ^= hc_vb_load(known->column[graph->edges[e].column] + graph->edges[e].shift + i);
        hc_vb_store(sum + i, bits);
    }
}

/* In the sum of the core rows, all parity cancels but one rotation of the first parity column:
 * of that column's three shifts, two are equal. The others must be zero in `known`. */
static void solve_first_parity(const hc_ldpc_graph *graph, const doubled_columns *known,
                               uint8_t *parity) {
    const size_t core_edges = graph->row_start[HC_LDPC_CORE_ROWS];
    size_t shift = 0;
    for (size_t e = 0; e < core_edges; e++)
        if (graph->edges[e].column == graph->base->info_columns) shift ^= graph->edges[e].shift;
    uint8_t sum[HC_LDPC_MAX_ZC];
    sum_edges(graph, known, 0, core_edges, sum);
    memcpy(parity + shift, sum, graph->zc - shift);
    memcpy(parity, sum + graph->zc - shift, shift);
}

void HC_TWIN(hc_ldpc_encode)(const hc_ldpc_graph *graph, uint32_t block_bits, uint32_t rows,
                             uint8_t *word) {
    const size_t zc = graph->zc, info_columns = graph->base->info_columns;
    const size_t core_columns = info_columns + HC_LDPC_CORE_ROWS;
    uint8_t *const parity = word + block_bits;
    doubled_columns known;
    memset(parity, 0, core_columns * zc - block_bits); /* fillers, and parity yet unknown */
    for (size_t c = 0; c < core_columns; c++) set_column(known.column[c], word + c * zc, zc);

    solve_first_parity(graph, &known, parity);
    /* The last edge of each of the first three rows is the next parity column, unshifted. */
    for (size_t row = 0; row < HC_LDPC_CORE_ROWS; row++) {
        if (row > 0)
            sum_edges(graph, &known, graph->row_start[row - 1], graph->row_start[row] - 1U,
                      parity + row * zc);
        set_column(known.column[info_columns + row], parity + row * zc, zc);
    }
    for (size_t row = HC_LDPC_CORE_ROWS; row < rows; row++)
        sum_edges(graph, &known, graph->row_start[row], graph->row_start[row + 1],
                  parity + row * zc);
}
