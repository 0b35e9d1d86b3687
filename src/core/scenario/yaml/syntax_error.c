#include "core/scenario/yaml/syntax_error.h"

#include <string.h>

static const char *line_at(const char *text, size_t index) {
    for (const char *end = NULL; index && (end = strchr(text, '\n')); index--) text = end + 1;
    return text;
}

static size_t line_of_byte(const char *text, size_t offset) {
    size_t index = 0;
    for (size_t i = 0; i < offset; i++) index += text[i] == '\n';
    return index;
}

static bool is_indented_by_tab(const char *line) { return line[strspn(line, " ")] == '\t'; }

/* What libyaml was reading, the remedy, and whether the fault lies where that construct began. */
typedef struct {
    const char *context, *advice;
    bool blames_start;
} diagnosis;

static diagnosis diagnose(const yaml_parser_t *parser) {
    static const diagnosis known[] = {
        {"flow sequence", "write a list as [a, b], and close it", true},
        {"flow mapping", "write a mapping as {key: value, key: value}, and close it", true},
        {"flow node", "close each [ and {, with one value between commas", false},
        {"quoted scalar", "close the quote, and use single quotes around a backslash", true},
        {"simple key", "write 'key: value', with a space after the colon", true},
        {"next token", "put text that starts with a symbol in quotes", false},
    };
    for (size_t i = 0; parser->context && i < HC_COUNT(known); i++)
        if (strstr(parser->context, known[i].context)) return known[i];
    return (diagnosis){.advice = "on this line and the one before, write 'key: value' with a space "
                                 "after the colon, indent a section's keys alike, and put text "
                                 "that holds ': ' in quotes"};
}

void hc_explain_syntax_error(const yaml_parser_t *parser, const char *text, const hc_source *source,
                             hc_error *error) {
    hc_node place = {.source = source, .line = (uint32_t)parser->problem_mark.line + 1};
    if (parser->error == YAML_MEMORY_ERROR) {
        (void)hc_out_of_memory(error);
    } else if (parser->error == YAML_READER_ERROR) {
        place.line = (uint32_t)line_of_byte(text, parser->problem_offset) + 1;
        (void)hc_refuse_at(&place, error,
                           "character U+%04X is not text; a scenario is a YAML file, saved as "
                           "plain text",
                           (unsigned)parser->problem_value);
    } else if (is_indented_by_tab(line_at(text, parser->problem_mark.line))) {
        (void)hc_refuse_at(&place, error, "this line is indented with a tab; indent with spaces");
    } else if (strncmp(line_at(text, parser->problem_mark.line), "```", 3) == 0) {
        (void)hc_refuse_at(&place, error, "``` is Markdown, not YAML; remove such lines");
    } else {
        const diagnosis found = diagnose(parser);
        if (found.blames_start) place.line = (uint32_t)parser->context_mark.line + 1;
        const char *line = line_at(text, place.line - 1);
        line += strspn(line, " ");
        const hc_phrase shown = hc_excerpt(line, strcspn(line, "\n"));
        (void)hc_refuse_at(&place, error, "cannot read '%s' as YAML (%s); %s%s", shown.text,
                           parser->problem, found.advice,
                           hc_lookalike_advice(hc_excerpt(line, strcspn(line, "#\n")).text));
    }
}
