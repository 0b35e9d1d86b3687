#ifndef HC_PHYABS_RECEIVER_CQI_H
#define HC_PHYABS_RECEIVER_CQI_H
#include <stddef.h>
#include <stdint.h>

/* Sub-band channel quality as a UE reports it. A sub-band's SINR is the one whose log(1 + SINR) is
 * the mean over its tones. It is rounded to the nearest of 2^bits levels, evenly spaced in dB. */

enum { HC_MAX_CQI_BITS = 8 };

typedef struct {
    uint32_t bits;
    double lowest_db, highest_db;
} hc_cqi_config;

typedef struct {
    uint32_t bits;
    float level_sinr[1 << HC_MAX_CQI_BITS];
    float level_start[1 << HC_MAX_CQI_BITS]; /* as log2(1 + SINR) */
} hc_cqi_quantiser;

void hc_cqi_init(hc_cqi_quantiser *quantiser, const hc_cqi_config *config);

#endif
