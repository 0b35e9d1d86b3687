#ifndef HC_PHYABS_ABSTRACTION_MEASURE_BUILD_H
#define HC_PHYABS_ABSTRACTION_MEASURE_BUILD_H
#include "base/progress.h"
#include "base/text.h"
#include "phyabs/abstraction/mcs.h"

/* Makes a link table by running the link kernel. */

typedef struct {
    double size_ratio;       /* between neighbouring block sizes */
    double curve_bits;       /* a first send's curve gets about this many information bits */
    uint32_t least_trials;   /* blocks per curve, however large they are */
    uint32_t channels;       /* per beta */
    uint32_t channel_trials; /* blocks per channel */
} hc_table_effort;

typedef struct {
    const hc_code *code;
    const hc_mcs *mcs;
    size_t mcs_count;
    hc_table_effort effort;
    uint64_t seed;
    const char *program, *command; /* for the record: one line each */
} hc_table_recipe;

/* Writes the table file into the empty `text`. It is the same for any number of threads. */
bool hc_link_table_build(const hc_table_recipe *recipe, int threads, const hc_progress *progress,
                         hc_text *text, hc_error *error);

#endif
