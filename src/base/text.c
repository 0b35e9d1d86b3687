#include "base/text.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool reserve(hc_text *text, size_t more) {
    if (text->failed) return false;
    if (text->data && text->length + more < text->capacity) return true;
    const size_t capacity = 2 * (text->length + more) + 64;
    char *const data = realloc(text->data, capacity);
    text->failed = !data;
    if (!data) return false;
    text->data = data;
    text->capacity = capacity;
    return true;
}

void hc_text_append(hc_text *text, const char *bytes, size_t length) {
    if (!reserve(text, length)) return;
    if (length) memcpy(text->data + text->length, bytes, length);
    text->length += length;
    text->data[text->length] = '\0';
}

void hc_text_add(hc_text *text, const char *string) {
    hc_text_append(text, string, strlen(string));
}

void hc_text_printf(hc_text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (length < 0) text->failed = true;
    if (length < 0 || !reserve(text, (size_t)length)) return;
    va_start(arguments, format);
    vsnprintf(text->data + text->length, (size_t)length + 1, format, arguments);
    va_end(arguments);
    text->length += (size_t)length;
}

void hc_text_add_number(hc_text *text, double value) {
    char digits[32];
    for (int precision = 15; precision <= 17; precision++) {
        snprintf(digits, sizeof digits, "%.*g", precision, value == 0 ? 0.0 : value);
        if (strtod(digits, NULL) == value) break;
    }
    hc_text_add(text, digits);
}

const char *hc_text_string(const hc_text *text) { return text->data ? text->data : ""; }

void hc_text_free(hc_text *text) {
    free(text->data);
    *text = (hc_text){0};
}

bool hc_parse_number(const char *token, double *value) {
    if (!*token || token[strspn(token, "0123456789+-.eE")]) return false;
    char *end = NULL;
    *value = strtod(token, &end);
    return !*end && isfinite(*value);
}

uint64_t hc_hash_bytes(uint64_t hash, const void *bytes, size_t length) {
    const unsigned char *const byte = bytes;
    for (size_t i = 0; i < length; i++) hash = (hash ^ byte[i]) * UINT64_C(0x100000001b3);
    return hash;
}
