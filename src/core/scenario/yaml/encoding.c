#include "core/scenario/yaml/encoding.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

#define UTF8_MARK "\xEF\xBB\xBF"
#define REPLACEMENT "\xEF\xBF\xBD"

typedef struct {
    const char *name;
    size_t unit_bytes;
} encoding;

static encoding detect(const char *bytes, size_t length) {
    unsigned char start[4] = {1, 1, 1, 1};
    memcpy(start, bytes, length < sizeof start ? length : sizeof start);
    if (!start[0] && !start[1]) return (encoding){"UTF-32BE", 4};
    if (!start[2] && !start[3]) return (encoding){"UTF-32LE", 4};
    if (!start[0] || (start[0] == 0xFE && start[1] == 0xFF)) return (encoding){"UTF-16BE", 2};
    if (!start[1] || (start[0] == 0xFF && start[1] == 0xFE)) return (encoding){"UTF-16LE", 2};
    return (encoding){"UTF-8", 1};
}

static bool convert(encoding from, const char *bytes, size_t length, hc_text *utf8, bool *is_valid,
                    hc_error *error) {
    iconv_t converter = iconv_open("UTF-8", from.name);
    if ((intptr_t)converter == -1) return hc_fail(error, "the C library cannot read %s", from.name);
    char *in = (char *)bytes;
    *is_valid = true;
    while (length) {
        char chunk[4096], *out = chunk;
        size_t room = sizeof chunk;
        const bool stuck =
            iconv(converter, &in, &length, &out, &room) == (size_t)-1 && errno != E2BIG;
        hc_text_append(utf8, chunk, sizeof chunk - room);
        if (!stuck) continue;
        const size_t skipped = length < from.unit_bytes ? length : from.unit_bytes;
        in += skipped, length -= skipped;
        hc_text_add(utf8, REPLACEMENT);
        *is_valid = false;
    }
    iconv_close(converter);
    return !utf8->failed || hc_out_of_memory(error);
}

static void append_with_plain_line_ends(hc_text *text, const char *bytes, size_t length) {
    const char *const end = bytes + length;
    for (const char *stop = NULL; (stop = memchr(bytes, '\r', (size_t)(end - bytes)));) {
        hc_text_append(text, bytes, (size_t)(stop - bytes));
        bytes = stop + 1;
        if (bytes == end || *bytes != '\n') hc_text_add(text, "\n");
    }
    hc_text_append(text, bytes, (size_t)(end - bytes));
}

static void skip_marks(const char **bytes, size_t *length) {
    const size_t mark = strlen(UTF8_MARK);
    while (*length >= mark && memcmp(*bytes, UTF8_MARK, mark) == 0) *bytes += mark, *length -= mark;
}

bool hc_decode_text(const char *bytes, size_t length, hc_text *utf8, hc_error *error) {
    skip_marks(&bytes, &length);
    const encoding detected = detect(bytes, length);
    hc_text decoded = {0};
    bool is_valid = false;
    bool done = convert(detected, bytes, length, &decoded, &is_valid, error);
    if (done && !is_valid && detected.unit_bytes == 1) {
        hc_text_free(&decoded);
        done = convert((encoding){"WINDOWS-1252", 1}, bytes, length, &decoded, &is_valid, error);
    }
    bytes = hc_text_string(&decoded), length = decoded.length;
    skip_marks(&bytes, &length);
    append_with_plain_line_ends(utf8, bytes, length);
    hc_text_free(&decoded);
    return done && (!utf8->failed || hc_out_of_memory(error));
}
