#ifndef HC_PHYABS_MIMO_REPORT_FORMAT_H
#define HC_PHYABS_MIMO_REPORT_FORMAT_H
#include "phyabs/mimo/modes.h"

/* What a report holds, in fields of whole bits:
 *     once:           open or closed loop, where the scheme has both; the open-loop mode
 *     each sub-band:  the closed-loop mode; the steps' streams; the steps' SINRs
 * A field with one possible value takes no bits. */

typedef struct {
    hc_span open_loop, one_ue, shared; /* the modes of a set, in this order */
    uint8_t steps[HC_MAX_MODES];
    uint8_t band_bits[HC_MAX_MODES], subband_bits[HC_MAX_MODES]; /* without the SINRs */
} hc_report_format;

hc_report_format hc_report_format_of(const hc_mode_set *modes);
uint32_t hc_report_bits(const hc_report_format *format, const hc_stream_report *reports,
                        size_t subbands, uint32_t cqi_bits);

#endif
