#include "phyabs/utra/scalable/carrier.h"

#include <math.h>

#include "phyabs/link/channel.h"
#include "phyabs/utra/codes/spreading.h"

static const hc_ovsf_code pilot_code = {256, 0};

struct hc_scalable_carrier {
    hc_scalable_plan plan;
    hc_cpu_path path;
    hc_scrambling_code scrambling;
    hc_symbols pilot_symbols, other_symbols, pilot;
    uint8_t *other_bits;
};

static hc_ovsf_code shared_code(const hc_scalable_plan *plan, uint32_t number) {
    return (hc_ovsf_code){HC_HS_FACTOR, plan->first_code + number};
}

static bool take(hc_ovsf_tree *tree, hc_ovsf_code code, hc_error *error) {
    const uint32_t dilation = tree->root.factor;
    if (!hc_ovsf_check(code, error)) return false;
    if (hc_ovsf_take(tree, code, error)) return true;
    if (code.factor >= dilation && !hc_ovsf_is_under(code, tree->root))
        hc_error_prefix(error, "a dilation of %u gives C(%u,%u) the chips of C(%u,%u), so ",
                        dilation, code.factor, code.index, code.factor,
                        hc_masked_twin(code, dilation).index);
    return false;
}

bool hc_scalable_plan_check(const hc_scalable_plan *plan, hc_error *error) {
    hc_ovsf_tree tree = {.root = hc_masked_tree_root(plan->dilation)};
    bool fits = take(&tree, pilot_code, error);
    for (size_t i = 0; fits && i < plan->other_count; i++)
        fits = take(&tree, plan->others[i], error);
    for (uint32_t i = 0; fits && i < plan->codes; i++)
        fits = take(&tree, shared_code(plan, i), error);
    return fits;
}

hc_scalable_carrier *hc_scalable_carrier_create(const hc_scalable_plan *plan, hc_cpu_path path,
                                                hc_arena *arena) {
    hc_scalable_carrier *const carrier = HC_NEW(arena, hc_scalable_carrier, 1);
    if (!carrier) return NULL;
    carrier->plan = *plan;
    carrier->path = path;
    carrier->pilot_symbols = hc_signal_alloc(arena, HC_HS_SUBFRAME_CHIPS / pilot_code.factor);
    carrier->other_symbols = hc_signal_alloc(arena, HC_HS_SUBFRAME_CHIPS);
    carrier->pilot = hc_signal_alloc(arena, HC_HS_SUBFRAME_CHIPS);
    carrier->other_bits = HC_NEW(arena, uint8_t, 2 * HC_HS_SUBFRAME_CHIPS + HC_BULK_BITS);
    if (arena->failed) return NULL;
    hc_scrambling_downlink(0, &carrier->scrambling);
    for (size_t s = 0; s < carrier->pilot_symbols.count; s++)
        hc_signal_set(carrier->pilot_symbols, s, hc_complex_of(sqrt(0.5), sqrt(0.5)));
    return carrier;
}

static size_t first_chip_of(uint32_t subframe) { return (size_t)subframe * HC_HS_SUBFRAME_CHIPS; }

/* The mask alone leaves 1/N of a channel's power, and the plain sum of the copies has N times it.
 */
static void add_channel(hc_scalable_carrier *carrier, hc_ovsf_code code, double share,
                        hc_symbols symbols, hc_symbols chips) {
    const hc_scalable_plan *const plan = &carrier->plan;
    const double dilation = (double)plan->dilation;
    if (hc_ovsf_is_under(code, (hc_ovsf_code){HC_HS_FACTOR, 0}))
        hc_spread_add(code, (float)sqrt(share), symbols, carrier->pilot);
    if (plan->zeroing == HC_ZERO_BY_PAIRING)
        hc_spread_paired_add(code, plan->dilation, (float)sqrt(share / dilation), symbols, chips);
    else
        hc_spread_add(code, (float)sqrt(share * dilation), symbols, chips);
}

static hc_symbols draw_other_symbols(hc_scalable_carrier *carrier, size_t count,
                                     hc_random *random) {
    const hc_symbols symbols = hc_signal_part(carrier->other_symbols, 0, count);
    HC_TWIN_FOR(carrier->path, hc_link_channel)
        ->draw_bits(hc_bulk_key_draw(random), 2 * count, carrier->other_bits);
    HC_TWIN_FOR(carrier->path, hc_qam)->modulate(2, carrier->other_bits, symbols);
    return symbols;
}

static hc_symbols symbols_of_code(hc_symbols symbols, size_t number) {
    return hc_signal_part(symbols, number * HC_HS_SYMBOLS, HC_HS_SYMBOLS);
}

void hc_scalable_carrier_send(hc_scalable_carrier *carrier, uint32_t subframe, hc_symbols symbols,
                              hc_random *random, hc_symbols chips) {
    const hc_scalable_plan *const plan = &carrier->plan;
    hc_signal_clear(chips);
    hc_signal_clear(carrier->pilot);
    add_channel(carrier, pilot_code, plan->pilot_share, carrier->pilot_symbols, chips);
    for (size_t i = 0; i < plan->other_count; i++)
        add_channel(carrier, plan->others[i], plan->other_share / (double)plan->other_count,
                    draw_other_symbols(carrier, chips.count / plan->others[i].factor, random),
                    chips);
    for (uint32_t i = 0; i < plan->codes; i++)
        add_channel(carrier, shared_code(plan, i), hc_shared_power_share(plan) / plan->codes,
                    symbols_of_code(symbols, i), chips);
    hc_scramble(&carrier->scrambling, first_chip_of(subframe), chips);
    hc_scramble(&carrier->scrambling, first_chip_of(subframe), carrier->pilot);
    if (plan->zeroing == HC_ZERO_BY_MASK) hc_chip_mask(plan->dilation, 1, chips);
}

hc_symbols hc_scalable_carrier_pilot(const hc_scalable_carrier *carrier) { return carrier->pilot; }

void hc_scalable_carrier_despread(const hc_scalable_carrier *carrier, uint32_t subframe,
                                  hc_symbols chips, hc_symbols symbols) {
    hc_descramble(&carrier->scrambling, first_chip_of(subframe), chips);
    for (uint32_t i = 0; i < carrier->plan.codes; i++)
        hc_despread(shared_code(&carrier->plan, i), chips, symbols_of_code(symbols, i));
}
