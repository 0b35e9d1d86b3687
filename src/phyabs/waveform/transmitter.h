#ifndef HC_PHYABS_WAVEFORM_TRANSMITTER_H
#define HC_PHYABS_WAVEFORM_TRANSMITTER_H
#include "base/random.h"
#include "phyabs/modulation/qam.h"
#include "phyabs/waveform/plan.h"

/* symbols -> cell scrambling -> in the uplink, a DFT -> tones -> inverse FFT -> prefix and window
 *
 * A cell's scrambling code turns every symbol by a multiple of 90 degrees, alike in each sub-frame.
 * Its pilots are that code in the downlink, and a Zadoff-Chu sequence in the uplink, in both cases
 * times the sector's sequence (wiener.h). A tone of data has unit mean power. */
typedef struct hc_transmitter hc_transmitter;

/* All of it lasts as long as the transmitter, and changes with its cell and its sends. */
typedef struct {
    hc_complex *pilots, *scrambling; /* for each of the plan's pilots, and of its data */
    hc_tone_grid grid;
    hc_complex *samples;
} hc_transmission;

/* `format` is the carrier's, at any higher rate. NULL when memory runs out. */
hc_transmitter *hc_transmitter_create(const hc_subframe_plan *plan, const hc_ofdm_format *format,
                                      hc_arena *arena);
/* Equal streams are the same cell. `sector` is 0, 1 or -1. */
void hc_transmitter_join(hc_transmitter *transmitter, hc_random cell, int32_t sector);
/* One sub-frame. Random QPSK fills the data that `symbols` leaves, and the plan's other elements.
 */
hc_transmission hc_transmitter_send(hc_transmitter *transmitter, hc_symbols symbols,
                                    hc_random *filler);
/* One sub-frame of a transmitter that never sends anything else. */
hc_transmission hc_transmitter_send_pilots(hc_transmitter *transmitter);

#endif
