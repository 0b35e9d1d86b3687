#ifndef HC_CORE_SCENARIO_LAYER_H
#define HC_CORE_SCENARIO_LAYER_H
#include "core/scenario/keys/key.h"
#include "core/scenario/yaml/node.h"

/* What one file or one --set says, key by key, however it was nested. Values are not yet read. */

typedef struct {
    const hc_node *name, *value; /* NULL when not given */
} hc_entry;

typedef struct {
    hc_entry extends;
    hc_entry plain[HC_MAX_KEYS], swept[HC_MAX_KEYS]; /* by the key's index */
    const hc_key *sweep_order[HC_MAX_KEYS];
    size_t sweep_count;
} hc_layer;

/* Resolves merges, and refuses an unknown or duplicate key. `layer` starts zeroed. */
bool hc_layer_read(const hc_node *root, hc_layer *layer, hc_error *error);

#endif
