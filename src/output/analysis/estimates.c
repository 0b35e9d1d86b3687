#include "output/analysis/estimates.h"

#include <math.h>

#include "base/statistics.h"
#include "base/welch.h"

/* Takes a run and the run whose drops it must share, which may be itself. */
#define SHARED_DROPS "run_id = %lld AND drop_id IN (SELECT drop_id FROM drops WHERE run_id = %lld)"

typedef struct {
    double *values;
    size_t count;
} series;

static int64_t partner(hc_sample sample) {
    return sample.partner_run_id ? sample.partner_run_id : sample.run_id;
}

int64_t hc_sample_drop_count(hc_database *db, hc_sample sample) {
    return hc_sql_integer(db, "SELECT count(*) FROM drops WHERE " SHARED_DROPS, sample.run_id,
                          partner(sample));
}

/* The drops in which the metric is defined, less `baseline` if there is one. */
static series defined_values(const hc_estimate *estimate, const hc_estimate *baseline,
                             hc_arena *arena) {
    series defined = {HC_NEW(arena, double, estimate->drop_count), 0};
    for (size_t drop = 0; defined.values && drop < estimate->drop_count; drop++) {
        const double value = estimate->per_drop[drop] - (baseline ? baseline->per_drop[drop] : 0);
        if (!isnan(value)) defined.values[defined.count++] = value;
    }
    return defined;
}

double hc_paired_ci95(const hc_estimate *a, const hc_estimate *b, hc_arena *arena) {
    const series differences = defined_values(b, a, arena);
    return hc_ci95(differences.values, differences.count);
}

double hc_unpaired_ci95(const hc_estimate *a, const hc_estimate *b, hc_arena *arena) {
    const series x = defined_values(a, NULL, arena), y = defined_values(b, NULL, arena);
    return hc_welch_ci95(x.values, x.count, y.values, y.count);
}

/* One column per metric, NULL for those of other tables, so that one pass serves a whole table.
 * False if the table has no metric for this sample. */
static bool write_select(hc_text *select, hc_table_id table, const char *direction) {
    if (hc_table_has_direction(&hc_tables[table]) != (direction != NULL)) return false;
    bool any = false;
    for (size_t m = 0; m < hc_metric_count; m++) {
        const bool here = hc_metrics[m].table == table;
        hc_text_printf(select, "%s%s", m ? ", " : "SELECT ",
                       here ? hc_metrics[m].aggregate : "NULL");
        any = any || here;
    }
    hc_text_printf(select, " FROM %s WHERE ", hc_tables[table].name);
    if (direction) hc_text_printf(select, "direction = '%s' AND ", direction);
    return any;
}

static void read_pooled(hc_database *db, hc_sample sample, hc_table_id table, const char *select,
                        hc_estimate *estimates) {
    sqlite3_stmt *const row =
        hc_sql_prepare(db, "%s" SHARED_DROPS, select, sample.run_id, partner(sample));
    while (hc_sql_next(db, row))
        for (size_t m = 0; m < hc_metric_count; m++)
            if (hc_metrics[m].table == table) estimates[m].value = hc_sql_number_at(row, (int)m);
}

static void read_per_drop(hc_database *db, hc_sample sample, hc_table_id table, const char *select,
                          hc_estimate *estimates) {
    sqlite3_stmt *const drops =
        hc_sql_prepare(db, "SELECT drop_id FROM drops WHERE " SHARED_DROPS " ORDER BY drop_id",
                       sample.run_id, partner(sample));
    for (size_t drop = 0; hc_sql_next(db, drops); drop++) {
        sqlite3_stmt *const row = hc_sql_prepare(db, "%srun_id = %lld AND drop_id = %lld", select,
                                                 sample.run_id, sqlite3_column_int64(drops, 0));
        while (hc_sql_next(db, row))
            for (size_t m = 0; m < hc_metric_count; m++)
                if (hc_metrics[m].table == table)
                    estimates[m].per_drop[drop] = hc_sql_number_at(row, (int)m);
    }
}

static hc_estimate *create_undefined(size_t drop_count, hc_arena *arena) {
    hc_estimate *const estimates = HC_NEW(arena, hc_estimate, hc_metric_count);
    double *const values = hc_arena_alloc(arena, drop_count, hc_metric_count * sizeof *values);
    if (!estimates || !values) return NULL;
    for (size_t i = 0; i < hc_metric_count * drop_count; i++) values[i] = NAN;
    for (size_t m = 0; m < hc_metric_count; m++)
        estimates[m] = (hc_estimate){NAN, NAN, values + m * drop_count, drop_count};
    return estimates;
}

static double own_interval(hc_database *db, hc_sample sample, const hc_metric *metric) {
    return hc_sql_number(db, "SELECT %s FROM %s WHERE " SHARED_DROPS, metric->interval,
                         hc_tables[metric->table].name, sample.run_id, partner(sample));
}

hc_estimate *hc_estimate_metrics(hc_database *db, hc_sample sample, hc_arena *arena) {
    hc_estimate *const estimates =
        create_undefined((size_t)hc_sample_drop_count(db, sample), arena);
    if (!hc_sql_check_memory(db, !estimates) || !estimates) return NULL;
    for (hc_table_id table = 0; table < HC_TABLES; table++) {
        hc_text select = {0};
        if (write_select(&select, table, sample.direction) &&
            hc_sql_check_memory(db, select.failed)) {
            read_pooled(db, sample, table, select.data, estimates);
            read_per_drop(db, sample, table, select.data, estimates);
        }
        hc_text_free(&select);
    }
    for (size_t m = 0; m < hc_metric_count; m++) {
        const series drops = defined_values(&estimates[m], NULL, arena);
        estimates[m].ci95 = hc_metrics[m].interval && !isnan(estimates[m].value)
                                ? own_interval(db, sample, &hc_metrics[m])
                                : hc_ci95(drops.values, drops.count);
    }
    return hc_sql_check_memory(db, arena->failed) ? estimates : NULL;
}
