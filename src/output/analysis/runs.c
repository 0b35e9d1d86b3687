#include "output/analysis/runs.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "output/analysis/run_estimates.h"
#include "output/database/connection.h"

enum { MAX_RUNS_LISTED = 12 };

/* A word names the runs that it matches in the first of these ways that matches any. */
typedef enum { BY_ID, BY_TITLE, BY_LABEL, BY_NAME, BY_SETTING, WAYS } way;

static const char *copy_text(hc_results *results, const char *text) {
    return hc_arena_copy_text(&results->arena, text, strlen(text));
}

static void load_runs(hc_results *results) {
    hc_database *const db = &results->db;
    const size_t count = (size_t)hc_sql_integer(db, "SELECT count(*) FROM runs");
    results->runs = HC_NEW(&results->arena, hc_stored_run, count);
    if (!results->runs) return;
    sqlite3_stmt *const row = hc_sql_prepare(
        db, "SELECT run_id, seed, drops, (SELECT count(*) FROM drops WHERE run_id = r.run_id), "
            "name, label, EXISTS (SELECT 1 FROM cell_kpis WHERE run_id = r.run_id), "
            "EXISTS (SELECT 1 FROM run_params WHERE run_id = r.run_id AND key = 'kind' AND value = "
            "'link'), "
            "EXISTS (SELECT 1 FROM run_params WHERE run_id = r.run_id AND key = 'study' AND value "
            "!= 'unicast') "
            "FROM runs AS r ORDER BY run_id");
    while (hc_sql_next(db, row))
        results->runs[results->run_count++] = (hc_stored_run){
            .id = sqlite3_column_int64(row, 0),
            .seed = sqlite3_column_int64(row, 1),
            .wanted_drops = sqlite3_column_int64(row, 2),
            .held_drops = sqlite3_column_int64(row, 3),
            .name = copy_text(results, hc_sql_text_at(row, 4)),
            .label = copy_text(results, hc_sql_text_at(row, 5)),
            .has_kpis = sqlite3_column_int(row, 6) ||
                        (sqlite3_column_int(row, 8) && sqlite3_column_int64(row, 3)),
            .has_throughputs = sqlite3_column_int(row, 6),
            .is_study = sqlite3_column_int(row, 8),
            .is_link = sqlite3_column_int(row, 7),
            .cache = HC_NEW(&results->arena, struct hc_estimate_cache, 1),
        };
}

/* Experiments that sweep no SNR have one part. */
const char *hc_part_name(const hc_stored_run *run) {
    return !run->is_link ? "drop" : run->wanted_drops == 1 ? "point" : "SNR point";
}

bool hc_results_ok(hc_results *results, const hc_text *out, hc_error *error) {
    hc_sql_check_memory(&results->db, results->arena.failed || (out && out->failed));
    return hc_sql_ok(&results->db, error);
}

static bool load(hc_results *results, const char *path, hc_error *error) {
    if (!hc_database_open_to_read(&results->db, path, error)) return false;
    results->path = hc_text_string(&results->db.path);
    load_runs(results);
    if (!hc_results_ok(results, NULL, error)) return false;
    hc_title_runs(results);
    return hc_results_ok(results, NULL, error);
}

hc_results *hc_results_open(const char *path, hc_error *error) {
    hc_results *const results = calloc(1, sizeof *results);
    if (results ? load(results, path, error) : hc_out_of_memory(error)) return results;
    hc_results_close(results);
    return NULL;
}

void hc_results_close(hc_results *results) {
    if (!results) return;
    hc_database_close(&results->db);
    hc_arena_free(&results->arena);
    free(results);
}

static bool matches(hc_results *results, const hc_stored_run *run, const char *word, way by) {
    if (by == BY_SETTING)
        return hc_sql_integer(&results->db,
                              "SELECT 1 FROM run_params WHERE run_id = %lld AND "
                              "substr(%Q, 1, length(key) + 1) = key || '=' AND "
                              "value = substr(%Q, length(key) + 2)",
                              run->id, word, word);
    char id[24];
    snprintf(id, sizeof id, "%" PRId64, run->id);
    const char *const names[] = {
        [BY_ID] = id, [BY_TITLE] = run->title, [BY_LABEL] = run->label, [BY_NAME] = run->name};
    return *word && strcmp(word, names[by]) == 0;
}

static bool refuse_word(const hc_results *results, const char *word, const char *problem,
                        hc_error *error) {
    hc_text list = {0};
    for (size_t i = 0; i < results->run_count && i < MAX_RUNS_LISTED; i++)
        hc_text_printf(&list, "\n  %" PRId64 "  %s", results->runs[i].id, results->runs[i].title);
    if (results->run_count > MAX_RUNS_LISTED) hc_text_add(&list, "\n  ...");
    hc_error_set(error, HC_BAD_INPUT, "'%s' names %s of '%s'; %s%s", word, problem, results->path,
                 results->run_count ? "give one of these ids:" : "it has none yet",
                 hc_text_string(&list));
    hc_text_free(&list);
    return false;
}

/* Sets the marks of the runs that the word names. */
static bool mark_named(hc_results *results, const char *word, bool *marks, hc_error *error) {
    bool found = false;
    for (way by = 0; by < WAYS && !found; by++)
        for (size_t i = 0; i < results->run_count; i++)
            if (matches(results, &results->runs[i], word, by)) found = marks[i] = true;
    return hc_results_ok(results, NULL, error) &&
           (found || refuse_word(results, word, "no run", error));
}

const bool *hc_mark_runs(hc_results *results, const char *word, hc_error *error) {
    bool *const marks = HC_NEW(&results->arena, bool, results->run_count);
    return (marks ? mark_named(results, word, marks, error) : hc_out_of_memory(error)) ? marks
                                                                                       : NULL;
}

const hc_stored_run *hc_find_run(hc_results *results, const char *word, hc_error *error) {
    const bool *const marks = hc_mark_runs(results, word, error);
    if (!marks) return NULL;
    const hc_stored_run *found = NULL;
    for (size_t i = 0; i < results->run_count; i++) {
        if (marks[i] && found) {
            refuse_word(results, word, "several runs", error);
            return NULL;
        }
        if (marks[i]) found = &results->runs[i];
    }
    return found;
}

static bool keep_marked(hc_results *results, const bool *marks, hc_error *error) {
    size_t kept = 0;
    for (size_t i = 0; i < results->run_count; i++)
        if (marks[i]) results->runs[kept++] = results->runs[i];
    results->run_count = kept;
    /* A lone run keeps the title that tells it from those left out. */
    if (kept > 1) hc_title_runs(results);
    return hc_results_ok(results, NULL, error);
}

bool hc_results_keep_named(hc_results *results, const char *const *words, size_t count,
                           hc_error *error) {
    if (count == 0) return true;
    bool *const marks = HC_NEW(&results->arena, bool, results->run_count);
    if (!marks) return hc_out_of_memory(error);
    for (size_t i = 0; i < count; i++)
        if (!mark_named(results, words[i], marks, error)) return false;
    return keep_marked(results, marks, error);
}

bool hc_results_keep_ids(hc_results *results, const int64_t *run_ids, size_t count,
                         hc_error *error) {
    bool *const marks = HC_NEW(&results->arena, bool, results->run_count);
    if (!marks) return hc_out_of_memory(error);
    for (size_t i = 0; i < results->run_count; i++)
        for (size_t k = 0; k < count; k++)
            if (results->runs[i].id == run_ids[k]) marks[i] = true;
    return keep_marked(results, marks, error);
}
