#ifndef HC_OUTPUT_PLOTS_MAP_TRACKS_H
#define HC_OUTPUT_PLOTS_MAP_TRACKS_H
#include "output/analysis/drops.h"
#include "output/plots/canvas.h"

/* The ways that a drop's traced UEs took, for its map. */

bool hc_has_tracks(const hc_stored_drop *drop);
/* Names each track where it starts. Appears with the next plot. */
void hc_tracks_label(const hc_canvas *canvas, const hc_stored_drop *drop);
/* Writes the data of one layer of lines, which break where a UE jumps. */
void hc_tracks_add_points(const hc_canvas *canvas, const hc_stored_drop *drop);

#endif
