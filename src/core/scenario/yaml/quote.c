#include "core/scenario/yaml/quote.h"

#include <ctype.h>
#include <string.h>
#include <yaml.h>

#include "core/scenario/yaml/node.h"

static bool can_be_plain(const char *string) {
    bool truth = false;
    for (const char *c = string; *c; c++)
        if (!isalnum((unsigned char)*c) && (c == string || !strchr("-_.", *c))) return false;
    const bool may_be_number =
        isdigit((unsigned char)*string) && !string[strspn(string, "0123456789abcdefoxABCDEFOX-_.")];
    return strlen(string) > 1 && !may_be_number && !hc_parse_boolean(string, &truth) &&
           !hc_node_is_null(&(hc_node){.text = string, .is_plain = true});
}

/* Gets whole characters. A bare no-break space would be read back as a plain one. */
static int append(void *text, unsigned char *bytes, size_t length) {
    for (size_t i = 0; i < length; i++) {
        const bool is_no_break_space = bytes[i] == 0xC2 && i + 1 < length && bytes[i + 1] == 0xA0;
        if (is_no_break_space)
            hc_text_add(text, "\\_");
        else
            hc_text_append(text, (const char *)bytes + i, 1);
        i += is_no_break_space;
    }
    return 1;
}

static bool emit_quoted(yaml_emitter_t *emitter, const char *string) {
    yaml_event_t event;
    return yaml_stream_start_event_initialize(&event, YAML_UTF8_ENCODING) &&
           yaml_emitter_emit(emitter, &event) &&
           yaml_document_start_event_initialize(&event, NULL, NULL, NULL, 1) &&
           yaml_emitter_emit(emitter, &event) &&
           yaml_scalar_event_initialize(&event, NULL, NULL, (yaml_char_t *)string, -1, 1, 1,
                                        YAML_DOUBLE_QUOTED_SCALAR_STYLE) &&
           yaml_emitter_emit(emitter, &event) && yaml_emitter_flush(emitter);
}

void hc_yaml_add_string(hc_text *yaml, const char *string) {
    yaml_emitter_t emitter;
    if (can_be_plain(string)) {
        hc_text_add(yaml, string);
    } else if (yaml_emitter_initialize(&emitter)) {
        yaml_emitter_set_output(&emitter, append, yaml);
        yaml_emitter_set_unicode(&emitter, 1);
        yaml_emitter_set_width(&emitter, -1);
        if (!emit_quoted(&emitter, string)) yaml->failed = true;
        yaml_emitter_delete(&emitter);
    } else {
        yaml->failed = true;
    }
}
