#ifndef HC_CORE_STUDIES_USTS_LOAD_H
#define HC_CORE_STUDIES_USTS_LOAD_H
#include "core/studies/usts/air.h"
#include "output/studies/usts/records.h"

/* One network of calls from the start of a drop to its end, and its rows. */
typedef struct hc_usts_load hc_usts_load;

typedef struct {
    hc_usts_load_record load;
    hc_usts_ue_record *ues; /* those that start in a measured cell */
    hc_usts_cell_record *cells;
    size_t ue_count, cell_count;
} hc_usts_rows;

/* NULL when memory runs out. It will move the network's UEs. */
hc_usts_load *hc_usts_load_create(hc_network *network, hc_usts_tables tables, hc_arena *arena);
/* Runs the next 20 ms. */
void hc_usts_load_advance(hc_usts_load *load, bool is_measured);
/* Once, after at least one measured period. */
hc_usts_rows hc_usts_load_finish(hc_usts_load *load);

#endif
