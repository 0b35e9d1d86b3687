#ifndef HC_PHYABS_ABSTRACTION_MEASURE_SURVEY_H
#define HC_PHYABS_ABSTRACTION_MEASURE_SURVEY_H
#include "phyabs/abstraction/measure/build.h"
#include "phyabs/abstraction/measure/probe.h"

#define HC_FIT_PROFILE "tu6"
#define HC_FIT_BLER 0.1

/* One waterfall to measure: a block on a channel. */
typedef struct {
    hc_block_format format;
    hc_test_channel channel;
    uint32_t trials, stream;
    hc_error_counts counts; /* filled by hc_survey_run, as is the next */
    hc_waterfall waterfall;
} hc_survey_task;

/* The tasks of one MCS and number of sends: first the AWGN curves, then the faded channels. */
typedef struct {
    size_t mcs, sends;
    hc_survey_task *curves, *faded;
    size_t curve_count, faded_count;
} hc_survey_group;

bool hc_survey_run(const hc_code *code, uint64_t seed, hc_survey_task *tasks, size_t count,
                   int threads, const hc_progress *progress, hc_error *error);
/* False when the caller asks to stop. */
bool hc_survey_report(const hc_progress *progress, double share_done, hc_error *error);

#endif
