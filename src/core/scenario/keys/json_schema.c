/* Each key and section has two definitions, NAME and sweep.NAME. A section refers to every name
 * below it, however deep, which allows any mix of nesting and dots. */
#include "core/scenario/keys/json_schema.h"

#include <ctype.h>
#include <string.h>

#include "base/arena.h"
#include "core/scenario/keys/key.h"
#include "core/scenario/presets.h"
#include "core/scenario/yaml/node.h"

#define SWEEP "sweep"
/* A quoted number, or one such as 1e3 that YAML 1.1 takes for text. */
#define NUMBER_PATTERN "[-+]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][-+]?[0-9]+)?"

typedef struct {
    const char *path;
    const hc_key *key; /* NULL for a section */
    bool is_swept;
} definition;

typedef struct {
    definition *at;
    size_t count;
    hc_arena arena;
} definition_list;

static void add_escaped(hc_text *text, const char *string) {
    for (const char *c = string; *c; c++)
        hc_text_printf(text, "%s%c", *c == '"' || *c == '\\' ? "\\" : "", *c);
}

/* Patterns have no flag for letter case. */
static void add_any_case(hc_text *text, const char *word) {
    for (const unsigned char *c = (const unsigned char *)word; *c; c++)
        if (isalpha(*c))
            hc_text_printf(text, "[%c%c]", tolower(*c), toupper(*c));
        else
            hc_text_printf(text, "[%c]", *c);
}

static void add_number_member(hc_text *text, const char *name, double number) {
    hc_text_printf(text, ", \"%s\": ", name);
    hc_text_add_number(text, number);
}

static void add_number_range(hc_text *text, const hc_key *key) {
    const bool is_whole = key->type == HC_KEY_WHOLE || key->type == HC_KEY_IDS;
    hc_text_printf(text, "\"type\": [\"%s\", \"string\"]", is_whole ? "integer" : "number");
    add_number_member(text, "minimum", key->min);
    add_number_member(text, "maximum", key->max);
    hc_text_add(text, ", \"pattern\": \"^ *(" NUMBER_PATTERN);
    hc_text_add(text, key->allows_auto ? "|[aA][uU][tT][oO]) *$\"" : ") *$\"");
}

static void add_number_rules(hc_text *text, const hc_key *key) {
    add_number_range(text, key);
    if (key->allows_auto) hc_text_add(text, ", \"examples\": [\"auto\"]");
    if (!key->filter || key->type != HC_KEY_WHOLE) return;
    const char *comma = "";
    hc_text_add(text, ", \"anyOf\": [{\"enum\": [");
    for (long long number = (long long)key->min; number <= (long long)key->max; number++) {
        if (!key->filter->accepts((double)number)) continue;
        hc_text_printf(text, "%s%lld", comma, number);
        comma = ",";
    }
    hc_text_add(text, "]}, {\"type\": \"string\"}]");
}

static void add_boolean_rules(hc_text *text) {
    static const char *const words[] = {"true", "yes", "on", "false", "no", "off"};
    hc_text_add(text, "\"type\": [\"boolean\", \"string\"], \"pattern\": \"^ *(");
    for (size_t i = 0; i < HC_COUNT(words); i++) {
        add_any_case(text, words[i]);
        hc_text_add(text, i + 1 < HC_COUNT(words) ? "|" : ") *$\"");
    }
}

/* Editors offer the enum. YAML reads some words, such as 2 and off, as numbers or booleans. */
static void add_choice_rules(hc_text *text, const hc_key *key) {
    hc_text_add(text, "\"anyOf\": [{\"enum\": [");
    for (size_t i = 0; hc_key_choice(key, i); i++) {
        const char *const word = hc_key_choice(key, i);
        double number = 0;
        bool truth = false;
        hc_text_printf(text, hc_parse_number(word, &number) ? "%s%s" : "%s\"%s\"", i ? ", " : "",
                       word);
        if (hc_parse_boolean(word, &truth)) hc_text_add(text, truth ? ", true" : ", false");
    }
    hc_text_add(text, "]}, {\"type\": \"string\", \"pattern\": \"^ *(");
    for (size_t i = 0; hc_key_choice(key, i); i++) {
        hc_text_add(text, i ? "|" : "");
        add_any_case(text, hc_key_choice(key, i));
    }
    hc_text_add(text, ") *$\"}]");
}

static void add_rules(hc_text *text, const hc_key *key) {
    switch (key->type) {
    case HC_KEY_REAL:
    case HC_KEY_WHOLE:
        add_number_rules(text, key);
        break;
    case HC_KEY_BOOLEAN:
        add_boolean_rules(text);
        break;
    case HC_KEY_CHOICE:
        add_choice_rules(text, key);
        break;
    case HC_KEY_TEXT:
    case HC_KEY_FILE:
        hc_text_add(text, "\"type\": [\"string\", \"number\", \"boolean\"], \"minLength\": 1");
        break;
    case HC_KEY_IDS:
        hc_text_add(text, "\"type\": \"array\", \"items\": {");
        add_number_range(text, key);
        hc_text_add(text, "}");
        break;
    case HC_KEY_POINTS:
        hc_text_printf(text,
                       "\"type\": \"array\", \"maxItems\": %d, \"items\": {\"type\": \"array\", "
                       "\"minItems\": 2, \"maxItems\": 2, \"items\": {",
                       HC_MAX_POINTS);
        add_number_range(text, key);
        hc_text_add(text, "}}");
        break;
    }
}

static void add_description(hc_text *text, const hc_key *key) {
    hc_text words = {0};
    hc_text_printf(&words, "%s.", key->help);
    if (*key->unit) hc_text_printf(&words, " Unit: %s.", key->unit);
    hc_text_add(&words, " Default: ");
    hc_key_add_default(&words, key);
    hc_text_add(&words, ". Allowed: ");
    hc_key_add_allowed(&words, key);
    hc_text_add(text, "\"description\": \"");
    add_escaped(text, hc_text_string(&words));
    hc_text_add(text, ".\", ");
    text->failed |= words.failed;
    hc_text_free(&words);
}

static void add_key(hc_text *text, const definition *defined) {
    add_description(text, defined->key);
    if (!defined->is_swept) {
        add_rules(text, defined->key);
        return;
    }
    hc_text_printf(text,
                   "\"type\": \"array\", \"minItems\": 1, \"uniqueItems\": true, "
                   "\"items\": {\"$ref\": \"#/definitions/%s\"}",
                   defined->key->name);
}

/* Leaves "properties" open. `path` is "" for the whole file. */
static void open_section(hc_text *text, const definition_list *list, const char *path) {
    const size_t length = strlen(path);
    const char *comma = "";
    hc_text_add(text, "\"type\": [\"object\", \"null\"], \"additionalProperties\": false, "
                      "\"properties\": {");
    for (const definition *below = list->at; below < list->at + list->count; below++) {
        if (length && (strncmp(below->path, path, length) != 0 || below->path[length] != '.'))
            continue;
        hc_text_printf(text, "%s\n    \"%s\": {\"$ref\": \"#/definitions/%s\"}", comma,
                       below->path + length + (length > 0), below->path);
        comma = ",";
    }
}

static void define(definition_list *list, const hc_key *key, size_t length, bool is_swept) {
    hc_text path = {0};
    hc_text_printf(&path, "%s%.*s", is_swept ? SWEEP "." : "", (int)length, key->name);
    list->arena.failed |= path.failed;
    const char *const kept = hc_arena_copy_text(&list->arena, path.data, path.length);
    hc_text_free(&path);
    if (!kept) return;
    for (size_t i = 0; i < list->count; i++)
        if (strcmp(list->at[i].path, kept) == 0) return;
    list->at[list->count++] = (definition){kept, key->name[length] ? NULL : key, is_swept};
}

static void list_definitions(definition_list *list) {
    size_t most = 1;
    for (size_t i = 0; i < hc_key_count; i++) most += 2 * strlen(hc_keys[i].name);
    list->at = HC_NEW(&list->arena, definition, most);
    if (!list->at) return;
    list->at[list->count++] = (definition){SWEEP, NULL, true};
    for (const hc_key *key = hc_keys; key < hc_keys + hc_key_count; key++)
        for (size_t length = 1; key->name[length - 1]; length++) {
            if (key->name[length] && key->name[length] != '.') continue;
            define(list, key, length, false);
            if (hc_key_can_be_swept(key)) define(list, key, length, true);
        }
}

static void add_extends(hc_text *text) {
    hc_text_add(text, "\"extends\": {\"description\": \"A preset, or a file relative to this one, "
                      "whose keys are inherited.\", \"type\": \"string\", \"minLength\": 1, "
                      "\"examples\": [");
    for (const hc_embedded_file *preset = hc_preset_files; preset->name; preset++)
        hc_text_printf(text, "\"%s\"%s", preset->name, preset[1].name ? ", " : "]}");
}

bool hc_key_json_schema(hc_text *text, hc_error *error) {
    definition_list list = {0};
    list_definitions(&list);
    hc_text_add(text, "{\"$schema\": \"http://json-schema.org/draft-07/schema#\",\n"
                      "\"title\": \"hexcell " HC_VERSION " scenario\",\n");
    open_section(text, &list, "");
    hc_text_add(text, ",\n    ");
    add_extends(text);
    hc_text_add(text, "},\n\"definitions\": {");
    for (size_t i = 0; i < list.count; i++) {
        hc_text_printf(text, "%s\n  \"%s\": {", i ? "," : "", list.at[i].path);
        if (list.at[i].key)
            add_key(text, &list.at[i]);
        else
            open_section(text, &list, list.at[i].path);
        hc_text_add(text, list.at[i].key ? "}" : "}}");
    }
    hc_text_add(text, "\n}}\n");
    const bool failed = list.arena.failed || text->failed;
    hc_arena_free(&list.arena);
    return !failed || hc_out_of_memory(error);
}
