#include "base/barrier.h"

#include <sched.h>

enum { SPINS_BEFORE_YIELDING = 2000 };

void hc_barrier_wait(hc_barrier *barrier, size_t threads) {
    const size_t round = barrier->round;
    if (++barrier->arrived == threads) {
        barrier->arrived = 0;
        barrier->round = round + 1;
    }
    for (size_t spins = 0; barrier->round == round; spins++)
        if (spins >= SPINS_BEFORE_YIELDING) sched_yield();
}
