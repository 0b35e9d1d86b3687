#define _DEFAULT_SOURCE // NOLINT: for madvise
#include "base/arena.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { LINE_BYTES = 64, HUGE_PAGE_BYTES = 2 << 20, SLAB_BYTES = 32 << 20 };

#ifdef __SANITIZE_ADDRESS__
#define HAS_SLABS false
#else
#define HAS_SLABS true
#endif

/* One C library allocation each, so that the address sanitizer sees every overrun. */
struct hc_arena_chunk {
    struct hc_arena_chunk *next;
    void (*release)(void *object);
    void *adopted;
};

static char *add_chunk(hc_arena *arena, size_t bytes, size_t alignment) {
    struct hc_arena_chunk *const chunk =
        arena->failed ? NULL : calloc(1, sizeof *chunk + bytes + alignment);
    if (!chunk) {
        arena->failed = true;
        return NULL;
    }
    chunk->next = arena->chunks;
    arena->chunks = chunk;
    char *const start = (char *)(chunk + 1);
    return start + (alignment - (uintptr_t)start % alignment) % alignment;
}

/* A slab takes memory only as it is touched. Where the advice is refused, its pages stay small. */
static char *cut_from_slab(hc_arena *arena, size_t bytes) {
    if (bytes > arena->slab_left_bytes) {
        const size_t slab_bytes = bytes > SLAB_BYTES ? bytes : SLAB_BYTES;
        arena->slab_next = add_chunk(arena, slab_bytes, HUGE_PAGE_BYTES);
        if (!arena->slab_next) return NULL;
        arena->slab_left_bytes = slab_bytes;
#ifdef MADV_HUGEPAGE
        (void)madvise(arena->slab_next, slab_bytes, MADV_HUGEPAGE);
#endif
    }
    arena->slab_left_bytes -= bytes;
    return (arena->slab_next += bytes) - bytes;
}

void *hc_arena_alloc(hc_arena *arena, size_t count, size_t size) {
    arena->failed |= size && count > SIZE_MAX / 2 / size;
    if (arena->failed) return NULL;
    const size_t bytes = ((count * size + LINE_BYTES - 1) / LINE_BYTES + 1) * LINE_BYTES;
    return HAS_SLABS && arena->is_hot ? cut_from_slab(arena, bytes)
                                      : add_chunk(arena, count * size + LINE_BYTES, LINE_BYTES);
}

void *hc_arena_adopt(hc_arena *arena, void *object, void (*release)(void *object)) {
    if (!object) arena->failed = true;
    if (!add_chunk(arena, 0, 1)) {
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
