#ifndef HC_CORE_SCENARIO_KEYS_VALUE_H
#define HC_CORE_SCENARIO_KEYS_VALUE_H
#include "core/scenario/keys/key.h"
#include "core/scenario/scenario.h"
#include "core/scenario/yaml/node.h"

/* A value that its key allows. */
typedef struct {
    const char *text; /* canonical: equal values have equal text */
    double number;    /* also a boolean, or a choice's position; NaN for `auto` */
    hc_point_list points;
    hc_id_list ids;
    const hc_node *node; /* where it was written; NULL for a default */
} hc_value;

/* The text and the points are put in `arena`. */
bool hc_value_read(const hc_key *key, const hc_node *node, hc_arena *arena, hc_value *value,
                   hc_error *error);
void hc_value_store(const hc_key *key, const hc_value *value, hc_scenario *scenario);

#endif
