#ifndef HC_PHYABS_WAVEFORM_CHAIN_H
#define HC_PHYABS_WAVEFORM_CHAIN_H
#include "phyabs/repetition/symbol_kernels.h"
#include "phyabs/waveform/multipath.h"
#include "phyabs/waveform/plan.h"

/* Carries modulation symbols as samples:
 *     transmitter -> multipath -> tuner -> noise and DC offset -> FFT -> estimator -> equaliser
 * It samples at the carrier's rate, but at least at 7.68 MHz. */
typedef struct hc_chain hc_chain;

/* A second transmitter, which sends only pilots, through fading of its own. */
typedef enum {
    HC_NO_OTHER_PILOTS,
    HC_PILOTS_OF_A_SECTOR, /* of the same cell */
    HC_PILOTS_OF_A_CELL
} hc_other_pilots;

typedef struct {
    const hc_subframe_plan *plan; /* must outlast the chain */
    hc_multipath_config channel;
    bool estimates; /* from pilots; otherwise the receiver knows the channel */
    hc_other_pilots other_pilots;
    double other_power; /* over the wanted pilots' */
    /* The receiver's FFT, 0 for the carrier's, and the tone that it is tuned to. */
    uint32_t receiver_size;
    int32_t centre;
    double dc_power; /* of its offset, over the mean of a tone of data */
    bool punctures_dc;
} hc_chain_config;

/* NULL when memory runs out. */
hc_chain *hc_chain_create(const hc_chain_config *config, hc_arena *arena);
/* Draws the cell's codes and the fading. */
void hc_chain_draw(hc_chain *chain, hc_random_origin origin, uint32_t trial);
/* Takes as many sub-frames as the symbols need, from `subframe` on. `snr` is the mean Es/N0 of a
 * tone at one antenna. Returns the mean power that disturbed a tone, which in a perfect chain is
 * 1 / snr. */
double hc_chain_carry(hc_chain *chain, hc_symbols sent, uint32_t subframe, double snr,
                      hc_random *random, hc_equalised received);

#endif
