#include "core/scenario/layer.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

/* The names that one mapping has, from itself and from what it merges. Each is a known key or
 * section, with or without "sweep.", or the walk has stopped. */
typedef struct {
    const char *path; /* "" at the top */
    const char *names[4 * HC_MAX_KEYS];
    size_t name_count;
} section;

static bool read_section(hc_layer *layer, const char *path, const hc_node *node, hc_error *error);

static bool refuse_duplicate(const char *path, const hc_node *name, const hc_node *first,
                             hc_error *error) {
    if (!name->source->has_lines) return hc_refuse_at(name, error, "duplicate key '%s'", path);
    return hc_refuse_at(name, error, "duplicate key '%s'; it is also on line %u", path,
                        (unsigned)first->line);
}

static bool refuse_unknown(const char *path, hc_entry entry, hc_error *error) {
    const char *const name = entry.name->text;
    hc_text remedy = {0};
    if (isdigit((unsigned char)*name) && hc_node_is_null(entry.value))
        hc_text_add(&remedy, "a comma ends a value, so write numbers with a decimal point");
    else if (strpbrk(name, ":="))
        hc_text_add(&remedy, "write 'key: value', with a space after the colon");
    else if (*hc_lookalike_advice(name))
        hc_text_add(&remedy, hc_lookalike_advice(name) + strlen("; "));
    else
        hc_key_add_suggestion(&remedy, path);
    (void)hc_refuse_at(entry.name, error, "unknown key '%s'; %s",
                       hc_excerpt(path, strlen(path)).text, hc_text_string(&remedy));
    hc_text_free(&remedy);
    return false;
}

static bool claim(hc_entry *slot, const char *path, hc_entry entry, hc_error *error) {
    if (slot->name) return refuse_duplicate(path, entry.name, slot->name, error);
    *slot = entry;
    return true;
}

static bool read_entry(hc_layer *layer, const char *path, hc_entry entry, hc_error *error) {
    static const char sweep[] = "sweep.";
    const bool is_swept = strncmp(path, sweep, strlen(sweep)) == 0;
    const char *const name = is_swept ? path + strlen(sweep) : path;
    if (strcmp(path, "extends") == 0) return claim(&layer->extends, path, entry, error);
    if (strcmp(path, "sweep") == 0 || hc_is_section(name))
        return read_section(layer, path, entry.value, error);
    const hc_key *const key = hc_key_find(name);
    if (is_swept && (key ? !hc_key_can_be_swept(key)
                         : strcmp(name, "extends") == 0 || strcmp(name, "sweep") == 0))
        return hc_refuse_at(entry.name, error, "%s cannot be swept; give it one value%s", name,
                            key && key->type == HC_KEY_WHOLE ? ", or sweep seed" : "");
    if (!key) return refuse_unknown(name, entry, error);
    if (!is_swept) return claim(&layer->plain[hc_key_index(key)], path, entry, error);
    if (!claim(&layer->swept[hc_key_index(key)], path, entry, error)) return false;
    layer->sweep_order[layer->sweep_count++] = key;
    return true;
}

static bool has_name(const section *into, const char *name) {
    for (size_t i = 0; i < into->name_count; i++)
        if (strcmp(into->names[i], name) == 0) return true;
    return false;
}

static bool read_mapping(hc_layer *layer, section *into, const hc_node *mapping, hc_error *error);

static bool read_merge(hc_layer *layer, section *into, const hc_node *merged, hc_error *error) {
    if (merged->kind == HC_NODE_MAPPING) return read_mapping(layer, into, merged, error);
    if (merged->kind != HC_NODE_LIST)
        return hc_refuse_at(merged, error, "<< is %s; allowed: *NAME of a mapping marked &NAME",
                            hc_node_shown(merged).text);
    for (const hc_node *item = merged->first; item; item = item->next)
        if (!read_merge(layer, into, item, error)) return false;
    return true;
}

/* A mapping's own keys win over merged ones, and an earlier merge over a later one. */
static bool read_mapping(hc_layer *layer, section *into, const hc_node *mapping, hc_error *error) {
    const hc_node *merged = NULL;
    for (const hc_node *name = mapping->first; name; name = name->next->next) {
        if (!*name->text)
            return hc_refuse_at(name, error, "a key is %s; write 'key: value'",
                                hc_node_shown(name).text);
        hc_phrase path;
        snprintf(path.text, sizeof path.text, "%s%s%s", into->path, *into->path ? "." : "",
                 name->text);
        for (const hc_node *before = mapping->first; before != name; before = before->next->next)
            if (strcmp(before->text, name->text) == 0)
                return refuse_duplicate(path.text, name, before, error);
        if (strcmp(name->text, "<<") == 0) {
            merged = name->next;
        } else if (!has_name(into, name->text)) {
            if (!read_entry(layer, path.text, (hc_entry){name, name->next}, error)) return false;
            into->names[into->name_count++] = name->text;
        }
    }
    return !merged || read_merge(layer, into, merged, error);
}

static bool refuse_section(const char *path, const hc_node *node, hc_error *error) {
    const hc_phrase shown = hc_node_shown(node);
    const char *const advice =
        node->kind == HC_NODE_LIST ? ", and no '-' before them" : hc_lookalike_advice(node->text);
    if (!*path)
        return hc_refuse_at(node, error,
                            "the scenario is %s; write lines of 'key: value', such as "
                            "'extends: 3gpp-case1', with a space after the colon%s",
                            shown.text, advice);
    if (strncmp(path, "sweep", strlen("sweep")) == 0)
        return hc_refuse_at(node, error,
                            "%s is %s; write keys with a list each, such as "
                            "'downlink.scheduler: [rr, pf]'%s",
                            path, shown.text, advice);
    return hc_refuse_at(node, error,
                        "%s is %s, but it is a section (see 'hexcell keys %s'); write its keys as "
                        "'key: value', with a space after the colon%s",
                        path, shown.text, path, advice);
}

static bool read_section(hc_layer *layer, const char *path, const hc_node *node, hc_error *error) {
    if (hc_node_is_null(node)) return true;
    if (node->kind != HC_NODE_MAPPING) return refuse_section(path, node, error);
    return read_mapping(layer, &(section){.path = path}, node, error);
}

bool hc_layer_read(const hc_node *root, hc_layer *layer, hc_error *error) {
    return read_section(layer, "", root, error);
}
