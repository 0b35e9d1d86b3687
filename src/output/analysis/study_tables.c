#include "output/analysis/study_tables.h"

#include <inttypes.h>
#include <string.h>

#include "output/analysis/drops.h"
#include "output/analysis/settings.h"

#define STUDY_TABLE(id, name, key_count, record, mapped) {&hc_tables[id], mapped},
static const struct {
    const hc_table *table;
    bool is_mapped;
} tables[] = {HC_STUDY_TABLES(STUDY_TABLE)};

const hc_table *hc_study_table_at(hc_study_rows rows, size_t index) {
    for (size_t t = 0; t < HC_COUNT(tables); t++) {
        const hc_table *const table = tables[t].table;
        const bool fits = rows == HC_STUDY_UES
                              ? tables[t].is_mapped && hc_column_named(table, "ue_id", "")
                              : table->key_count == 2 && hc_column_named(table, "snr_db", "");
        if (fits && index-- == 0) return table;
    }
    return NULL;
}

const hc_column *hc_column_named(const hc_table *table, const char *name, const char *suffix) {
    const size_t length = strlen(name);
    for (const hc_column *at = table->columns; at < table->columns + table->column_count; at++)
        if (strncmp(at->name, name, length) == 0 && strcmp(at->name + length, suffix) == 0)
            return at;
    return NULL;
}

static bool is_real(const hc_column *column) {
    return column->type == HC_COLUMN_REAL || column->type == HC_COLUMN_REAL_OR_NULL;
}

const char *hc_main_result(hc_results *results, const hc_table *table) {
    size_t c = 0;
    while (c + 1 < table->column_count && !is_real(&table->columns[c])) c++;
    hc_text name = {0};
    hc_text_printf(&name, "%s.%s", table->name, table->columns[c].name);
    return hc_keep_text(results, &name);
}

const char *hc_interval_of(hc_results *results, const hc_table *table, const hc_column *column) {
    const char *const name = column->name;
    hc_text ends = {0};
    if (hc_column_named(table, name, "_low") && hc_column_named(table, name, "_high"))
        hc_text_printf(&ends, "%s_low, %s_high", name, name);
    else if (hc_column_named(table, name, "_ci95"))
        hc_text_printf(&ends, "%s - %s_ci95, %s + %s_ci95", name, name, name, name);
    else
        return NULL;
    return hc_keep_text(results, &ends);
}

const char *hc_column_label(hc_results *results, const hc_column *column) {
    hc_text label = {0};
    hc_text_printf(&label, *column->unit ? "%s (%s)" : "%s%s", column->title, column->unit);
    return hc_keep_text(results, &label);
}

bool hc_run_has_values(hc_results *results, const hc_stored_run *run, const char *table,
                       const char *column) {
    return hc_sql_integer(&results->db,
                          "SELECT 1 FROM %s WHERE run_id = %lld AND %s IS NOT NULL LIMIT 1", table,
                          run->id, column);
}

const char *hc_suggested_column(hc_results *results, const hc_stored_run *run) {
    const hc_table *table;
    for (size_t t = 0; run->is_study && (table = hc_study_table_at(HC_STUDY_UES, t)); t++)
        if (hc_run_has_values(results, run, table->name, "ue_id"))
            return hc_main_result(results, table);
    return run->has_throughputs ? "throughput_mbps" : "geometry_db";
}

bool hc_check_unicast(hc_results *results, const hc_stored_run *run, const char *option,
                      hc_error *error) {
    const hc_stored_run *const first = run ? run : results->runs;
    const size_t count = run ? 1 : results->run_count;
    for (size_t r = 0; r < count; r++)
        if (!first[r].is_link && !first[r].is_study) return true;
    if (count == 0) return true;
    if (first->is_link)
        return hc_refuse(error, "%s needs a network, and run %" PRId64 " is a link scenario",
                         option, first->id);
    return hc_refuse(
        error, "%s needs study unicast, and run %" PRId64 " is of study %s; try --cdf %s", option,
        first->id, hc_setting_of(results, first, "study"), hc_suggested_column(results, first));
}

static void write_facts(hc_results *results, const hc_table *table, sqlite3_stmt *row,
                        hc_text *out) {
    const hc_column *const direction = hc_column_named(table, "direction", "");
    hc_sheet sheet = {.format = HC_FORMAT_TABLE};
    hc_text heading = {0};
    hc_text_printf(&heading, "Table %s", table->name);
    if (direction)
        hc_text_printf(&heading, ", %s", hc_sql_text_at(row, (int)(direction - table->columns)));
    hc_sheet_heading(&sheet, hc_keep_text(results, &heading));
    hc_sheet_heading(&sheet, "Value");
    for (size_t c = table->key_count; c < table->column_count; c++) {
        const int type = sqlite3_column_type(row, (int)c);
        if (type != SQLITE_INTEGER && type != SQLITE_FLOAT) continue;
        hc_sheet_text(&sheet, hc_column_label(results, &table->columns[c]));
        hc_sheet_number(&sheet, hc_sql_number_at(row, (int)c));
    }
    hc_text_add(out, "\n");
    hc_sheet_finish(&sheet, out);
}

bool hc_write_study_facts(hc_results *results, hc_drop_choice choice, int64_t ue_id, hc_text *out,
                          hc_error *error) {
    hc_stored_drop drop;
    if (!hc_find_drop(results, choice, &drop, error)) return false;
    const hc_table *table;
    for (size_t t = 0; drop.run->is_study && (table = hc_study_table_at(HC_STUDY_UES, t)); t++)
        for (sqlite3_stmt *row =
                 hc_sql_prepare(drop.db, "SELECT * FROM %s WHERE %s AND ue_id = %lld", table->name,
                                drop.rows, ue_id);
             hc_sql_next(drop.db, row);)
            write_facts(results, table, row, out);
    return hc_results_ok(results, out, error);
}
