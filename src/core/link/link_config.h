#ifndef HC_CORE_LINK_LINK_CONFIG_H
#define HC_CORE_LINK_LINK_CONFIG_H
#include "core/scenario/scenario.h"
#include "phyabs/abstraction/mcs.h"

/* What follows from the keys of a link scenario. */

enum { HC_MAX_LINK_POINTS = 1000 };

/* 0 when the range runs backwards. */
double hc_link_point_count(const hc_link_config *link);
double hc_link_point_snr_db(const hc_link_config *link, uint32_t point);

/* Refuses a block that the code cannot carry. */
bool hc_link_format(const hc_scenario *scenario, hc_block_format *format, hc_error *error);

#endif
