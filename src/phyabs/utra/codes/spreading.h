#ifndef HC_PHYABS_UTRA_CODES_SPREADING_H
#define HC_PHYABS_UTRA_CODES_SPREADING_H
#include "phyabs/utra/chips/signal.h"
#include "phyabs/utra/codes/ovsf.h"
#include "phyabs/utra/codes/scrambling.h"

/* `chips` holds symbols.count x factor chips, and starts at a symbol boundary. */

/* chips[n] += gain symbols[n / SF] C[n mod SF] */
void hc_spread_add(hc_ovsf_code code, float gain, hc_symbols symbols, hc_symbols chips);
/* symbols[s] = the mean of chips C over symbol s, which undoes a spreading with gain 1. */
void hc_despread(hc_ovsf_code code, hc_symbols chips, hc_symbols symbols);

/* chips[n] *= S[(first_chip + n) mod 38400] / sqrt(2), which keeps the power; and its inverse. */
void hc_scramble(const hc_scrambling_code *code, size_t first_chip, hc_symbols chips);
void hc_descramble(const hc_scrambling_code *code, size_t first_chip, hc_symbols chips);

#endif
