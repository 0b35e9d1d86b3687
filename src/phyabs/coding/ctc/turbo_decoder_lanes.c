#include "phyabs/coding/ctc/turbo_decoder.h"

#include "base/lanes_octets.h"
#include "phyabs/coding/ctc/trellis.h"
#include "phyabs/coding/soft_bits.h"

/* A bit adds its LLR to a metric if it is 0 and subtracts it if it is 1, so metrics have twice the
 * LLRs' steps to the nat. */
enum {
    STEPS_PER_NAT = 24,
    MAX_LLR = 511,     /* 21 nats */
    FILLER_LLR = 1023, /* 43 nats */
    PRIOR_RANGE = 4095,
    BRANCH_RANGE = PRIOR_RANGE + 4 * MAX_LLR,
    ONE = 1 << 15,
    EXTRINSIC_SCALE = 3 * ONE / 4,
    WINDOWS = HC_CTC_WINDOWS,
    MAX_SHORT_COUPLES = 120,
};
/* Two steps lead from any state to any other, so alpha and beta each span two branch ranges. */
_Static_assert(4 * BRANCH_RANGE + 4 * MAX_LLR + 4 * FILLER_LLR <= INT16_MAX, "no sum overflows");
_Static_assert(4 * FILLER_LLR <= PRIOR_RANGE, "the systematic metrics can serve as priors");

#define BY_STATE(f, u) HC_OCTET(HC_CTC_EACH_STATE(f, u))
#define Y_SIGN(s, u) (1 - 2 * HC_CTC_Y(s, u))
#define W_SIGN(s, u) (1 - 2 * HC_CTC_W(s, u))

HC_INLINE hc_vo limit(hc_vo a, int16_t most) {
    return hc_vo_min(hc_vo_max(a, hc_vo_all((int16_t)-most)), hc_vo_all(most));
}

HC_INLINE hc_vo add_parity(hc_vo metrics, hc_vo parity, int16_t u) {
    return HC_CTC_SUM(u) ? hc_vo_sub(metrics, parity) : hc_vo_add(metrics, parity);
}

/* The best of each state's four branches once their priors are added, relative to state 0. */
HC_INLINE hc_vo best_branch(const hc_vo branch[4], hc_vo priors) {
    hc_vo total[4];
#pragma GCC unroll 4
    for (int16_t u = 0; u < 4; u++) total[u] = hc_vo_add(branch[u], hc_vo_spread(priors, u));
    const hc_vo best = hc_vo_max(hc_vo_max(total[0], total[1]), hc_vo_max(total[2], total[3]));
    return hc_vo_sub(best, hc_vo_spread(best, 0));
}

/* For each input: alpha and the parity metric of the branch that enters each state. */
HC_INLINE void branches_in(hc_vo alpha, hc_vo parity, hc_vo branch[4]) {
    branch[0] = hc_vo_pick(add_parity(alpha, parity, 0), BY_STATE(HC_CTC_PREVIOUS, 0));
    branch[1] = hc_vo_pick(add_parity(alpha, parity, 1), BY_STATE(HC_CTC_PREVIOUS, 1));
    branch[2] = hc_vo_pick(add_parity(alpha, parity, 2), BY_STATE(HC_CTC_PREVIOUS, 2));
    branch[3] = hc_vo_pick(add_parity(alpha, parity, 3), BY_STATE(HC_CTC_PREVIOUS, 3));
}

/* For each input: beta and the parity metric of the branch that leaves each state. */
HC_INLINE void branches_out(hc_vo beta, hc_vo parity, hc_vo branch[4]) {
    branch[0] = add_parity(hc_vo_pick(beta, BY_STATE(HC_CTC_NEXT, 0)), parity, 0);
    branch[1] = add_parity(hc_vo_pick(beta, BY_STATE(HC_CTC_NEXT, 1)), parity, 1);
    branch[2] = add_parity(hc_vo_pick(beta, BY_STATE(HC_CTC_NEXT, 2)), parity, 2);
    branch[3] = add_parity(hc_vo_pick(beta, BY_STATE(HC_CTC_NEXT, 3)), parity, 3);
}

/* The maxima of the two halves of a and of b, by turns. */
HC_INLINE hc_vo fold(hc_vo a, hc_vo b) {
    return hc_vo_max(hc_vo_weave(a, b, 0), hc_vo_weave(a, b, 1));
}

/* The best path through each input, without that input's prior: by input, twice over. */
HC_INLINE hc_vo extrinsic_of(hc_vo alpha, const hc_vo branch[4]) {
    const hc_vo best = fold(fold(hc_vo_add(alpha, branch[0]), hc_vo_add(alpha, branch[2])),
                            fold(hc_vo_add(alpha, branch[1]), hc_vo_add(alpha, branch[3])));
    return hc_vo_max(best, hc_vo_pick(best, HC_OCTET(4, 5, 6, 7, 0, 1, 2, 3)));
}

/* The other decoder's priors. They are limited relative to the likeliest input, which keeps their
 * order however strong they grow. */
HC_INLINE hc_vo message_of(hc_vo extrinsic, hc_vo systematic) {
    const hc_vo sum = hc_vo_add(hc_vo_scale(extrinsic, hc_vo_all(EXTRINSIC_SCALE)), systematic);
    const hc_vo ordered = hc_vo_pick(sum, HC_OCTET(0, 1, 2, 3, 0, 2, 1, 3));
    hc_vo best = hc_vo_max(sum, hc_vo_pick(sum, HC_OCTET(1, 0, 3, 2, 1, 0, 3, 2)));
    best = hc_vo_max(best, hc_vo_pick(best, HC_OCTET(2, 3, 0, 1, 2, 3, 0, 1)));
    return hc_vo_max(hc_vo_sub(ordered, best), hc_vo_all(-PRIOR_RANGE));
}

/* The signs of the LLRs of A and B, -1, 0 or 1, in the first two places. */
HC_INLINE hc_vo signs_of(hc_vo posterior) {
    const hc_vo best = hc_vo_max(hc_vo_pick(posterior, HC_OCTET(0, 0, 2, 1, 0, 0, 0, 0)),
                                 hc_vo_pick(posterior, HC_OCTET(1, 2, 3, 3, 0, 0, 0, 0)));
    return limit(hc_vo_sub(best, hc_vo_pick(best, HC_OCTET(2, 3, 0, 0, 0, 0, 0, 0))), 1);
}

/* Each window's start becomes the end of the window `shift` places later. */
static void pass_on(hc_ctc_octet start[WINDOWS], const hc_ctc_octet end[WINDOWS], size_t shift) {
    for (size_t window = 0; window < WINDOWS; window++)
        start[window] = end[(window + shift) % WINDOWS];
}

static void run_forward(hc_ctc_decoder *decoder, hc_ctc_constituent *code) {
    const size_t couples = decoder->layout->couples;
    hc_ctc_octet end[WINDOWS];
    for (size_t window = 0; window < WINDOWS; window += HC_OCTETS) {
        hc_vo alpha = hc_vo_load(code->alpha_start + window), branch[4];
        for (size_t i = window; i < couples; i += WINDOWS) {
            hc_vo_store(decoder->metrics + i, alpha);
            branches_in(alpha, hc_vo_load(code->parity + i), branch);
            alpha = best_branch(branch, hc_vo_load(decoder->priors + i));
        }
        hc_vo_store(end + window, alpha);
    }
    pass_on(code->alpha_start, end, WINDOWS - 1);
}

typedef enum { NOTHING, MESSAGES, MESSAGES_AND_SIGNS } output;

HC_INLINE void run_backward(hc_ctc_decoder *decoder, hc_ctc_constituent *code, output wanted) {
    const size_t couples = decoder->layout->couples;
    hc_ctc_octet end[WINDOWS];
    for (size_t window = 0; window < WINDOWS; window += HC_OCTETS) {
        hc_vo beta = hc_vo_load(code->beta_start + window), branch[4];
        for (size_t i = couples + window; i >= WINDOWS;) {
            i -= WINDOWS;
            const hc_vo priors = hc_vo_load(decoder->priors + i);
            branches_out(beta, hc_vo_load(code->parity + i), branch);
            beta = best_branch(branch, priors);
            if (wanted == NOTHING) continue;
            const hc_vo extrinsic = extrinsic_of(hc_vo_load(decoder->metrics + i), branch);
            hc_vo_store(decoder->messages + i,
                        message_of(extrinsic, hc_vo_load(code->systematic + i)));
            if (wanted == MESSAGES_AND_SIGNS)
                hc_vo_store(decoder->metrics + i, signs_of(hc_vo_add(extrinsic, priors)));
        }
        hc_vo_store(end + window, beta);
    }
    pass_on(code->beta_start, end, 1);
}

/* Short windows lean heavily on their starts, so an extra lap brings those up to date. */
HC_INLINE void run_constituent(hc_ctc_decoder *decoder, hc_ctc_constituent *code, output wanted) {
    const size_t couples = decoder->layout->couples, half = sizeof(hc_ctc_octet) / 2;
#pragma GCC unroll 4
    for (size_t i = 0; i < couples; i++)
        memcpy(decoder->priors + i, (const char *)decoder->messages + half * code->source[i], half);
    if (couples <= MAX_SHORT_COUPLES) {
        run_forward(decoder, code);
        run_backward(decoder, code, NOTHING);
    }
    run_forward(decoder, code);
    run_backward(decoder, code, wanted);
}

/* The first decoder runs last, so that the signs come out in the block's order. */
static bool iterate(hc_ctc_decoder *decoder, uint8_t *bits) {
    run_constituent(decoder, &decoder->second, MESSAGES);
    run_constituent(decoder, &decoder->first, MESSAGES_AND_SIGNS);
    const int16_t *const signs = (const int16_t *)decoder->metrics;
    const size_t count = decoder->block_bits;
#pragma GCC unroll 8
    for (size_t i = 0; i < count; i++) bits[i] = (uint8_t)signs[decoder->sign_places[i]];
    bool undecided = false;
    for (size_t i = 0; i < count; i += HC_BYTE_LANES) {
        const hc_vb sign = hc_vb_load(bits + i);
        hc_vb_store(bits + i, hc_vb_is_negative(sign));
        undecided |= hc_vb_any_negative(hc_vb_abs(sign) - 1, count - i);
    }
    return !undecided;
}

static void read_llrs(const int16_t *soft, size_t count, int16_t *llr) {
    const hc_vo factor = hc_vo_all(ONE * STEPS_PER_NAT / HC_SOFT_STEPS_PER_NAT);
    for (size_t i = 0; i < count; i += 8 * HC_OCTETS) {
        hc_vo_store(llr + i, limit(hc_vo_scale(hc_vo_load(soft + i), factor), MAX_LLR));
    }
}

/* The sum of entries `first` and `first` + 1, under two patterns of signs. */
HC_INLINE hc_vo signed_sum(hc_vo llrs, int16_t first, const int16_t signs[8],
                           const int16_t next_signs[8]) {
    return hc_vo_add(hc_vo_mul(hc_vo_spread(llrs, first), hc_vo_set(signs)),
                     hc_vo_mul(hc_vo_spread(llrs, (int16_t)(first + 1)), hc_vo_set(next_signs)));
}

static void start_constituent(const hc_ctc_decoder *decoder, const hc_ctc_places *places,
                              hc_ctc_constituent *code) {
    const size_t couples = decoder->layout->couples;
    for (size_t window = 0; window < WINDOWS; window++)
        for (size_t i = window; i < couples; i += WINDOWS, places++) {
            int16_t *const llrs = code->parity[i].at;
            llrs[0] = decoder->channel[places->a];
            llrs[1] = decoder->channel[places->b];
            llrs[2] = decoder->channel[places->y];
            llrs[3] = decoder->channel[places->w];
        }
    for (size_t i = 0; i < couples; i += HC_OCTETS) {
        const hc_vo llrs = hc_vo_load(code->parity + i);
        hc_vo_store(code->systematic + i, signed_sum(llrs, 0, HC_OCTET(1, 1, -1, -1, 1, 1, -1, -1),
                                                     HC_OCTET(1, -1, 1, -1, 1, -1, 1, -1)));
        hc_vo_store(code->parity + i,
                    signed_sum(llrs, 2, BY_STATE(Y_SIGN, 0), BY_STATE(W_SIGN, 0)));
    }
    memset(code->alpha_start, 0, sizeof code->alpha_start);
    memset(code->beta_start, 0, sizeof code->beta_start);
}

static void start(hc_ctc_decoder *decoder, const int16_t *soft) {
    const size_t couples = decoder->layout->couples, bits = decoder->block_bits;
    const size_t parity_bits = decoder->buffer_bits - bits;
    int16_t *const parity = decoder->channel + 2 * couples;
    read_llrs(soft, bits, decoder->channel);
    for (size_t i = bits; i < 2 * couples; i++) decoder->channel[i] = FILLER_LLR;
    read_llrs(soft + bits, parity_bits, parity);
    memset(parity + parity_bits, 0, (4 * couples - parity_bits) * sizeof *parity);
    start_constituent(decoder, decoder->layout->places[0], &decoder->first);
    start_constituent(decoder, decoder->layout->places[1], &decoder->second);
    for (size_t i = 0; i < couples; i += HC_OCTETS)
        hc_vo_store(decoder->messages + i,
                    message_of(hc_vo_all(0), hc_vo_load(decoder->first.systematic + i)));
}

static void prepare(hc_ctc_decoder *decoder, const hc_ctc_layout *layout, uint32_t block_bits,
                    uint32_t buffer_bits) {
    decoder->buffer_bits = buffer_bits;
    if (decoder->layout == layout && decoder->block_bits == block_bits) return;
    decoder->layout = layout;
    decoder->block_bits = block_bits;
    uint16_t slot_of[HC_CTC_MAX_COUPLES], *slot = slot_of;
    for (size_t window = 0; window < WINDOWS; window++)
        for (size_t i = window; i < layout->couples; i += WINDOWS) *slot++ = (uint16_t)i;
    for (size_t step = 0; step < layout->couples; step++) {
        const size_t couple = layout->permutation[step];
        decoder->first.source[slot_of[couple]] = (uint16_t)(2 * (size_t)slot_of[step] + couple % 2);
        decoder->second.source[slot_of[step]] =
            (uint16_t)(2 * (size_t)slot_of[couple] + couple % 2);
    }
    uint16_t *const places = decoder->sign_places;
    hc_ctc_list_inputs(layout, block_bits, places);
    for (size_t i = 0; i < block_bits; i++)
        places[i] = (uint16_t)(8 * slot_of[places[i] / 2] + places[i] % 2);
}

const hc_ctc_decoding HC_TWIN(hc_ctc_decoding) = {prepare, start, iterate};
