#include "output/analysis/settings.h"

#include <inttypes.h>

#include "output/text/printable.h"

hc_key_list hc_keys_that_differ(hc_results *results, const char *run_ids, hc_key_kind kind) {
    sqlite3_stmt *const row = hc_sql_prepare(
        &results->db,
        "SELECT key, count(*) OVER () FROM run_params WHERE run_id IN (%s) AND "
        "key NOT IN ('name', 'drops') GROUP BY key HAVING (count(DISTINCT value) > 1 OR "
        "count(*) < (SELECT count(*) FROM runs WHERE run_id IN (%s))) AND %s ORDER BY key",
        run_ids, run_ids, kind == HC_KEYS_OF_WORDS ? "max(value GLOB '[A-Za-z]*')" : "1");
    hc_key_list keys = {0};
    while (hc_sql_next(&results->db, row)) {
        if (!keys.names)
            keys.names =
                HC_NEW(&results->arena, const char *, (size_t)sqlite3_column_int64(row, 1));
        hc_text name = {0};
        hc_text_add(&name, hc_sql_text_at(row, 0));
        const char *const kept = hc_keep_text(results, &name);
        if (keys.names) keys.names[keys.count++] = kept;
    }
    return keys;
}

void hc_add_settings(hc_results *results, int64_t run_id, hc_key_list keys, hc_text *text) {
    for (size_t i = 0, added = 0; i < keys.count; i++) {
        sqlite3_stmt *const row = hc_sql_prepare(
            &results->db,
            "SELECT key || '=' || value FROM run_params WHERE run_id = %lld AND key = %Q", run_id,
            keys.names[i]);
        while (hc_sql_next(&results->db, row)) {
            hc_text_add(text, added++ ? ", " : text->length ? ": " : "");
            hc_text_add_printable(text, hc_sql_text_at(row, 0));
        }
    }
}

void hc_add_run_id(hc_text *run_ids, const hc_stored_run *run) {
    hc_text_printf(run_ids, "%s%" PRId64, run_ids->length ? "," : "", run->id);
}

const char *hc_keep_text(hc_results *results, hc_text *text) {
    const char *const copy =
        hc_arena_copy_text(&results->arena, hc_text_string(text), text->length);
    hc_sql_check_memory(&results->db, text->failed || !copy);
    hc_text_free(text);
    return copy ? copy : "";
}
