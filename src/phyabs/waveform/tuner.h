#ifndef HC_PHYABS_WAVEFORM_TUNER_H
#define HC_PHYABS_WAVEFORM_TUNER_H
#include "phyabs/waveform/ofdm.h"

/* The front end of a narrow receiver: it mixes a tone down to 0 Hz, keeps the band that its own
 * sampling rate holds with an ideal filter, and samples at that rate.
 * Not modelled: a real filter's slope, phase noise, and I/Q imbalance. */
typedef struct hc_tuner hc_tuner;

/* Both formats have the same times. `centre` makes whole cycles in a sub-frame, and the narrow band
 * lies within the wide one. NULL when memory runs out. */
hc_tuner *hc_tuner_create(const hc_ofdm_format *wide, const hc_ofdm_format *narrow, int32_t centre,
                          hc_arena *arena);
/* Spoils `wide`. The result lasts until the next call. */
hc_complex *hc_tuner_tune(hc_tuner *tuner, hc_complex *wide);

#endif
