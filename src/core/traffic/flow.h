#ifndef HC_CORE_TRAFFIC_FLOW_H
#define HC_CORE_TRAFFIC_FLOW_H
#include "base/spool.h"
#include "core/traffic/packet_queue.h"
#include "core/traffic/traffic_model.h"
#include "layout/population.h"
#include "output/records.h"

/* One UE's data in one direction, from arrival to delivery. Its counts cover the data that arrives
 * in the measured time, so that offered = delivered + dropped + queued. */

/* What a direction's flows share. */
typedef struct {
    const hc_traffic_config *config;
    hc_record_direction direction;
    double subframe_s;
    uint32_t first_measured_subframe, deadline_subframes;
    hc_spool *files;                 /* takes a record for each file of a measured cell */
    const hc_population *population; /* or NULL: all cells are */
} hc_flow_context;

typedef struct {
    const hc_traffic_model *model;
    int64_t offered_bits, delivered_bits, dropped_bits;
    int64_t endless_in_flight_bits;
    hc_packet_queue queue;
    hc_traffic_source source;
    uint32_t ue, arrivals;
    int64_t overflow_packets;
    struct hc_delay_tally *delays; /* of real-time packets */
} hc_flow;

typedef struct {
    float ready_bits; /* infinite for a full buffer */
    float urgency;    /* the oldest waiting packet's age over its deadline; 0 without one */
} hc_demand;

typedef enum {
    HC_CARGO_DELIVERED,
    HC_CARGO_LOST,    /* after the last send. Files are queued again, as acknowledged mode does */
    HC_CARGO_RECALLED /* at a handover. All is queued again */
} hc_cargo_fate;

/* On failure, `arena->failed` is set. */
void hc_flow_init(hc_flow *flow, const hc_traffic_model *model, const hc_flow_context *context,
                  uint32_t ue, hc_random random, hc_arena *arena);

/* Takes in what has arrived by the start of the sub-frame, and drops what is past its deadline. */
hc_demand hc_flow_update(hc_flow *flow, const hc_flow_context *context, uint32_t subframe);
/* For a model with visitors: a new one's file; or, counted here, that of one who found no place. */
void hc_flow_admit(hc_flow *flow, const hc_flow_context *context, uint32_t subframe);
void hc_flow_turn_away(hc_flow *flow, const hc_flow_context *context, uint32_t subframe,
                       uint32_t visitor);
bool hc_flow_is_empty(hc_flow *flow);

hc_cargo hc_flow_load(hc_flow *flow, const hc_flow_context *context, uint32_t room_bits,
                      uint32_t subframe);
/* Returns the bits delivered, whenever they arrived. */
uint32_t hc_flow_settle(hc_flow *flow, const hc_flow_context *context, const hc_cargo *cargo,
                        hc_cargo_fate fate, uint32_t subframe);

/* At the end: fills the record's traffic columns, and gives the unfinished files their records. */
void hc_flow_finish(const hc_flow *flow, const hc_flow_context *context, uint32_t end_subframe,
                    hc_ue_kpi_record *record);

#endif
