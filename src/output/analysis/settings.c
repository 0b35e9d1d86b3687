#include "output/analysis/settings.h"

#include <inttypes.h>
#include <string.h>

#include "output/text/printable.h"

hc_key_list hc_keys_that_differ(hc_results *results, const char *run_ids, hc_key_kind kind) {
    static const char *const conditions[] = {[HC_KEYS_OF_ANY_VALUE] = "1",
                                             [HC_KEYS_OF_WORDS] = "max(value GLOB '[A-Za-z]*')",
                                             [HC_KEYS_OF_NUMBERS] =
                                                 "min(typeof(value) IN ('integer', 'real'))"};
    sqlite3_stmt *const row = hc_sql_prepare(
        &results->db,
        "SELECT key, count(*) OVER () FROM run_params WHERE run_id IN (%s) AND "
        "key NOT IN ('name', 'drops') AND key NOT GLOB 'precision.*' GROUP BY key HAVING "
        "(count(DISTINCT value) > 1 OR "
        "count(*) < (SELECT count(*) FROM runs WHERE run_id IN (%s))) AND %s ORDER BY key",
        run_ids, run_ids, conditions[kind]);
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

bool hc_key_list_has(hc_key_list keys, const char *name) {
    for (size_t i = 0; i < keys.count; i++)
        if (strcmp(keys.names[i], name) == 0) return true;
    return false;
}

const char *hc_main_key(hc_results *results, const char *run_ids, hc_key_list keys) {
    const char *best = NULL;
    int64_t best_score = 0;
    for (size_t k = 0; k < keys.count; k++) {
        const int64_t score =
            hc_sql_integer(&results->db,
                           "SELECT 2 * count(DISTINCT value) + min(typeof(value) != 'text') FROM "
                           "run_params WHERE run_id IN (%s) AND key = %Q",
                           run_ids, keys.names[k]);
        if (score > best_score) best = keys.names[k], best_score = score;
    }
    return best;
}

const char *hc_setting_of(hc_results *results, const hc_stored_run *run, const char *key) {
    hc_text value = {0};
    sqlite3_stmt *const row = hc_sql_prepare(
        &results->db, "SELECT value FROM run_params WHERE run_id = %lld AND key = %Q", run->id,
        key);
    while (hc_sql_next(&results->db, row)) hc_text_add_printable(&value, hc_sql_text_at(row, 0));
    if (!value.length) hc_text_add(&value, "-");
    return hc_keep_text(results, &value);
}

void hc_add_short_settings(hc_results *results, int64_t run_id, hc_key_list keys, size_t skipped,
                           hc_text *text) {
    for (size_t i = 0, added = 0; i < keys.count; i++) {
        sqlite3_stmt *const row = hc_sql_prepare(&results->db,
                                                 "SELECT substr(key, %d) || '=' || value FROM "
                                                 "run_params WHERE run_id = %lld AND key = %Q",
                                                 (int)skipped + 1, run_id, keys.names[i]);
        while (hc_sql_next(&results->db, row)) {
            hc_text_add(text, added++ ? ", " : text->length ? ": " : "");
            hc_text_add_printable(text, hc_sql_text_at(row, 0));
        }
    }
}

void hc_add_settings(hc_results *results, int64_t run_id, hc_key_list keys, hc_text *text) {
    hc_add_short_settings(results, run_id, keys, 0, text);
}

void hc_add_run_id(hc_text *run_ids, const hc_stored_run *run) {
    hc_text_printf(run_ids, "%s%" PRId64, run_ids->length ? "," : "", run->id);
}

const char *hc_list_run_ids(hc_results *results, const bool *is_taken) {
    hc_text run_ids = {0};
    for (size_t i = 0; i < results->run_count; i++)
        if (is_taken[i]) hc_add_run_id(&run_ids, &results->runs[i]);
    return hc_keep_text(results, &run_ids);
}

const char *hc_keep_text(hc_results *results, hc_text *text) {
    const char *const copy =
        hc_arena_copy_text(&results->arena, hc_text_string(text), text->length);
    hc_sql_check_memory(&results->db, text->failed || !copy);
    hc_text_free(text);
    return copy ? copy : "";
}
