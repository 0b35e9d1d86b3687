#include "output/analysis/frontier/throughputs.h"

#include <math.h>

#include "output/database/schema.h"

#define EDGE_SHARE 0.05

typedef struct {
    int64_t id;
    double cell_sum_mbps;
    size_t cell_count, ue_count;
} drop_totals;

typedef struct {
    int64_t drop_id;
    double mbps;
} ue_throughput;

typedef struct {
    drop_totals *drops;
    size_t drop_count;
    ue_throughput *ues; /* rising */
    size_t ue_count;
} sample;

/* One drop, or all but that one. */
typedef struct {
    int64_t drop_id;
    bool is_alone;
} drop_set;

static bool holds(drop_set set, int64_t drop_id) {
    return (drop_id == set.drop_id) == set.is_alone;
}

/* `rows` is an SQL condition. */
static sample read_sample(hc_database *db, const char *rows, hc_arena *arena) {
    sample found = {0};
    size_t ue_count = 0;
    found.drops = HC_NEW(
        arena, drop_totals,
        (size_t)hc_sql_integer(db, "SELECT count(DISTINCT drop_id) FROM cell_kpis WHERE %s", rows));
    if (!found.drops) return found;
    sqlite3_stmt *row = hc_sql_prepare(
        db,
        "SELECT drop_id, total(throughput_mbps), count(*), (SELECT count(*) FROM ue_kpis WHERE "
        "(run_id, drop_id, direction) = (c.run_id, c.drop_id, c.direction) AND NOT is_place) "
        "FROM cell_kpis AS c WHERE %s GROUP BY drop_id ORDER BY drop_id",
        rows);
    while (hc_sql_next(db, row)) {
        const drop_totals drop = {sqlite3_column_int64(row, 0), sqlite3_column_double(row, 1),
                                  (size_t)sqlite3_column_int64(row, 2),
                                  (size_t)sqlite3_column_int64(row, 3)};
        found.drops[found.drop_count++] = drop;
        ue_count += drop.ue_count;
    }
    found.ues = HC_NEW(arena, ue_throughput, ue_count);
    if (!found.ues) return found;
    row = hc_sql_prepare(db,
                         "SELECT drop_id, throughput_mbps FROM ue_kpis WHERE %s AND NOT is_place "
                         "ORDER BY 2 LIMIT %lld",
                         rows, (int64_t)ue_count);
    while (hc_sql_next(db, row))
        found.ues[found.ue_count++] =
            (ue_throughput){sqlite3_column_int64(row, 0), sqlite3_column_double(row, 1)};
    return found;
}

/* Linear between the order statistics of the set's `count` UEs, as hc_percentile is. */
static double edge_mbps(const sample *all, drop_set set, size_t count) {
    const double position = EDGE_SHARE * ((double)count - 1);
    double rank = 0, previous_mbps = 0;
    for (size_t i = 0; i < all->ue_count; i++) {
        const ue_throughput ue = all->ues[i];
        if (!holds(set, ue.drop_id)) continue;
        if (rank >= position) return ue.mbps - (rank - position) * (ue.mbps - previous_mbps);
        previous_mbps = ue.mbps;
        rank++;
    }
    return NAN;
}

static hc_frontier_point point_of(const sample *all, drop_set set, size_t run) {
    drop_totals sum = {0};
    for (size_t d = 0; d < all->drop_count; d++) {
        if (!holds(set, all->drops[d].id)) continue;
        sum.cell_sum_mbps += all->drops[d].cell_sum_mbps;
        sum.cell_count += all->drops[d].cell_count;
        sum.ue_count += all->drops[d].ue_count;
    }
    return (hc_frontier_point){sum.cell_count ? sum.cell_sum_mbps / (double)sum.cell_count : NAN,
                               edge_mbps(all, set, sum.ue_count), run};
}

static hc_run_throughputs measure_run(hc_results *results, const char *rows, size_t run) {
    hc_arena scratch = {0};
    const sample all = read_sample(&results->db, rows, &scratch);
    const hc_run_throughputs found = {
        .pooled = point_of(&all, (drop_set){.drop_id = -1}, run),
        .alone = HC_NEW(&results->arena, hc_frontier_point, all.drop_count),
        .without = HC_NEW(&results->arena, hc_frontier_point, all.drop_count),
        .drop_count = all.drop_count};
    for (size_t d = 0; found.alone && found.without && d < all.drop_count; d++) {
        found.alone[d] = point_of(&all, (drop_set){all.drops[d].id, true}, run);
        found.without[d] = point_of(&all, (drop_set){all.drops[d].id, false}, run);
    }
    hc_sql_check_memory(&results->db, scratch.failed);
    hc_arena_free(&scratch);
    return found;
}

hc_group_throughputs hc_measure_group(hc_results *results, const hc_run_group *group,
                                      hc_record_direction direction, const char *drops) {
    hc_group_throughputs found = {
        .runs = HC_NEW(&results->arena, hc_run_throughputs, group->run_count),
        .points = HC_NEW(&results->arena, hc_frontier_point, group->run_count)};
    if (!found.runs || !found.points) return found;
    for (size_t r = 0; r < group->run_count; r++) {
        hc_text rows = {0};
        hc_text_printf(&rows, "run_id = %lld AND direction = '%s' AND %s",
                       (long long)group->runs[r]->id, hc_direction_names[direction], drops);
        hc_sql_check_memory(&results->db, rows.failed);
        found.runs[r] = measure_run(results, hc_text_string(&rows), r);
        hc_text_free(&rows);
        if (!isnan(found.runs[r].pooled.edge_mbps))
            found.points[found.point_count++] = found.runs[r].pooled;
    }
    if (!hc_sql_check_memory(&results->db, results->arena.failed)) found.point_count = 0;
    found.frontier_count = hc_frontier_trace(found.points, found.point_count);
    return found;
}
