#ifndef HC_OUTPUT_PLOTS_MAP_FRAME_H
#define HC_OUTPUT_PLOTS_MAP_FRAME_H
#include "output/plots/map/contents.h"
#include "output/plots/map/sites.h"

/* What all maps have around their contents. */

#define HC_SITE_STYLE "with points pointtype 9 pointsize 0.6 linecolor 'black'"
enum { HC_BESIDE_LEGEND = 48, HC_BESIDE_COLOUR_BAR = 64 };

/* Sizes and begins the canvas, and draws the title and the axes. */
hc_frame hc_map_begin(hc_map *map, const char *title, double terminal_columns);
/* Upright, so many points right of the frame. */
void hc_map_label_key(const hc_map *map, hc_frame frame, const char *label, double distance);
void hc_map_set_colour_bar(const hc_map *map);
/* The rows as inline data. */
void hc_map_add_points(const hc_map *map, sqlite3_stmt *row);

static inline hc_site_plan hc_map_plan(const hc_map *map) {
    return (hc_site_plan){&map->canvas, &map->drop, map->isd_m};
}

#endif
