/* The first steps of loading a scenario: its syntax, keys and values. Without defaults and rules,
 * they take far more inputs a second than scenario.c. */
#include "core/scenario/layer.h"
#include "core/scenario/sweep.h"
#include "core/scenario/yaml/document.h"
#include "target.h"

static bool read_values(const hc_layer *layer, hc_arena *arena, hc_error *error) {
    hc_sweep sweep = {0};
    for (size_t i = 0; i < hc_key_count; i++) {
        const hc_key *const key = &hc_keys[i];
        const hc_node *const plain = layer->plain[i].value, *const swept = layer->swept[i].value;
        if (key->type == HC_KEY_FILE) continue;
        if (plain && !hc_value_read(key, plain, arena, &(hc_value){0}, error)) return false;
        if (swept && !hc_sweep_set(&sweep, key, swept, arena, error)) return false;
    }
    return hc_sweep_run_count(&sweep, error);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const hc_source source = {"input.yaml", true};
    hc_arena arena = {0};
    hc_error error = {0};
    hc_layer layer = {0};
    const hc_node *const root =
        hc_yaml_read((const char *)data, size, &source, &(hc_yaml_size){0}, &arena, &error);
    if (!root || !hc_layer_read(root, &layer, &error) || !read_values(&layer, &arena, &error))
        expect_refusal(&error);
    hc_arena_free(&arena);
    return 0;
}
