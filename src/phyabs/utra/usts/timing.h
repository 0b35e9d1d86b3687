#ifndef HC_PHYABS_UTRA_USTS_TIMING_H
#define HC_PHYABS_UTRA_USTS_TIMING_H
#include <stdbool.h>

#include "base/random.h"
#include "phyabs/utra/codes/scrambling.h"
#include "phyabs/utra/usts/settings.h"

/* The timing control of USTS. A UE sends half a slot after the downlink frame that it hears, less
 * its advance. The FACH sets that once; then a time alignment bit (TAB) moves it every two frames.
 */

enum { HC_TAB_PERIOD_SLOTS = 2 * HC_FRAME_SLOTS, HC_TPC_FIELD_BITS = 2 };
#define HC_TAB_PERIOD_S 0.02

typedef struct {
    const hc_usts_timing_config *config;
    double soft_deviation; /* of the noise on a bit of +-1 */
    double advance_chips, message_chips;
    uint32_t periods_to_message;
    hc_random random;
} hc_usts_timer;

typedef enum { HC_TAB_NOT_SENT, HC_TAB_RIGHT, HC_TAB_WRONG } hc_tab_outcome;

/* From the nearest reference time: half a slot into each even frame. Chip 0 starts frame 0. */
double hc_usts_lateness_chips(double arrival_chips);
double hc_round_trip_chips(double distance_m);
/* Of a command that is decided from the sum of the field's soft values: Q(sqrt(2) Q^-1(p)). */
double hc_command_error_rate(double bit_error_rate);

hc_usts_timer hc_usts_timer_start(const hc_usts_timing_config *config, hc_random random);
/* The UE sends on the RACH of a new cell, which measures it and answers on the FACH. */
void hc_usts_access(hc_usts_timer *timer, double round_trip_chips);
/* One period passes. No TAB is sent while the FACH's message is on its way. */
hc_tab_outcome hc_usts_track(hc_usts_timer *timer, double round_trip_chips);
/* Positive is late. */
double hc_usts_error_chips(const hc_usts_timer *timer, double round_trip_chips);

#endif
