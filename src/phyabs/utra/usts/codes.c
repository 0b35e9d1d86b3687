#include "phyabs/utra/usts/codes.h"

void hc_usts_codes_init(hc_usts_codes *cell, hc_half_rule rule, uint32_t scrambling_codes) {
    const hc_ovsf_code root = {rule == HC_HALF_PER_CELL ? 2 : 1, 0};
    cell->rule = rule;
    cell->tree_count = scrambling_codes;
    for (uint32_t i = 0; i < scrambling_codes; i++) cell->trees[i] = (hc_ovsf_tree){.root = root};
}

/* The parts of a tree, one of which holds all codes of a UE. */
static uint32_t part_count(const hc_usts_codes *cell) { return cell->rule == HC_HALF_NONE ? 1 : 2; }

static bool take_both(hc_ovsf_tree *tree, uint32_t data_factor, hc_ovsf_code part,
                      hc_uplink_codes *codes) {
    if (!hc_ovsf_take_any(tree, data_factor, part, &codes->data)) return false;
    if (hc_ovsf_take_any(tree, HC_CONTROL_FACTOR, part, &codes->control)) return true;
    hc_ovsf_release(tree, codes->data);
    return false;
}

bool hc_usts_codes_assign(hc_usts_codes *cell, uint32_t data_factor, hc_uplink_codes *codes) {
    for (codes->scrambling = 0; codes->scrambling < cell->tree_count; codes->scrambling++)
        for (hc_ovsf_code part = {part_count(cell), 0}; part.index < part.factor; part.index++)
            if (take_both(&cell->trees[codes->scrambling], data_factor, part, codes)) return true;
    return false;
}

static bool share_a_part(const hc_usts_codes *cell, hc_ovsf_code a, hc_ovsf_code b,
                         hc_error *error) {
    const uint32_t parts = part_count(cell);
    return a.index * parts / a.factor == b.index * parts / b.factor ||
           hc_refuse(error,
                     "codes C(%u,%u) and C(%u,%u) of one UE lie in different halves of the tree; "
                     "allowed: both under C(2,0), or both under C(2,1)",
                     a.factor, a.index, b.factor, b.index);
}

bool hc_usts_codes_take(hc_usts_codes *cell, hc_uplink_codes codes, hc_error *error) {
    hc_ovsf_tree tree = cell->trees[codes.scrambling];
    if (!hc_ovsf_take(&tree, codes.data, error) || !hc_ovsf_take(&tree, codes.control, error) ||
        !share_a_part(cell, codes.data, codes.control, error))
        return false;
    cell->trees[codes.scrambling] = tree;
    return true;
}

void hc_usts_codes_release(hc_usts_codes *cell, hc_uplink_codes codes) {
    hc_ovsf_release(&cell->trees[codes.scrambling], codes.data);
    hc_ovsf_release(&cell->trees[codes.scrambling], codes.control);
}

void hc_ordinary_scrambling(uint32_t initial_value, hc_scrambling_code *code) {
    const uint32_t number = initial_value % HC_SHORT_CODE_BIT;
    if (initial_value & HC_SHORT_CODE_BIT)
        hc_scrambling_uplink_short(number, code);
    else
        hc_scrambling_uplink_long(number, code);
}
