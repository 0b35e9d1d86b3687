#ifndef HC_PHYABS_ABSTRACTION_TABLE_RECORDS_H
#define HC_PHYABS_ABSTRACTION_TABLE_RECORDS_H
#include "base/text.h"

/* The syntax of a table file (docs/link-tables.md): a line with the format's version, lines of
 * `record key=value ...`, and a line with the checksum of all before it. */

void hc_records_begin(hc_text *text);
void hc_records_end(hc_text *text);
/* Refuses another kind of file, a later format, and a damaged file. A NUL follows `text`. */
bool hc_records_check(const char *text, size_t length, uint64_t *checksum, hc_error *error);

/* `line` is NUL-terminated in these. */
bool hc_record_is(const char *line, const char *name);
typedef struct {
    char text[64];
} hc_record_value;
bool hc_record_word(const char *line, const char *key, hc_record_value *value, hc_error *error);
bool hc_record_number(const char *line, const char *key, double min, double max, double *value,
                      hc_error *error);
bool hc_record_count(const char *line, const char *key, uint32_t min, uint32_t max, uint32_t *value,
                     hc_error *error);

#endif
