#ifndef HC_LAYOUT_SITES_RIVALS_H
#define HC_LAYOUT_SITES_RIVALS_H
#include "layout/colouring.h"

/* hc_colour_cells for real sites. A point's rivals are its 6 nearest, or 12 for 7 colours, and a
 * conflict costs the inverse fourth power of its distance over the points' spacing. Conflicts are
 * not counted. */
hc_colouring hc_colour_real_cells(const hc_grid *grid, hc_colouring_config config, hc_arena *arena);

#endif
