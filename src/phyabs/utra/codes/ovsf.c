#include "phyabs/utra/codes/ovsf.h"

#include <stddef.h>

bool hc_ovsf_check(hc_ovsf_code code, hc_error *error) {
    if (code.factor == 0 || code.factor > HC_OVSF_MAX_FACTOR || code.factor & (code.factor - 1))
        return hc_refuse(error, "the spreading factor is %u; allowed: a power of two from 1 to %d",
                         code.factor, HC_OVSF_MAX_FACTOR);
    if (code.index >= code.factor)
        return hc_refuse(error, "the code index is %u; allowed at spreading factor %u: 0 to %u",
                         code.index, code.factor, code.factor - 1);
    return true;
}

void hc_ovsf_chips(hc_ovsf_code code, float *chips) {
    chips[0] = 1;
    for (uint32_t length = 1; length < code.factor; length *= 2) {
        const float sign = code.index & code.factor / (2 * length) ? -1.0F : 1.0F;
        for (uint32_t n = 0; n < length; n++) chips[length + n] = sign * chips[n];
    }
}

bool hc_ovsf_is_under(hc_ovsf_code code, hc_ovsf_code root) {
    return code.factor >= root.factor && code.index * root.factor / code.factor == root.index;
}

static uint32_t node_of(hc_ovsf_code code) { return code.factor + code.index; }

static hc_ovsf_code code_at(uint32_t node) {
    const uint32_t factor = 1U << (31 - __builtin_clz(node));
    return (hc_ovsf_code){factor, node - factor};
}

/* A node in use that conflicts with this one, or 0. */
static uint32_t find_conflict(const hc_ovsf_tree *tree, uint32_t node) {
    if (tree->taken_under[node]) {
        while (!tree->is_taken[node]) node = 2 * node + !tree->taken_under[(size_t)2 * node];
        return node;
    }
    while (node && !tree->is_taken[node]) node /= 2;
    return node;
}

static void mark(hc_ovsf_tree *tree, uint32_t node, bool is_taken) {
    tree->is_taken[node] = is_taken;
    for (; node; node /= 2)
        tree->taken_under[node] = (uint16_t)(tree->taken_under[node] + (is_taken ? 1 : -1));
}

bool hc_ovsf_take(hc_ovsf_tree *tree, hc_ovsf_code code, hc_error *error) {
    if (!hc_ovsf_check(code, error)) return false;
    const uint32_t first = tree->first_number;
    if (!hc_ovsf_is_under(code, tree->root))
        return hc_refuse(error,
                         "code C(%u,%u) is outside the usable part of the tree; allowed: C(%u,%u) "
                         "and its descendants",
                         code.factor, code.index + first, tree->root.factor,
                         tree->root.index + first);
    const uint32_t conflict = find_conflict(tree, node_of(code));
    if (conflict) {
        const hc_ovsf_code other = code_at(conflict);
        return hc_refuse(error,
                         "code C(%u,%u) conflicts with C(%u,%u), which is in use; allowed: a code "
                         "that is free, with all its ancestors and descendants",
                         code.factor, code.index + first, other.factor, other.index + first);
    }
    mark(tree, node_of(code), true);
    return true;
}

/* The root of the free branch that holds a free node. */
static uint32_t free_branch(const hc_ovsf_tree *tree, uint32_t node) {
    while (node > 1 && !tree->taken_under[node / 2]) node /= 2;
    return node;
}

bool hc_ovsf_take_any(hc_ovsf_tree *tree, uint32_t factor, hc_ovsf_code part, hc_ovsf_code *code) {
    uint32_t best_branch_factor = 0;
    for (uint32_t index = 0; index < factor && best_branch_factor < factor; index++) {
        const hc_ovsf_code candidate = {factor, index};
        if (!hc_ovsf_is_under(candidate, part) || !hc_ovsf_is_under(candidate, tree->root) ||
            find_conflict(tree, node_of(candidate)))
            continue;
        const uint32_t branch_factor = code_at(free_branch(tree, node_of(candidate))).factor;
        if (branch_factor <= best_branch_factor) continue;
        best_branch_factor = branch_factor;
        *code = candidate;
    }
    if (best_branch_factor) mark(tree, node_of(*code), true);
    return best_branch_factor != 0;
}

void hc_ovsf_release(hc_ovsf_tree *tree, hc_ovsf_code code) {
    if (tree->is_taken[node_of(code)]) mark(tree, node_of(code), false);
}
