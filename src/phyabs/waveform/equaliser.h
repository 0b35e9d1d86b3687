#ifndef HC_PHYABS_WAVEFORM_EQUALISER_H
#define HC_PHYABS_WAVEFORM_EQUALISER_H
#include "phyabs/repetition/symbol_kernels.h"
#include "phyabs/waveform/transmitter.h"

/* From a sub-frame's tones back to its symbols: maximum-ratio combining of the antennas, then in
 * the uplink an MMSE equaliser and the inverse DFT, then descrambling. The receiver is told the
 * mean power of all that disturbs the sub-frame's data, |y - h x|^2 with its own idea of h, and
 * takes it as white noise. */
typedef struct hc_equaliser hc_equaliser;

/* What arrives on `punctured_tone` is ignored; 0, which never has data, is none. NULL when memory
 * runs out. */
hc_equaliser *hc_equaliser_create(const hc_subframe_plan *plan, int32_t punctured_tone,
                                  hc_arena *arena);
/* `response` has a value for each element of data. */
void hc_equaliser_add_antenna(hc_equaliser *equaliser, const hc_transmission *sent,
                              hc_tone_grid received, const hc_complex *response);
/* Writes the first `count` symbols and starts afresh. Returns the power of the disturbance. */
double hc_equaliser_finish(hc_equaliser *equaliser, const hc_transmission *sent, size_t count,
                           hc_equalised symbols);

#endif
