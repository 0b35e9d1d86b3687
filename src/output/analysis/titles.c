/* A run's title is the first of these that is short enough:
 *   1. the settings that differ among all runs:             downlink.scheduler=pf
 *   2. its name, and those that differ among its namesakes: 3gpp-case1: downlink.scheduler=pf
 *   3. its name and label; without a label, the settings in which it differs from its first
 *      namesake, as in a study that changes one key at a time.
 * Long settings leave out a section that all their keys share. Titles that are still equal get the
 * run's id. */
#include <inttypes.h>
#include <string.h>

#include "output/analysis/settings.h"
#include "output/text/printable.h"

enum { MAX_KEYS = 3, LONG_WIDTH = 70, MAX_WIDTH = 90 };

/* A NULL `name` stands for all runs. */
static bool belongs(const hc_stored_run *run, const char *name) {
    return !name || strcmp(run->name, name) == 0;
}

/* Frees `run_ids`. Too many keys count as none. */
static hc_key_list few_keys_that_differ(hc_results *results, hc_text *run_ids) {
    const hc_key_list keys =
        hc_keys_that_differ(results, hc_keep_text(results, run_ids), HC_KEYS_OF_ANY_VALUE);
    return keys.count <= MAX_KEYS ? keys : (hc_key_list){0};
}

static hc_key_list differing_keys(hc_results *results, const char *name) {
    hc_text run_ids = {0};
    for (size_t i = 0; i < results->run_count; i++)
        if (belongs(&results->runs[i], name)) hc_add_run_id(&run_ids, &results->runs[i]);
    return few_keys_that_differ(results, &run_ids);
}

/* The length of "section." if all keys start with it; otherwise 0. */
static size_t shared_section(hc_key_list keys) {
    const size_t length = strcspn(keys.names[0], ".") + 1;
    for (size_t k = 1; k < keys.count; k++)
        if (strncmp(keys.names[k], keys.names[0], length) != 0) return 0;
    return keys.count > 1 ? length : 0;
}

/* Returns the width of the widest title, or SIZE_MAX if one is empty. */
static size_t write_titles(hc_results *results, const char *name, hc_key_list keys,
                           size_t skipped) {
    size_t widest = 0;
    for (size_t i = 0; i < results->run_count; i++) {
        hc_stored_run *const run = &results->runs[i];
        if (!belongs(run, name)) continue;
        hc_text title = {0};
        if (name) hc_text_add_printable(&title, name);
        hc_add_short_settings(results, run->id, keys, skipped, &title);
        run->title = hc_keep_text(results, &title);
        if (!*run->title) return SIZE_MAX;
        if (hc_text_width(run->title) > widest) widest = hc_text_width(run->title);
    }
    return widest;
}

static bool title_by_settings(hc_results *results, const char *name) {
    const hc_key_list keys = differing_keys(results, name);
    if (keys.count == 0) return false;
    size_t width = write_titles(results, name, keys, 0);
    if (width > LONG_WIDTH) width = write_titles(results, name, keys, shared_section(keys));
    return width <= MAX_WIDTH;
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
            hc_text run_ids = {0};
            hc_add_run_id(&run_ids, first);
            hc_add_run_id(&run_ids, run);
            hc_add_settings(results, run->id, few_keys_that_differ(results, &run_ids), &title);
        }
        hc_text_shorten(&title, MAX_WIDTH);
        run->title = hc_keep_text(results, &title);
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
            results->runs[k].title = hc_keep_text(results, &title);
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
