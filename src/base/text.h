#ifndef HC_BASE_TEXT_H
#define HC_BASE_TEXT_H
#include <stddef.h>
#include <stdint.h>

#include "base/error.h"

/* A growing string of bytes. Start from `hc_text text = {0}`. When memory runs out, `failed` is set
 * and later appends do nothing, so a writer checks once, at its end. */
typedef struct {
    char *data;
    size_t length, capacity;
    bool failed;
} hc_text;

void hc_text_append(hc_text *text, const char *bytes, size_t length);
void hc_text_add(hc_text *text, const char *string);
void hc_text_printf(hc_text *text, const char *format, ...) HC_PRINTF(2);
/* The shortest decimal form that reads back as exactly `value`. */
void hc_text_add_number(hc_text *text, double value);
/* NUL-terminated and never NULL. */
const char *hc_text_string(const hc_text *text);
void hc_text_free(hc_text *text);

/* The whole of `token` as a finite decimal number: no "nan", "inf", hexadecimal or trailing unit.
 */
bool hc_parse_number(const char *token, double *value);

/* FNV-1a. To hash several pieces, pass each result on as the next `hash`. */
#define HC_HASH_START UINT64_C(0xcbf29ce484222325)
uint64_t hc_hash_bytes(uint64_t hash, const void *bytes, size_t length);

#endif
