#include "api/scenario.h"

#include <stdlib.h>
#include <string.h>

#include "api/call.h"
#include "core/scenario/settings.h"

struct hexcell_scenario {
    char *source;
    char **overrides; /* each "KEY=VALUE" */
    size_t override_count;
};

hc_study *hc_study_of(const hexcell_scenario *scenario, hc_error *error) {
    return hc_study_load(scenario->source, (const char *const *)scenario->overrides,
                         scenario->override_count, error);
}

/* Each key by itself: two that must change together are set one after the other. */
static bool check_keys(const hexcell_scenario *scenario, size_t override_count, hc_error *error) {
    hc_arena values = {0}, scratch = {0};
    const bool valid = hc_settings_load(scenario->source, (const char *const *)scenario->overrides,
                                        override_count, &values, &scratch, error);
    hc_arena_free(&values);
    hc_arena_free(&scratch);
    return valid;
}

static bool load(const char *file_or_preset, hexcell_scenario **loaded, hc_error *error) {
    hexcell_scenario *const scenario = calloc(1, sizeof *scenario);
    if (!scenario) return hc_out_of_memory(error);
    scenario->source = strdup(file_or_preset);
    if (scenario->source ? check_keys(scenario, 0, error) : hc_out_of_memory(error))
        *loaded = scenario;
    else
        hexcell_scenario_destroy(scenario);
    return *loaded;
}

hexcell_status hexcell_scenario_load(const char *file_or_preset, hexcell_scenario **scenario) {
    hc_call call;
    if (scenario) *scenario = NULL;
    const bool done = hc_call_begin(&call) && hc_given(file_or_preset, &call.error) &&
                      hc_given(scenario, &call.error) &&
                      load(file_or_preset, scenario, &call.error);
    return hc_call_end(&call, done);
}

/* A key's new value voids its earlier one, so a loop that sets it does not grow the list. */
static void forget(hexcell_scenario *scenario, const char *key) {
    const size_t length = strlen(key);
    size_t kept = 0;
    for (size_t i = 0; i < scenario->override_count; i++) {
        char *const override = scenario->overrides[i];
        if (strncmp(override, key, length) == 0 && override[length] == '=')
            free(override);
        else
            scenario->overrides[kept++] = override;
    }
    scenario->override_count = kept;
}

static bool set(hexcell_scenario *scenario, const char *key, const char *value, hc_error *error) {
    if (strchr(key, '='))
        return hc_refuse(error, "the key is '%s'; give its value as the next argument", key);
    const size_t count = scenario->override_count + 1;
    char **const overrides = realloc(scenario->overrides, count * sizeof *overrides);
    if (!overrides) return hc_out_of_memory(error);
    scenario->overrides = overrides;

    hc_text override = {0};
    hc_text_printf(&override, "%s=%s", key, value);
    overrides[count - 1] = override.data;
    if (override.failed ? hc_out_of_memory(error) : check_keys(scenario, count, error)) {
        if (hc_key_find(key)) forget(scenario, key);
        overrides[scenario->override_count++] = override.data;
        return true;
    }
    hc_text_free(&override);
    return false;
}

hexcell_status hexcell_scenario_set(hexcell_scenario *scenario, const char *key,
                                    const char *value) {
    hc_call call;
    const bool done = hc_call_begin(&call) && hc_given(scenario, &call.error) &&
                      hc_given(key, &call.error) && hc_given(value, &call.error) &&
                      set(scenario, key, value, &call.error);
    return hc_call_end(&call, done);
}

void hexcell_scenario_destroy(hexcell_scenario *scenario) {
    if (!scenario) return;
    for (size_t i = 0; i < scenario->override_count; i++) free(scenario->overrides[i]);
    free(scenario->overrides);
    free(scenario->source);
    free(scenario);
}
