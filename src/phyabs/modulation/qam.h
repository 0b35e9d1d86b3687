#ifndef HC_PHYABS_MODULATION_QAM_H
#define HC_PHYABS_MODULATION_QAM_H
#include <stddef.h>
#include <stdint.h>

/* QPSK, 16QAM and 64QAM of TS 38.211 5.1, with unit mean energy. Bits and LLRs lie in planes, and
 * arrays have spare bytes, as in coding/code.h. */

typedef struct {
    float *re, *im;
    size_t count;
} hc_symbols;

typedef struct {
    void (*modulate)(uint32_t bits_per_symbol, const uint8_t *bits, hc_symbols symbols);
    /* Exact LLRs of y = gain x + n, with n of unit variance. For 16QAM and 64QAM they level off at
     * about 83 nats. */
    void (*demap)(uint32_t bits_per_symbol, hc_symbols received, const float *gain, float *llr);
} hc_qam;

extern const hc_qam hc_qam_c, hc_qam_avx2, hc_qam_avx512;

#endif
