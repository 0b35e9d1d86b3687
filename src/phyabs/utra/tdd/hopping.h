#ifndef HC_PHYABS_UTRA_TDD_HOPPING_H
#define HC_PHYABS_UTRA_TDD_HOPPING_H
#include "phyabs/utra/codes/ovsf.h"

/* Channelisation code hopping on the E-PUCH of 3.84 Mcps TDD, as proposed for TR 25.826 10.2.1.
 * TDD's code k is index k - 1 here, and k again in messages. */

enum {
    HC_TDD_MAX_FACTOR = 16,
    HC_TDD_MAX_USERS = HC_TDD_MAX_FACTOR,
    HC_TDD_NODES = 2 * HC_TDD_MAX_FACTOR,
    HC_TDD_SLOTS = 15,
    HC_HOPS = 16,
};

/* The codes are nodes 1 to 31, level by level. */
static inline uint32_t hc_tdd_node(hc_ovsf_code code) { return code.factor + code.index; }
hc_ovsf_code hc_tdd_code_at(uint32_t node);
/* Takes TDD's numbers, and refuses any that name no code. */
bool hc_tdd_code_named(double factor, double number, hc_ovsf_code *code, hc_error *error);

typedef struct {
    uint8_t index[HC_TDD_NODES][HC_HOPS];
} hc_hop_table;

/* index xor rev(h mod SF). It is reconstructed from the proposal's examples. */
hc_hop_table hc_hop_table_builtin(void);
/* Refuses a table under which two codes that may be allocated together ever conflict. */
bool hc_hop_table_check(const hc_hop_table *table, hc_error *error);

/* h = (t + CFN) mod 16, with t the timeslot's place in the TRRI bitmap. Bit n of `edch_slots` is
 * set if timeslot n is configured for E-DCH, and so has a place there. */
uint32_t hc_hop_index(uint32_t edch_slots, uint32_t timeslot, uint32_t cfn);

static inline hc_ovsf_code hc_hop(const hc_hop_table *table, hc_ovsf_code allocated,
                                  uint32_t hop_index) {
    return (hc_ovsf_code){allocated.factor, table->index[hc_tdd_node(allocated)][hop_index]};
}

/* The multiplier follows the root, and a default midamble the code that is sent. */
typedef struct {
    hc_ovsf_code root, sent;
} hc_tdd_code;

/* From the hopped code down its higher-numbered branch, to at least this spreading factor. */
hc_tdd_code hc_back_off(hc_ovsf_code root, uint32_t least_factor);

#endif
