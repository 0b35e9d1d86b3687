#include "core/scenario/sweep.h"

#include <stdlib.h>
#include <string.h>

static bool is_digits(const char *text) { return *text && !text[strspn(text, "0123456789")]; }

static bool has_space_after(const hc_node *item) {
    return item->next->column > item->column + strlen(item->text) + 1;
}

/* Whether the item and the next read as one number with a decimal comma. */
static bool may_be_split(const hc_key *key, const hc_node *item) {
    return key->type == HC_KEY_REAL && item->next && item->next->line == item->line &&
           !has_space_after(item) && is_digits(item->text + (*item->text == '-')) &&
           is_digits(item->next->text);
}

/* YAML reads [0,5, 1,5] as four numbers. The uneven spacing shows that two were meant. */
static bool check_commas(const hc_key *key, const hc_node *list, hc_error *error) {
    const hc_node *split = NULL;
    bool has_spaces = false;
    for (const hc_node *item = list->first; item->next; item = item->next) {
        has_spaces |= item->next->line == item->line && has_space_after(item);
        if (!split && may_be_split(key, item)) split = item;
    }
    if (!split || !has_spaces) return true;
    const char *const whole = split->text, *const fraction = split->next->text;
    return hc_refuse_at(split, error,
                        "the sweep of %s holds '%s,%s'; write '%s.%s' for one value, or '%s, %s' "
                        "for two",
                        key->name, whole, fraction, whole, fraction, whole, fraction);
}

/* For a refused item: [0,8] may have been meant as 0.8. */
static bool suggest_point(const hc_key *key, const hc_node *before, const hc_node *item,
                          hc_error *error) {
    const hc_node *const whole = before && may_be_split(key, before) ? before : item;
    if (!may_be_split(key, whole)) return false;
    const hc_error cause = *error;
    return hc_refuse(error, "%s; if '%s,%s' is one value, write %s.%s", cause.text, whole->text,
                     whole->next->text, whole->text, whole->next->text);
}

static int by_text_then_line(const void *left, const void *right) {
    const hc_value *const a = left, *const b = right;
    const int order = strcmp(a->text, b->text);
    return order ? order : (a->node->line > b->node->line) - (a->node->line < b->node->line);
}

static bool check_repeats(const hc_axis *axis, hc_error *error) {
    hc_value *const sorted = malloc(axis->count * sizeof *sorted);
    if (!sorted) return hc_out_of_memory(error);
    memcpy(sorted, axis->values, axis->count * sizeof *sorted);
    qsort(sorted, axis->count, sizeof *sorted, by_text_then_line);
    bool distinct = true;
    for (size_t i = 1; distinct && i < axis->count; i++)
        if (strcmp(sorted[i - 1].text, sorted[i].text) == 0)
            distinct = hc_refuse_at(
                sorted[i].node, error, "the sweep of %s holds '%s' twice; give each value once",
                axis->key->name, hc_excerpt(sorted[i].text, strlen(sorted[i].text)).text);
    free(sorted);
    return distinct;
}

static bool read_axis(const hc_key *key, const hc_node *list, hc_arena *arena, hc_axis *axis,
                      hc_error *error) {
    if (list->kind != HC_NODE_LIST || !list->count)
        return hc_refuse_at(
            list, error, "the sweep of %s is %s; allowed: a list of values, such as [%s]",
            key->name, list->kind == HC_NODE_LIST ? "empty" : hc_node_shown(list).text,
            key->default_yaml);
    if (list->count > HC_MAX_RUNS)
        return hc_refuse_at(list, error, "the sweep of %s has %u values; the limit is %d runs",
                            key->name, (unsigned)list->count, HC_MAX_RUNS);
    if (!check_commas(key, list, error)) return false;
    hc_value *const values = HC_NEW(arena, hc_value, list->count);
    if (!values) return hc_out_of_memory(error);
    *axis = (hc_axis){key, values, list->count};
    hc_value *value = values;
    for (const hc_node *item = list->first, *before = NULL; item; before = item, item = item->next)
        if (!hc_value_read(key, item, arena, value++, error))
            return suggest_point(key, before, item, error);
    return check_repeats(axis, error);
}

static size_t place_of(const hc_sweep *sweep, const hc_key *key) {
    size_t place = 0;
    while (place < sweep->axis_count && sweep->axes[place].key != key) place++;
    return place;
}

bool hc_sweep_set(hc_sweep *sweep, const hc_key *key, const hc_node *list, hc_arena *arena,
                  hc_error *error) {
    const size_t place = place_of(sweep, key);
    if (!read_axis(key, list, arena, &sweep->axes[place], error)) return false;
    if (place == sweep->axis_count) sweep->axis_count++;
    return true;
}

void hc_sweep_remove(hc_sweep *sweep, const hc_key *key) {
    const size_t place = place_of(sweep, key);
    if (place == sweep->axis_count) return;
    sweep->axis_count--;
    memmove(sweep->axes + place, sweep->axes + place + 1,
            (sweep->axis_count - place) * sizeof *sweep->axes);
}

size_t hc_sweep_run_count(const hc_sweep *sweep, hc_error *error) {
    size_t runs = 1;
    for (const hc_axis *axis = sweep->axes; axis < sweep->axes + sweep->axis_count; axis++) {
        runs *= axis->count;
        if (runs > HC_MAX_RUNS)
            return hc_refuse_at(axis->values->node, error,
                                "%s brings the sweep to %zu runs; the limit is %d, so split the "
                                "study",
                                axis->key->name, runs, HC_MAX_RUNS);
    }
    return runs;
}

void hc_sweep_select(const hc_sweep *sweep, size_t run, const hc_value **values) {
    for (size_t i = sweep->axis_count; i--;) {
        const hc_axis *const axis = &sweep->axes[i];
        values[hc_key_index(axis->key)] = &axis->values[run % axis->count];
        run /= axis->count;
    }
}
