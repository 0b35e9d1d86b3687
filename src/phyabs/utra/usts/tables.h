#ifndef HC_PHYABS_UTRA_USTS_TABLES_H
#define HC_PHYABS_UTRA_USTS_TABLES_H
#include "phyabs/utra/usts/rake_pair.h"

/* What a network needs to know of the chips, measured from the channel and the rake. Each
 * constructor returns NULL if the arena fails. */

enum { HC_TIMING_BINS_PER_CHIP = 32, HC_LEAKAGE_REACH_BINS = 2 * HC_TIMING_BINS_PER_CHIP };

/* The interference that survives despreading, over an asynchronous UE's, from a UE on the same
 * scrambling code that is (index - HC_LEAKAGE_REACH_BINS) bins later: the mean over the fading. */
typedef struct {
    double at[2 * HC_LEAKAGE_REACH_BINS + 1];
} hc_leakage_table;

hc_leakage_table *hc_leakage_table_measure(const hc_rake_config *config, hc_random random,
                                           hc_arena *arena);
/* Of the nearest bin, and 1 beyond the table. */
double hc_leakage_at(const hc_leakage_table *table, double delay_chips);

/* Powers over the link's mean at one antenna. */
typedef struct {
    float received; /* the mean of the antennas */
    float combined; /* the sum of all fingers of all antennas */
} hc_rake_fade;

/* One long stretch of fading, which every UE reads from its own place and at its own pace. A place
 * runs through the stretch and back again as it overflows, so that the fading never jumps. */
enum { HC_FADES_PER_CYCLE = 64, HC_FADE_FRACTION_BITS = 17, HC_FADES = 1 << 14 };

typedef struct {
    hc_rake_fade at[HC_FADES + 1];
} hc_fade_table;

hc_fade_table *hc_fade_table_measure(const hc_rake_config *config, hc_random random,
                                     hc_arena *arena);
/* How far a place moves in so many Doppler cycles. */
uint32_t hc_fade_pace(double cycles);

static inline hc_rake_fade hc_fade_at(const hc_fade_table *table, uint32_t place) {
    const uint32_t one = 1U << HC_FADE_FRACTION_BITS, folded = place >> 31 ? ~place : place;
    const hc_rake_fade *const near = &table->at[folded / one];
    const float part = (float)(folded % one) / (float)one;
    return (hc_rake_fade){near[0].received + part * (near[1].received - near[0].received),
                          near[0].combined + part * (near[1].combined - near[0].combined)};
}

#endif
