#include "core/scenario/keys/value.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/utf8.h"
#include "core/scenario/keys/advice.h"

static bool refuse(const hc_key *key, const hc_node *node, hc_error *error) {
    hc_text remedy = {0};
    hc_key_add_allowed(&remedy, key);
    hc_add_value_advice(&remedy, key, node);
    (void)hc_refuse_at(node, error, "%s is %s; allowed: %s", key->name, hc_node_shown(node).text,
                       hc_text_string(&remedy));
    hc_text_free(&remedy);
    return false;
}

/* Without the spaces that quotes can hide. Empty if it is too long to be a word or a number. */
static hc_phrase word_of(const hc_node *node) {
    const char *const start = node->text + strspn(node->text, " \t\n");
    size_t length = strlen(start);
    while (length && isspace((unsigned char)start[length - 1])) length--;
    hc_phrase word = {""};
    if (length < sizeof word.text) memcpy(word.text, start, length);
    return word;
}

static bool parse_number(const hc_key *key, const char *word, double *number) {
    if (!hc_parse_number(word, number) || *number < key->min || *number > key->max) return false;
    /* The wider type shows a whole number that was rounded, such as 2^53 + 1. */
    if (key->type == HC_KEY_WHOLE && strtold(word, NULL) != floor(*number)) return false;
    *number += 0.0; /* -0 is 0 */
    return !key->filter || key->filter->accepts(*number);
}

static bool parse_numeric(const hc_key *key, const char *word, double *number, hc_text *text) {
    if (key->allows_auto && strcasecmp(word, "auto") == 0) {
        *number = NAN;
        hc_text_add(text, "auto");
        return true;
    }
    if (!parse_number(key, word, number)) return false;
    if (key->type == HC_KEY_WHOLE)
        hc_text_printf(text, "%.0f", *number);
    else
        hc_text_add_number(text, *number);
    return true;
}

static bool parse_boolean(const char *word, double *number, hc_text *text) {
    bool truth = false;
    if (!hc_parse_boolean(word, &truth)) return false;
    *number = truth;
    hc_text_add(text, truth ? "true" : "false");
    return true;
}

static bool parse_choice(const hc_key *key, const char *word, double *number, hc_text *text) {
    for (size_t i = 0; hc_key_choice(key, i); i++) {
        if (strcasecmp(word, hc_key_choice(key, i)) != 0) continue;
        *number = (double)i;
        hc_text_add(text, hc_key_choice(key, i));
        return true;
    }
    return false;
}

static bool read_scalar(const hc_key *key, const hc_node *node, double *number, hc_text *text) {
    const hc_phrase word = word_of(node);
    if (key->type == HC_KEY_BOOLEAN) return parse_boolean(word.text, number, text);
    if (key->type == HC_KEY_CHOICE) return parse_choice(key, word.text, number, text);
    if (key->type != HC_KEY_TEXT) return parse_numeric(key, word.text, number, text);
    hc_text_add(text, node->text);
    return *node->text;
}

static bool read_point(const hc_key *key, const hc_node *pair, size_t index, hc_point *point,
                       hc_text *text, hc_error *error) {
    char name[128];
    snprintf(name, sizeof name, "point %zu of %s", index + 1, key->name);
    if (pair->kind != HC_NODE_LIST)
        return hc_refuse_at(pair, error, "%s is %s; write pairs, as in [[100, 50], [-20, 0.5]]",
                            name, hc_node_shown(pair).text);
    if (pair->count != 2)
        return hc_refuse_at(pair, error, "%s has %u number%s; write [x, y], with decimal points",
                            name, (unsigned)pair->count, pair->count == 1 ? "" : "s");
    const hc_key coordinate = {
        .name = name, .type = HC_KEY_REAL, .min = key->min, .max = key->max, .unit = key->unit};
    const hc_node *const x = pair->first, *const y = x->next;
    hc_text_add(text, index ? ", [" : "[");
    if (!read_scalar(&coordinate, x, &point->x_m, text)) return refuse(&coordinate, x, error);
    hc_text_add(text, ", ");
    if (!read_scalar(&coordinate, y, &point->y_m, text)) return refuse(&coordinate, y, error);
    hc_text_add(text, "]");
    return true;
}

static bool read_points(const hc_key *key, const hc_node *list, hc_arena *arena, hc_value *value,
                        hc_text *text, hc_error *error) {
    if (list->kind != HC_NODE_LIST) return refuse(key, list, error);
    if (list->count > HC_MAX_POINTS)
        return hc_refuse_at(list, error, "%s has %u points; allowed: up to %d pairs", key->name,
                            (unsigned)list->count, HC_MAX_POINTS);
    hc_point *const points = HC_NEW(arena, hc_point, list->count);
    if (!points) return hc_out_of_memory(error);
    size_t count = 0;
    hc_text_add(text, "[");
    for (const hc_node *pair = list->first; pair; pair = pair->next, count++)
        if (!read_point(key, pair, count, &points[count], text, error)) return false;
    hc_text_add(text, "]");
    value->points = (hc_point_list){points, count};
    return true;
}

static int by_rising_id(const void *left, const void *right) {
    const uint32_t a = *(const uint32_t *)left, b = *(const uint32_t *)right;
    return (a > b) - (a < b);
}

static bool read_ids(const hc_key *key, const hc_node *list, hc_arena *arena, hc_value *value,
                     hc_text *text, hc_error *error) {
    if (list->kind != HC_NODE_LIST) return refuse(key, list, error);
    uint32_t *const ids = HC_NEW(arena, uint32_t, list->count);
    if (!ids) return hc_out_of_memory(error);
    const hc_key one = {.name = key->name, .type = HC_KEY_WHOLE, .max = key->max, .unit = ""};
    size_t count = 0, kept = 0;
    for (const hc_node *item = list->first; item; item = item->next) {
        double number = 0;
        if (!parse_number(&one, word_of(item).text, &number)) return refuse(&one, item, error);
        ids[count++] = (uint32_t)number;
    }
    qsort(ids, count, sizeof *ids, by_rising_id);
    hc_text_add(text, "[");
    for (size_t i = 0; i < count; i++) {
        if (kept && ids[i] == ids[kept - 1]) continue;
        hc_text_printf(text, "%s%u", kept ? ", " : "", (unsigned)ids[i]);
        ids[kept++] = ids[i];
    }
    hc_text_add(text, "]");
    value->ids = (hc_id_list){ids, kept};
    return true;
}

/* A path counts from the folder of the file that gives it, or for --set from the current one. */
static bool read_path(const hc_key *key, const hc_node *node, hc_text *text, hc_error *error) {
    if (!*node->text) return refuse(key, node, error);
    if (strcasecmp(node->text, key->default_yaml) == 0) {
        hc_text_add(text, key->default_yaml);
        return true;
    }
    const char *const scenario = node->source->name;
    const char *const slash =
        node->source->has_lines && *node->text != '/' ? strrchr(scenario, '/') : NULL;
    hc_text path = {0};
    hc_text_append(&path, scenario, slash ? (size_t)(slash - scenario) + 1 : 0);
    hc_text_add(&path, node->text);
    char *const absolute = realpath(hc_text_string(&path), NULL);
    if (absolute && hc_is_utf8(absolute))
        hc_text_add(text, absolute);
    else if (absolute)
        (void)hc_refuse_at(node, error,
                           "%s: the path '%s' is not UTF-8, so a scenario cannot hold it; rename "
                           "the folder or file",
                           key->name, absolute);
    else
        (void)hc_refuse_at(node, error, "%s: cannot read '%s': %s", key->name,
                           hc_text_string(&path), strerror(errno));
    hc_text_free(&path);
    free(absolute);
    return text->length;
}

bool hc_value_read(const hc_key *key, const hc_node *node, hc_arena *arena, hc_value *value,
                   hc_error *error) {
    hc_text text = {0};
    *value = (hc_value){.node = node};
    const bool done =
        key->type == HC_KEY_POINTS ? read_points(key, node, arena, value, &text, error)
        : key->type == HC_KEY_IDS  ? read_ids(key, node, arena, value, &text, error)
        : key->type == HC_KEY_FILE
            ? read_path(key, node, &text, error)
            : read_scalar(key, node, &value->number, &text) || refuse(key, node, error);
    if (done && !text.failed) value->text = hc_arena_copy_text(arena, text.data, text.length);
    hc_text_free(&text);
    return done && (value->text || hc_out_of_memory(error));
}

void hc_value_store(const hc_key *key, const hc_value *value, hc_scenario *scenario) {
    void *const field = (char *)scenario + key->offset;
    const int64_t whole = isnan(value->number) ? HC_AUTO : (int64_t)value->number;
    switch (key->type) {
    case HC_KEY_REAL:
        *(double *)field = value->number;
        break;
    case HC_KEY_WHOLE:
    case HC_KEY_CHOICE:
        if (key->size == sizeof(int64_t))
            *(int64_t *)field = whole;
        else
            *(int32_t *)field = (int32_t)whole;
        break;
    case HC_KEY_BOOLEAN:
        *(bool *)field = whole;
        break;
    case HC_KEY_TEXT:
    case HC_KEY_FILE:
        *(const char **)field = value->text;
        break;
    case HC_KEY_IDS:
        *(hc_id_list *)field = value->ids;
        break;
    case HC_KEY_POINTS:
        *(hc_point_list *)field = value->points;
        break;
    }
}
