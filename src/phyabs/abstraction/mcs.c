#include "phyabs/abstraction/mcs.h"

#include <math.h>

const hc_mcs hc_standard_mcs[HC_STANDARD_MCS_COUNT] = {
    {2, 120}, {2, 157}, {2, 193}, {2, 251}, {2, 308}, {2, 379}, {2, 449}, {2, 526},
    {2, 602}, {2, 679}, {4, 340}, {4, 378}, {4, 434}, {4, 490}, {4, 553}, {4, 616},
    {4, 658}, {6, 438}, {6, 466}, {6, 517}, {6, 567}, {6, 616}, {6, 666}, {6, 719},
    {6, 772}, {6, 822}, {6, 873}, {6, 910}, {6, 948}};

/* TS 38.214 table 5.1.3.2-1. */
static const uint16_t small_sizes[] = {
    24,   32,   40,   48,   56,   64,   72,   80,   88,   96,   104,  112,  120,  128,  136,  144,
    152,  160,  168,  176,  184,  192,  208,  224,  240,  256,  272,  288,  304,  320,  336,  352,
    368,  384,  408,  432,  456,  480,  504,  528,  552,  576,  608,  640,  672,  704,  736,  768,
    808,  848,  888,  928,  984,  1032, 1064, 1128, 1160, 1192, 1224, 1256, 1288, 1320, 1352, 1416,
    1480, 1544, 1608, 1672, 1736, 1800, 1864, 1928, 2024, 2088, 2152, 2216, 2280, 2408, 2472, 2536,
    2600, 2664, 2728, 2792, 2856, 2976, 3104, 3240, 3368, 3496, 3624, 3752, 3824};

/* Step 3. */
static uint32_t small_block_bits(double info_bits) {
    const double unit = fmax(8, ldexp(1, ilogb(fmax(1, info_bits)) - 6));
    const double quantised = unit * floor(info_bits / unit);
    size_t index = 0;
    while (small_sizes[index] < quantised) index++;
    return small_sizes[index];
}

/* Step 4. */
static uint32_t large_block_bits(double info_bits, bool low_rate) {
    const double unit = ldexp(1, ilogb(info_bits - 24) - 5);
    const double with_crc = fmax(3840, unit * round((info_bits - 24) / unit)) + 24;
    const double code_blocks = low_rate               ? ceil(with_crc / 3816)
                               : with_crc - 24 > 8424 ? ceil(with_crc / 8424)
                                                      : 1;
    return (uint32_t)(8 * code_blocks * ceil(with_crc / (8 * code_blocks)) - 24);
}

uint32_t hc_transport_block_bits(hc_mcs mcs, uint32_t symbols) {
    const double info_bits = (double)symbols * mcs.bits_per_symbol * mcs.rate_x1024 / 1024;
    return info_bits <= 3824 ? small_block_bits(info_bits)
                             : large_block_bits(info_bits, mcs.rate_x1024 <= 256);
}

bool hc_block_format_init(hc_block_format *format, const hc_code *code, hc_mcs mcs,
                          uint32_t symbols, hc_error *error) {
    *format = (hc_block_format){
        .transport = {hc_transport_block_bits(mcs, symbols), mcs.rate_x1024 / 1024.0},
        .symbols = symbols,
        .bits_per_symbol = mcs.bits_per_symbol};
    format->transport.payload_bits = code->fit_payload_bits(format->transport);
    return code->shape(format->transport, &format->shape, error);
}

double hc_block_format_rate(const hc_block_format *format) {
    return (double)format->shape.code_blocks * format->shape.block_bits /
           ((double)format->symbols * format->bits_per_symbol);
}
