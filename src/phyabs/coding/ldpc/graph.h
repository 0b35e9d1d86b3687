#ifndef HC_PHYABS_CODING_LDPC_GRAPH_H
#define HC_PHYABS_CODING_LDPC_GRAPH_H
#include <stdint.h>

/* The parity-check matrices of TS 38.212 5.3.2. The columns of a base graph are its information
 * columns, four core parity columns, and one extension column for each row after the fourth. */

enum {
    HC_LDPC_CORE_ROWS = 4,
    HC_LDPC_PUNCTURED_COLUMNS = 2,
    HC_LDPC_LIFTING_SETS = 8,
    HC_LDPC_MAX_ZC = 384,
    HC_LDPC_MAX_ROWS = 46,
    HC_LDPC_MAX_COLUMNS = 68,
    HC_LDPC_MAX_CORE_COLUMNS = 26, /* information and core parity */
    HC_LDPC_MAX_ROW_EDGES = 19,
    HC_LDPC_MAX_EDGES = 316,
    /* Room for a column twice over, so that each of its rotations is contiguous. */
    HC_LDPC_DOUBLED_BYTES = 2 * HC_LDPC_MAX_ZC + 64,
};

typedef struct {
    uint8_t row, column;
    uint16_t shift[HC_LDPC_LIFTING_SETS];
} hc_ldpc_entry;

typedef struct {
    uint32_t number, rows, info_columns;
    uint32_t max_block_bits;          /* Kcb of 5.2.2 */
    uint32_t version_start_column[4]; /* k0 / Zc, table 5.4.2.1-2 */
    uint32_t entry_count;
    const hc_ldpc_entry *entries; /* by row, then by column */
} hc_ldpc_base_graph;

extern const hc_ldpc_base_graph hc_ldpc_base_graph_1, hc_ldpc_base_graph_2;

/* Check i of a row involves bit (i + shift) mod Zc of the column. */
typedef struct {
    uint16_t column, shift;
} hc_ldpc_edge;

/* A lifted graph. It leaves out the edge from a row to its extension column, an identity. */
typedef struct {
    const hc_ldpc_base_graph *base;
    uint32_t zc;
    uint16_t row_start[HC_LDPC_MAX_ROWS + 1];
    hc_ldpc_edge edges[HC_LDPC_MAX_EDGES];
} hc_ldpc_graph;

/* The smallest lifting size of table 5.3.2-1 that is at least `least`, itself at most 384. */
uint32_t hc_ldpc_lifting_size(uint32_t least);
void hc_ldpc_lift(const hc_ldpc_base_graph *base, uint32_t zc, hc_ldpc_graph *graph);

#endif
