#ifndef HC_PHYABS_WAVEFORM_CARRIER_H
#define HC_PHYABS_WAVEFORM_CARRIER_H
#include "phyabs/frame/subcarriers.h"
#include "phyabs/waveform/ofdm.h"

/* One direction of a TR 25.814 carrier, on the 0.5 ms sub-frame. */

enum { HC_MAX_WAVEFORM_BLOCKS = 48 };

typedef struct {
    double bandwidth_mhz; /* one that frame/subcarriers.h has */
    bool is_uplink, is_reserved;
    bool has_long_prefix; /* in the downlink */
    uint32_t window_samples;
} hc_waveform_choice;

typedef struct {
    hc_ofdm_format format;
    bool is_uplink;
    uint32_t pilot_symbols;   /* a mask */
    uint32_t control_symbols; /* they open the sub-frame */
    uint32_t blocks;
    int32_t tones[HC_MAX_WAVEFORM_BLOCKS * HC_BLOCK_SUBCARRIERS]; /* of each block in turn */
} hc_waveform_carrier;

hc_waveform_carrier hc_waveform_carrier_of(hc_waveform_choice choice);

#endif
