#include "core/scenario/yaml/document.h"

#include <string.h>
#include <yaml.h>

#include "base/encoding.h"
#include "core/scenario/yaml/syntax_error.h"

enum { POOL_BYTES = 8192 };

typedef struct {
    const char *name;
    const hc_node *node;
    hc_yaml_size size; /* these two of the node when expanded */
    uint32_t height;
} anchor;

/* Built on events, because yaml_parser_load has no limits and allows an alias inside its anchor. */
typedef struct {
    yaml_parser_t parser;
    yaml_event_t event;
    const char *text;
    const hc_source *source;
    hc_arena *arena;
    char *pool; /* nodes are too small for an allocation each */
    size_t pool_bytes;
    hc_yaml_size size;
    uint32_t deepest;
    anchor anchors[HC_YAML_MAX_ANCHORS];
    size_t anchor_count;
} reader;

static void *take(reader *in, size_t bytes) {
    bytes += -bytes % _Alignof(hc_node);
    if (bytes > POOL_BYTES / 4) return hc_arena_alloc(in->arena, bytes, 1);
    if (bytes > in->pool_bytes) {
        in->pool = hc_arena_alloc(in->arena, POOL_BYTES, 1);
        in->pool_bytes = in->pool ? POOL_BYTES : 0;
    }
    return in->pool ? in->pool + (in->pool_bytes -= bytes) : NULL;
}

static const char *keep_text(reader *in, const yaml_char_t *text) {
    const size_t bytes = strlen((const char *)text) + 1;
    char *const copy = take(in, bytes);
    return copy ? memcpy(copy, text, bytes) : NULL;
}

static bool advance(reader *in, hc_error *error) {
    yaml_event_delete(&in->event);
    if (yaml_parser_parse(&in->parser, &in->event)) return true;
    hc_explain_syntax_error(&in->parser, in->text, in->source, error);
    return false;
}

static bool count_size(reader *in, const hc_node *node, hc_yaml_size added, uint32_t depth,
                       hc_error *error) {
    in->size.values += added.values;
    in->size.text_bytes += added.text_bytes;
    if (depth > in->deepest) in->deepest = depth;
    if (depth > HC_YAML_MAX_DEPTH)
        return hc_refuse_at(node, error, "nested deeper than the limit of %d levels",
                            HC_YAML_MAX_DEPTH);
    if (in->size.values > HC_YAML_MAX_VALUES)
        return hc_refuse_at(node, error, "more than the limit of %d values, with aliases expanded",
                            HC_YAML_MAX_VALUES);
    if (in->size.text_bytes > (size_t)HC_YAML_MAX_TEXT_MIB << 20)
        return hc_refuse_at(node, error,
                            "more than the limit of %d MiB of text, with aliases expanded",
                            HC_YAML_MAX_TEXT_MIB);
    return true;
}

static bool read_alias(reader *in, hc_node *node, uint32_t depth, hc_error *error) {
    const char *const name = (const char *)in->event.data.alias.anchor;
    for (size_t i = in->anchor_count; i--;) {
        const anchor *const known = &in->anchors[i];
        if (strcmp(known->name, name) != 0) continue;
        if (!count_size(in, node, known->size, depth + known->height, error)) return false;
        const hc_node alias = *node;
        *node = *known->node;
        node->next = NULL, node->line = alias.line, node->column = alias.column;
        return true;
    }
    const hc_phrase shown = hc_excerpt(name, strlen(name));
    return hc_refuse_at(node, error, "alias '*%s' needs a complete value marked '&%s' before it",
                        shown.text, shown.text);
}

static bool read_scalar(reader *in, hc_node *node, hc_error *error) {
    node->is_plain = in->event.data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    node->text = keep_text(in, in->event.data.scalar.value);
    if (!node->text) return hc_out_of_memory(error);
    return strlen(node->text) == in->event.data.scalar.length ||
           hc_refuse_at(node, error, "text cannot hold the character \\0; remove it");
}

static hc_node *read_node(reader *in, uint32_t depth, hc_error *error);

static bool read_children(reader *in, hc_node *parent, uint32_t depth, hc_error *error) {
    parent->kind = in->event.type == YAML_MAPPING_START_EVENT ? HC_NODE_MAPPING : HC_NODE_LIST;
    for (const hc_node **link = &parent->first; advance(in, error); parent->count++) {
        if (in->event.type == YAML_MAPPING_END_EVENT || in->event.type == YAML_SEQUENCE_END_EVENT)
            return true;
        hc_node *const child = read_node(in, depth + 1, error);
        if (!child) return false;
        *link = child;
        link = &child->next;
    }
    return false;
}

typedef struct {
    const yaml_char_t *anchor, *tag;
} properties;

static properties properties_of(const yaml_event_t *event) {
    if (event->type == YAML_SCALAR_EVENT)
        return (properties){event->data.scalar.anchor, event->data.scalar.tag};
    if (event->type == YAML_MAPPING_START_EVENT)
        return (properties){event->data.mapping_start.anchor, event->data.mapping_start.tag};
    return (properties){event->data.sequence_start.anchor, event->data.sequence_start.tag};
}

static bool read_value(reader *in, hc_node *node, uint32_t depth, hc_error *error) {
    static const char standard_tag[] = "tag:yaml.org,";
    const properties marks = properties_of(&in->event);
    const char *const tag = (const char *)marks.tag;
    if (tag && strncmp(tag, standard_tag, strlen(standard_tag)) != 0)
        return hc_refuse_at(node, error, "unknown tag '%s'; put text that starts with ! in quotes",
                            hc_excerpt(tag, strlen(tag)).text);
    const char *const name = marks.anchor ? keep_text(in, marks.anchor) : NULL;
    const hc_yaml_size before = in->size;
    const uint32_t deepest_before = in->deepest;
    const bool is_scalar = in->event.type == YAML_SCALAR_EVENT;
    const hc_yaml_size own = {1, is_scalar ? in->event.data.scalar.length : 0};
    in->deepest = 0;
    if (!count_size(in, node, own, depth, error)) return false;
    if (!(is_scalar ? read_scalar(in, node, error) : read_children(in, node, depth, error)))
        return false;
    if (name && in->anchor_count == HC_YAML_MAX_ANCHORS)
        return hc_refuse_at(node, error, "more than the limit of %d anchors", HC_YAML_MAX_ANCHORS);
    if (name)
        in->anchors[in->anchor_count++] =
            (anchor){name,
                     node,
                     {in->size.values - before.values, in->size.text_bytes - before.text_bytes},
                     in->deepest - depth};
    if (deepest_before > in->deepest) in->deepest = deepest_before;
    return true;
}

static hc_node *new_node(reader *in, hc_error *error) {
    hc_node *const node = take(in, sizeof *node);
    if (!node) return (void)hc_out_of_memory(error), NULL;
    *node = (hc_node){.text = "",
                      .line = (uint32_t)in->event.start_mark.line + 1,
                      .column = (uint32_t)in->event.start_mark.column,
                      .source = in->source};
    return node;
}

/* Starts on the node's first event, and ends on its last. */
static hc_node *read_node(reader *in, uint32_t depth, hc_error *error) {
    hc_node *const node = new_node(in, error);
    if (!node) return NULL;
    const bool done = in->event.type == YAML_ALIAS_EVENT ? read_alias(in, node, depth, error)
                                                         : read_value(in, node, depth, error);
    return done ? node : NULL;
}

static const hc_node *read_stream(reader *in, hc_error *error) {
    hc_node *const nothing = new_node(in, error);
    if (!nothing) return NULL;
    nothing->is_plain = true;
    const hc_node *root = nothing;
    while (advance(in, error)) {
        if (in->event.type == YAML_STREAM_END_EVENT) return root;
        if (in->event.type != YAML_DOCUMENT_START_EVENT) continue;
        const hc_node *const start = new_node(in, error);
        const hc_node *const node = start && advance(in, error) ? read_node(in, 1, error) : NULL;
        if (!node) return NULL;
        if (node->is_plain && !*node->text) continue; /* a stray "---" */
        if (root != nothing) {
            (void)hc_refuse_at(start, error,
                               "a second YAML document starts here; remove the '---', or give "
                               "each scenario its own file, or use 'sweep'");
            return NULL;
        }
        root = node;
    }
    return NULL;
}

/* YAML allows tabs on a line that is blank or a comment; libyaml does not. */
static void blank_idle_tabs(char *line) {
    while (line) {
        const size_t indent = strspn(line, " \t");
        if (strchr("#\n", line[indent])) memset(line, ' ', indent);
        line = strchr(line, '\n');
        if (line) line++;
    }
}

/* libyaml takes quadratic time over these, before it gives any event. */
static bool check_directives(const char *text, const hc_source *source, hc_error *error) {
    size_t count = 0;
    while ((text = strchr(text, '%'))) count += strncmp(text++, "%TAG", strlen("%TAG")) == 0;
    return count <= HC_YAML_MAX_DIRECTIVES ||
           hc_refuse(error, "%s: more than the limit of %d %%TAG directives; a scenario needs none",
                     source->name, HC_YAML_MAX_DIRECTIVES);
}

const hc_node *hc_yaml_read(const char *bytes, size_t length, const hc_source *source,
                            hc_yaml_size *size, hc_arena *arena, hc_error *error) {
    hc_text text = {0};
    reader in = {.source = source, .arena = arena, .size = *size};
    const hc_node *root = NULL;
    if (hc_decode_text(bytes, length, &text, error) &&
        check_directives(hc_text_string(&text), source, error) &&
        (yaml_parser_initialize(&in.parser) || hc_out_of_memory(error))) {
        blank_idle_tabs(text.data);
        in.text = hc_text_string(&text);
        yaml_parser_set_input_string(&in.parser, (const unsigned char *)in.text, text.length);
        root = read_stream(&in, error);
        yaml_event_delete(&in.event);
        yaml_parser_delete(&in.parser);
    }
    hc_text_free(&text);
    *size = in.size;
    return root;
}
