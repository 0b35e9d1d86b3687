#ifndef HC_CORE_STUDIES_CELL_SEARCH_CONFIG_H
#define HC_CORE_STUDIES_CELL_SEARCH_CONFIG_H
#include <stdbool.h>
#include <stdint.h>

/* Section `cell_search` of a scenario; keys.inc describes each field. */
typedef struct {
    bool is_empty;
} hc_cell_search_config;

#endif
