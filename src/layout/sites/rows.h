#ifndef HC_LAYOUT_SITES_ROWS_H
#define HC_LAYOUT_SITES_ROWS_H
#include "base/text.h"
#include "layout/grid.h"

/* The rows of a list of sites, each checked on its own. */

typedef struct {
    size_t line;
    double east, north; /* in metres, or longitude and latitude */
    hc_cell cell;       /* without site and sector; the azimuth is as written */
} hc_site_row;

typedef struct {
    hc_site_row *at;
    size_t count;
    bool has_degrees, has_x_and_y, has_azimuths, has_unit /* of position */;
} hc_site_rows;

/* Adds the columns that it does not use to `doubt`. */
bool hc_read_site_rows(const char *path, hc_arena *arena, hc_site_rows *rows, hc_text *doubt,
                       hc_error *error);

#endif
