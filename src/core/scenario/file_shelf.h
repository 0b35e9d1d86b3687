#ifndef HC_CORE_SCENARIO_FILE_SHELF_H
#define HC_CORE_SCENARIO_FILE_SHELF_H
#include "base/arena.h"
#include "core/scenario/keys/key.h"

/* The files of a study's keys with a reader, each read once. Start from `hc_file_shelf s = {0}`. */

typedef struct hc_shelved_file {
    const hc_key *key;
    const char *path;
    const char *input_name; /* KEY_fingerprint */
    const void *contents;
    uint64_t fingerprint; /* of key and contents */
    const struct hc_shelved_file *next;
} hc_shelved_file;

typedef struct {
    const hc_shelved_file *first;
} hc_file_shelf;

/* The result lasts as long as `arena`, and so must `path`. */
const hc_shelved_file *hc_load_file(hc_file_shelf *shelf, const hc_key *key, const char *path,
                                    hc_arena *arena, hc_error *error);

#endif
