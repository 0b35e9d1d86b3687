#ifndef HC_BASE_ARENA_H
#define HC_BASE_ARENA_H
#include <stdbool.h>
#include <stddef.h>

/* Memory that is freed all at once. Start from `hc_arena arena = {0}`. After one allocation fails,
 * all later ones do, so a constructor allocates everything and checks `failed` once. */
typedef struct {
    struct hc_arena_chunk *chunks;
    bool failed;
    bool is_hot; /* for an inner loop: packs what follows into huge pages, which spare the TLB */
    char *slab_next;
    size_t slab_left_bytes;
} hc_arena;

/* Zeroed, on a cache line of its own, and followed by 64 spare bytes that a vector may touch. */
void *hc_arena_alloc(hc_arena *arena, size_t count, size_t size);
#define HC_NEW(arena, type, count) ((type *)hc_arena_alloc(arena, count, sizeof(type)))
/* Has `release` called on the object when the arena is freed; at once, if the arena has failed. A
 * NULL object fails the arena. Returns the object, or NULL on failure. */
void *hc_arena_adopt(hc_arena *arena, void *object, void (*release)(void *object));
/* A NUL-terminated copy of `length` bytes. */
char *hc_arena_copy_text(hc_arena *arena, const char *text, size_t length);
void hc_arena_free(hc_arena *arena);

#endif
