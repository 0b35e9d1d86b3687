#ifndef HC_CORE_STUDY_JOB_H
#define HC_CORE_STUDY_JOB_H
#include "core/scenario/scenario.h"
#include "output/records.h"
#include "phyabs/abstraction/link_table.h"

/* The seam for kinds of scenario. A run divides into parts that are computed and stored one by one:
 * the drops of a network, or the SNR points of a link. The database calls them all drops. */

typedef struct hc_job {
    const hc_scenario *scenario;
    const hc_link_table *table;
    uint32_t part;
    size_t threads;
    /* Takes the share of this part that is done. When it says false, give up without an error. */
    bool (*go_on)(struct hc_job *job, double share_done);
    bool (*store)(struct hc_job *job, const hc_drop_record *record, hc_error *error);
} hc_job;

typedef struct {
    const char *part_name;
    uint32_t (*part_count)(const hc_scenario *scenario);
    /* Rough needs of one part: its time, in any unit common to the kind, and its memory. */
    double (*work)(const hc_scenario *scenario);
    double (*bytes)(const hc_scenario *scenario);
    /* Adds the rows that hold for all parts; NULL for a kind without. On failure, `arena->failed`
     * is set. */
    void (*describe)(const hc_scenario *scenario, hc_run_record *record, hc_arena *arena);
    /* What it takes from `arena` is freed afterwards. */
    bool (*compute)(hc_job *job, hc_arena *arena, hc_error *error);
    /* For a system study: a value of key `study`; and the keys that it honours beside those of
     * scenario/audience.c, ending with NULL. An entry that ends in . or _ stands for all that start
     * so. Unicast has no list. */
    const char *name;
    const char *const *keys;
    bool (*check)(const hc_scenario *scenario, hc_error *error); /* or NULL */
} hc_study_kind;

extern const hc_study_kind hc_unicast_study, hc_link_study;

/* NULL past the end. */
const char *hc_system_study_name(size_t index);
const hc_study_kind *hc_system_study_at(size_t index);

static inline const hc_study_kind *hc_kind_of(const hc_scenario *scenario) {
    return scenario->kind == HC_KIND_LINK ? &hc_link_study : hc_system_study_at(scenario->study);
}

static inline bool hc_compute_part(hc_job *job, hc_error *error) {
    hc_arena arena = {0};
    const bool done = hc_kind_of(job->scenario)->compute(job, &arena, error);
    hc_arena_free(&arena);
    return done;
}

/* For any system study. */
static inline size_t hc_ue_count(const hc_scenario *scenario) {
    return hc_population_size(&scenario->ues.population, hc_cell_count(&scenario->layout));
}
uint32_t hc_drop_count(const hc_scenario *scenario);
void hc_describe_cells(const hc_scenario *scenario, hc_run_record *record, hc_arena *arena);

/* The hc_study_kind of a study whose runs have no rows but their cells. */
#define HC_STUDY_OF_DROPS(name, keys, check, work, bytes, compute)                                 \
    { "drop", hc_drop_count, work, bytes, hc_describe_cells, compute, name, keys, check }

#endif
