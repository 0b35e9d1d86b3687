#ifndef HC_PHYABS_SEARCH_AIR_H
#define HC_PHYABS_SEARCH_AIR_H
#include "phyabs/search/pilots.h"
#include "phyabs/waveform/multipath.h"

/* What a searching UE samples: the sum of some cells, each with its pilots, random QPSK on all
 * other sub-carriers, its own timing and its own fading; turned by the UE's frequency error, cut to
 * the UE's band around the carrier's centre, and with white noise. */
typedef struct hc_search_air hc_search_air;

typedef struct {
    hc_search_plan plan;
    double bandwidth_mhz, ue_bandwidth_mhz;
    hc_multipath_config channel;
    double frequency_offset_hz;
    size_t cell_count;
} hc_search_air_config;

#define HC_SEARCH_FRAME_S 10e-3

typedef struct {
    uint32_t identity, sector;
    double power;         /* mean, of a sub-carrier at one antenna */
    double frame_start_s; /* when one of its frames arrives, from the first sample; not negative */
} hc_heard_cell;

/* NULL when memory runs out. */
hc_search_air *hc_search_air_create(const hc_search_air_config *config, hc_arena *arena);
/* Starts afresh, with the config's number of cells. Noise is per sub-carrier too. */
void hc_search_air_start(hc_search_air *air, const hc_heard_cell *cells, double noise_power,
                         hc_random_origin origin, uint32_t trial);
/* Writes the next so many sub-frames' worth of samples, at the UE's rate, antenna after antenna. */
void hc_search_air_listen(hc_search_air *air, uint32_t subframes, hc_complex *samples);

#endif
