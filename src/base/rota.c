#include "base/rota.h"

static bool claim_next(hc_rota *rota, size_t *item) {
    const size_t owner =
        rota->thread + rota->is_helping < rota->threads ? rota->thread + rota->is_helping : 0;
    const size_t first = (uint32_t)(rota->count * owner) / (uint32_t)rota->threads,
                 end = (uint32_t)(rota->count * (owner + 1)) / (uint32_t)rota->threads;
    if (first + rota->taken == end) return false;
    const bool is_rising = (rota->pass % 2 == 1) != rota->is_helping;
    *item = is_rising ? first + rota->taken : end - 1 - rota->taken;
    rota->taken++;
    return rota->threads == 1 ||
           atomic_exchange_explicit(&rota->claims[*item].last_pass, rota->pass,
                                    memory_order_relaxed) != rota->pass;
}

/* An owner and its one helper come from opposite ends, so the first lost claim means that they met.
 */
bool hc_rota_next(hc_rota *rota, size_t *item) {
    if (claim_next(rota, item)) return true;
    if (rota->is_helping || rota->threads == 1) return false;
    rota->is_helping = true;
    rota->taken = 0;
    return claim_next(rota, item);
}
