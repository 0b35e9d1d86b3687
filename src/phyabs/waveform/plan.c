#include "phyabs/waveform/plan.h"

typedef enum { EMPTY, DATA, PILOT, OTHER } element_use;

/* `index` counts the carrier's data tones. */
static bool is_allocated(hc_allocation allocation, size_t index) {
    const size_t step =
        allocation.is_distributed ? allocation.window.count / allocation.blocks.count : 1;
    const size_t first = HC_BLOCK_SUBCARRIERS *
                         (allocation.is_distributed ? allocation.window : allocation.blocks).first;
    return index >= first &&
           index < first + step * allocation.blocks.count * HC_BLOCK_SUBCARRIERS &&
           (index - first) % step == 0;
}

/* No pilot is first or last in its block, where a UE off the centre has its DC. */
static bool is_downlink_pilot(const hc_waveform_carrier *carrier, uint32_t symbol, size_t index) {
    const size_t stagger = __builtin_parity(carrier->pilot_symbols & ((1U << symbol) - 1)) ? 3 : 0;
    return (carrier->pilot_symbols >> symbol & 1) &&
           index % HC_BLOCK_SUBCARRIERS % 6 == 1 + stagger;
}

static element_use use_of(const hc_subframe_plan *plan, uint32_t symbol, size_t index) {
    const hc_waveform_carrier *const carrier = plan->carrier;
    if (carrier->is_uplink) {
        if (!is_allocated(plan->allocation, index)) return EMPTY;
        return carrier->pilot_symbols >> symbol & 1 ? PILOT : DATA;
    }
    if (is_downlink_pilot(carrier, symbol, index)) return PILOT;
    if (symbol < carrier->control_symbols) return OTHER;
    if (is_allocated(plan->allocation, index)) return DATA;
    return plan->allocation.has_neighbours ? OTHER : EMPTY;
}

/* An odd tone takes the one below it, unless that carries no data. */
static int32_t short_block_tone(const hc_waveform_carrier *carrier, size_t index) {
    const int32_t tone = carrier->tones[index];
    if (tone % 2 == 0) return tone;
    return index > 0 && carrier->tones[index - 1] == tone - 1 ? tone - 1 : tone + 1;
}

static hc_element_list list_of(const hc_subframe_plan *plan, element_use use, hc_element *list) {
    const hc_waveform_carrier *const carrier = plan->carrier;
    const bool is_short = carrier->is_uplink && use == PILOT;
    size_t count = 0;
    for (uint32_t symbol = 0; symbol < carrier->format.symbol_count; symbol++)
        for (size_t index = 0; index < (size_t)carrier->blocks * HC_BLOCK_SUBCARRIERS; index++) {
            if (use_of(plan, symbol, index) != use) continue;
            const int32_t tone =
                is_short ? short_block_tone(carrier, index) : carrier->tones[index];
            if (count == 0 || list[count - 1].tone != tone || list[count - 1].symbol != symbol)
                list[count++] = (hc_element){tone, symbol};
        }
    return (hc_element_list){list, count};
}

hc_subframe_plan hc_plan_subframe(const hc_waveform_carrier *carrier, hc_allocation allocation,
                                  hc_element *storage) {
    hc_subframe_plan plan = {.carrier = carrier, .allocation = allocation};
    plan.data = list_of(&plan, DATA, storage);
    plan.pilots = list_of(&plan, PILOT, storage + plan.data.count);
    plan.others = list_of(&plan, OTHER, storage + plan.data.count + plan.pilots.count);
    return plan;
}
