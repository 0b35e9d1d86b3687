#ifndef HC_CORE_SCENARIO_SWEEP_H
#define HC_CORE_SCENARIO_SWEEP_H
#include "core/scenario/keys/value.h"

enum { HC_MAX_RUNS = 10000 };

/* One swept key, with at least one value and none twice. */
typedef struct {
    const hc_key *key;
    const hc_value *values;
    size_t count;
} hc_axis;

/* Every combination of the axes' values is one run. The first axis varies slowest. */
typedef struct {
    hc_axis axes[HC_MAX_KEYS];
    size_t axis_count;
} hc_sweep;

/* Reads `list` into the key's axis, which keeps its place if there is one already. */
bool hc_sweep_set(hc_sweep *sweep, const hc_key *key, const hc_node *list, hc_arena *arena,
                  hc_error *error);
void hc_sweep_remove(hc_sweep *sweep, const hc_key *key);
/* 0 after refusing a sweep past the limit. */
size_t hc_sweep_run_count(const hc_sweep *sweep, hc_error *error);
/* Sets the swept keys in `values`, which has an entry for every key. */
void hc_sweep_select(const hc_sweep *sweep, size_t run, const hc_value **values);

#endif
