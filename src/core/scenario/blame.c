#include "core/scenario/blame.h"

#include <string.h>

#include "core/scenario/audience.h"
#include "core/scenario/precision_rules.h"
#include "core/scenario/rules.h"

typedef struct {
    const char *const *keys; /* those that its rule lists; NULL without a conflict */
    hc_error error;
} conflict;

typedef struct {
    size_t indices[HC_MAX_KEYS], count;
} key_list;

static conflict conflict_in(const hc_scenario *scenario) {
    conflict found = {0};
    found.keys = hc_scenario_conflict(scenario, &found.error);
    if (!found.keys) found.keys = hc_precision_conflict(scenario, &found.error);
    return found;
}

static void add_once(key_list *list, const hc_key *key) {
    for (size_t i = 0; i < list->count; i++)
        if (list->indices[i] == hc_key_index(key)) return;
    list->indices[list->count++] = hc_key_index(key);
}

static bool starts_with_name(const char *message, const hc_key *key) {
    const size_t length = strlen(key->name);
    return strncmp(message, key->name, length) == 0 && message[length] == ' ';
}

/* A rule cannot list every key that it reads, least of all a study's. So the others are found by
 * trial: with the value that a key had before, the conflict ends or its message changes. */
static bool has_a_part(const hc_key *key, const hc_value *value, const hc_value *earlier,
                       const hc_scenario *scenario, const conflict *found) {
    if (!value->node || key == hc_key_find("kind") || key == hc_selector_of(scenario->kind))
        return false;
    if (key->type == HC_KEY_FILE)
        return *value->text == '/' && strstr(found->error.text, value->text);
    if (!earlier->text || strcmp(value->text, earlier->text) == 0) return false;
    hc_scenario trial = *scenario;
    hc_value_store(key, earlier, &trial);
    const conflict then = conflict_in(&trial);
    return !then.keys ||
           (then.keys == found->keys && strcmp(then.error.text, found->error.text) != 0);
}

/* First the key that the message is about. */
static key_list list_involved(const hc_scenario *scenario, const hc_settings *settings,
                              const hc_value *const *values, const conflict *found) {
    key_list list = {0};
    for (const hc_key *key = hc_keys; key < hc_keys + hc_key_count; key++)
        if (starts_with_name(found->error.text, key)) add_once(&list, key);
    for (const char *const *name = found->keys; *name; name++) add_once(&list, hc_key_find(*name));
    for (size_t i = 0; i < hc_key_count; i++) {
        const bool is_swept = values[i] != &settings->values[i];
        const hc_value *const earlier = is_swept ? &settings->values[i] : &settings->replaced[i];
        if (has_a_part(&hc_keys[i], values[i], earlier, scenario, found))
            add_once(&list, &hc_keys[i]);
    }
    return list;
}

bool hc_keys_agree(const hc_scenario *scenario, const hc_settings *settings,
                   const hc_value *const *values, hc_error *error) {
    const conflict found = conflict_in(scenario);
    if (!found.keys) return true;
    const key_list involved = list_involved(scenario, settings, values, &found);
    hc_text places = {0};
    size_t last = involved.indices[0];
    for (size_t i = 0; i < involved.count; i++) {
        const size_t key = involved.indices[i];
        const hc_node *const node = values[key]->node;
        if (settings->layers[key] > settings->layers[last]) last = key;
        hc_text_printf(&places, "\n  %s %s%s", hc_keys[key].name,
                       node ? "comes from " : "has its default",
                       node ? hc_node_place(node).text : "");
    }
    (void)hc_refuse_at(values[last]->node, error, "%s%s", found.error.text,
                       hc_text_string(&places));
    hc_text_free(&places);
    return false;
}
