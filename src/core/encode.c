#include "core/encode.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>

#include "base/arena.h"
#include "phyabs/coding/code.h"

_Static_assert((int)HC_ENCODE_MAX_CODED_BITS == (int)HC_MAX_CODED_BITS, "one limit");

static bool refuse_code(const char *name, hc_error *error) {
    hc_text allowed = {0};
    for (size_t i = 0; hc_code_name(i); i++)
        hc_text_printf(&allowed, "%s%s", i ? ", " : "", hc_code_name(i));
    hc_error_set(error, HC_BAD_INPUT, "unknown code '%s'; allowed: %s", name,
                 hc_text_string(&allowed));
    hc_text_free(&allowed);
    return false;
}

static bool refuse_character(int character, size_t position, hc_error *error) {
    char shown[16];
    snprintf(shown, sizeof shown, isprint(character) ? "'%c'" : "byte 0x%02x", character);
    return hc_refuse(error, "character %zu of the input is %s; allowed: 0, 1 and white space",
                     position, shown);
}

static bool read_payload(FILE *input, uint8_t *payload, uint32_t *count, hc_error *error) {
    int character = 0;
    for (size_t position = 1; (character = getc(input)) != EOF; position++) {
        if (isspace(character)) continue;
        if (character != '0' && character != '1')
            return refuse_character(character, position, error);
        if (*count == HC_MAX_PAYLOAD_BITS)
            return hc_refuse(error, "the input is longer than the limit of %d bits",
                             HC_MAX_PAYLOAD_BITS);
        payload[(*count)++] = character == '1';
    }
    if (ferror(input)) return hc_refuse(error, "cannot read the input: %s", strerror(errno));
    return *count > 0 ||
           hc_refuse(error, "the input is empty; give a transport block as 0s and 1s");
}

static bool write_symbols(const uint8_t *planes, hc_send send, hc_text *output, hc_error *error) {
    const size_t symbols = send.coded_bits / send.bits_per_symbol;
    for (size_t symbol = 0; symbol < symbols; symbol++)
        for (size_t bit = 0; bit < send.bits_per_symbol; bit++)
            hc_text_add(output, planes[bit * symbols + symbol] ? "1" : "0");
    return !output->failed || hc_out_of_memory(error);
}

bool hc_encode(const hc_encode_request *request, FILE *input, hc_text *output, hc_error *error) {
    const hc_code *const code = hc_code_find(request->code);
    const hc_send send = {.coded_bits = request->coded_bits,
                          .bits_per_symbol = request->bits_per_symbol,
                          .layers = request->layers,
                          .redundancy_version = request->redundancy_version};
    hc_transport transport = {.rate = request->rate};
    hc_block_shape shape = {.code_blocks = 1}; /* until the input says more */
    if (!code) return refuse_code(request->code, error);
    if (!hc_send_check(send, &shape, error)) return false;

    hc_arena arena = {0};
    uint8_t *const payload = HC_NEW(&arena, uint8_t, HC_MAX_PAYLOAD_BITS);
    uint8_t *const coded = HC_NEW(&arena, uint8_t, send.coded_bits);
    hc_codec *const codec = code->create(hc_cpu_chosen_path());
    bool done = ((codec && !arena.failed) || hc_out_of_memory(error)) &&
                read_payload(input, payload, &transport.payload_bits, error) &&
                code->shape(transport, &shape, error) && hc_send_check(send, &shape, error);
    if (done) {
        code->encode(codec, transport, send, payload, coded);
        done = write_symbols(coded, send, output, error);
    }
    code->destroy(codec);
    hc_arena_free(&arena);
    return done;
}
