#ifndef HC_CORE_STUDIES_CELL_SEARCH_CONFIG_H
#define HC_CORE_STUDIES_CELL_SEARCH_CONFIG_H
#include <stdbool.h>
#include <stdint.h>

enum { HC_MAX_HEARD_CELLS = 64 };

/* Section `cell_search` of a scenario; keys.inc describes each field. */
typedef struct {
    int32_t groups, cells_per_group, pilot_spacing, pilots, candidates, heard_cells;
    double frames, time_limit_ms, false_alarm, frequency_offset_hz;
    bool far_pairs, synchronised, noise_only;
} hc_cell_search_config;

#endif
