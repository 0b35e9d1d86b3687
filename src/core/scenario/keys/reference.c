#include "core/scenario/keys/reference.h"

#include <string.h>
#include <strings.h>

#include "core/scenario/keys/key.h"

static void add_plain(hc_text *text, const hc_key *key, const hc_key *previous) {
    hc_text_printf(text, "%s%s", previous ? "\n" : "", key->name);
    if (*key->unit) hc_text_printf(text, " (%s)", key->unit);
    hc_text_add(text, "  default: ");
    hc_key_add_default(text, key);
    hc_text_add(text, "; allowed: ");
    hc_key_add_allowed(text, key);
    hc_text_printf(text, "\n    %s.\n", key->help);
}

static size_t section_length(const hc_key *key) {
    return strchr(key->name, '.') ? strcspn(key->name, ".") : 0;
}

static void add_markdown(hc_text *text, const hc_key *key, const hc_key *previous) {
    if (!previous)
        hc_text_add(text, "# Scenario keys\n\n"
                          "[Scenarios](scenarios.md) describes the files that hold these keys. "
                          "`hexcell keys [PREFIX]` lists\nthem in a terminal, and "
                          "`hexcell keys --markdown` writes this page.\n");
    const size_t length = section_length(key);
    if (!previous || section_length(previous) != length ||
        strncmp(previous->name, key->name, length) != 0)
        hc_text_printf(text,
                       "\n## %.*s%s\n\n| Key | Unit | Default | Allowed | Meaning |\n"
                       "|---|---|---|---|---|\n",
                       (int)length, key->name, length ? "" : "Top level");
    hc_text_printf(text, "| `%s` | %s | ", key->name, key->unit);
    hc_key_add_default(text, key);
    hc_text_add(text, " | ");
    hc_text allowed = {0};
    hc_key_add_allowed(&allowed, key);
    for (const char *c = hc_text_string(&allowed); *c; c++)
        hc_text_printf(text, "%s%c", *c == '*' ? "\\" : "", *c);
    text->failed |= allowed.failed;
    hc_text_free(&allowed);
    hc_text_printf(text, " | %s. |\n", key->help);
}

static bool refuse_prefix(const char *prefix, hc_error *error) {
    hc_text suggestion = {0};
    hc_key_add_suggestion(&suggestion, prefix);
    if (strcmp(prefix, "extends") == 0 || strncmp(prefix, "sweep", strlen("sweep")) == 0)
        hc_error_set(error, HC_BAD_INPUT, "'%s' is not a setting; see 'hexcell check --help'",
                     prefix);
    else
        hc_error_set(error, HC_BAD_INPUT, "no key starts with '%s'; %s", prefix,
                     hc_text_string(&suggestion));
    hc_text_free(&suggestion);
    return false;
}

bool hc_key_reference(const char *prefix, hc_reference_format format, hc_text *text,
                      hc_error *error) {
    const hc_key *previous = NULL;
    for (const hc_key *key = hc_keys; key < hc_keys + hc_key_count; key++) {
        if (strncasecmp(key->name, prefix, strlen(prefix)) != 0) continue;
        (format == HC_REFERENCE_MARKDOWN ? add_markdown : add_plain)(text, key, previous);
        previous = key;
    }
    if (!previous) return refuse_prefix(prefix, error);
    return !text->failed || hc_out_of_memory(error);
}
