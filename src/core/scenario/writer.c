#include "core/scenario/writer.h"

#include <string.h>

#include "core/scenario/yaml/quote.h"

enum { MAX_LABEL_VALUE_BYTES = 40, MAX_FILE_STEM_BYTES = 200 };

/* Opens each section that the previous key was not in. */
static void write_key(hc_text *yaml, const char *name, const char *previous) {
    for (size_t start = 0, depth = 0;; depth++) {
        const size_t end = start + strcspn(name + start, ".");
        if (!name[end] || strncmp(name, previous, end + 1) != 0) {
            for (size_t i = 0; i < depth; i++) hc_text_add(yaml, "  ");
            hc_text_append(yaml, name + start, end - start);
            hc_text_add(yaml, name[end] ? ":\n" : ": ");
        }
        if (!name[end]) return;
        start = end + 1;
    }
}

static void write_value(hc_text *yaml, const hc_key *key, const hc_value *value) {
    (key->type == HC_KEY_TEXT || key->type == HC_KEY_FILE ? hc_yaml_add_string
                                                          : hc_text_add)(yaml, value->text);
}

void hc_write_values(hc_text *yaml, const hc_value *const *values) {
    const char *previous = "";
    for (size_t i = 0; i < hc_key_count; i++) {
        if (!values[i]) continue;
        write_key(yaml, hc_keys[i].name, previous);
        write_value(yaml, &hc_keys[i], values[i]);
        hc_text_add(yaml, "\n");
        previous = hc_keys[i].name;
    }
}

void hc_write_sweep(hc_text *yaml, const hc_sweep *sweep) {
    if (sweep->axis_count) hc_text_add(yaml, "sweep:\n");
    for (const hc_axis *axis = sweep->axes; axis < sweep->axes + sweep->axis_count; axis++) {
        hc_text_printf(yaml, "  %s: [", axis->key->name);
        for (size_t i = 0; i < axis->count; i++) {
            if (i) hc_text_add(yaml, ", ");
            write_value(yaml, axis->key, &axis->values[i]);
        }
        hc_text_add(yaml, "]\n");
    }
}

void hc_write_label(hc_text *label, const hc_sweep *sweep, const hc_value *const *values) {
    for (const hc_axis *axis = sweep->axes; axis < sweep->axes + sweep->axis_count; axis++) {
        const hc_value *const value = values[hc_key_index(axis->key)];
        hc_text_printf(label, "%s%s=", axis == sweep->axes ? "" : ", ", axis->key->name);
        if (strlen(value->text) <= MAX_LABEL_VALUE_BYTES)
            hc_text_add(label, value->text);
        else
            hc_text_printf(label, "#%td", value - axis->values + 1);
    }
}

void hc_write_database_name(hc_text *file_name, const char *name) {
    size_t length = strnlen(name, MAX_FILE_STEM_BYTES);
    while ((name[length] & 0xC0) == 0x80) length--; /* whole characters */
    for (size_t i = 0; i < length; i++) {
        const bool is_unsafe = (unsigned char)name[i] < ' ' ||
                               strchr("/\\:*?\"'`$<>|\x7F", name[i]) ||
                               (i == 0 && strchr(".-~ ", name[i]));
        hc_text_append(file_name, is_unsafe ? "_" : name + i, 1);
    }
    hc_text_add(file_name, ".db");
}
