#ifndef HC_CORE_SCENARIO_SETTINGS_H
#define HC_CORE_SCENARIO_SETTINGS_H
#include "core/scenario/sweep.h"

/* Defaults, then each file from the end of the `extends` chain, then each override. */
typedef struct {
    hc_value values[HC_MAX_KEYS];   /* by the key's index; a sweep over the key wins */
    hc_value replaced[HC_MAX_KEYS]; /* the last that was different; no text if none was */
    size_t layers[HC_MAX_KEYS];     /* which layer set or swept it last; 0 for a default */
    size_t layer_count;
    hc_sweep sweep;
} hc_settings;

/* The values' texts and points go in `lasting`; the settings and their nodes in `scratch`. */
const hc_settings *hc_settings_load(const char *file_or_preset, const char *const *overrides,
                                    size_t override_count, hc_arena *lasting, hc_arena *scratch,
                                    hc_error *error);

/* Those of the sweep over the key, or else its one value. */
hc_axis hc_settings_values(const hc_settings *settings, const hc_key *key);

#endif
