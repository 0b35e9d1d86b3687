#ifndef HC_PHYABS_UTRA_TDD_BLOCK_H
#define HC_PHYABS_UTRA_TDD_BLOCK_H
#include "base/cpu.h"
#include "base/random.h"
#include "phyabs/utra/chips/signal.h"
#include "phyabs/utra/turbo/transport.h"

/* A transport block that fills the data fields of a frame's slots, one after the other. */

enum { HC_TDD_CRC_BITS = 24 };

typedef struct {
    uint32_t symbols, bits_per_symbol;
    double code_rate; /* of payload and CRC */
} hc_tdd_format;

/* Its payload is 0 if the CRC leaves no room. */
hc_utra_transport hc_tdd_transport(hc_tdd_format format);

typedef struct hc_tdd_block hc_tdd_block;

typedef struct {
    bool passed;
    uint32_t bit_errors, uncoded_errors;
} hc_tdd_outcome;

/* For a format whose transport passes its check. NULL if the arena fails. */
hc_tdd_block *hc_tdd_block_create(hc_tdd_format format, hc_cpu_path path, hc_arena *arena);
/* The symbols of a new random payload. They last until the next call. */
hc_symbols hc_tdd_block_draw(hc_tdd_block *block, hc_random *random);
/* From  gain x + n,  with n of unit variance. */
hc_tdd_outcome hc_tdd_block_decode(hc_tdd_block *block, hc_symbols received, const float *gain,
                                   uint32_t iterations);

/* On white noise, a block decodes above an SNR that is normal in dB. */
typedef struct {
    double mean_db, deviation_db;
} hc_tdd_waterfall;

/* Finds that SNR by bisection, for each of several draws of payload and noise. False when memory
 * runs out. */
bool hc_tdd_waterfall_measure(hc_tdd_format format, hc_cpu_path path, hc_random *random,
                              hc_tdd_waterfall *waterfall);
double hc_tdd_error_rate(hc_tdd_waterfall waterfall, double snr_db);
/* The flat SINR with the same mutual information. */
double hc_tdd_effective_sinr_db(hc_cpu_path path, uint32_t bits_per_symbol, const float *sinr,
                                size_t count);

#endif
