#ifndef HC_PHYABS_WAVEFORM_ESTIMATOR_H
#define HC_PHYABS_WAVEFORM_ESTIMATOR_H
#include "phyabs/waveform/plan.h"
#include "phyabs/waveform/wiener.h"

/* Estimates the channel of a plan's data from the pilots of the same sub-frame, with one Wiener
 * filter for each block. In the downlink it also reads the pilots of half a block on each side, as
 * far as the UE's window goes. */
typedef struct hc_estimator hc_estimator;

/* The prepared filter of one of the carrier's blocks. `indices` gets the places of its pilots in
 * the plan's list. */
void hc_estimator_filter(const hc_subframe_plan *plan, const hc_wiener_design *design, size_t block,
                         hc_wiener *filter, uint32_t *indices);

/* The receiver is told that all delays are `late_s` longer. NULL when memory runs out. */
hc_estimator *hc_estimator_create(const hc_subframe_plan *plan, const hc_wiener_design *design,
                                  double late_s, hc_arena *arena);
/* `pilots` are those that were sent. Writes a response for each element of data. */
void hc_estimator_estimate(hc_estimator *estimator, const hc_complex *pilots, hc_tone_grid received,
                           hc_complex *response);

#endif
