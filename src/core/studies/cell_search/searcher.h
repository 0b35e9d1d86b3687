#ifndef HC_CORE_STUDIES_CELL_SEARCH_SEARCHER_H
#define HC_CORE_STUDIES_CELL_SEARCH_SEARCHER_H
#include "core/scenario/scenario.h"
#include "output/studies/cell_search/records.h"
#include "phyabs/search/air.h"
#include "phyabs/search/receiver.h"

/* What the link experiment and the system study share: a UE that tries window after window, until
 * it declares a cell or its time is over, and the judgement of what it declared. */

#define HC_SEARCH_KEYS                                                                             \
    "carrier.frequency_ghz", "carrier.bandwidth_mhz", "carrier.cyclic_prefix", "channel.fading",   \
        "ues.speed_kmh", "cell_search.groups", "cell_search.cells_per_group",                      \
        "cell_search.pilot_spacing", "cell_search.pilots", "cell_search.frames",                   \
        "cell_search.time_limit_ms", "cell_search.candidates", "cell_search.false_alarm",          \
        "cell_search.far_pairs", "cell_search.frequency_offset_hz"

typedef struct {
    const hc_scenario *scenario;
    hc_search_receiver_config config;
    hc_search_receiver *receiver;
    hc_complex *samples;
} hc_searcher;

typedef struct {
    hc_search_outcome outcome;
    size_t heard;    /* if detected: the first of the cells that has the declared identity */
    uint32_t sector; /* as declared */
} hc_search_result;

bool hc_searcher_check(const hc_scenario *scenario, hc_error *error);
/* Rough needs of one search among so many cells, as in hc_study_kind. */
double hc_searcher_work(const hc_scenario *scenario, size_t cells);
double hc_searcher_bytes(const hc_scenario *scenario, size_t cells);

/* When memory runs out, `arena->failed` is set. */
hc_searcher hc_searcher_create(const hc_scenario *scenario, hc_arena *arena);
/* NULL when memory runs out. */
hc_search_air *hc_searcher_air(const hc_searcher *searcher, size_t cells, double speed_kmh,
                               hc_arena *arena);
/* `air` has just been started with these cells. */
hc_search_result hc_searcher_run(const hc_searcher *searcher, hc_search_air *air,
                                 const hc_heard_cell *cells, size_t count);

#endif
