#ifndef HC_CORE_TRAFFIC_TRAFFIC_MODEL_H
#define HC_CORE_TRAFFIC_TRAFFIC_MODEL_H
#include <stdbool.h>
#include <stddef.h>

#include "base/random.h"

/* The traffic seam: when bits arrive. A file is one large packet. */

typedef enum {
    HC_TRAFFIC_FULL_BUFFER,
    HC_TRAFFIC_FTP,
    HC_TRAFFIC_FTP1,
    HC_TRAFFIC_VOIP,
    HC_TRAFFIC_MIXED, /* not a model: each UE has one of the above */
} hc_traffic_choice;

typedef struct {
    hc_traffic_choice model;
    double mix[HC_TRAFFIC_MIXED]; /* relative numbers of UEs */
    int32_t file_bytes, queue_packets;
    double files_per_ue_per_s, files_per_cell_per_s, voip_deadline_ms;
} hc_traffic_config;

typedef struct {
    double next_s; /* when `emit` is due; infinite for never */
    bool is_talking;
    uint32_t silent_frames;
    hc_random random;
} hc_traffic_source;

typedef struct {
    const char *name;
    bool is_endless;   /* there is always data, and no queue */
    bool is_real_time; /* packets have a deadline, and what HARQ loses stays lost */
    bool has_visitors; /* the UE is a place for users who come for one file and leave */
    /* Both set `next_s`, and may be NULL. `emit` returns the bits that arrive then, or 0. */
    void (*start)(hc_traffic_source *source, const hc_traffic_config *config);
    uint32_t (*emit)(hc_traffic_source *source, const hc_traffic_config *config);
} hc_traffic_model;

/* NULL past the end. */
const char *hc_traffic_name(size_t index);
/* A mix is met as closely as whole UEs allow, by giving each model a run of UEs. */
const hc_traffic_model *hc_traffic_of_ue(const hc_traffic_config *config, size_t ue,
                                         size_t ue_count);
/* The wait for the next event of a Poisson process. Infinite at rate 0. */
double hc_poisson_wait_s(double rate_per_s, hc_random *random);

#endif
