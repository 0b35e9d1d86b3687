#ifndef HC_PHYABS_ABSTRACTION_MCS_H
#define HC_PHYABS_ABSTRACTION_MCS_H
#include "phyabs/coding/code.h"

/* Modulation and coding schemes, and the transport blocks that they make. */
typedef struct {
    uint32_t bits_per_symbol, rate_x1024;
} hc_mcs;

/* TS 38.214 table 5.1.3.1-1. */
enum { HC_STANDARD_MCS_COUNT = 29 };
extern const hc_mcs hc_standard_mcs[HC_STANDARD_MCS_COUNT];

/* Above this code rate a receiver may skip decoding a first send (TS 38.214 5.1.3). */
#define HC_MAX_CODE_RATE 0.95

/* TS 38.214 5.1.3.2, steps 2 to 4, for one layer and N_RE = symbols. */
uint32_t hc_transport_block_bits(hc_mcs mcs, uint32_t symbols);

/* A transport block and the length of each of its sends. */
typedef struct {
    hc_transport transport;
    hc_block_shape shape;
    uint32_t symbols, bits_per_symbol;
} hc_block_format;

bool hc_block_format_init(hc_block_format *format, const hc_code *code, hc_mcs mcs,
                          uint32_t symbols, hc_error *error);
/* The true rate of one send: information bits with their CRCs, over coded bits. */
double hc_block_format_rate(const hc_block_format *format);

#endif
