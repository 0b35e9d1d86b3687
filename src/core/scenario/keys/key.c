#include "core/scenario/keys/key.h"

#include <stdio.h>
#include <string.h>

#include "base/suggest.h"

const hc_key *hc_key_find(const char *name) {
    for (size_t i = 0; i < hc_key_count; i++)
        if (strcmp(hc_keys[i].name, name) == 0) return &hc_keys[i];
    return NULL;
}

static bool starts_with_section(const char *name, size_t length) {
    for (size_t i = 0; i < hc_key_count; i++)
        if (strncmp(hc_keys[i].name, name, length) == 0 && hc_keys[i].name[length] == '.')
            return true;
    return false;
}

bool hc_is_section(const char *name) { return starts_with_section(name, strlen(name)); }

const char *hc_key_choice(const hc_key *key, size_t index) {
    return key->choice_name ? key->choice_name(index) : key->words[index];
}

bool hc_key_can_be_swept(const hc_key *key) {
    return !key->outside_identity && strcmp(key->name, "kind") != 0 &&
           strcmp(key->name, "study") != 0;
}

void hc_key_add_default(hc_text *text, const hc_key *key) {
    hc_text_add(text, key->default_yaml ? key->default_yaml : "the file's base name");
    if (key->link_default_yaml) hc_text_printf(text, ", and for a link %s", key->link_default_yaml);
}

static void add_range(hc_text *text, const hc_key *key) {
    hc_text_add_number(text, key->min);
    if (key->max == key->min) return;
    hc_text_add(text, " to ");
    hc_text_add_number(text, key->max);
}

void hc_key_add_allowed(hc_text *text, const hc_key *key) {
    if (key->filter) {
        key->filter->describe(text);
        return;
    }
    switch (key->type) {
    case HC_KEY_REAL:
    case HC_KEY_WHOLE:
        if (key->type == HC_KEY_WHOLE && key->max > key->min)
            hc_text_add(text, "a whole number from ");
        add_range(text, key);
        if (key->allows_auto) hc_text_add(text, ", or auto");
        break;
    case HC_KEY_BOOLEAN:
        hc_text_add(text, "true, false");
        break;
    case HC_KEY_CHOICE:
        for (size_t i = 0; hc_key_choice(key, i); i++)
            hc_text_printf(text, "%s%s", i ? ", " : "", hc_key_choice(key, i));
        break;
    case HC_KEY_TEXT:
        hc_text_add(text, "text");
        break;
    case HC_KEY_FILE:
        hc_text_printf(text, "a file, or %s", key->default_yaml);
        break;
    case HC_KEY_IDS:
        hc_text_add(text, "a list of whole numbers from 0, such as [0, 7]");
        break;
    case HC_KEY_POINTS:
        hc_text_printf(text, "a list of up to %d pairs [x, y], each number from ", HC_MAX_POINTS);
        add_range(text, key);
        break;
    }
}

typedef struct {
    hc_suggestion suggestion;
    char nearest[96]; /* the whole name */
} search;

/* Compares the first `length` bytes of `name`, less the first `skipped`. */
static void offer(search *found, const char *name, size_t length, size_t skipped) {
    char part[sizeof found->nearest];
    snprintf(part, sizeof part, "%.*s", (int)length, name);
    hc_suggestion_offer(&found->suggestion, part + skipped);
    if (found->suggestion.nearest != part + skipped) return;
    found->suggestion.nearest = memcpy(found->nearest, part, sizeof part);
}

static const char *last_part(const char *name) {
    const char *const dot = strrchr(name, '.');
    return dot ? dot + 1 : name;
}

/* The length of the known sections that `name` starts with, and of the dot after them. */
static size_t known_prefix(const char *name) {
    size_t known = 0;
    for (const char *dot = strchr(name, '.'); dot; dot = strchr(dot + 1, '.')) {
        if (!starts_with_section(name, (size_t)(dot - name))) break;
        known = (size_t)(dot - name) + 1;
    }
    return known;
}

static void offer_directives(search *found) {
    offer(found, "extends", strlen("extends"), 0);
    offer(found, "sweep", strlen("sweep"), 0);
}

/* A name without its section may belong in several. */
static void add_question(hc_text *text, const char *name, const char *nearest) {
    const char *opening = "did you mean";
    if (strchr(name, '.') || !strchr(nearest, '.'))
        hc_text_printf(text, "%s '%s'", opening, nearest);
    else
        for (size_t i = 0; i < hc_key_count; i++) {
            if (strcmp(last_part(hc_keys[i].name), last_part(nearest)) != 0) continue;
            hc_text_printf(text, "%s '%s'", opening, hc_keys[i].name);
            opening = " or";
        }
    hc_text_add(text, "?");
}

void hc_key_add_suggestion(hc_text *text, const char *name) {
    const size_t known = known_prefix(name);
    search found = {.suggestion.given = name + known};
    if (!known) offer_directives(&found);
    for (size_t i = 0; i < hc_key_count; i++) {
        const char *const key = hc_keys[i].name;
        if (strncmp(key, name, known) != 0) continue;
        offer(&found, key, known + strcspn(key + known, "."), known);
        offer(&found, key, strlen(key), known);
    }
    if (!found.suggestion.nearest) { /* then it may be in the wrong section */
        found.suggestion.given = last_part(name);
        offer_directives(&found);
        for (size_t i = 0; i < hc_key_count; i++) {
            const char *const key = hc_keys[i].name;
            offer(&found, key, strcspn(key, "."), 0);
            offer(&found, key, strlen(key), (size_t)(last_part(key) - key));
        }
    }
    if (found.suggestion.nearest)
        add_question(text, name, found.nearest);
    else
        hc_text_printf(text, "see 'hexcell keys%s%.*s'", known ? " " : "",
                       known ? (int)known - 1 : 0, name);
}
