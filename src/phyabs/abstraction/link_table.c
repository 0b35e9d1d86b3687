#include "phyabs/abstraction/link_table.h"

#include <stdlib.h>
#include <string.h>

#include "base/embedded.h"
#include "base/text.h"
#include "phyabs/abstraction/table/contents.h"

extern const hc_embedded_file hc_builtin_link_tables[];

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

void hc_link_table_destroy(hc_link_table *table) { free(table); }

size_t hc_link_table_mcs_count(const hc_link_table *table) { return table->mcs_count; }

uint64_t hc_link_table_fingerprint(const hc_link_table *table) { return table->fingerprint; }
