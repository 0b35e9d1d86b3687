#ifndef HC_CORE_SCENARIO_YAML_NODE_H
#define HC_CORE_SCENARIO_YAML_NODE_H
#include "base/text.h"

/* A YAML value that knows where it was written. */

typedef struct {
    const char *name; /* "study.yaml", "--set seed=2" */
    bool has_lines;
} hc_source;

typedef enum { HC_NODE_SCALAR, HC_NODE_LIST, HC_NODE_MAPPING } hc_node_kind;

typedef struct hc_node {
    hc_node_kind kind;
    bool is_plain;    /* a scalar without quotes */
    const char *text; /* UTF-8; "" unless it is a scalar */
    /* The children. In a mapping, keys and values alternate. */
    const struct hc_node *first, *next;
    uint32_t count;
    uint32_t line, column;
    const hc_source *source;
} hc_node;

/* Nothing, `~` or `null`. */
bool hc_node_is_null(const hc_node *node);
/* The booleans of YAML 1.1, in any letter case: true, yes, on, false, no, off. */
bool hc_parse_boolean(const char *word, bool *value);

/* A short piece of a message. */
typedef struct {
    char text[320];
} hc_phrase;

/* `text` up to `length` bytes, on one line and cut short with "..." if it is long. */
hc_phrase hc_excerpt(const char *text, size_t length);
/* "'500 m'", "empty", "a list" or "a mapping". */
hc_phrase hc_node_shown(const hc_node *node);
/* "study.yaml:7" */
hc_phrase hc_node_place(const hc_node *node);
/* Advice for text with a character that only looks like ASCII, or "". It starts with "; ". */
const char *hc_lookalike_advice(const char *text);

/* False, for `return hc_refuse_at(node, error, ...)`. The message starts with the node's place. */
#define hc_refuse_at(node, error, ...)                                                             \
    (hc_error_set(error, HC_BAD_INPUT, __VA_ARGS__),                                               \
     hc_error_prefix(error, "%s: ", hc_node_place(node).text), hc_false())

#endif
