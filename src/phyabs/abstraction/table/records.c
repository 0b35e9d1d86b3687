#include "phyabs/abstraction/table/records.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define FILE_KIND "hexcell-link-table"

enum { FORMAT_VERSION = 1 };

typedef struct {
    char text[sizeof "checksum fnv1a64=0123456789abcdef\n"];
} checksum_line;

static checksum_line line_for(uint64_t checksum) {
    checksum_line line;
    snprintf(line.text, sizeof line.text, "checksum fnv1a64=%016" PRIx64 "\n", checksum);
    return line;
}

void hc_records_begin(hc_text *text) { hc_text_printf(text, FILE_KIND " %d\n", FORMAT_VERSION); }

void hc_records_end(hc_text *text) {
    const checksum_line line =
        line_for(hc_hash_bytes(HC_HASH_START, hc_text_string(text), text->length));
    hc_text_add(text, line.text);
}

static bool starts_with(const char *text, size_t length, const char *start) {
    return length >= strlen(start) && memcmp(text, start, strlen(start)) == 0;
}

bool hc_records_check(const char *text, size_t length, uint64_t *checksum, hc_error *error) {
    if (!starts_with(text, length, FILE_KIND " "))
        return hc_refuse(error, "not a link table: it does not start with '" FILE_KIND "'");
    /* Before the checksum, which a later format may write in another way. */
    const long number = strtol(text + strlen(FILE_KIND " "), NULL, 10);
    if (number > FORMAT_VERSION)
        return hc_refuse(error,
                         "it has format version %ld, and this hexcell knows up to version %d; use "
                         "a newer hexcell",
                         number, FORMAT_VERSION);
    const size_t tail = sizeof(checksum_line) - 1, body = length > tail ? length - tail : 0;
    *checksum = hc_hash_bytes(HC_HASH_START, text, body);
    const checksum_line expected = line_for(*checksum);
    if (number > 0 && starts_with(text + body, length - body, expected.text)) return true;
    return hc_refuse(error,
                     "damaged: the checksum on its last line is missing or does not match; %s",
                     strchr(text, '\r') ? "copy it again without turning its line ends into CRLF"
                                        : "make it again with 'hexcell tables build'");
}

bool hc_record_is(const char *line, const char *name) {
    return strcspn(line, " ") == strlen(name) && strncmp(line, name, strlen(name)) == 0;
}

bool hc_record_word(const char *line, const char *key, hc_record_value *value, hc_error *error) {
    const size_t key_length = strlen(key);
    for (const char *gap = strchr(line, ' '); gap; gap = strchr(gap + 1, ' ')) {
        if (strncmp(gap + 1, key, key_length) != 0 || gap[1 + key_length] != '=') continue;
        const char *const start = gap + key_length + 2;
        const size_t length = strcspn(start, " ");
        if (length >= sizeof value->text)
            return hc_refuse(error, "%s is longer than %zu bytes", key, sizeof value->text - 1);
        memcpy(value->text, start, length);
        value->text[length] = '\0';
        return true;
    }
    return hc_refuse(error, "%s is missing", key);
}

bool hc_record_number(const char *line, const char *key, double min, double max, double *value,
                      hc_error *error) {
    hc_record_value word;
    if (!hc_record_word(line, key, &word, error)) return false;
    return (hc_parse_number(word.text, value) && *value >= min && *value <= max) ||
           hc_refuse(error, "%s is '%s'; allowed: %.9g to %.9g", key, word.text, min, max);
}

bool hc_record_count(const char *line, const char *key, uint32_t min, uint32_t max, uint32_t *value,
                     hc_error *error) {
    double number = 0;
    if (!hc_record_number(line, key, min, max, &number, error)) return false;
    *value = (uint32_t)number;
    return number == floor(number) ||
           hc_refuse(error, "%s is '%.9g'; allowed: a whole number", key, number);
}
