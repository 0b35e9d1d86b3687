#ifndef HC_CORE_ENGINE_AIR_DOWNLINK_STREAMS_H
#define HC_CORE_ENGINE_AIR_DOWNLINK_STREAMS_H
#include "core/engine/air/downlink/state.h"

/* The downlink from several antennas. Every cell's signal passes through the precoders that it uses
 * in this sub-frame. */
typedef struct hc_stream_air hc_stream_air;

/* NULL when memory runs out. */
hc_stream_air *hc_stream_air_create(const hc_downlink_air *air, hc_arena *arena);
/* Notes the cell's precoders, and lowers each block's `power` by that of its unused streams. */
void hc_send_streams(const hc_stream_air *streams, size_t cell, const hc_block_streams *blocks,
                     float *power);
/* Writes a report's details (knowledge.h), and returns its bits. */
uint32_t hc_measure_streams(const hc_stream_air *streams, hc_workspace *work, size_t ue,
                            void *details);

#endif
