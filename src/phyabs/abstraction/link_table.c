#include "phyabs/abstraction/link_table.h"

#include <stdlib.h>
#include <string.h>

#include "base/embedded.h"
#include "base/file.h"
#include "phyabs/abstraction/table/contents.h"

extern const hc_embedded_file hc_builtin_link_tables[];

const char *hc_mapping_name(size_t mapping) {
    static const char *const names[HC_MAPPING_COUNT] = {"eesm", "miesm"};
    return mapping < HC_COUNT(names) ? names[mapping] : NULL;
}

const char *hc_link_table_builtin_name(size_t index) {
    const hc_embedded_file *file = hc_builtin_link_tables;
    for (; file->name && index; index--) file++;
    return file->name;
}

hc_link_table *hc_link_table_builtin(const char *code, hc_error *error) {
    for (const hc_embedded_file *file = hc_builtin_link_tables; file->name; file++)
        if (strcmp(file->name, code) == 0)
            return hc_link_table_parse(file->name, file->text, file->length, error);
    hc_text allowed = {0};
    for (const hc_embedded_file *file = hc_builtin_link_tables; file->name; file++)
        hc_text_printf(&allowed, "%s%s", allowed.length ? ", " : "", file->name);
    hc_error_set(error, HC_BAD_INPUT, "no link table is built in for code '%s'; allowed: %s", code,
                 hc_text_string(&allowed));
    hc_text_free(&allowed);
    return NULL;
}

hc_link_table *hc_link_table_read(const char *path, hc_error *error) {
    enum { MAX_FILE_BYTES = 16 << 20 };
    hc_text text = {0};
    hc_link_table *const table =
        hc_file_read(path, MAX_FILE_BYTES, &text, error)
            ? hc_link_table_parse(path, hc_text_string(&text), text.length, error)
            : NULL;
    hc_text_free(&text);
    return table;
}

void hc_link_table_destroy(hc_link_table *table) { free(table); }

size_t hc_link_table_mcs_count(const hc_link_table *table) { return table->mcs_count; }

bool hc_link_table_find_mcs(const hc_link_table *table, size_t standard_index, size_t *position) {
    for (*position = 0; *position < table->mcs_count; ++*position)
        if (table->rows[*position].index == standard_index) return true;
    return false;
}

const hc_code *hc_link_table_code(const hc_link_table *table) { return table->code; }

uint32_t hc_link_table_iterations(const hc_link_table *table) { return table->iterations; }

uint64_t hc_link_table_fingerprint(const hc_link_table *table) { return table->fingerprint; }
