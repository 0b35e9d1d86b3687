#ifndef HC_FUZZ_TARGET_H
#define HC_FUZZ_TARGET_H
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/error.h"

/* Each C file here is one libFuzzer target. scripts/fuzz runs it in a folder of its own. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline void expect(bool holds, const char *otherwise) {
    if (holds) return;
    fprintf(stderr, "Broken: %s\n", otherwise);
    abort();
}

/* No input may be more than bad input. */
static inline void expect_refusal(const hc_error *error) {
    expect(error->status == HC_BAD_INPUT && *error->text, error->text);
}

static inline void save(const char *path, const void *bytes, size_t size) {
    remove(path); /* some file systems flush a file that is overwritten */
    FILE *const file = fopen(path, "wb");
    expect(file && fwrite(bytes, 1, size, file) == size && fclose(file) == 0, "cannot save");
}

#endif
