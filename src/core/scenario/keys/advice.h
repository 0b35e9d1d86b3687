#ifndef HC_CORE_SCENARIO_KEYS_ADVICE_H
#define HC_CORE_SCENARIO_KEYS_ADVICE_H
#include "core/scenario/keys/key.h"
#include "core/scenario/yaml/node.h"

/* For a refused value, appends "; " and what to write instead, if the mistake is a known one. */
void hc_add_value_advice(hc_text *text, const hc_key *key, const hc_node *node);

#endif
