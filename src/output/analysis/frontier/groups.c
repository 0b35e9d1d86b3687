#include "output/analysis/frontier/groups.h"

#include <string.h>

#include "base/suggest.h"
#include "output/text/printable.h"

/* Runs that --run left out count too, so that one group can be drawn alone. */
static bool check_key(hc_results *results, const char *key, hc_error *error) {
    const hc_key_list keys =
        hc_keys_that_differ(results, "SELECT run_id FROM runs", HC_KEYS_OF_ANY_VALUE);
    const bool is_known =
        hc_sql_integer(&results->db, "SELECT 1 FROM run_params WHERE key = %Q", key);
    if (!hc_results_ok(results, NULL, error)) return false;
    hc_suggestion suggestion = {.given = key};
    for (size_t i = 0; i < keys.count; i++) {
        if (strcmp(keys.names[i], key) == 0) return true;
        hc_suggestion_offer(&suggestion, keys.names[i]);
    }
    hc_text advice = {0};
    if (!is_known && suggestion.nearest)
        hc_text_printf(&advice, "did you mean '%s'? Allowed: auto", suggestion.nearest);
    else
        hc_text_add(&advice, "allowed: auto");
    for (size_t i = 0; i < keys.count; i++) {
        hc_text_add(&advice, i ? ", " : ", or a key that differs between the runs: ");
        hc_text_add_printable(&advice, keys.names[i]);
    }
    hc_error_set(error, HC_BAD_INPUT, "--frontier is '%s', which %s; %s", key,
                 is_known ? "is not swept" : "is no key of these runs", hc_text_string(&advice));
    hc_text_free(&advice);
    return false;
}

static const char *title_of(hc_results *results, const hc_stored_run *run, hc_key_list keys) {
    hc_text title = {0};
    hc_add_settings(results, run->id, keys, &title);
    if (!title.length) hc_text_add(&title, keys.count ? "Other runs" : "All runs");
    return hc_keep_text(results, &title);
}

/* Takes the runs from `first` on that have its title, and clears their titles. */
static hc_run_group take_group(hc_results *results, const char **titles, size_t first) {
    hc_run_group group = {.title = titles[first]};
    size_t size = 0;
    for (size_t i = first; i < results->run_count; i++)
        size += titles[i] && strcmp(titles[i], group.title) == 0;
    group.runs = HC_NEW(&results->arena, const hc_stored_run *, size);
    hc_text run_ids = {0};
    for (size_t i = first; group.runs && i < results->run_count; i++) {
        if (!titles[i] || strcmp(titles[i], group.title) != 0) continue;
        titles[i] = NULL;
        group.runs[group.run_count++] = &results->runs[i];
        hc_add_run_id(&run_ids, &results->runs[i]);
    }
    group.run_ids = hc_keep_text(results, &run_ids);
    return group;
}

bool hc_group_by_keys(hc_results *results, const bool *is_taken, hc_key_list keys,
                      hc_grouping *grouping, hc_error *error) {
    const char **const titles = HC_NEW(&results->arena, const char *, results->run_count);
    *grouping = (hc_grouping){HC_NEW(&results->arena, hc_run_group, results->run_count), 0};
    if (!titles || !grouping->groups) return hc_out_of_memory(error);
    for (size_t i = 0; i < results->run_count; i++)
        if (is_taken[i]) titles[i] = title_of(results, &results->runs[i], keys);
    for (size_t i = 0; i < results->run_count; i++)
        if (titles[i]) grouping->groups[grouping->count++] = take_group(results, titles, i);
    return hc_results_ok(results, NULL, error);
}

bool hc_group_runs(hc_results *results, const char *key, hc_grouping *grouping, hc_error *error) {
    bool *const has_throughputs = HC_NEW(&results->arena, bool, results->run_count);
    if (!has_throughputs) return hc_out_of_memory(error);
    for (size_t i = 0; i < results->run_count; i++)
        has_throughputs[i] = results->runs[i].has_throughputs;
    const char *const run_ids = hc_list_run_ids(results, has_throughputs);
    if (!hc_results_ok(results, NULL, error)) return false;
    if (!*run_ids)
        return hc_refuse(error, "a frontier needs throughputs, and no run has any yet; they come "
                                "from the drops of a unicast study with duration_s above 0");
    const bool is_automatic = strcmp(key, "auto") == 0;
    if (!is_automatic && !check_key(results, key, error)) return false;
    const hc_key_list keys = is_automatic ? hc_keys_that_differ(results, run_ids, HC_KEYS_OF_WORDS)
                                          : (hc_key_list){&key, 1};
    return hc_group_by_keys(results, has_throughputs, keys, grouping, error);
}
