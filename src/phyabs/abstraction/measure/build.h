#ifndef HC_PHYABS_ABSTRACTION_MEASURE_BUILD_H
#define HC_PHYABS_ABSTRACTION_MEASURE_BUILD_H
#include "base/progress.h"
#include "base/text.h"
#include "phyabs/abstraction/mcs.h"

/* Makes a link table by running the link kernel. */

/* The error of a fitted curve goes as 1 / sqrt(trials x size), so trials fall with size. */
typedef struct {
    double curve_bits;       /* a curve gets about this many information bits */
    uint32_t least_trials;   /* and this many blocks more */
    uint32_t channels;       /* per beta */
    uint32_t channel_trials; /* blocks per channel */
} hc_family_effort;

typedef struct {
    double size_ratio;             /* between neighbouring block sizes */
    hc_family_effort first, later; /* few blocks depend on a later send */
} hc_table_effort;

typedef struct {
    const hc_code *code;
    uint32_t iterations;
    uint32_t mcs_set; /* bit i for MCS i of hc_standard_mcs; at least one */
    hc_table_effort effort;
    uint32_t seed;
    const char *program, *command; /* for the record: one line each */
} hc_table_recipe;

/* Writes the table file into the empty `text`. It is the same for any number of threads. */
bool hc_link_table_build(const hc_table_recipe *recipe, int threads, const hc_progress *progress,
                         hc_text *text, hc_error *error);

#endif
