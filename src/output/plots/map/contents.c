#include "output/plots/map/contents.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

#include "output/analysis/study_tables.h"
#include "output/plots/categories.h"
#include "output/plots/map/sites.h"

sqlite3_stmt *hc_map_select_ues(const hc_map *map, const char *what, const char *condition) {
    const hc_table *const table = map->quantity.table;
    const char *const key = table == &hc_tables[HC_TABLE_CELL_KPIS] ? "cell_id" : "ue_id";
    return hc_sql_prepare(
        map->drop.db,
        "SELECT %s FROM (SELECT x_m, y_m, (SELECT %s FROM %s WHERE run_id = u.run_id AND "
        "drop_id = u.drop_id AND %s = u.%s AND %s) AS v "
        "FROM ues AS u WHERE run_id = %lld AND drop_id = %lld) WHERE %s",
        what, map->quantity.column->name, table->name, key, key,
        hc_quantity_filter(&map->quantity, map->direction), map->drop.run->id, map->drop.id,
        condition);
}

static void measure_values(hc_map *map) {
    sqlite3_stmt *const row = hc_map_select_ues(map, "count(*), count(v), min(v), max(v)", "1");
    while (hc_sql_next(map->drop.db, row)) {
        map->ue_count = sqlite3_column_int64(row, 0);
        map->valued_count = sqlite3_column_int64(row, 1);
        map->values = (hc_range){sqlite3_column_double(row, 2), sqlite3_column_double(row, 3)};
        map->has_categories = hc_quantity_is_category(&map->quantity) &&
                              (map->areas.column || map->values.high < HC_CATEGORIES);
        if (!map->has_categories) map->values = hc_range_widened(map->values);
    }
}

void hc_map_measure_area(hc_map *map) {
    hc_database *const db = map->drop.db;
    map->isd_m =
        hc_has_real_sites(&map->drop) ? 0 : fmax(hc_drop_setting(&map->drop, "layout.isd_m"), 0);
    sqlite3_stmt *const row =
        hc_sql_prepare(db,
                       "SELECT min(x_m - r), max(x_m + r), min(y_m - r), max(y_m + r) FROM ("
                       "SELECT x_m, y_m, reach_m AS r FROM cells WHERE run_id = %lld UNION ALL "
                       "SELECT x_m, y_m, 0 FROM ues WHERE run_id = %lld AND drop_id = %lld)",
                       map->drop.run->id, map->drop.run->id, map->drop.id);
    while (hc_sql_next(db, row))
        for (int axis = 0; axis < 2; axis++) {
            const double low = sqlite3_column_double(row, 2 * axis);
            const double high = sqlite3_column_double(row, 2 * axis + 1);
            map->centre_m[axis] = (low + high) / 2;
            map->reach_m = fmax(map->reach_m, 1 + 1.04 * (high - low) / 2);
        }
}

/* The highest category of the run's cells, or NaN. */
static double highest_area(const hc_map *map, const hc_stored_run *run) {
    return hc_sql_number(map->drop.db, "SELECT max(%s) FROM cells WHERE run_id = %lld",
                         map->areas.column->name, run->id);
}

/* Takes the first direction that has values. */
static bool choose_direction(hc_map *map, hc_results *results, const char *wanted,
                             hc_error *error) {
    for (hc_record_direction direction = 0; direction < HC_RECORD_DIRECTIONS; direction++) {
        if (map->valued_count || !hc_quantity_covers(&map->quantity, wanted, direction)) continue;
        map->direction = direction;
        measure_values(map);
    }
    if (!hc_sql_ok(map->drop.db, error)) return false;
    if (map->valued_count || !map->ue_count) return true;
    return hc_quantity_refuse_empty(results, &map->quantity, map->drop.run, 1, wanted, error);
}

/* A category of cells fills their areas, and the dots show which region each UE used. Unless the
 * user chose a run, takes the first that has the category. */
static bool choose_areas(hc_map *map, hc_results *results, const hc_plot_request *request,
                         hc_drop_choice choice, hc_error *error) {
    char id[24];
    map->areas = map->quantity;
    map->direction = HC_RECORD_UL;
    map->drop.db = &results->db;
    if (!hc_quantity_covers(&map->areas, request->direction, map->direction))
        return hc_refuse(error,
                         "%s belongs to the uplink; for the downlink, try --color main_region",
                         map->areas.column->name);
    for (size_t i = 0; !choice.run && i < results->run_count; i++) {
        snprintf(id, sizeof id, "%" PRId64, results->runs[i].id);
        if (!isnan(highest_area(map, &results->runs[i]))) choice.run = id;
    }
    if (!hc_quantity_find(results, "main_region", HC_OF_UES_AND_CELLS, &map->quantity, error) ||
        !hc_find_drop(results, choice, &map->drop, error))
        return false;
    if (map->drop.run->is_study)
        return hc_refuse(error, "nothing to plot: this study has no %s; try %s",
                         map->areas.column->name, hc_suggested_column(results, map->drop.run));
    measure_values(map);
    map->highest_area = highest_area(map, map->drop.run);
    return hc_sql_ok(map->drop.db, error) &&
           (!isnan(map->highest_area) ||
            hc_refuse(error, "nothing to plot: run %" PRId64 " has no %s; it needs %s",
                      map->drop.run->id, map->areas.column->name, map->areas.source->needs));
}

/* Only some runs have regions. Unless the user chose a run, takes the first of those. */
static bool choose_dots(hc_map *map, hc_results *results, const hc_plot_request *request,
                        hc_drop_choice choice, hc_error *error) {
    char id[24];
    if (!choice.run && hc_quantity_is_category(&map->quantity)) {
        const double first = hc_sql_number(&results->db,
                                           "SELECT min(run_id) FROM %s WHERE %s IS NOT NULL AND "
                                           "direction = coalesce(%Q, direction)",
                                           map->quantity.table->name, map->quantity.column->name,
                                           request->direction);
        snprintf(id, sizeof id, "%.0f", first);
        if (!isnan(first)) choice.run = id;
    }
    return hc_find_drop(results, choice, &map->drop, error) &&
           choose_direction(map, results, request->direction, error);
}

bool hc_map_read(hc_map *map, hc_results *results, const hc_plot_request *request,
                 hc_drop_choice choice, hc_error *error) {
    if (!hc_quantity_find(results, request->column, HC_OF_UES_AND_CELLS, &map->quantity, error))
        return false;
    const bool chosen = map->quantity.source->table == HC_TABLE_CELLS
                            ? choose_areas(map, results, request, choice, error)
                            : choose_dots(map, results, request, choice, error);
    if (chosen) hc_map_measure_area(map);
    return chosen;
}
