/* A scenario is refused, or resolves to one that loads as the same study. */
#include <math.h>
#include <string.h>

#include "base/text.h"
#include "core/study/needs.h"
#include "target.h"

/* Without slashes, it names no file outside this folder. */
static void save_scenario(const uint8_t *data, size_t size) {
    hc_text text = {0};
    hc_text_append(&text, (const char *)data, size);
    for (size_t i = 0; i < text.length; i++)
        if (text.data[i] == '/') text.data[i] = '_';
    save("input.yaml", hc_text_string(&text), text.length);
    hc_text_free(&text);
}

static void expect_round_trip(const hc_study_run *run) {
    hc_error error = {0};
    save("resolved.yaml", run->yaml, strlen(run->yaml));
    hc_study *const again = hc_study_load("resolved.yaml", NULL, 0, &error);
    expect(again, error.text);
    expect(hc_study_run_at(again, 0)->settings_hash == run->settings_hash, "another identity");
    expect(strcmp(hc_study_yaml(again), run->yaml) == 0, "another resolved scenario");
    hc_study_destroy(again);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    hc_error error = {0};
    save_scenario(data, size);
    hc_study *const study = hc_study_load("input.yaml", NULL, 0, &error);
    if (study) {
        expect(isfinite(hc_needs_of(study).part_bytes), "the memory is not finite");
        expect_round_trip(hc_study_run_at(study, hc_study_run_count(study) - 1));
    } else {
        expect_refusal(&error);
    }
    hc_study_destroy(study);
    return 0;
}
