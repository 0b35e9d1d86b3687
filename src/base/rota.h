#ifndef HC_BASE_ROTA_H
#define HC_BASE_ROTA_H
#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Shares items among threads, pass after pass, with a barrier between passes. Each thread keeps to
 * the same items, whose state its cache holds, and then helps the next thread from the far end.
 * Passes alternate in direction, so each begins with what the last one left in the cache. */

/* One per item. Start from zero. */
typedef struct {
    _Alignas(64) _Atomic uint32_t last_pass;
} hc_rota_claim;

/* One thread's place. */
typedef struct {
    hc_rota_claim *claims;
    size_t count, thread, threads;
    uint32_t pass; /* the same in all threads, and one more each time; the first is 1 */
    size_t taken;
    bool is_helping;
} hc_rota;

static inline void hc_rota_start_pass(hc_rota *rota) {
    rota->pass++;
    rota->taken = 0;
    rota->is_helping = false;
}

/* False when this thread has finished the pass. */
bool hc_rota_next(hc_rota *rota, size_t *item);

#endif
