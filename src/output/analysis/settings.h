#ifndef HC_OUTPUT_ANALYSIS_SETTINGS_H
#define HC_OUTPUT_ANALYSIS_SETTINGS_H
#include "output/analysis/runs.h"

/* The scenario keys that tell runs apart. */

typedef struct {
    const char **names;
    size_t count;
} hc_key_list;

typedef enum { HC_KEYS_OF_ANY_VALUE, HC_KEYS_OF_WORDS, HC_KEYS_OF_NUMBERS } hc_key_kind;

/* In alphabetical order. `run_ids` is what SQL takes after IN, without the brackets. */
hc_key_list hc_keys_that_differ(hc_results *results, const char *run_ids, hc_key_kind kind);
bool hc_key_list_has(hc_key_list keys, const char *name);
/* The key with most values, and of equals a numeric one. NULL if there is none. */
const char *hc_main_key(hc_results *results, const char *run_ids, hc_key_list keys);
/* The run's value of a key, as one printable line; "-" if it has none. */
const char *hc_setting_of(hc_results *results, const hc_stored_run *run, const char *key);
/* Appends "KEY=VALUE, KEY=VALUE", after a colon if `text` is not empty. */
void hc_add_settings(hc_results *results, int64_t run_id, hc_key_list keys, hc_text *text);
/* The same without the first `skipped` characters of each key. */
void hc_add_short_settings(hc_results *results, int64_t run_id, hc_key_list keys, size_t skipped,
                           hc_text *text);
/* Adds a run to such a list of ids. */
void hc_add_run_id(hc_text *run_ids, const hc_stored_run *run);
/* Such a list of the runs that are marked. */
const char *hc_list_run_ids(hc_results *results, const bool *is_taken);
/* Frees `text`, and gives a copy that lasts as long as `results`: "" if memory runs out. */
const char *hc_keep_text(hc_results *results, hc_text *text);

#endif
