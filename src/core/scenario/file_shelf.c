#include "core/scenario/file_shelf.h"

#include <stdio.h>
#include <string.h>

const hc_shelved_file *hc_load_file(hc_file_shelf *shelf, const hc_key *key, const char *path,
                                    hc_arena *arena, hc_error *error) {
    for (const hc_shelved_file *held = shelf->first; held; held = held->next)
        if (held->key == key && strcmp(held->path, path) == 0) return held;
    const size_t name_bytes = strlen(key->name) + sizeof "_fingerprint";
    char *const name = HC_NEW(arena, char, name_bytes);
    void *const contents = hc_arena_alloc(arena, 1, key->reader->bytes);
    hc_shelved_file *const added = HC_NEW(arena, hc_shelved_file, 1);
    if (!added) return (void)hc_out_of_memory(error), NULL;
    if (!key->reader->read(path, contents, error)) return NULL;
    snprintf(name, name_bytes, "%s_fingerprint", key->name);
    const uint64_t hash = hc_hash_bytes(HC_HASH_START, name, name_bytes);
    *added = (hc_shelved_file){
        key, path, name, contents, hc_hash_bytes(hash, contents, key->reader->bytes), shelf->first};
    return shelf->first = added;
}
