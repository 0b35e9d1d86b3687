#ifndef HC_PHYABS_SEARCH_PILOTS_H
#define HC_PHYABS_SEARCH_PILOTS_H
#include "phyabs/search/codebook.h"
#include "phyabs/waveform/ofdm.h"

/* The pilots that open each sub-frame. With W = exp(j 2 pi / 41), pilot n of sub-frame m is
 *     p_n(m) = s_n  exp(j 2 pi n sector / 3)  W^(T(m) 6^n),    T(m) = w(0) + ... + w(m - 1)
 * for the cell's QPSK scrambling code s and its group's word w. Only the word is left in
 *     p_n(m) conj(p_n+1(m)) conj(p_n(m+1)) p_n+1(m+1) = W^(w(m) (6^(n+1) - 6^n)),
 * which is the basic code of letter w(m). A pilot's number does not depend on the bandwidth, so a
 * narrow UE need not know the cell's. */

enum { HC_SEARCH_MAX_PILOTS = 601, HC_SEARCH_SECTORS = 3 };

/* What both ends know. Cell `identity` is in group `identity / cells_per_group`. */
typedef struct {
    uint32_t groups, cells_per_group;
    uint32_t pilot_spacing; /* in sub-carriers; at least 2 */
    bool has_long_prefix;
} hc_search_plan;

typedef struct {
    uint32_t first, count;
} hc_pilot_run;

/* The pilots within a bandwidth of frame/subcarriers.h. */
hc_pilot_run hc_pilots_within(const hc_search_plan *plan, double bandwidth_mhz);
static inline int32_t hc_pilot_tone(const hc_search_plan *plan, uint32_t pilot) {
    return ((int32_t)pilot - HC_SEARCH_MAX_PILOTS / 2) * (int32_t)plan->pilot_spacing + 1;
}

typedef struct {
    uint32_t words[HC_SEARCH_MAX_PILOTS / 16 + 1]; /* two bits to a pilot */
} hc_pilot_code;

hc_pilot_code hc_pilot_code_of(uint32_t identity);
/* s_n, in quarter turns. */
static inline uint32_t hc_scrambling_turns(const hc_pilot_code *code, uint32_t pilot) {
    return code->words[pilot / 16] >> 2 * (pilot % 16) & 3;
}
static inline hc_complex hc_quarter_turns(uint32_t count) {
    static const hc_complex turned[] = {1, I, -1, -I};
    return turned[count % 4];
}

/* T(m), modulo 41. */
hc_group_word hc_running_sums(const hc_group_word *word);
/* Writes p_n(m) for the pilots of the run. */
void hc_pilots_of(const hc_search_plan *plan, uint32_t identity, uint32_t sector, uint32_t subframe,
                  hc_pilot_run run, hc_complex *pilots);

#endif
