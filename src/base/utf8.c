#include "base/utf8.h"

#include <stdint.h>

size_t hc_utf8_length(const char *bytes) {
    static const uint32_t least[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};
    const unsigned char lead = (unsigned char)*bytes;
    if (lead < 0x80) return 1;
    if (lead < 0xc0 || lead >= 0xf8) return 0;
    const size_t length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    uint32_t code = lead & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if (!hc_utf8_continues(bytes[i])) return 0;
        code = code << 6 | ((unsigned char)bytes[i] & 0x3fU);
    }
    const bool is_surrogate = code >= 0xd800 && code < 0xe000;
    return code < least[length] || code > 0x10ffff || is_surrogate ? 0 : length;
}

bool hc_is_utf8(const char *string) {
    while (*string && hc_utf8_length(string)) string += hc_utf8_length(string);
    return !*string;
}
