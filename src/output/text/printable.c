#include "output/text/printable.h"

size_t hc_text_width(const char *string) {
    size_t width = 0;
    for (; *string; string++) width += !hc_utf8_continues(*string);
    return width;
}

static bool is_control(const char *character) {
    const unsigned char lead = (unsigned char)character[0];
    return lead < 0x20 || lead == 0x7f || (lead == 0xc2 && (unsigned char)character[1] < 0xa0);
}

/* U+FFFE and U+FFFF, which XML forbids. */
static bool is_noncharacter(const char *character) {
    return character[0] == '\xef' && character[1] == '\xbf' && (character[2] | 1) == '\xbf';
}

void hc_text_add_printable(hc_text *text, const char *string) {
    while (*string) {
        const size_t length = hc_utf8_length(string);
        if (!length || is_noncharacter(string))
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
