#include "base/arena.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { LINE_BYTES = 64 };

/* One C library allocation each, so that the address sanitizer sees every overrun. */
struct hc_arena_chunk {
    struct hc_arena_chunk *next;
    void (*release)(void *object);
    void *adopted;
};

void *hc_arena_alloc(hc_arena *arena, size_t count, size_t size) {
    struct hc_arena_chunk *chunk = NULL;
    if (!arena->failed && (size == 0 || count <= SIZE_MAX / 2 / size))
        chunk = calloc(1, sizeof *chunk + count * size + (size_t)2 * LINE_BYTES);
    if (!chunk) {
        arena->failed = true;
        return NULL;
    }
    chunk->next = arena->chunks;
    arena->chunks = chunk;
    char *const start = (char *)(chunk + 1);
    return start + (LINE_BYTES - (uintptr_t)start % LINE_BYTES) % LINE_BYTES;
}

void *hc_arena_adopt(hc_arena *arena, void *object, void (*release)(void *object)) {
    if (!object) arena->failed = true;
    if (!hc_arena_alloc(arena, 0, 0)) {
        if (object) release(object);
        return NULL;
    }
    arena->chunks->release = release;
    return arena->chunks->adopted = object;
}

char *hc_arena_copy_text(hc_arena *arena, const char *text, size_t length) {
    char *const copy = HC_NEW(arena, char, length + 1);
    if (copy && length) memcpy(copy, text, length);
    return copy;
}

void hc_arena_free(hc_arena *arena) {
    /* The arena may itself lie in one of its chunks. */
    struct hc_arena_chunk *chunk = arena->chunks;
    *arena = (hc_arena){0};
    while (chunk) {
        struct hc_arena_chunk *const next = chunk->next;
        if (chunk->release) chunk->release(chunk->adopted);
        free(chunk);
        chunk = next;
    }
}
