#include "support/study_files.h"

#include "support/sandbox.h"
#include "support/testing.h"

static hc_study *study;
static hc_error error;

static bool load(const char *file_or_preset, const char *const *overrides) {
    size_t count = 0;
    while (overrides && overrides[count]) count++;
    hc_study_destroy(study);
    study = hc_study_load(file_or_preset, overrides, count, &error);
    return study;
}

const hc_study *study_named(const char *file_or_preset, const char *const *overrides) {
    assert_ok(load(file_or_preset, overrides), error);
    return study;
}

const hc_study *study_of(const char *yaml, const char *const *overrides) {
    sandbox_write("study.yaml", yaml);
    return study_named("study.yaml", overrides);
}

const char *refusal_named(const char *file_or_preset, const char *const *overrides) {
    if (load(file_or_preset, overrides)) fail_test("accepted:\n%s", hc_study_yaml(study));
    assert_int_equal(error.status, HC_BAD_INPUT);
    return error.text;
}

const char *refusal_of(const char *yaml, const char *const *overrides) {
    sandbox_write("study.yaml", yaml);
    return refusal_named("study.yaml", overrides);
}
