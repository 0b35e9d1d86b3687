/* A run's title is the first of these that is short enough:
 *   1. the settings that differ among all runs:             downlink.scheduler=pf
 *   2. its name, and those that differ among its namesakes: 3gpp-case1: downlink.scheduler=pf
 *   3. its name and label; without a label, the settings in which it differs from its first
 *      namesake, as in a study that changes one key at a time.
 * Titles that are still equal get the run's id. */
#include <inttypes.h>
#include <string.h>

#include "output/analysis/runs.h"
#include "output/text/printable.h"

enum { MAX_KEYS = 3, MAX_WIDTH = 90 };

typedef struct {
    const char *keys[MAX_KEYS];
    size_t count; /* 0 also when there are too many */
} key_set;

/* A NULL `name` stands for all runs. */
static bool belongs(const hc_stored_run *run, const char *name) {
    return !name || strcmp(run->name, name) == 0;
}

/* `ids` lists `members` runs, and is freed. */
static key_set keys_that_differ(hc_results *results, hc_text ids, int64_t members) {
    hc_sql_check_memory(&results->db, ids.failed);
    sqlite3_stmt *const row = hc_sql_prepare(
        &results->db,
        "SELECT key FROM run_params WHERE run_id IN (%s) AND key NOT IN ('name', 'drops') "
        "GROUP BY key HAVING count(DISTINCT value) > 1 OR count(*) < %lld ORDER BY key",
        hc_text_string(&ids), members);
    hc_text_free(&ids);
    key_set set = {0};
    for (; hc_sql_next(&results->db, row); set.count++) {
        const char *const key = hc_sql_text_at(row, 0);
        if (set.count < MAX_KEYS)
            set.keys[set.count] = hc_arena_copy_text(&results->arena, key, strlen(key));
    }
    return set.count <= MAX_KEYS ? set : (key_set){0};
}

static key_set differing_keys(hc_results *results, const char *name) {
    hc_text ids = {0};
    int64_t members = 0;
    for (size_t i = 0; i < results->run_count; i++)
        if (belongs(&results->runs[i], name))
            hc_text_printf(&ids, "%s%" PRId64, members++ ? "," : "", results->runs[i].id);
    return keys_that_differ(results, ids, members);
}

static void add_settings(hc_results *results, int64_t run_id, const key_set *set, hc_text *title) {
    for (size_t i = 0, added = 0; i < set->count; i++) {
        sqlite3_stmt *const row = hc_sql_prepare(
            &results->db,
            "SELECT key || '=' || value FROM run_params WHERE run_id = %lld AND key = %Q", run_id,
            set->keys[i]);
        while (hc_sql_next(&results->db, row)) {
            hc_text_add(title, added++ ? ", " : title->length ? ": " : "");
            hc_text_add_printable(title, hc_sql_text_at(row, 0));
        }
    }
}

static void set_title(hc_results *results, hc_stored_run *run, hc_text *title) {
    run->title = hc_arena_copy_text(&results->arena, hc_text_string(title), title->length);
    if (!hc_sql_check_memory(&results->db, title->failed || !run->title)) run->title = "";
    hc_text_free(title);
}

static bool title_by_settings(hc_results *results, const char *name) {
    const key_set set = differing_keys(results, name);
    bool fits = set.count > 0;
    for (size_t i = 0; fits && i < results->run_count; i++) {
        hc_stored_run *const run = &results->runs[i];
        if (!belongs(run, name)) continue;
        hc_text title = {0};
        if (name) hc_text_add_printable(&title, name);
        add_settings(results, run->id, &set, &title);
        set_title(results, run, &title);
        fits = *run->title && hc_text_width(run->title) <= MAX_WIDTH;
    }
    return fits;
}

static void shorten(hc_text *title) {
    if (hc_text_width(hc_text_string(title)) <= MAX_WIDTH) return;
    title->length = 0;
    for (size_t width = 0; width < MAX_WIDTH - 3; width++)
        title->length += hc_utf8_length(title->data + title->length);
    hc_text_add(title, "...");
}

static void title_by_label(hc_results *results, const hc_stored_run *first) {
    const char *const name = first->name;
    for (size_t i = 0; i < results->run_count; i++) {
        hc_stored_run *const run = &results->runs[i];
        if (!belongs(run, name)) continue;
        hc_text title = {0};
        hc_text_add_printable(&title, name);
        if (*run->label && strcmp(run->label, name) != 0) {
            hc_text_add(&title, ": ");
            hc_text_add_printable(&title, run->label);
        } else if (run != first) {
            hc_text ids = {0};
            hc_text_printf(&ids, "%" PRId64 ",%" PRId64, first->id, run->id);
            const key_set set = keys_that_differ(results, ids, 2);
            add_settings(results, run->id, &set, &title);
        }
        shorten(&title);
        set_title(results, run, &title);
    }
}

static bool is_first_of_name(const hc_results *results, size_t index) {
    for (size_t i = 0; i < index; i++)
        if (belongs(&results->runs[i], results->runs[index].name)) return false;
    return true;
}

static void number_equal_titles(hc_results *results) {
    for (size_t i = 0; i < results->run_count; i++) {
        const char *const shared = results->runs[i].title;
        size_t sharers = 0;
        for (size_t k = i; k < results->run_count; k++)
            sharers += strcmp(results->runs[k].title, shared) == 0;
        for (size_t k = i; sharers > 1 && k < results->run_count; k++) {
            if (strcmp(results->runs[k].title, shared) != 0) continue;
            hc_text title = {0};
            hc_text_printf(&title, "%s (run %" PRId64 ")", shared, results->runs[k].id);
            set_title(results, &results->runs[k], &title);
        }
    }
}

void hc_title_runs(hc_results *results) {
    if (!title_by_settings(results, NULL))
        for (size_t i = 0; i < results->run_count; i++) {
            const char *const name = results->runs[i].name;
            if (is_first_of_name(results, i) && !title_by_settings(results, name))
                title_by_label(results, &results->runs[i]);
        }
    number_equal_titles(results);
}
