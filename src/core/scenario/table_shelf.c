#include "core/scenario/table_shelf.h"

#include <string.h>

#include "core/engine/air/band.h"
#include "phyabs/coding/code.h"

struct hc_shelved_table {
    const char *source; /* a file, or the code of a built-in table */
    hc_link_table *table;
    struct hc_shelved_table *next;
};

static void release(void *table) { hc_link_table_destroy(table); }

static const hc_link_table *fetch(hc_table_shelf *shelf, const char *source,
                                  hc_link_table *(*load)(const char *source, hc_error *error),
                                  hc_arena *arena, hc_error *error) {
    for (const struct hc_shelved_table *held = shelf->first; held; held = held->next)
        if (strcmp(held->source, source) == 0) return held->table;
    hc_link_table *const table = load(source, error);
    if (!table) return NULL;
    hc_arena_adopt(arena, table, release);
    struct hc_shelved_table *const added = HC_NEW(arena, struct hc_shelved_table, 1);
    if (!added) return (void)hc_out_of_memory(error), NULL;
    *added = (struct hc_shelved_table){source, table, shelf->first};
    shelf->first = added;
    return table;
}

/* These never change, and take longer to read than a scenario, so all studies share them. */
static const hc_link_table *fetch_builtin(const char *code, hc_error *error) {
    static hc_table_shelf shelf;
    static hc_arena arena;
    const hc_link_table *table;
#pragma omp critical(hc_builtin_tables)
    table = fetch(&shelf, code, hc_link_table_builtin, &arena, error);
    return table;
}

static bool covers_direction(const hc_link_table *table, const hc_scenario *scenario,
                             const hc_air_interface *interface, hc_error *error) {
    if (!interface->config(scenario)->enabled) return true;
    hc_arena arena = {0};
    const bool covers = hc_band_formats(&(hc_band){0}, interface, scenario, table, &arena, error);
    hc_arena_free(&arena);
    if (!covers)
        hc_error_prefix(error, "'%s' does not cover the %s with its max_modulation: ",
                        scenario->phy.tables, interface->section);
    return covers;
}

static bool covers(const hc_link_table *table, const hc_scenario *scenario, hc_error *error) {
    const char *const wanted = hc_code_name(scenario->phy.code), *const held =
                                                                     hc_link_table_code(table)
                                                                         ->name;
    if (strcmp(held, wanted) != 0)
        return hc_refuse(error, "'%s' was measured for code %s, but phy.code is %s",
                         scenario->phy.tables, held, wanted);
    return covers_direction(table, scenario, &hc_downlink, error) &&
           covers_direction(table, scenario, &hc_uplink, error);
}

const hc_link_table *hc_table_for(hc_table_shelf *shelf, const hc_scenario *scenario,
                                  hc_arena *arena, hc_error *error) {
    if (strcmp(scenario->phy.tables, HC_BUILTIN_FILE) == 0)
        return fetch_builtin(hc_code_name(scenario->phy.code), error);
    const hc_link_table *const table =
        fetch(shelf, scenario->phy.tables, hc_link_table_read, arena, error);
    return table && covers(table, scenario, error) ? table : NULL;
}
