#ifndef HC_BASE_BARRIER_H
#define HC_BASE_BARRIER_H
#include <stdatomic.h>
#include <stddef.h>

/* A barrier for steps of a fraction of a millisecond. OpenMP's own spins for milliseconds, which
 * on a busy machine keeps the awaited thread off the core; this one soon yields. Start from zero.
 */
typedef struct {
    _Alignas(64) atomic_size_t arrived;
    atomic_size_t round;
} hc_barrier;

void hc_barrier_wait(hc_barrier *barrier, size_t threads);

#endif
