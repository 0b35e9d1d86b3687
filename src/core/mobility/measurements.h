#ifndef HC_CORE_MOBILITY_MEASUREMENTS_H
#define HC_CORE_MOBILITY_MEASUREMENTS_H
#include "base/arena.h"
#include "base/random.h"
#include "core/mobility/handover_config.h"

/* One UE's measurements of every cell, as in TR 36.839. Layer 1 samples the gain every 40 ms,
 * averages it linearly over the period, and adds a normal error in dB. Layer 3 filters the result
 * M, in dB (TS 36.331 5.5.3.2):
 *     F[n] = (1 - a) F[n-1] + a M[n],   a = 2^(-k/4),   F[1] = M[1]
 * Not modelled: fast fading, for which the error stands. */
typedef struct {
    const hc_handover_config *config;
    size_t cell_count;
    float *sum, *filtered_db;
    uint32_t samples, ticks_left;
    bool has_result;
    hc_random random;
} hc_measurements;

/* On failure, `arena->failed` is set. */
void hc_measurements_init(hc_measurements *measurements, const hc_handover_config *config,
                          size_t cell_count, hc_arena *arena);
/* Forgets all. The first result comes after a random part of a period. */
void hc_measurements_restart(hc_measurements *measurements, hc_random random);
/* Once per tick, with the linear gains. True when `filtered_db` is new. */
bool hc_measurements_tick(hc_measurements *measurements, const float *gains);

#endif
