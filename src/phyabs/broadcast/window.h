#ifndef HC_PHYABS_BROADCAST_WINDOW_H
#define HC_PHYABS_BROADCAST_WINDOW_H
#include <stddef.h>
#include <stdint.h>

/* What an OFDM receiver keeps of paths that the cyclic prefix does not cover. */

typedef struct {
    double power, delay_s;
    uint32_t group;
} hc_echo;

typedef struct {
    double symbol_s, prefix_s; /* the first without the second */
} hc_symbol_timing;

/* The share of a path's power that is useful; the rest comes from other symbols and sub-carriers.
 * It is (1 - e / symbol)^2, where the path is e before the prefix's start or after its end. */
double hc_useful_share(hc_symbol_timing timing, double after_start_s);

/* The start of the prefix that keeps the most power. Tries each path within 20 dB of the strongest
 * at either end of the prefix. */
double hc_best_window_start_s(hc_symbol_timing timing, const hc_echo *echoes, size_t count);

#endif
