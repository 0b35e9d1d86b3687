#include "core/scenario/yaml/node.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { EXCERPT_BYTES = 72 };

bool hc_node_is_null(const hc_node *node) {
    return node->is_plain &&
           (!*node->text || strcmp(node->text, "~") == 0 || strcasecmp(node->text, "null") == 0);
}

bool hc_parse_boolean(const char *word, bool *value) {
    static const char *const words[] = {"false", "true", "no", "yes", "off", "on"};
    for (size_t i = 0; i < HC_COUNT(words); i++) {
        if (strcasecmp(word, words[i]) != 0) continue;
        *value = i % 2;
        return true;
    }
    return false;
}

hc_phrase hc_excerpt(const char *text, size_t length) {
    length = strnlen(text, length);
    size_t kept = length <= EXCERPT_BYTES ? length : EXCERPT_BYTES;
    while (kept && kept < length && (text[kept] & 0xC0) == 0x80) kept--; /* whole characters */
    hc_phrase phrase;
    snprintf(phrase.text, sizeof phrase.text, "%.*s%s", (int)kept, text,
             kept < length ? "..." : "");
    for (size_t i = 0; i < kept; i++)
        if ((unsigned char)phrase.text[i] < ' ') phrase.text[i] = ' ';
    return phrase;
}

hc_phrase hc_node_shown(const hc_node *node) {
    if (node->kind == HC_NODE_LIST) return (hc_phrase){"a list"};
    if (node->kind == HC_NODE_MAPPING) return (hc_phrase){"a mapping"};
    if (!*node->text) return (hc_phrase){"empty"};
    hc_phrase phrase;
    snprintf(phrase.text, sizeof phrase.text, "'%.*s'", 2 * EXCERPT_BYTES,
             hc_excerpt(node->text, SIZE_MAX / 2).text);
    return phrase;
}

hc_phrase hc_node_place(const hc_node *node) {
    enum { NAME_BYTES = 300 };
    const size_t length = strlen(node->source->name);
    const char *const name = node->source->name + (length > NAME_BYTES ? length - NAME_BYTES : 0);
    hc_phrase phrase;
    snprintf(phrase.text, sizeof phrase.text, node->source->has_lines ? "%s:%u" : "%s", name,
             (unsigned)node->line);
    return phrase;
}

const char *hc_lookalike_advice(const char *text) {
    for (; *text; text++)
        if (*text & 0x80)
            return "; it holds a character that is not ASCII, such as a typographic dash, quote "
                   "or space: type it again";
    return "";
}
