#include "base/encoding.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

#include "base/utf8.h"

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

/* Stops before the first sequence that is not valid. Returns the number of bytes used. */
static size_t convert(iconv_t converter, const char *bytes, size_t length, hc_text *utf8) {
    char *in = (char *)bytes;
    for (bool has_more = true; has_more;) {
        char chunk[4096], *out = chunk;
        size_t room = sizeof chunk;
        has_more = iconv(converter, &in, &length, &out, &room) == (size_t)-1 && errno == E2BIG;
        hc_text_append(utf8, chunk, sizeof chunk - room);
    }
    return (size_t)(in - bytes);
}

/* Each unit that `from` does not define becomes U+FFFD. */
static bool convert_all(encoding from, const char *bytes, size_t length, hc_text *utf8,
                        hc_error *error) {
    iconv_t converter = iconv_open("UTF-8", from.name);
    if ((intptr_t)converter == -1) return hc_fail(error, "the C library cannot read %s", from.name);
    for (size_t at = 0; (at += convert(converter, bytes + at, length - at, utf8)) < length;) {
        hc_text_add(utf8, HC_REPLACEMENT_CHARACTER);
        at += length - at < from.unit_bytes ? length - at : from.unit_bytes;
    }
    iconv_close(converter);
    return true;
}

static size_t valid_utf8_bytes(const char *bytes, size_t length) {
    size_t at = 0;
    while (at < length) {
        char last[5] = ""; /* a character that the end cuts off meets a zero */
        const char *const next =
            length - at < 4 ? memcpy(last, bytes + at, length - at) : bytes + at;
        const size_t step = *next & 0x80 ? hc_utf8_length(next) : 1;
        if (!step) break;
        at += step;
    }
    return at;
}

/* A binary file has millions of stray bytes, so each value is converted only once. */
static void append_mixed(const char *bytes, size_t length, hc_text *utf8) {
    hc_text strays[128] = {{0}};
    for (size_t at = 0; at < length; at++) {
        const size_t valid = valid_utf8_bytes(bytes + at, length - at);
        if (valid) hc_text_append(utf8, bytes + at, valid);
        if ((at += valid) == length) break;
        hc_text *const stray = &strays[bytes[at] & 0x7F];
        if (!stray->length &&
            !convert_all((encoding){"WINDOWS-1252", 1}, bytes + at, 1, stray, &(hc_error){0}))
            hc_text_add(stray, HC_REPLACEMENT_CHARACTER);
        hc_text_append(utf8, stray->data, stray->length);
        utf8->failed |= stray->failed;
    }
    for (size_t i = 0; i < HC_COUNT(strays); i++) hc_text_free(&strays[i]);
}

static bool to_utf8(const char *bytes, size_t length, hc_text *utf8, hc_error *error) {
    const encoding from = detect(bytes, length);
    if (from.unit_bytes == 1)
        append_mixed(bytes, length, utf8);
    else if (!convert_all(from, bytes, length, utf8, error))
        return false;
    return !utf8->failed || hc_out_of_memory(error);
}

/* The first that matches is replaced. */
static const struct {
    const char *from, *to;
} tidying[] = {{"\r\n", "\n"}, {"\r", "\n"}, {"\xC2\xA0", " "}, {"\xEF\xBB\xBF", ""}};

static void append_tidily(hc_text *utf8, const hc_text *decoded) {
    const char *const text = hc_text_string(decoded);
    size_t copied = 0;
    for (size_t at = 0; at < decoded->length; at++)
        for (size_t i = 0; at >= copied && i < HC_COUNT(tidying); i++) {
            const char *const from = tidying[i].from;
            if (text[at] != *from || strncmp(text + at, from, strlen(from)) != 0) continue;
            hc_text_append(utf8, text + copied, at - copied);
            hc_text_add(utf8, tidying[i].to);
            copied = at + strlen(from);
        }
    hc_text_append(utf8, text + copied, decoded->length - copied);
}

bool hc_decode_text(const char *bytes, size_t length, hc_text *utf8, hc_error *error) {
    hc_text decoded = {0};
    const bool done = to_utf8(bytes, length, &decoded, error);
    append_tidily(utf8, &decoded);
    hc_text_free(&decoded);
    return done && (!utf8->failed || hc_out_of_memory(error));
}
