#ifndef HC_CORE_ENGINE_EVENTS_WORLD_H
#define HC_CORE_ENGINE_EVENTS_WORLD_H
#include "core/engine/direction/direction.h"

/* A drop's network and its enabled directions, as those who act between sub-frames see them. */
typedef struct hc_world {
    hc_network *network;
    hc_direction *directions[HC_RECORD_DIRECTIONS];
    size_t direction_count, threads;
} hc_world;

#endif
