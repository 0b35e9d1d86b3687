#ifndef HC_PHYABS_UTRA_CODES_OVSF_H
#define HC_PHYABS_UTRA_CODES_OVSF_H
#include <stdint.h>

#include "base/error.h"

/* The channelisation codes of TS 25.213 4.3.1.1:  C(SF,k)[n] = (-1)^popcount(rev(k) AND n),
 * with rev the reversal of log2(SF) bits. TDD's code k is C(SF, k - 1). */

enum { HC_OVSF_MAX_FACTOR = 512 };

typedef struct {
    uint32_t factor, index;
} hc_ovsf_code;

/* A part of the tree is named by its root. The first 1/N is C(N,0), and half h is C(2,h). */
#define HC_OVSF_WHOLE_TREE ((hc_ovsf_code){1, 0})

/* Refuses a code that is not in the tree. All but hc_ovsf_take expect one that is. */
bool hc_ovsf_check(hc_ovsf_code code, hc_error *error);
/* Writes `factor` chips, each +1 or -1. */
void hc_ovsf_chips(hc_ovsf_code code, float *chips);
/* Whether `code` is `root` or one of its descendants. */
bool hc_ovsf_is_under(hc_ovsf_code code, hc_ovsf_code root);
static inline bool hc_ovsf_conflict(hc_ovsf_code a, hc_ovsf_code b) {
    return hc_ovsf_is_under(a, b) || hc_ovsf_is_under(b, a);
}

/* The codes in use under one scrambling code. Start from `{.root = PART}`. */
typedef struct {
    hc_ovsf_code root;
    uint32_t first_number;                 /* what messages call index 0: 0 for FDD, 1 for TDD */
    bool is_taken[2 * HC_OVSF_MAX_FACTOR]; /* at factor + index */
    uint16_t taken_under[2 * HC_OVSF_MAX_FACTOR]; /* the node itself included */
} hc_ovsf_tree;

/* Refuses a code outside the tree's part, or in conflict with one in use, naming both. */
bool hc_ovsf_take(hc_ovsf_tree *tree, hc_ovsf_code code, hc_error *error);
/* Takes a code of this factor under `part`, from the smallest free branch, so that large ones stay
 * whole. False when there is none. */
bool hc_ovsf_take_any(hc_ovsf_tree *tree, uint32_t factor, hc_ovsf_code part, hc_ovsf_code *code);
/* Does nothing to a code that is not in use. */
void hc_ovsf_release(hc_ovsf_tree *tree, hc_ovsf_code code);

#endif
