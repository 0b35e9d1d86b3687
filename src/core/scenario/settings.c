#include "core/scenario/settings.h"

#include <stdio.h>
#include <string.h>

#include "core/scenario/audience.h"
#include "core/scenario/layer.h"
#include "core/scenario/scenario_file.h"
#include "core/scenario/yaml/document.h"

typedef struct {
    hc_settings *settings;
    hc_arena *lasting, *scratch;
} loader;

static const hc_source default_source = {"default", false};

static bool set_default(const loader *load, size_t key, const hc_node *node, hc_error *error) {
    hc_value *const value = &load->settings->values[key];
    if (!node || !hc_value_read(&hc_keys[key], node, load->lasting, value, error)) return false;
    value->node = NULL;
    return true;
}

static const hc_node *read_default(const loader *load, const char *yaml, hc_error *error) {
    return hc_yaml_read(yaml, strlen(yaml), &default_source, &(hc_yaml_size){0}, load->scratch,
                        error);
}

static bool set_defaults(const loader *load, const char *name, hc_error *error) {
    const hc_node name_node = {.text = name, .source = &default_source};
    for (size_t i = 0; i < hc_key_count; i++) {
        const char *const yaml = hc_keys[i].default_yaml;
        if (!set_default(load, i, yaml ? read_default(load, yaml, error) : &name_node, error))
            return false;
    }
    return true;
}

hc_axis hc_settings_values(const hc_settings *settings, const hc_key *key) {
    for (size_t i = 0; i < settings->sweep.axis_count; i++)
        if (settings->sweep.axes[i].key == key) return settings->sweep.axes[i];
    return (hc_axis){key, &settings->values[hc_key_index(key)], 1};
}

static bool serves_some_choice(const hc_key *key, hc_scenario_kind kind) {
    for (size_t choice = 0; hc_key_choice(hc_selector_of(kind), choice); choice++)
        if (hc_key_serves_choice(key, kind, choice)) return true;
    return false;
}

/* Keys without a meaning may be inherited from before that was settled, and then get their
 * defaults. */
static bool drop_key(const loader *load, size_t index, hc_scenario_kind kind, hc_axis selector,
                     hc_error *error) {
    hc_settings *const settings = load->settings;
    const hc_key *const key = &hc_keys[index], *const kind_key = hc_key_find("kind");
    const bool is_of_other_kind =
        key->scope == (kind == HC_KIND_LINK ? HC_FOR_SYSTEM : HC_FOR_LINK);
    const size_t layer = settings->layers[index];
    const hc_node *const place = hc_settings_values(settings, key).values->node;
    const bool is_inherited =
        !layer || layer < settings->layers[hc_key_index(kind_key)] ||
        (layer < settings->layers[hc_key_index(selector.key)] && serves_some_choice(key, kind));
    if (!is_inherited && is_of_other_kind)
        return hc_refuse_at(place, error, "%s has no meaning with kind %s; it belongs to kind %s",
                            key->name, hc_key_choice(kind_key, kind),
                            hc_key_choice(kind_key, key->scope));
    if (!is_inherited)
        return hc_refuse_at(
            place, error, "%s has no meaning with %s %s; 'hexcell check' lists the keys that have",
            key->name, selector.key->name, selector.values->text);
    hc_sweep_remove(&settings->sweep, key);
    return !layer || set_default(load, index, read_default(load, key->default_yaml, error), error);
}

static bool apply_kind(const loader *load, hc_error *error) {
    hc_settings *const settings = load->settings;
    const hc_scenario_kind kind =
        (hc_scenario_kind)hc_settings_values(settings, hc_key_find("kind")).values->number;
    const hc_axis selector = hc_settings_values(settings, hc_selector_of(kind));
    for (size_t i = 0; i < hc_key_count; i++) {
        const hc_key *const key = &hc_keys[i];
        bool serves = false;
        for (size_t choice = 0; choice < selector.count; choice++)
            serves |= hc_key_serves_choice(key, kind, (size_t)selector.values[choice].number);
        if (!serves && !drop_key(load, i, kind, selector, error)) return false;
        if (kind == HC_KIND_LINK && key->link_default_yaml && (!serves || !settings->layers[i]) &&
            !set_default(load, i, read_default(load, key->link_default_yaml, error), error))
            return false;
    }
    return true;
}

static bool set_value(const loader *load, size_t key, const hc_node *node, hc_error *error) {
    hc_value *const value = &load->settings->values[key];
    const hc_value before = *value;
    if (!hc_value_read(&hc_keys[key], node, load->lasting, value, error)) return false;
    if (strcmp(before.text, value->text) != 0) load->settings->replaced[key] = before;
    return true;
}

static bool apply_layer(const loader *load, const hc_layer *layer, hc_error *error) {
    hc_settings *const settings = load->settings;
    settings->layer_count++;
    for (size_t i = 0; i < hc_key_count; i++) {
        const hc_node *const plain = layer->plain[i].value, *const swept = layer->swept[i].value;
        if (plain || swept) settings->layers[i] = settings->layer_count;
        if (plain && !swept) hc_sweep_remove(&settings->sweep, &hc_keys[i]);
        if (plain && !set_value(load, i, plain, error)) return false;
    }
    for (size_t i = 0; i < layer->sweep_count; i++) {
        const hc_key *const key = layer->sweep_order[i];
        const hc_node *const list = layer->swept[hc_key_index(key)].value;
        if (!hc_sweep_set(&settings->sweep, key, list, load->lasting, error)) return false;
    }
    return true;
}

static bool apply_file(const loader *load, const hc_scenario_file *file, hc_error *error) {
    hc_layer layer = {0};
    if (!hc_layer_read(file->root, &layer, error)) return false;
    if (file->child) layer.plain[hc_key_index(hc_key_find("name"))] = (hc_entry){0};
    hc_scenario_file parent;
    if (layer.extends.value &&
        !(hc_scenario_file_open_parent(file, layer.extends.value, load->scratch, &parent, error) &&
          apply_file(load, &parent, error)))
        return false;
    return apply_layer(load, &layer, error);
}

/* KEY=VALUE is read as the mapping {KEY: VALUE}. */
static bool apply_override(const loader *load, const char *override, hc_error *error) {
    struct override_source {
        hc_source source;
        hc_phrase name;
    } *const origin = HC_NEW(load->scratch, struct override_source, 1);
    if (!origin) return hc_out_of_memory(error);
    snprintf(origin->name.text, sizeof origin->name.text, "--set %.200s",
             hc_excerpt(override, strlen(override)).text);
    origin->source.name = origin->name.text;
    hc_node name = {.source = &origin->source};

    override += strspn(override, " ");
    const char *const equals = strchr(override, '=');
    if (!equals || equals == override)
        return hc_refuse_at(&name, error, "write KEY=VALUE, such as --set layout.isd_m=1000");
    size_t length = (size_t)(equals - override);
    while (override[length - 1] == ' ') length--;
    const hc_phrase key = hc_excerpt(override, length);
    name.text = key.text;
    name.next = hc_yaml_read(equals + 1, strlen(equals + 1), name.source, &(hc_yaml_size){0},
                             load->scratch, error);
    if (!name.next) return false;

    const hc_node root = {.kind = HC_NODE_MAPPING, .text = "", .first = &name, .count = 2};
    hc_layer layer = {0};
    if (!hc_layer_read(&root, &layer, error)) return false;
    if (layer.extends.value)
        return hc_refuse_at(&name, error, "extends belongs in a file; name that scenario instead");
    return apply_layer(load, &layer, error);
}

const hc_settings *hc_settings_load(const char *file_or_preset, const char *const *overrides,
                                    size_t override_count, hc_arena *lasting, hc_arena *scratch,
                                    hc_error *error) {
    const loader load = {HC_NEW(scratch, hc_settings, 1), lasting, scratch};
    hc_scenario_file file;
    bool done = (load.settings || hc_out_of_memory(error)) &&
                hc_scenario_file_open(file_or_preset, scratch, &file, error) &&
                set_defaults(&load, file.base_name, error) && apply_file(&load, &file, error);
    for (size_t i = 0; done && i < override_count; i++)
        done = apply_override(&load, overrides[i], error);
    return done && apply_kind(&load, error) ? load.settings : NULL;
}
