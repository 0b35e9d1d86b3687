#ifndef HC_PHYABS_ABSTRACTION_MEASURE_SURVEY_H
#define HC_PHYABS_ABSTRACTION_MEASURE_SURVEY_H
#include "base/progress.h"
#include "phyabs/abstraction/measure/probe.h"

/* Measures many waterfalls, on many threads. */

#define HC_FIT_BLER 0.1

/* One waterfall to measure: a block on a channel. */
typedef struct {
    hc_block_format format;
    hc_harq_kind harq;
    hc_test_channel channel;
    uint32_t trials, stream;
    hc_error_counts counts; /* filled by hc_survey_run, as is the next */
    hc_waterfall waterfall;
} hc_survey_task;

typedef struct {
    uint64_t seed; /* of the payloads and the noise */
    int threads;
    const hc_progress *progress;
} hc_survey;

/* With the table's code and iterations. */
bool hc_survey_run(const hc_survey *survey, const hc_link_table *table, hc_survey_task *tasks,
                   size_t count, hc_error *error);
/* False when the caller asks to stop. */
bool hc_survey_report(const hc_progress *progress, double share_done, hc_error *error);

/* After the run: the gain at which the model has HC_FIT_BLER, less the measured one. Negative where
 * the model is too good. */
double hc_survey_error_db(const hc_survey_task *task, const hc_block_model *model);

#endif
