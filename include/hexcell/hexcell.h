/* hexcell, a multi-cell radio network simulator. SPDX-License-Identifier: GPL-3.0-or-later
 *
 * Later releases only add to this interface: functions, enumerators, and members at the end of
 * hexcell_ue. The library neither prints nor exits, and works in any locale. Threads may call it at
 * once, except that a scenario must not be changed or destroyed while another thread uses it. */
#ifndef HEXCELL_HEXCELL_H
#define HEXCELL_HEXCELL_H
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The release, as "major.minor.patch". */
const char *hexcell_version(void);

/* Take any value but HEXCELL_OK as a failure. */
typedef enum { HEXCELL_OK = 0, HEXCELL_FAILED = 1, HEXCELL_BAD_INPUT = 2 } hexcell_status;

/* The cause and remedy of this thread's last failure. The text lasts until its next failure. */
const char *hexcell_error(void);

/* Scenarios */

/* A scenario file or preset, with the keys that were set since. It may hold a sweep. */
typedef struct hexcell_scenario hexcell_scenario;

/* Checks each key and value. Every later call reads the file again, by the same path.
 * `*scenario` is NULL after a failure. */
hexcell_status hexcell_scenario_load(const char *file_or_preset, hexcell_scenario **scenario);
/* As `--set KEY=VALUE`: the value is YAML, such as "0.5", or "[rr, pf]" for a key after "sweep.".
 * A failure changes nothing. Keys that conflict with each other are refused by hexcell_run. */
hexcell_status hexcell_scenario_set(hexcell_scenario *scenario, const char *key, const char *value);
void hexcell_scenario_destroy(hexcell_scenario *scenario); /* accepts NULL */

/* Running */

/* The runs of a scenario, counted from 0, with their KPIs. It owns the texts that it returns, and
 * needs neither the scenario nor the database. */
typedef struct hexcell_results hexcell_results;

/* As `hexcell run`: computes the drops that the database does not hold yet. A NULL `database` is
 * NAME.db, and 0 `threads` is every core. `results` may be NULL; `*results` is after a failure. */
hexcell_status hexcell_run(const hexcell_scenario *scenario, const char *database, size_t threads,
                           hexcell_results **results);
void hexcell_results_destroy(hexcell_results *results); /* accepts NULL */

/* One per combination of the sweep, whose first key varies slowest. */
size_t hexcell_results_run_count(const hexcell_results *results);
/* A key's resolved value, such as "500" or "pf". NULL if there is no such run or key. */
const char *hexcell_results_value(const hexcell_results *results, size_t run, const char *key);
/* Settings that are allowed but seldom meant. NULL past the last. */
const char *hexcell_results_warning(const hexcell_results *results, size_t index);
/* A metric of `hexcell summary`, such as "cell_throughput_mbps", over all drops that the database
 * holds of the run, and the half-width of its 95 % interval. `direction` is "dl" or "ul"; or NULL
 * for the metrics of geometry and of links. What is undefined is NaN. `ci95` may be NULL. */
hexcell_status hexcell_results_kpi(const hexcell_results *results, size_t run,
                                   const char *direction, const char *metric, double *value,
                                   double *ci95);

/* Schedulers */

/* A UE that has data, in one sub-frame. Means are per sub-frame, over `scheduler_window_ms`, and
 * start at 0. Only the library creates one. */
typedef struct {
    double mean_bits;   /* new data granted */
    double mean_blocks; /* resource blocks granted, retransmissions included */
    double urgency;     /* its oldest waiting packet's age over its deadline, to 1; 0 without one */
    double fairness;    /* the scenario's key `fairness` of this direction, for any use */
} hexcell_ue;

/* From 0 to infinity, for any such UE; a negative weight or NaN fails the run. It must depend on
 * its arguments alone: several threads call it at once, and also with made-up UEs. */
typedef double hexcell_weight_fn(const hexcell_ue *ue, void *context);

/* What a resource block is worth to a UE. */
typedef enum {
    HEXCELL_WEIGHT_TIMES_RATE = 0, /* channel-aware: with the rate that it reports on that block */
    HEXCELL_WEIGHT_ALONE = 1
} hexcell_ranking;

/* Makes `name` a value of downlink.scheduler and uplink.scheduler until the process ends, for up to
 * 64 names. It is a letter, then up to 31 of a-z, 0-9 and _; no built-in name will ever start with
 * "my_". `version` is 1 to 64 bytes of a run's identity: change it whenever the rule changes.
 * Both texts are copied. `context` is passed to `weight`, and may change between runs. */
hexcell_status hexcell_register_scheduler(const char *name, const char *version,
                                          hexcell_ranking ranking, hexcell_weight_fn *weight,
                                          void *context);

#ifdef __cplusplus
}
#endif

#endif
