#ifndef HC_CORE_STUDIES_CODE_HOPPING_CONFIG_H
#define HC_CORE_STUDIES_CODE_HOPPING_CONFIG_H
#include "base/id_list.h"
#include "layout/population.h"

typedef enum { HC_DEFAULT_MIDAMBLES, HC_UE_SPECIFIC_MIDAMBLES } hc_midamble_allocation;
typedef enum { HC_TDD_MIDAMBLE_ESTIMATES, HC_TDD_IDEAL_ESTIMATES } hc_tdd_estimation;

typedef struct {
    const char *path;
    const void *contents; /* as in files.h; NULL for what is built in */
} hc_tdd_file;

/* Section `code_hopping` of a scenario; keys.inc describes each field. */
typedef struct {
    bool enabled;
    hc_point_list codes; /* x is a spreading factor, and y a code or 0 */
    hc_id_list edch_slots, granted_slots;
    int32_t burst_type;
    double timing_error_chips;
    hc_tdd_file hop_table;

    int32_t backoff_factor, cell_parameter;
    bool power_control, audit;
    uint32_t detector; /* an hc_joint_rule */
    hc_tdd_estimation estimation;
    hc_midamble_allocation midamble_allocation;
    int32_t midambles;
    hc_tdd_file basic_midambles, default_midambles;

    int32_t coded_interferers;
} hc_code_hopping_config;

#endif
