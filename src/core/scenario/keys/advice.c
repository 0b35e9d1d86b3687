#include "core/scenario/keys/advice.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/suggest.h"

static void advise_on_list(hc_text *text, const hc_key *key, const hc_node *list) {
    enum { SHOWN_VALUES = 4 };
    hc_text_printf(text, "; for one run per value, write %ssweep.%s%s[",
                   list->source->has_lines ? "'" : "--set '", key->name,
                   list->source->has_lines ? ": " : "=");
    const hc_node *item = list->first;
    for (size_t i = 0; item && i < SHOWN_VALUES; i++, item = item->next)
        hc_text_printf(text, "%s%s", i ? ", " : "",
                       hc_excerpt(item->text, strlen(item->text)).text);
    hc_text_add(text, item ? ", ...]'" : "]'");
}

static void advise_on_choice(hc_text *text, const hc_key *key, const char *given) {
    hc_suggestion suggestion = {.given = given};
    for (size_t i = 0; hc_key_choice(key, i); i++)
        hc_suggestion_offer(&suggestion, hc_key_choice(key, i));
    if (suggestion.nearest) hc_text_printf(text, "; did you mean '%s'?", suggestion.nearest);
}

static void advise_nearest(hc_text *text, const hc_key *key, double number) {
    enum { OBVIOUS_RANGE = 10 };
    if (key->max - key->min < OBVIOUS_RANGE || number < key->min || number > key->max) return;
    double below = floor(number), above = ceil(number);
    while (below > key->min && !key->filter->accepts(below)) below--;
    while (above <= key->max && !key->filter->accepts(above)) above++;
    if (above > key->max)
        hc_text_printf(text, "; the nearest is %g", below);
    else if (below < above)
        hc_text_printf(text, "; the nearest are %g and %g", below, above);
}

/* `rest` follows the `length` bytes of a number at the start of `given`. */
static void advise_on_suffix(hc_text *text, const hc_key *key, const char *given, int length) {
    const char *const rest = given + length, *const suffix = rest + strspn(rest, " ");
    const int digits = (int)strspn(rest + 1, "0123456789");
    if (*rest == ',' && digits && !rest[1 + digits] && !strchr(given, '.')) {
        hc_text_printf(text, "; write %.*s.%s with a decimal point", length, given, rest + 1);
        if (digits == 3) hc_text_printf(text, ", or %.*s%s with no comma", length, given, rest + 1);
    } else if (strchr(",.'_ ", *rest) && digits) {
        hc_text_add(text, "; write one number, with a decimal point and no separator of thousands");
    } else if (*key->unit && strcasecmp(suffix, key->unit) == 0) {
        hc_text_printf(text, "; write %.*s without the unit", length, given);
    } else if (*suffix == '%') {
        hc_text_printf(text, "; write a fraction: %g", strtod(given, NULL) / 100);
    } else if (*suffix == '#') {
        hc_text_add(text, "; put a space before the # of a comment");
    } else {
        hc_text_printf(text, "; write one decimal number%s%s, with nothing after it",
                       *key->unit ? " in " : "", key->unit);
    }
}

static void advise_on_number(hc_text *text, const hc_key *key, const char *given) {
    double number = 0;
    if (hc_parse_number(given, &number)) {
        if (key->type == HC_KEY_WHOLE && key->filter) advise_nearest(text, key, number);
        return;
    }
    const size_t sign = *given == '-' || *given == '+';
    const size_t length = sign + strspn(given + sign, "0123456789.");
    if (length > sign && given[length])
        advise_on_suffix(text, key, given, (int)length);
    else
        hc_text_add(text, hc_lookalike_advice(given));
}

void hc_add_value_advice(hc_text *text, const hc_key *key, const hc_node *node) {
    const hc_phrase given = hc_excerpt(node->text, strlen(node->text));
    if (key->type == HC_KEY_IDS) return;
    if (key->type == HC_KEY_POINTS) {
        if (node->kind != HC_NODE_LIST) hc_text_add(text, "; write [[100, 50], [-20, 0]], or []");
    } else if (key->type == HC_KEY_TEXT && node->kind != HC_NODE_SCALAR) {
        hc_text_add(text, "; put it in quotes");
    } else if (node->kind == HC_NODE_LIST) {
        if (node->count && !key->outside_identity && hc_key_find(key->name))
            advise_on_list(text, key, node);
    } else if (!*given.text) {
        return;
    } else if (key->type == HC_KEY_REAL || key->type == HC_KEY_WHOLE) {
        advise_on_number(text, key, given.text);
    } else if (*hc_lookalike_advice(given.text)) {
        hc_text_add(text, hc_lookalike_advice(given.text));
    } else if (key->type == HC_KEY_CHOICE) {
        advise_on_choice(text, key, given.text);
    }
}
