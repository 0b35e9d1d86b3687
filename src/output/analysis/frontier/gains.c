#include "output/analysis/frontier/gains.h"

#include <math.h>

#include "base/statistics.h"
#include "output/analysis/frontier/throughputs.h"
#include "output/analysis/settings.h"

/* Rounding alone is no gain, or an interval of no width would make it a finding. */
static double gain_percent(double baseline_mbps, double mbps) {
    const double gain = baseline_mbps > 0 ? mbps / baseline_mbps - 1 : NAN;
    return fabs(gain) <= 1e-12 ? 0 : 100 * gain;
}

/* Traces the group's frontier anew in `points`, and returns its length. */
static size_t trace_without(const hc_group_throughputs *group, size_t drop,
                            hc_frontier_point *points) {
    size_t count = 0;
    for (size_t i = 0; i < group->point_count; i++) {
        const hc_run_throughputs *const run = &group->runs[group->points[i].run];
        if (drop < run->drop_count && !isnan(run->without[drop].edge_mbps))
            points[count++] = run->without[drop];
    }
    return hc_frontier_trace(points, count);
}

/* The jackknife: Student's t over the pseudo-values n g - (n - 1) g_d, where g_d is the gain
 * without drop d. Their deviation is n - 1 times that of the g_d. NaN if one g_d is undefined. */
static double jackknife_ci95(const hc_run_throughputs *baseline, const hc_group_throughputs *group,
                             hc_arena *arena) {
    const size_t n = baseline->drop_count;
    double *const gains = HC_NEW(arena, double, n);
    hc_frontier_point *const frontier = HC_NEW(arena, hc_frontier_point, group->point_count);
    if (!gains || !frontier) return NAN;
    for (size_t drop = 0; drop < n; drop++) {
        const hc_frontier_point point = baseline->without[drop];
        const size_t length = trace_without(group, drop, frontier);
        gains[drop] =
            gain_percent(point.edge_mbps, hc_frontier_edge_mbps(frontier, length, point.mean_mbps));
    }
    return ((double)n - 1) * hc_ci95(gains, n);
}

static void add_gains(hc_results *results, hc_frontier_gains *comparison,
                      hc_record_direction direction, const char *drops) {
    const hc_group_throughputs base = hc_measure_group(results, comparison->baseline, direction,
                                                       drops),
                               other =
                                   hc_measure_group(results, comparison->group, direction, drops);
    hc_edge_gain *const gains = HC_NEW(&results->arena, hc_edge_gain, base.frontier_count);
    if (!gains || !other.frontier_count) return;
    for (size_t i = 0; i < base.frontier_count; i++) {
        const hc_frontier_point point = base.points[base.frontier_count - 1 - i];
        const double edge_mbps =
            hc_frontier_edge_mbps(other.points, other.frontier_count, point.mean_mbps);
        const double percent = gain_percent(point.edge_mbps, edge_mbps);
        gains[i] = (hc_edge_gain){
            .baseline = comparison->baseline->runs[point.run],
            .mean_mbps = point.mean_mbps,
            .baseline_edge_mbps = point.edge_mbps,
            .edge_mbps = edge_mbps,
            .percent = percent,
            .percent_ci95 = comparison->paired_drops && !isnan(percent)
                                ? jackknife_ci95(&base.runs[point.run], &other, &results->arena)
                                : NAN};
    }
    comparison->gains[direction] = gains;
    comparison->counts[direction] = base.frontier_count;
}

/* Counts the drops that every run of both groups holds, and gives an SQL condition for them. */
static const char *list_common_drops(hc_results *results, hc_frontier_gains *comparison) {
    const hc_run_group *const a = comparison->baseline, *const b = comparison->group;
    sqlite3_stmt *const row = hc_sql_prepare(
        &results->db,
        "SELECT drop_id FROM drops WHERE run_id IN (%s,%s) GROUP BY drop_id HAVING count(*) = %lld",
        a->run_ids, b->run_ids, (int64_t)(a->run_count + b->run_count));
    hc_text drops = {0};
    hc_text_add(&drops, "drop_id IN (");
    while (hc_sql_next(&results->db, row))
        hc_text_printf(&drops, "%s%lld", comparison->paired_drops++ ? "," : "",
                       sqlite3_column_int64(row, 0));
    hc_text_add(&drops, ")");
    return hc_keep_text(results, &drops);
}

hc_frontier_gains hc_compare_frontiers(hc_results *results, const hc_run_group *baseline,
                                       const hc_run_group *group) {
    hc_frontier_gains comparison = {.baseline = baseline, .group = group};
    comparison.has_one_seed = hc_sql_integer(
        &results->db, "SELECT count(DISTINCT seed) = 1 FROM runs WHERE run_id IN (%s,%s)",
        baseline->run_ids, group->run_ids);
    const char *const common =
        comparison.has_one_seed ? list_common_drops(results, &comparison) : "";
    for (hc_record_direction direction = 0; direction < HC_RECORD_DIRECTIONS; direction++)
        add_gains(results, &comparison, direction, comparison.paired_drops ? common : "1");
    return comparison;
}
