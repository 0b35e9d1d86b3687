#include "core/scenario/audience.h"

#include <string.h>

#include "core/link/experiment.h"

const hc_key *hc_selector_of(hc_scenario_kind kind) {
    return hc_key_find(kind == HC_KIND_LINK ? "link.experiment" : "study");
}

static bool is_listed(const hc_key *key, const char *const *list) {
    for (; *list; list++) {
        const size_t length = strlen(*list);
        if (strncmp(key->name, *list, length) == 0 &&
            (!key->name[length] || strchr("._", (*list)[length - 1])))
            return true;
    }
    return false;
}

/* Every system study places its cells and UEs, and finds their gains, in the same way. */
// clang-format off
static const char *const of_systems[] = {
    "name", "kind", "seed", "study", "drops", "precision.", "layout.", "carrier.frequency_ghz",
    "antenna.pattern", "antenna.gain_dbi", "antenna.tilt_deg", "antenna.feeder_loss_db",
    "antenna.height_m", "antenna.beamwidth_deg", "antenna.vertical_beamwidth_deg",
    "antenna.front_to_back_db", "antenna.side_lobe_db", "antenna.column_elements",
    "channel.model", "channel.penetration_db", "channel.shadowing_", "channel.spatial_consistency",
    "ues.per_cell", "ues.positions_m", "ues.height_m", "ues.indoor_share", "ues.high_loss_share",
    "ues.in_car", "downlink.power_dbm", NULL};
// clang-format on

bool hc_key_serves_choice(const hc_key *key, hc_scenario_kind kind, size_t choice) {
    static const char *const of_links[] = {"name", "kind", "seed", "link.experiment", NULL};
    const char *const *const list = kind == HC_KIND_LINK ? hc_link_experiment_at(choice)->keys
                                                         : hc_system_study_at(choice)->keys;
    if (!list) return key->scope == HC_FOR_BOTH || (uint32_t)key->scope == kind;
    return is_listed(key, list) || is_listed(key, kind == HC_KIND_LINK ? of_links : of_systems);
}

bool hc_key_serves(const hc_key *key, const hc_scenario *scenario) {
    return hc_key_serves_choice(key, scenario->kind,
                                scenario->kind == HC_KIND_LINK ? scenario->link.experiment
                                                               : scenario->study);
}
