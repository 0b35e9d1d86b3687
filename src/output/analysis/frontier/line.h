#ifndef HC_OUTPUT_ANALYSIS_FRONTIER_LINE_H
#define HC_OUTPUT_ANALYSIS_FRONTIER_LINE_H
#include <stddef.h>

/* A frontier is the line through the points that no other point beats in both throughputs. */

typedef struct {
    double mean_mbps, edge_mbps; /* the metrics cell_throughput_mbps and edge_throughput_mbps */
    size_t run;                  /* its place in its group */
} hc_frontier_point;

/* Moves the frontier's points to the front, by falling mean and so rising edge, and returns their
 * number. Of equal points, the first run's counts. No figure may be NaN. */
size_t hc_frontier_trace(hc_frontier_point *points, size_t count);
/* The best edge throughput on the traced frontier at this mean or more: linear between its points,
 * level below its lowest mean, and NaN above its highest. */
double hc_frontier_edge_mbps(const hc_frontier_point *frontier, size_t count, double mean_mbps);

#endif
