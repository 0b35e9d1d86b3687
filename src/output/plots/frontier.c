/* Cell-edge against mean throughput: a point per run, and a line per group of runs. */
#include <math.h>
#include <string.h>

#include "base/statistics.h"
#include "output/analysis/frontier/throughputs.h"
#include "output/database/schema.h"
#include "output/plots/scatter.h"

/* The bars are as in the summary: Student's t over the drops. */
static hc_scatter_point point_of(hc_results *results, const hc_run_throughputs *run) {
    hc_arena scratch = {0};
    double *const means = HC_NEW(&scratch, double, run->drop_count);
    double *const edges = HC_NEW(&scratch, double, run->drop_count);
    size_t mean_count = 0, edge_count = 0;
    for (size_t d = 0; means && edges && d < run->drop_count; d++) {
        means[mean_count++] = run->alone[d].mean_mbps;
        if (!isnan(run->alone[d].edge_mbps)) edges[edge_count++] = run->alone[d].edge_mbps;
    }
    const hc_scatter_point point = {
        hc_coordinate_within(run->pooled.mean_mbps, hc_ci95(means, mean_count), 0),
        hc_coordinate_within(run->pooled.edge_mbps, hc_ci95(edges, edge_count), 0)};
    hc_sql_check_memory(&results->db, scratch.failed);
    hc_arena_free(&scratch);
    return point;
}

static void add_panel(hc_results *results, hc_scatter *plot, hc_record_direction direction) {
    hc_scatter_series *const series =
        HC_NEW(&results->arena, hc_scatter_series, plot->grouping.count);
    if (!series) return;
    for (size_t g = 0; g < plot->grouping.count; g++) {
        const hc_group_throughputs group =
            hc_measure_group(results, &plot->grouping.groups[g], direction, "1");
        hc_scatter_point *const points =
            HC_NEW(&results->arena, hc_scatter_point, group.point_count);
        if (!points) continue;
        for (size_t i = 0; i < group.point_count; i++)
            points[i] = point_of(results, &group.runs[group.points[i].run]);
        series[g] = (hc_scatter_series){points, group.point_count, group.frontier_count};
    }
    hc_scatter_add_panel(plot, hc_direction_titles[direction], series);
}

bool hc_script_frontier(hc_results *results, const hc_plot_request *request, const char *key,
                        hc_text *script, hc_error *error) {
    hc_scatter plot = {.x_label = "Mean cell throughput (Mbit/s)",
                       .y_label = "Cell-edge throughput (Mbit/s)",
                       .is_joined = true};
    const char *const wanted = request->direction;
    if (!hc_group_runs(results, key, &plot.grouping, error)) return false;
    for (hc_record_direction direction = 0; direction < HC_RECORD_DIRECTIONS; direction++)
        if (!wanted || strcmp(wanted, hc_direction_names[direction]) == 0)
            add_panel(results, &plot, direction);
    if (!hc_results_ok(results, script, error)) return false;
    if (!plot.panel_count)
        return hc_refuse(error, "nothing to plot: no run has a cell-edge throughput%s%s",
                         wanted ? " for --direction " : "", wanted ? wanted : "");
    hc_scatter_draw(&plot, request, script);
    return hc_results_ok(results, script, error);
}
