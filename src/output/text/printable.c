#include "output/text/printable.h"

static bool is_continuation(char byte) { return ((unsigned char)byte & 0xc0) == 0x80; }

size_t hc_utf8_length(const char *bytes) {
    static const uint32_t least[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};
    const unsigned char lead = (unsigned char)*bytes;
    if (lead < 0x80) return 1;
    if (lead < 0xc0 || lead >= 0xf8) return 0;
    const size_t length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    uint32_t code = lead & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if (!is_continuation(bytes[i])) return 0;
        code = code << 6 | ((unsigned char)bytes[i] & 0x3fU);
    }
    const bool is_surrogate = code >= 0xd800 && code < 0xe000;
    return code < least[length] || code > 0x10ffff || is_surrogate ? 0 : length;
}

size_t hc_text_width(const char *string) {
    size_t width = 0;
    for (; *string; string++) width += !is_continuation(*string);
    return width;
}

static bool is_control(const char *character) {
    const unsigned char lead = (unsigned char)character[0];
    return lead < 0x20 || lead == 0x7f || (lead == 0xc2 && (unsigned char)character[1] < 0xa0);
}

void hc_text_add_printable(hc_text *text, const char *string) {
    while (*string) {
        const size_t length = hc_utf8_length(string);
        if (!length)
            hc_text_add(text, HC_REPLACEMENT_CHARACTER);
        else if (is_control(string))
            hc_text_add(text, " ");
        else
            hc_text_append(text, string, length);
        string += length ? length : 1;
    }
}

void hc_text_shorten(hc_text *text, size_t most) {
    if (hc_text_width(hc_text_string(text)) <= most) return;
    text->length = 0;
    for (size_t width = 0; width < most - 3; width++)
        text->length += hc_utf8_length(text->data + text->length);
    hc_text_add(text, "...");
}
