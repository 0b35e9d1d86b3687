#include "output/analysis/frontier/line.h"

#include <math.h>
#include <stdlib.h>

static int by_falling_mean(const void *left, const void *right) {
    const hc_frontier_point *const a = left, *const b = right;
    if (a->mean_mbps != b->mean_mbps) return a->mean_mbps > b->mean_mbps ? -1 : 1;
    if (a->edge_mbps != b->edge_mbps) return a->edge_mbps > b->edge_mbps ? -1 : 1;
    return (a->run > b->run) - (a->run < b->run);
}

size_t hc_frontier_trace(hc_frontier_point *points, size_t count) {
    qsort(points, count, sizeof *points, by_falling_mean);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        const hc_frontier_point point = points[i];
        if (kept && point.edge_mbps <= points[kept - 1].edge_mbps) continue;
        points[i] = points[kept];
        points[kept++] = point;
    }
    return kept;
}

double hc_frontier_edge_mbps(const hc_frontier_point *frontier, size_t count, double mean_mbps) {
    const double rounding = 1e-12;
    if (!count || !(mean_mbps <= frontier->mean_mbps * (1 + rounding))) return NAN;
    for (size_t i = 1; i < count; i++) {
        const hc_frontier_point above = frontier[i - 1], below = frontier[i];
        if (mean_mbps <= below.mean_mbps) continue;
        const double part =
            fmax(above.mean_mbps - mean_mbps, 0) / (above.mean_mbps - below.mean_mbps);
        return above.edge_mbps + part * (below.edge_mbps - above.edge_mbps);
    }
    return frontier[count - 1].edge_mbps;
}
