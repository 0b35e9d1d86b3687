#ifndef HC_PHYABS_UTRA_TDD_MIDAMBLE_H
#define HC_PHYABS_UTRA_TDD_MIDAMBLE_H
#include "phyabs/utra/chips/taps.h"
#include "phyabs/utra/tdd/burst.h"

/* The midambles of TS 25.221 5.2.3: a cell's are shifts of one periodic code, so one division of
 * spectra gives every user's channel. They are numbered from 1. */

enum { HC_MAX_BASIC_CHIPS = 456, HC_MIDAMBLE_SETS = 5, HC_TDD_MAX_TAPS = 64 };

/* Each is +1 or -1, or 0 past the period. */
typedef struct {
    int8_t signs[HC_MAX_BASIC_CHIPS];
} hc_basic_midamble;

/* From hexadecimal digits as in TS 25.221 annex A, among which spaces may stand. */
bool hc_basic_midamble_parse(const hc_tdd_burst *burst, const char *digits,
                             hc_basic_midamble *basic, hc_error *error);
/* A code with a nearly flat spectrum, which stands in for all of the standard's. */
hc_basic_midamble hc_basic_midamble_builtin(const hc_tdd_burst *burst);

/* The midambles that a cell uses: 4, 8 or 16 of burst type 1, and 3 or 6 of type 2. */
typedef struct {
    uint32_t burst_type, count;
    uint8_t defaults[HC_TDD_NODES]; /* by the node of the code that is sent */
} hc_midamble_set;

/* Refuses any other count. `index` is below HC_MIDAMBLE_SETS. */
bool hc_midamble_set_find(double burst_type, double count, size_t *index, hc_error *error);
hc_midamble_set hc_midamble_set_builtin(size_t index);
/* The set's midambles in rising order, for a place below its count. */
uint32_t hc_midamble_at(const hc_midamble_set *set, size_t place);
/* The longest response that stays clear of the next midamble's. */
size_t hc_midamble_window_chips(const hc_midamble_set *set);
/* Where in the basic code a midamble starts. */
size_t hc_midamble_offset(const hc_tdd_burst *burst, uint32_t midamble);

typedef struct hc_midambles hc_midambles;

/* NULL if the arena fails. */
hc_midambles *hc_midambles_create(const hc_tdd_burst *burst, size_t antennas, hc_arena *arena);
/* Needed before all below. Returns the factor, at least 1, by which this code raises the noise in
 * an estimate; infinite if its spectrum has a null. */
double hc_midambles_tune(hc_midambles *midambles, const hc_basic_midamble *basic);
/* Writes the midamble's part of a slot's chips. */
void hc_midambles_write(const hc_midambles *midambles, uint32_t midamble, double amplitude,
                        hc_symbols slot);
/* Estimates all channels from each antenna's slot. */
void hc_midambles_observe(hc_midambles *midambles, const hc_symbols *antennas);
/* One of them, with the sender's amplitude, and without the taps that look like noise of this
 * variance per chip. It has at least one tap. */
void hc_midambles_respond(const hc_midambles *midambles, uint32_t midamble, size_t window_chips,
                          double noise, hc_chip_taps *response);

#endif
