#ifndef HC_CORE_ENGINE_EVENTS_TRACER_H
#define HC_CORE_ENGINE_EVENTS_TRACER_H
#include "core/engine/events/world.h"

/* Samples the chosen UEs' state, with means since the sample before. */
typedef struct hc_tracer hc_tracer;

/* NULL when no UE is traced, or when memory runs out. `samples` takes trace records. */
hc_tracer *hc_tracer_create(const hc_world *world, hc_spool *samples, hc_arena *arena);
/* Sub-frames from this one to the next sample. */
uint32_t hc_tracer_wait(const hc_tracer *tracer, uint32_t subframe);
/* Before the sub-frame. Does nothing unless a sample is due. */
void hc_tracer_sample(hc_tracer *tracer, uint32_t subframe);

#endif
