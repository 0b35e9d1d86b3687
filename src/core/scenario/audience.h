#ifndef HC_CORE_SCENARIO_AUDIENCE_H
#define HC_CORE_SCENARIO_AUDIENCE_H
#include "core/scenario/keys/key.h"
#include "core/scenario/scenario.h"

/* Which keys have a meaning in a scenario. That follows from its kind, and from its study or its
 * link experiment, which may list the keys that it honours. */

/* The key that chooses among a kind's studies or experiments. */
const hc_key *hc_selector_of(hc_scenario_kind kind);
/* `choice` is the selector's value. */
bool hc_key_serves_choice(const hc_key *key, hc_scenario_kind kind, size_t choice);
bool hc_key_serves(const hc_key *key, const hc_scenario *scenario);

#endif
