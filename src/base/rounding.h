#ifndef HC_BASE_ROUNDING_H
#define HC_BASE_ROUNDING_H

/* rint for |value| < 2^51, without the call or the branches that it costs on plain x86-64. */
static inline double hc_nearest_whole(double value) { return (value + 0x1.8p52) - 0x1.8p52; }

#endif
