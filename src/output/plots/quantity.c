#include "output/plots/quantity.h"

#include <stdio.h>
#include <string.h>

#include "base/suggest.h"
#include "base/text.h"
#include "output/analysis/study_tables.h"
#include "output/plots/curve_kinds.h"

enum { MAX_LISTED = 8 }; /* columns per table, so that all tables fit in a message */

#define BY_WHISPERING .split = {"whispering", {"speaking", "whispering"}}, .is_uplink = true

#define STUDY_SOURCE(id, name, key_count, record, mapped)                                          \
    {.table = (id), .needs = "a study that fills it", .is_mapped = (mapped), .is_of_study = true},

/* A name without a table is tried in this order, but a study's table with rows comes first. */
static const hc_plot_source sources[] = {
    {.table = HC_TABLE_UE_KPIS, .is_mapped = true},
    {.table = HC_TABLE_UES, .is_mapped = true},
    {.table = HC_TABLE_CELL_KPIS, .is_mapped = true},
    {.table = HC_TABLE_CELLS,
     .needs = "uplink.coordination: whispering",
     .is_uplink = true,
     .is_mapped = true,
     .only_column = "whispering_region"},
    {.table = HC_TABLE_REGION_KPIS, .needs = "the uplink", BY_WHISPERING},
    {.table = HC_TABLE_IOT_LEVELS,
     .needs = "the uplink",
     .weight = "share",
     .bin_width = 0.25,
     BY_WHISPERING},
    {.table = HC_TABLE_FILES, .needs = "FTP traffic"},
    {.table = HC_TABLE_HANDOVERS, .needs = "ues.mobility"},
    {.table = HC_TABLE_TRACES, .needs = "trace.ues"},
    HC_STUDY_TABLES(STUDY_SOURCE)};

static bool is_named(const hc_column *column, const char *name) {
    return name && strcmp(column->name, name) == 0;
}

static bool is_in_scope(const hc_plot_source *source, hc_quantity_scope scope) {
    return scope == HC_OF_ANY_TABLE || source->is_mapped;
}

static bool is_plottable(const hc_plot_source *source, size_t index) {
    const hc_table *const table = &hc_tables[source->table];
    const hc_column *const column = &table->columns[index];
    if (source->only_column) return is_named(column, source->only_column);
    if (is_named(column, source->weight) || is_named(column, source->split.column)) return false;
    if (column->type == HC_COLUMN_INTEGER || column->type == HC_COLUMN_ID_OR_NULL)
        return index >= table->key_count;
    return column->type == HC_COLUMN_REAL || column->type == HC_COLUMN_REAL_OR_NULL;
}

static bool has_rows(hc_results *results, const hc_plot_source *source) {
    for (size_t r = 0; r < results->run_count; r++)
        if (hc_run_has_values(results, &results->runs[r], hc_tables[source->table].name, "run_id"))
            return true;
    return false;
}

/* All tables would not fit in a message. */
static bool is_listed(hc_results *results, const hc_plot_source *source) {
    const bool is_study = results->run_count && results->runs->is_study;
    return (!is_study && !source->is_of_study) || has_rows(results, source);
}

static bool refuse_name(hc_results *results, const char *name, hc_quantity_scope scope,
                        hc_error *error) {
    const char *const dot = strrchr(name, '.');
    hc_suggestion suggestion = {.given = dot ? dot + 1 : name};
    const char *nearest_table = "";
    hc_text list = {0};
    for (size_t t = 0; t < HC_COUNT(sources); t++) {
        if (!is_in_scope(&sources[t], scope) || !is_listed(results, &sources[t])) continue;
        const hc_table *const table = &hc_tables[sources[t].table];
        const hc_suggestion before = suggestion;
        hc_text_printf(&list, "\n  %s:", table->name);
        for (size_t c = 0, count = 0; c < table->column_count; c++) {
            if (!is_plottable(&sources[t], c)) continue;
            hc_suggestion_offer(&suggestion, table->columns[c].name);
            if (++count <= MAX_LISTED) hc_text_printf(&list, " %s", table->columns[c].name);
            if (count == MAX_LISTED + 1) hc_text_add(&list, " ...");
        }
        if (suggestion.nearest != before.nearest) nearest_table = table->name;
    }
    hc_text_add(&list, "\n  For all of them: hexcell query DB 'SELECT * FROM columns'");
    if (suggestion.nearest)
        hc_error_set(error, HC_BAD_INPUT, "unknown column '%s'; did you mean '%s%s%s'? Allowed:%s",
                     name, dot ? nearest_table : "", dot ? "." : "", suggestion.nearest,
                     hc_text_string(&list));
    else
        hc_error_set(error, HC_BAD_INPUT, "unknown column '%s'; allowed:%s", name,
                     hc_text_string(&list));
    hc_text_free(&list);
    return false;
}

static const hc_column *find_column(const hc_plot_source *source, const char *name) {
    const hc_table *const table = &hc_tables[source->table];
    const size_t length = strlen(table->name);
    if (strncmp(name, table->name, length) == 0 && name[length] == '.') name += length + 1;
    for (size_t c = 0; c < table->column_count; c++)
        if (is_plottable(source, c) && is_named(&table->columns[c], name))
            return &table->columns[c];
    return NULL;
}

bool hc_quantity_find(hc_results *results, const char *name, hc_quantity_scope scope,
                      hc_quantity *quantity, hc_error *error) {
    bool is_found = false;
    for (size_t t = 0; t < HC_COUNT(sources); t++) {
        const hc_plot_source *const source = &sources[t];
        const hc_column *const column = find_column(source, name);
        if (!column || !is_in_scope(source, scope)) continue;
        const bool is_held = source->is_of_study && has_rows(results, source);
        if (is_found && !is_held) continue;
        *quantity =
            (hc_quantity){.source = source, .table = &hc_tables[source->table], .column = column};
        snprintf(quantity->label, sizeof quantity->label, *column->unit ? "%s (%s)" : "%s%s",
                 column->title, column->unit);
        if (is_held) return true;
        is_found = true;
    }
    return is_found || refuse_name(results, name, scope, error);
}

bool hc_quantity_is_category(const hc_quantity *quantity) {
    return quantity->column->type == HC_COLUMN_ID_OR_NULL;
}

bool hc_quantity_has_direction(const hc_quantity *quantity) {
    return quantity->source->is_uplink || hc_table_has_direction(quantity->table);
}

bool hc_quantity_covers(const hc_quantity *quantity, const char *wanted,
                        hc_record_direction direction) {
    if (!hc_quantity_has_direction(quantity)) return direction == 0;
    if (quantity->source->is_uplink && direction != HC_RECORD_UL) return false;
    return !wanted || strcmp(wanted, hc_direction_names[direction]) == 0;
}

const char *hc_quantity_filter(const hc_quantity *quantity, hc_record_direction direction) {
    static const char *const filters[] = {
        [HC_RECORD_DL] = "direction = 'dl'", [HC_RECORD_UL] = "direction = 'ul'"};
    return hc_table_has_direction(quantity->table) ? filters[direction] : "1";
}

bool hc_quantity_refuse_empty(hc_results *results, const hc_quantity *quantity,
                              const hc_stored_run *runs, size_t run_count, const char *wanted,
                              hc_error *error) {
    bool has_drops = false, has_kpis = false;
    for (size_t i = 0; i < run_count; i++) {
        has_drops = has_drops || runs[i].held_drops;
        has_kpis = has_kpis || runs[i].has_kpis;
    }
    if (!has_drops) return hc_refuse(error, "nothing to plot: there are no drops yet");
    if (!has_kpis && runs->is_link) {
        const hc_curve_kind *const usual = hc_usual_curve(results);
        return hc_refuse(error,
                         "nothing to plot: a link scenario has no UEs; try 'hexcell plot DB%s%s'",
                         usual ? " --waterfall " : "", usual ? usual->column : "");
    }
    if (runs->is_study && (!hc_run_has_values(results, runs, quantity->table->name, "run_id") ||
                           is_named(quantity->column, "main_region")))
        return hc_refuse(error, "nothing to plot: this study has no %s; try %s",
                         quantity->column->name, hc_suggested_column(results, runs));
    if (!has_kpis)
        return hc_refuse(error,
                         "nothing to plot: with duration_s 0 there is no %s; try geometry_db or "
                         "coupling_gain_db",
                         quantity->column->name);
    const char *const needs = is_named(quantity->column, "main_region")
                                  ? "a coordination scheme, such as uplink.coordination: whispering"
                                  : quantity->source->needs;
    return hc_refuse(error, "nothing to plot: %s.%s has no values%s%s%s%s", quantity->table->name,
                     quantity->column->name, wanted ? " for --direction " : "",
                     wanted ? wanted : "", needs ? "; it needs " : "", needs ? needs : "");
}
