#ifndef HC_PHYABS_UTRA_TDD_BURST_H
#define HC_PHYABS_UTRA_TDD_BURST_H
#include "phyabs/utra/chips/signal.h"
#include "phyabs/utra/tdd/hopping.h"

/* The bursts of TS 25.221 5.2.2, spread and scrambled as in TS 25.223 6: a data field, the
 * midamble, a second data field, and 96 silent chips. */

enum {
    HC_TDD_BURST_TYPES = 2,
    HC_TDD_CELL_PARAMETERS = 128,
    HC_TDD_PERIOD_CHIPS = 16, /* of the scrambling code */
    HC_TDD_MAX_FIELD_CHIPS = 1104,
};

typedef struct {
    uint32_t type;
    size_t field_chips, midamble_chips;
    size_t basic_chips;  /* P, the period of the basic midamble code */
    size_t whole_shifts; /* K', the midambles that are W = P / K' apart */
} hc_tdd_burst;

/* Of type 1 or 2. */
const hc_tdd_burst *hc_tdd_burst_of(uint32_t type);

static inline size_t hc_tdd_field_start(const hc_tdd_burst *burst, size_t field) {
    return field * (burst->field_chips + burst->midamble_chips);
}
static inline size_t hc_tdd_burst_symbols(const hc_tdd_burst *burst, uint32_t factor) {
    return 2 * burst->field_chips / factor;
}

/* The cell parameter whose scrambling code and basic midamble this frame has. */
static inline uint32_t hc_tdd_cycled(uint32_t cell_parameter, uint32_t frame) {
    return cell_parameter ^ (frame % 2);
}

/* Chip p of a data field is  symbol[p / factor] chips[p mod 16].  The chips hold the multiplier,
 * both codes, and the eighth of a turn from the constellations of qam.h to those of TDD. */
typedef struct {
    uint32_t factor;
    double complex chips[HC_TDD_PERIOD_CHIPS];
} hc_tdd_signature;

hc_tdd_signature hc_tdd_signature_of(hc_tdd_code code, uint32_t scrambling_code);

/* Writes the two data fields of a slot's chips. */
void hc_tdd_spread(const hc_tdd_burst *burst, const hc_tdd_signature *signature, double amplitude,
                   hc_symbols symbols, hc_symbols slot);

/* z j^turns */
static inline double complex hc_quarter_turned(double complex z, size_t turns) {
    if (turns & 1) z = hc_complex_of(-cimag(z), creal(z));
    return turns & 2 ? -z : z;
}

#endif
