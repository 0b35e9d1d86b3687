#include "output/plots/quantity.h"

#include <stdio.h>
#include <string.h>

#include "base/suggest.h"
#include "base/text.h"

static const hc_table_id sources[HC_OF_ANY_TABLE] = {HC_TABLE_UE_KPIS,   HC_TABLE_UES,
                                                     HC_TABLE_CELL_KPIS, HC_TABLE_FILES,
                                                     HC_TABLE_HANDOVERS, HC_TABLE_TRACES};

static bool is_plottable(const hc_table *table, size_t column) {
    const hc_column_type type = table->columns[column].type;
    return (type == HC_COLUMN_INTEGER && column >= table->key_count) || type == HC_COLUMN_REAL ||
           type == HC_COLUMN_REAL_OR_NULL;
}

static bool refuse_name(const char *name, hc_quantity_scope scope, hc_error *error) {
    const char *const dot = strrchr(name, '.');
    hc_suggestion suggestion = {.given = dot ? dot + 1 : name};
    const char *nearest_table = "";
    hc_text list = {0};
    for (size_t t = 0; t < (size_t)scope; t++) {
        const hc_table *const table = &hc_tables[sources[t]];
        const hc_suggestion before = suggestion;
        hc_text_printf(&list, "\n  %s:", table->name);
        for (size_t c = 0; c < table->column_count; c++) {
            if (!is_plottable(table, c)) continue;
            hc_suggestion_offer(&suggestion, table->columns[c].name);
            hc_text_printf(&list, " %s", table->columns[c].name);
        }
        if (suggestion.nearest != before.nearest) nearest_table = table->name;
    }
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

static const hc_column *find_column(const hc_table *table, const char *name) {
    const size_t length = strlen(table->name);
    if (strncmp(name, table->name, length) == 0 && name[length] == '.') name += length + 1;
    for (size_t c = 0; c < table->column_count; c++)
        if (is_plottable(table, c) && strcmp(name, table->columns[c].name) == 0)
            return &table->columns[c];
    return NULL;
}

bool hc_quantity_find(const char *name, hc_quantity_scope scope, hc_quantity *quantity,
                      hc_error *error) {
    for (size_t t = 0; t < (size_t)scope; t++) {
        const hc_table *const table = &hc_tables[sources[t]];
        const hc_column *const column = find_column(table, name);
        if (!column) continue;
        *quantity = (hc_quantity){.table = table, .column = column};
        snprintf(quantity->label, sizeof quantity->label, *column->unit ? "%s (%s)" : "%s%s",
                 column->title, column->unit);
        return true;
    }
    return refuse_name(name, scope, error);
}

bool hc_quantity_covers(const hc_quantity *quantity, const char *wanted,
                        hc_record_direction direction) {
    if (!hc_table_has_direction(quantity->table)) return direction == 0;
    return !wanted || strcmp(wanted, hc_direction_names[direction]) == 0;
}

const char *hc_quantity_filter(const hc_quantity *quantity, hc_record_direction direction) {
    static const char *const filters[] = {
        [HC_RECORD_DL] = "direction = 'dl'", [HC_RECORD_UL] = "direction = 'ul'"};
    return hc_table_has_direction(quantity->table) ? filters[direction] : "1";
}

static const char *needs_of(const hc_table *table) {
    if (table == &hc_tables[HC_TABLE_FILES]) return "; files come from FTP traffic";
    if (table == &hc_tables[HC_TABLE_HANDOVERS]) return "; handovers need ues.mobility";
    return table == &hc_tables[HC_TABLE_TRACES] ? "; traces need trace.ues" : "";
}

bool hc_quantity_refuse_empty(const hc_quantity *quantity, const hc_stored_run *runs,
                              size_t run_count, const char *wanted, hc_error *error) {
    bool has_drops = false, has_kpis = false;
    for (size_t i = 0; i < run_count; i++) {
        has_drops = has_drops || runs[i].held_drops;
        has_kpis = has_kpis || runs[i].has_kpis;
    }
    if (!has_drops) return hc_refuse(error, "nothing to plot: there are no drops yet");
    if (!has_kpis && runs->is_link)
        return hc_refuse(error, "nothing to plot: a link scenario has no UEs; try 'hexcell plot "
                                "--waterfall error_rate'");
    if (!has_kpis)
        return hc_refuse(error,
                         "nothing to plot: with duration_s 0 there is no %s; try geometry_db or "
                         "coupling_gain_db",
                         quantity->column->name);
    return hc_refuse(error, "nothing to plot: %s.%s has no values%s%s%s", quantity->table->name,
                     quantity->column->name, wanted ? " for --direction " : "",
                     wanted ? wanted : "", needs_of(quantity->table));
}
