#ifndef HC_PHYABS_UTRA_USTS_SETTINGS_H
#define HC_PHYABS_UTRA_USTS_SETTINGS_H

/* What a scenario chooses of codes.h and timing.h. */

enum { HC_CONTROL_FACTOR = 256, HC_CELL_SCRAMBLING_CODES = 16, HC_SHORT_CODE_BIT = 1 << 24 };

/* Who must keep to one half of the tree. */
typedef enum { HC_HALF_PER_UE, HC_HALF_PER_CELL, HC_HALF_NONE } hc_half_rule;

typedef struct {
    double rach_error_chips, tracking_error_chips; /* deviations of the cell's measurements */
    double skip_chips;                             /* a smaller difference gets no message */
    double fach_resolution_chips, fach_range_chips, fach_delay_ms;
    double step_chips;     /* 0 turns tracking off */
    double bit_error_rate; /* of each bit of the downlink's TPC field, taken alone */
} hc_usts_timing_config;

#endif
