#include "phyabs/coding/ctc/encoder.h"

#include "phyabs/coding/ctc/trellis.h"

/* For each input, a byte per state: 8 times the next state, which is the shift to its own byte,
 * with Y and W above it. */
#define BRANCH(s, u)                                                                               \
    ((uint64_t)(8 * HC_CTC_NEXT(s, u) + 64 * HC_CTC_Y(s, u) + 128 * HC_CTC_W(s, u)) << 8 * (s))
#define BRANCHES(u)                                                                                \
    (BRANCH(0, u) | BRANCH(1, u) | BRANCH(2, u) | BRANCH(3, u) | BRANCH(4, u) | BRANCH(5, u) |     \
     BRANCH(6, u) | BRANCH(7, u))
static const uint64_t branches[4] = {BRANCHES(0), BRANCHES(1), BRANCHES(2), BRANCHES(3)};

/* The code is linear, so from state s a block ends in the sum of where it ends from 0 and where
 * zeros lead from s, with period 7. The circulation state is the s that this leaves unchanged. */
static unsigned circulation_state(unsigned end_from_zero, uint32_t couples) {
    for (unsigned state = 0;; state++) {
        unsigned drifted = state;
        for (uint32_t step = 0; step < couples % 7; step++) drifted = HC_CTC_NEXT(drifted, 0U);
        if ((drifted ^ end_from_zero) == state) return state;
    }
}

static void encode_constituent(const hc_ctc_places *places, uint32_t couples, uint8_t *word) {
    uint8_t inputs[HC_CTC_MAX_COUPLES];
    uint64_t branch = 0;
    for (uint32_t step = 0; step < couples; step++) {
        inputs[step] = (uint8_t)(2 * word[places[step].a] + word[places[step].b]);
        branch = branches[inputs[step]] >> branch % 64;
    }
    branch = 8 * (uint64_t)circulation_state((unsigned)(branch % 64 / 8), couples);
    for (uint32_t step = 0; step < couples; step++) {
        const hc_ctc_places to = places[step];
        branch = branches[inputs[step]] >> branch % 64;
        word[to.y] = branch >> 6 & 1;
        word[to.w] = branch >> 7 & 1;
    }
}

void hc_ctc_encode(const hc_ctc_layout *layout, uint8_t *word) {
    encode_constituent(layout->places[0], layout->couples, word);
    encode_constituent(layout->places[1], layout->couples, word);
}
