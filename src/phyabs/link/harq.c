#include "phyabs/link/harq.h"

#include "phyabs/link/buffer_parts.h"

enum { PARTIAL_REQUEST_BITS = 3, PARTIAL_STARTS = 1 << PARTIAL_REQUEST_BITS };
_Static_assert((int)PARTIAL_STARTS <= (int)HC_HARQ_CHOICES, "the parts cover every request");

static hc_placement same_bits(const hc_block_shape *shape, uint32_t send_bits, uint32_t choice) {
    (void)shape, (void)send_bits, (void)choice;
    return (hc_placement){0, 0};
}

/* TS 38.214 table 5.1.2.1-2. */
static hc_placement next_version(const hc_block_shape *shape, uint32_t send_bits, uint32_t choice) {
    static const uint32_t order[HC_REDUNDANCY_VERSIONS] = {0, 2, 3, 1};
    (void)send_bits;
    return (hc_placement){0, shape->version_start[order[choice % HC_REDUNDANCY_VERSIONS]]};
}

/* The least head that decodes, then parity from where the last send stopped. */
static hc_placement head_and_parity(const hc_block_shape *shape, uint32_t send_bits,
                                    uint32_t choice) {
    const uint32_t head = shape->decodable_bits < send_bits ? shape->decodable_bits : send_bits;
    const uint64_t start = head + (uint64_t)choice * (send_bits - head);
    return (hc_placement){head, (uint32_t)(start % shape->buffer_bits)};
}

static hc_placement named_start(const hc_block_shape *shape, uint32_t send_bits, uint32_t choice) {
    (void)send_bits;
    return (hc_placement){0, choice * shape->buffer_bits / PARTIAL_STARTS};
}

static const hc_harq_scheme schemes[] = {
    [HC_HARQ_NONE] = {"none", HC_KEEPS_NOTHING, 0, same_bits},
    [HC_HARQ_CHASE] = {"chase", HC_KEEPS_SYMBOLS, 0, same_bits},
    [HC_HARQ_IR] = {"ir", HC_KEEPS_LLRS, 0, next_version},
    [HC_HARQ_TYPE3] = {"type3", HC_KEEPS_LLRS, 0, head_and_parity},
    [HC_HARQ_PARTIAL] = {"partial", HC_KEEPS_LLRS, PARTIAL_REQUEST_BITS, named_start},
};

const hc_harq_scheme *hc_harq_scheme_of(hc_harq_kind kind) { return &schemes[kind]; }

const char *hc_harq_name(size_t kind) {
    return kind < HC_COUNT(schemes) ? schemes[kind].name : NULL;
}

uint32_t hc_harq_request_bits(hc_harq_kind kind) { return schemes[kind].request_bits; }
