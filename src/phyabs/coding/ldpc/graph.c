#include "phyabs/coding/ldpc/graph.h"

/* The sizes are a 2^j with a up to 15: the numbers from 2 with at most four significant bits. */
uint32_t hc_ldpc_lifting_size(uint32_t least) {
    uint32_t step = 1;
    while (least > 16 * step) step *= 2;
    return least < 2 ? 2 : (least + step - 1) & -step;
}

/* Sets 0 to 7 hold the sizes whose odd factor is 1, 3, ... 15. */
static uint32_t lifting_set(uint32_t zc) {
    while (zc % 2 == 0) zc /= 2;
    return zc / 2;
}

void hc_ldpc_lift(const hc_ldpc_base_graph *base, uint32_t zc, hc_ldpc_graph *graph) {
    const uint32_t set = lifting_set(zc);
    uint16_t count = 0;
    *graph = (hc_ldpc_graph){.base = base, .zc = zc};
    for (uint32_t i = 0; i < base->entry_count; i++) {
        const hc_ldpc_entry *const entry = &base->entries[i];
        if (entry->column >= base->info_columns + HC_LDPC_CORE_ROWS) continue;
        graph->edges[count++] = (hc_ldpc_edge){entry->column, (uint16_t)(entry->shift[set] % zc)};
        graph->row_start[entry->row + 1] = count;
    }
}
