#ifndef HC_SCHEDULER_COORDINATION_COORDINATION_H
#define HC_SCHEDULER_COORDINATION_COORDINATION_H
#include <math.h>

#include "base/error.h"
#include "scheduler/coordination/config.h"
#include "scheduler/coordination/regions.h"

/* The coordination seam: which UE may use which block, and at what power. A scheme divides the
 * resources into bands, has the cells coloured, and makes a plan for each UE. Of other cells it
 * knows only their colours and what the UE has reported. */

enum { HC_MAX_NEIGHBOURS = 16 };

/* What a UE sends on the path-loss feedback channel. Gains are linear coupling gains. */
typedef struct {
    float serving_gain; /* 0 until the first report */
    uint32_t count;
    struct {
        uint32_t cell;
        float gain;
    } neighbours[HC_MAX_NEIGHBOURS]; /* strongest first */
} hc_path_report;

/* The serving gain over the sum of the neighbours'; infinite while none is known. */
static inline float hc_reported_sir(const hc_path_report *paths) {
    float others = 0;
    for (uint32_t i = 0; i < paths->count; i++) others += paths->neighbours[i].gain;
    return others > 0 ? paths->serving_gain / others : INFINITY;
}

typedef struct {
    uint32_t cell;
    bool is_fast;
    float block_power; /* that the UE sends without coordination, over a cell's noise on a block */
    hc_path_report paths;
} hc_situation;

typedef struct {
    uint32_t colours; /* 0 for none */
    bool by_sector;
} hc_reuse_pattern;

/* Each class's share of the network's traffic: [edge class][slow, fast]. */
typedef struct {
    float share[1 + HC_REPETITION_SETS][2];
} hc_class_demand;

/* Whether the copies of a symbol lie on the same resources in all cells. */
typedef enum { HC_NO_REPETITION, HC_OWN_PATTERNS, HC_ALIGNED_PATTERNS } hc_repetition_kind;

typedef struct hc_coordinator hc_coordinator;

typedef struct {
    const char *name;
    bool needs_paths;
    hc_repetition_kind repetition;
    hc_reuse_pattern (*pattern)(const hc_coordination_config *config); /* or NULL */
    /* Replaces the bands. Refuses a carrier that is too narrow, with the remedy. `section` is
     * "downlink" or "uplink". */
    bool (*divide)(const hc_coordination_config *config, uint32_t blocks,
                   const hc_class_demand *demand, const char *section, hc_regions *bands,
                   hc_error *error);
    /* By band. The plan comes empty, but for the UE's class so far. */
    void (*plan)(const hc_coordinator *coordinator, const hc_situation *ue, hc_plan *plan);
    /* Or NULL. Cells whisper in the region of their colour. In the others they speak, and one UE's
     * interference is held under this multiple of the noise. */
    double (*speaking_limit)(const hc_coordination_config *config);
} hc_coordination;

/* A scheme at work in one direction of a network. */
struct hc_coordinator {
    const hc_coordination *scheme;
    const hc_coordination_config *config;
    hc_regions bands, regions; /* the scheme's, and their parts (coordinator.h) */
    const uint8_t *colours;    /* by cell; NULL if the scheme has none */
};

static inline bool hc_whispers(const hc_coordinator *coordinator, size_t cell, size_t region) {
    return coordinator->scheme->speaking_limit && coordinator->colours[cell] == region;
}

extern const hc_coordination hc_no_coordination, hc_whispering, hc_uplink_ffr, hc_downlink_ffr,
    hc_downlink_sfr, hc_repetition, hc_csr;

/* Each is NULL past the end. */
const hc_coordination *hc_downlink_coordination_at(size_t index);
const hc_coordination *hc_uplink_coordination_at(size_t index);
const char *hc_downlink_coordination_name(size_t index);
const char *hc_uplink_coordination_name(size_t index);

#endif
