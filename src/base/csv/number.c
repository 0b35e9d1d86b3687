#include "base/csv/number.h"

#include <string.h>

#include "base/text.h"

#define DIGITS "0123456789"

enum { MAX_LENGTH = 80 };

/* The minus sign, the en dash, narrow and thin spaces, and the typographic apostrophe. */
static const struct {
    const char *typeset;
    char plain;
} signs[] = {{"\u2212", '-'}, {"\u2013", '-'}, {"\u202F", ' '}, {"\u2009", ' '}, {"\u2019", '\''}};

/* U+FF01 to U+FF3F are the full-width forms of "!" to "_", digits among them. */
static bool is_full_width(const char *text) { return strncmp(text, "\xEF\xBC", 2) == 0 && text[2]; }

static bool make_plain(const char *cell, char plain[MAX_LENGTH]) {
    size_t length = 0;
    for (; *cell && length + 1 < MAX_LENGTH; length++) {
        size_t bytes = is_full_width(cell) ? 3 : 1;
        plain[length] = (char)(bytes == 1 ? *cell : ' ' + (cell[2] & 0x3F));
        for (size_t i = 0; i < HC_COUNT(signs); i++) {
            if (strncmp(cell, signs[i].typeset, strlen(signs[i].typeset)) != 0) continue;
            plain[length] = signs[i].plain;
            bytes = strlen(signs[i].typeset);
        }
        cell += bytes;
    }
    plain[length] = '\0';
    return !*cell;
}

static bool remove_percent_sign(char *text) {
    size_t length = strlen(text);
    if (!length || text[length - 1] != '%') return false;
    for (length--; length && text[length - 1] == ' ';) length--;
    text[length] = '\0';
    return true;
}

/* Returns the end of the whole part. */
static char *remove_grouping(char *digits, char decimal_mark) {
    const size_t leading = strspn(digits, DIGITS);
    char *end = digits + leading;
    const char group = *end;
    if (leading < 1 || leading > 3 || *digits == '0' || !group || group == decimal_mark ||
        !strchr("., '", group))
        return end;
    for (; *end == group && strspn(end + 1, DIGITS) == 3; end += 3)
        memmove(end, end + 1, strlen(end));
    return end;
}

bool hc_csv_parse_number(const char *cell, char decimal_mark, hc_csv_number *number) {
    char text[MAX_LENGTH] = "";
    if (!make_plain(cell, text)) return false;
    number->is_percent = remove_percent_sign(text);
    char *const mark = remove_grouping(text + (*text == '-' || *text == '+'), decimal_mark);
    if (*mark == decimal_mark)
        *mark = '.';
    else if (*mark == '.')
        return false;
    return hc_parse_number(text, &number->value);
}

bool hc_csv_is_number(const char *cell) {
    hc_csv_number number;
    return hc_csv_parse_number(cell, '.', &number) || hc_csv_parse_number(cell, ',', &number);
}

char hc_csv_mark_shown(const char *cell) {
    hc_csv_number number;
    const bool with_point = hc_csv_parse_number(cell, '.', &number);
    if (with_point == hc_csv_parse_number(cell, ',', &number)) return 0;
    return with_point ? '.' : ',';
}
