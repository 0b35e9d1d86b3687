#include "phyabs/coding/code.h"

#include <string.h>

#include "phyabs/coding/ctc/ctc.h"
#include "phyabs/coding/ldpc/ldpc.h"

static const hc_code *const codes[] = {&hc_ldpc_code, &hc_ctc_code};

const hc_code *hc_code_find(const char *name) {
    for (size_t i = 0; i < HC_COUNT(codes); i++)
        if (strcmp(name, codes[i]->name) == 0) return codes[i];
    return NULL;
}

const char *hc_code_name(size_t index) {
    return index < HC_COUNT(codes) ? codes[index]->name : NULL;
}

bool hc_send_check(hc_send send, const hc_block_shape *shape, hc_error *error) {
    if (send.bits_per_symbol != 2 && send.bits_per_symbol != 4 && send.bits_per_symbol != 6)
        return hc_refuse(error, "%u bits per symbol; allowed: 2, 4, 6", send.bits_per_symbol);
    if (send.layers < 1 || send.layers > HC_MAX_LAYERS)
        return hc_refuse(error, "%u layers; allowed: 1 to %d", send.layers, HC_MAX_LAYERS);
    if (send.is_placed && send.head_bits > shape->buffer_bits)
        return hc_refuse(error, "a head of %u bits; allowed: 0 to %u", send.head_bits,
                         shape->buffer_bits);
    if (send.is_placed && send.start_bit >= shape->buffer_bits)
        return hc_refuse(error, "a send from bit %u of the buffer; allowed: 0 to %u",
                         send.start_bit, shape->buffer_bits - 1);
    if (!send.is_placed && send.redundancy_version >= HC_REDUNDANCY_VERSIONS)
        return hc_refuse(error, "redundancy version %u; allowed: 0 to %d", send.redundancy_version,
                         HC_REDUNDANCY_VERSIONS - 1);
    const uint32_t step = send.bits_per_symbol * send.layers;
    if (send.coded_bits % step != 0)
        return hc_refuse(
            error, "%u coded bits are not a multiple of %u (bits per symbol x layers, %u x %u)",
            send.coded_bits, step, send.bits_per_symbol, send.layers);
    if (send.coded_bits < step * shape->code_blocks || send.coded_bits > HC_MAX_CODED_BITS)
        return hc_refuse(error,
                         "%u coded bits; allowed: %u (a symbol per layer and code block) to %d",
                         send.coded_bits, step * shape->code_blocks, HC_MAX_CODED_BITS);
    return true;
}
