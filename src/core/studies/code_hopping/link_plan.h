#ifndef HC_CORE_STUDIES_CODE_HOPPING_LINK_PLAN_H
#define HC_CORE_STUDIES_CODE_HOPPING_LINK_PLAN_H
#include "core/studies/code_hopping/plan.h"
#include "phyabs/utra/tdd/block.h"
#include "phyabs/utra/tdd/midamble.h"

/* What the link experiment alone needs: its users' formats and their midambles. */
typedef struct {
    hc_tdd_plan common;
    const hc_code_hopping_config *config;
    hc_tdd_format formats[HC_TDD_MAX_USERS];
    hc_midamble_set midambles;
    hc_basic_midamble builtin_basic;
} hc_tdd_link_plan;

/* Also refuses blocks that do not fit, and midambles that could not tell the channels apart. */
bool hc_tdd_link_plan_of(const hc_scenario *scenario, hc_tdd_link_plan *plan, hc_error *error);

/* The user's code and midamble in one of the granted slots. */
typedef struct {
    hc_tdd_code code;
    uint32_t midamble;
} hc_tdd_burst_codes;

hc_tdd_burst_codes hc_tdd_burst_codes_of(const hc_tdd_link_plan *plan, size_t user,
                                         hc_ovsf_code allocated, size_t slot, uint32_t cfn);
/* For a cell parameter after its cycling. */
const hc_basic_midamble *hc_tdd_basic_midamble(const hc_tdd_link_plan *plan,
                                               uint32_t cell_parameter);

#endif
