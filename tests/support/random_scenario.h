#ifndef HC_TESTS_SUPPORT_RANDOM_SCENARIO_H
#define HC_TESTS_SUPPORT_RANDOM_SCENARIO_H
#include "base/random.h"
#include "core/scenario/keys/key.h"
#include "core/scenario/study.h"

/* Small valid scenarios, drawn from the table of keys. Start from zero. */
typedef struct {
    uint64_t seen[HC_MAX_KEYS]; /* a bit for each choice so far; the others are drawn first */
} scenario_history;

/* The first entry of the key's seam that no scenario has had, or NULL. */
const char *unseen_entry(const scenario_history *history, const hc_key *key);

/* One run of one part, starting from the preset. It prints the command that runs the same, and may
 * write sites.csv into the current folder. */
hc_study *random_scenario(const char *preset, hc_random *random, scenario_history *history);

#endif
