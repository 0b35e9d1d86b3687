#ifndef HC_PHYABS_UTRA_SCALABLE_FORMATS_H
#define HC_PHYABS_UTRA_SCALABLE_FORMATS_H
#include "phyabs/utra/scalable/carrier.h"
#include "phyabs/utra/turbo/transport.h"

/* The transport formats of the HS-PDSCH and their error rates in white noise. The codings are a
 * stand-in for the CQI tables of TS 25.214. */

typedef struct {
    uint32_t bits_per_symbol;
    double rate; /* of payload and CRC */
} hc_hs_coding;

enum { HC_HS_MCS_COUNT = 18, HC_HS_MAX_CODES = HC_HS_FACTOR - 1, HC_HS_MEASURED_SIZES = 4 };

/* The Es / N0 at which 50 % and 10 % of the blocks are lost. */
typedef struct {
    double median_db, tenth_db;
} hc_hs_waterfall;

typedef struct {
    hc_hs_coding coding;
    hc_hs_waterfall measured[HC_HS_MEASURED_SIZES]; /* on 1, 3, 7 and 15 codes */
} hc_hs_mcs;

extern const hc_hs_mcs hc_hs_mcs_table[HC_HS_MCS_COUNT];

/* The block that fills a sub-frame on so many codes, with a CRC of 24 bits. */
hc_utra_transport hc_hs_transport(hc_hs_coding coding, uint32_t codes);

/* BLER = Q((SINR in dB - median_db) / deviation_db), for the SINR of a sent chip. */
typedef struct {
    uint32_t mcs, codes, payload_bits;
    double median_db, deviation_db;
    double needed_sinr; /* for the ladder's target */
} hc_hs_format;

double hc_hs_error_rate(const hc_hs_format *format, double chip_sinr);

/* Of every MCS on every number of codes, those that carry more than all that need less. Each has
 * the whole power of the HS-PDSCH. */
typedef struct {
    hc_hs_format steps[HC_HS_MCS_COUNT * HC_HS_MAX_CODES];
    size_t count;
} hc_hs_ladder;

/* For a checked plan. */
void hc_hs_ladder_init(hc_hs_ladder *ladder, const hc_scalable_plan *plan,
                       uint32_t max_bits_per_symbol, double bler_target);
/* The highest step that meets the target, or else the lowest. */
const hc_hs_format *hc_hs_ladder_choose(const hc_hs_ladder *ladder, double chip_sinr);

#endif
