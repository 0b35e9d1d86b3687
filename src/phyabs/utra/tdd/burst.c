#include "phyabs/utra/tdd/burst.h"

#include <math.h>

static const hc_tdd_burst bursts[HC_TDD_BURST_TYPES] = {{1, 976, 512, 456, 8},
                                                        {2, 1104, 256, 192, 3}};

/* TS 25.223 annex A, from a public transcription. The top bit is the first chip, and 1 is +1. */
static const uint16_t scrambling_codes[HC_TDD_CELL_PARAMETERS] = {
    0x44B4, 0xFA9C, 0xBB78, 0xE122, 0xE1EE, 0x63FA, 0x4478, 0xA0C6, 0xE2DE, 0xDEE2, 0xAF36, 0x7844,
    0x221E, 0xB884, 0x84B8, 0xC6A0, 0x950C, 0xEED2, 0x7448, 0x4874, 0x0A6C, 0xF36A, 0x8744, 0x77B4,
    0x2E12, 0xBBB4, 0x8878, 0x4784, 0x111E, 0xB444, 0x039A, 0xCF56, 0x8B48, 0x1EEE, 0x88B4, 0xB488,
    0xDD1E, 0x122E, 0x4B88, 0x7888, 0x5036, 0xD222, 0x8788, 0x3056, 0x21E2, 0x2DEE, 0x6C0A, 0x9CFA,
    0xDDD2, 0x3650, 0xD2EE, 0x9CA0, 0xEE1E, 0x717E, 0x22D2, 0x60AC, 0x7778, 0x6350, 0x506C, 0xC0A6,
    0x6F5C, 0x39A0, 0x4E82, 0x5390, 0x930A, 0x1E22, 0x09CA, 0x1DDE, 0xB182, 0x28E4, 0xD112, 0x905C,
    0xF6CA, 0x7142, 0xD418, 0xC950, 0x4172, 0x5F6C, 0x5630, 0x5C60, 0xD424, 0xFA36, 0x5FC6, 0xCA06,
    0x2D22, 0x65FC, 0x11D2, 0xC5F6, 0x6CA0, 0x4B44, 0x81B2, 0x42B2, 0x6A0C, 0x063A, 0xA6C0, 0xF93A,
    0xC60A, 0xC9FA, 0xDBE8, 0xA930, 0xB242, 0xF5C6, 0xAF6C, 0x24E8, 0xB774, 0xFC9A, 0xC506, 0x0C6A,
    0x14D8, 0x59C0, 0x35F6, 0xE7D4, 0x3AF6, 0xCAF6, 0x18D4, 0x9FAC, 0x7BB8, 0xED2E, 0x059C, 0x1724,
    0x2B24, 0x7EB2, 0x1B28, 0xAC90, 0x3FA6, 0x9AFC, 0xF56C, 0xA09C};

/* TS 25.223 6.3 as recalled: each node's multiplier, in quarter turns. */
static const uint8_t multipliers[HC_TDD_NODES] = {0, 0, 0, 1, 3, 0, 1, 2, 0, 1, 1, 2, 3, 2, 3, 0,
                                                  2, 3, 0, 0, 1, 2, 2, 0, 3, 1, 0, 1, 3, 3, 1, 2};

const hc_tdd_burst *hc_tdd_burst_of(uint32_t type) { return &bursts[type - 1]; }

hc_tdd_signature hc_tdd_signature_of(hc_tdd_code code, uint32_t scrambling_code) {
    hc_tdd_signature signature = {.factor = code.sent.factor};
    float signs[HC_TDD_MAX_FACTOR];
    hc_ovsf_chips(code.sent, signs);
    for (size_t p = 0; p < HC_TDD_PERIOD_CHIPS; p++) {
        const bool is_plus = scrambling_codes[scrambling_code] >> (HC_TDD_PERIOD_CHIPS - 1 - p) & 1;
        const double part = sqrt(0.5) * signs[p % signature.factor] * (is_plus ? 1 : -1);
        signature.chips[p] = hc_quarter_turned(hc_complex_of(part, part),
                                               multipliers[hc_tdd_node(code.root)] + p + 1);
    }
    return signature;
}

void hc_tdd_spread(const hc_tdd_burst *burst, const hc_tdd_signature *signature, double amplitude,
                   hc_symbols symbols, hc_symbols slot) {
    for (size_t field = 0, s = 0; field < 2; field++)
        for (size_t p = 0; p < burst->field_chips; s++) {
            const double complex mirrored = amplitude * conj(hc_signal_at(symbols, s));
            for (const size_t end = p + signature->factor; p < end; p++)
                hc_signal_set(
                    slot, hc_tdd_field_start(burst, field) + p,
                    hc_times_conjugate(signature->chips[p % HC_TDD_PERIOD_CHIPS], mirrored));
        }
}
