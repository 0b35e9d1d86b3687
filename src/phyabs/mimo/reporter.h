#ifndef HC_PHYABS_MIMO_REPORTER_H
#define HC_PHYABS_MIMO_REPORTER_H
#include "phyabs/mimo/modes.h"
#include "phyabs/receiver/cqi.h"

/* What a UE with an MMSE receiver says of its channel (the E-UTRA proposal, 4.3.4).
 *   - Where it cancels, each step is the best stream that remains.
 *   - Among modes for one UE it takes the highest log det(I + G / gap), where the gap of 2 dB
 *     stands for real codes; among unitary precoders, the one with the best first stream.
 *   - Under `adaptive` a fast UE takes one open-loop mode for the whole band, and a slow one takes
 *     precoding or S-PUSRC in each sub-band: whichever has the higher sum of log(1 + SINR / gap).
 * A sub-band's SINR is the one whose log(1 + SINR) is the mean over its tones and layers. */

/* One thread's. */
typedef struct hc_reporter hc_reporter;

/* `modes` must outlast it. NULL when memory runs out. */
hc_reporter *hc_reporter_create(const hc_mode_set *modes, size_t most_tones, hc_cpu_path path,
                                hc_arena *arena);

/* Writes a report for each sub-band, and returns their bits. The channel is rx x tx at the cell's
 * whole power. Sub-bands are in tones, rising, and cover the band from tone 0. Without a quantiser,
 * SINRs are exact and count no bits. */
uint32_t hc_report_streams(hc_reporter *reporter, hc_tone_matrix whitened_channel,
                           const hc_span *subbands, size_t subband_count, bool is_fast,
                           const hc_cqi_quantiser *cqi, hc_stream_report *reports);

/* The most that hc_report_streams returns. */
uint32_t hc_most_report_bits(const hc_mode_set *modes, size_t subbands, uint32_t cqi_bits);

#endif
