#ifndef HC_CORE_CAMPING_POLICY_H
#define HC_CORE_CAMPING_POLICY_H
#include "phyabs/frame/camping_grid.h"

/* The camping seam: where a narrow UE tunes. A policy only rates positions. */

typedef struct {
    /* By block of the carrier. */
    const float *load;    /* each other UE of the cell adds 1, spread over its window */
    const float *quality; /* log2(1 + SINR); only for a policy that scans */
    size_t blocks;
    double luck; /* uniform, new for each position */
} hc_camp_view;

typedef struct {
    const char *name;
    bool is_periodic; /* else it decides only when the UE is new to its cell */
    bool scans;       /* the whole band, which costs a retuning gap each time */
    double margin;    /* by which a position must beat the present one */
    double (*rate)(const hc_camp_view *view, hc_camp camp); /* the highest wins */
} hc_camping_policy;

/* Each is NULL past the end. */
const hc_camping_policy *hc_camping_policy_at(size_t index);
const char *hc_camping_policy_name(size_t index);

#endif
