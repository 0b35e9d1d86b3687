#ifndef HC_OUTPUT_PLOTS_PARTITION_STACK_H
#define HC_OUTPUT_PLOTS_PARTITION_STACK_H
#include "output/analysis/drops.h"
#include "output/plots/canvas.h"
#include "output/records.h"

/* One direction's rows of the table `partitions`, as layers of blocks that change in steps. */

typedef struct {
    int64_t band;      /* bands are counted from the bottom */
    const char *label; /* such as "A2-1, RS7, x3" */
    bool is_distributed;
} hc_layer;

typedef struct {
    hc_record_direction direction;
    size_t layer_count, step_count;
    hc_layer *layers; /* the regions that ever have blocks, from the bottom */
    double *times_s;  /* the start of each step, then the end of the last */
    double *tops;     /* by step and layer: the blocks up to and including it */
    double blocks;    /* the highest top */
} hc_stack;

/* False without rows, and after a fault. The stack lasts as long as `results`. */
bool hc_stack_read(hc_results *results, const hc_stored_drop *drop, hc_record_direction direction,
                   hc_stack *stack);
/* Of no width where the layer has no blocks. */
hc_range hc_stack_extent(const hc_stack *stack, size_t step, size_t layer);
/* The blocks that the layer holds throughout; `high` is not above `low` if there are none. */
hc_range hc_stack_held(const hc_stack *stack, size_t layer, hc_range time_s);

#endif
