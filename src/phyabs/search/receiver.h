#ifndef HC_PHYABS_SEARCH_RECEIVER_H
#define HC_PHYABS_SEARCH_RECEIVER_H
#include "phyabs/search/pilots.h"

/* Finds a cell in one window of samples, knowing only the plan:
 * 1. symbol timing and frequency offset, from the prefixes;
 * 2. for each symbol that may be the first, the correlation of u_n(i) conj(u_n(i + 1)) with the
 *    basic codes, where u_n(i) = r_n conj(r_n+1) in the window's sub-frame i;
 * 3. soft decoding: the sum of those along each shift of each word ranks the candidates for
 *    sub-frame timing, frame timing and group;
 * 4. for each of the best, v_n = sum over i of u_n(i) less the group's code, cut to unit length,
 *    is correlated with the scrambling code of each cell of the group.
 * Far pairs add r_n conj(r_n+3), in which the sequences of a site's sectors cannot cancel.
 * Turning a tone by one phase in all sub-frames leaves steps 2 and 3 as they are. So on noise the
 * v_n have independent, uniform phases whichever candidates won, and step 4 is a random walk. */
typedef struct hc_search_receiver hc_search_receiver;

typedef struct {
    hc_search_plan plan;
    double bandwidth_mhz; /* the UE's */
    uint32_t antennas, subframes;
    uint32_t pilots;     /* the middle ones of its band; at least 12 */
    uint32_t candidates; /* that step 3 hands on, at most */
    double false_alarm;  /* probability in one window */
    bool has_far_pairs;
} hc_search_receiver_config;

typedef struct {
    bool is_found; /* the rest is the best guess, even if not */
    uint32_t identity, sector;
    double frame_start_s; /* from the first sample, give or take whole frames */
    double frequency_offset_hz;
} hc_search_finding;

/* NULL when memory runs out. */
hc_search_receiver *hc_search_receiver_create(const hc_search_receiver_config *config,
                                              hc_arena *arena);
/* Of one window, for all antennas together. */
size_t hc_search_window_samples(const hc_search_receiver *receiver);
/* `samples` holds one antenna after the other. */
hc_search_finding hc_search_window(hc_search_receiver *receiver, const hc_complex *samples);

#endif
