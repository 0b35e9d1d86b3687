#include "phyabs/abstraction/measure/survey.h"

typedef struct {
    const hc_progress *progress;
    double work_done, work;
    bool going;
    hc_error *error;
} tally;

/* Roughly proportional to CPU time. */
static double work_of(const hc_survey_task *task) {
    const double coded_bits = (double)task->format.symbols * task->format.bits_per_symbol;
    return task->trials *
           (4000 + 4.0 * task->format.shape.block_bits + coded_bits * (double)task->channel.sends);
}

bool hc_survey_report(const hc_progress *progress, double share_done, hc_error *error) {
    if (hc_progress_report(progress, share_done)) return true;
    hc_error_set(error, HC_INTERRUPTED, "interrupted; no table was written");
    return false;
}

/* Whether to go on. `failure` is NULL after a success. */
static bool account(tally *shared, double work, const hc_error *failure) {
    bool going = false;
#pragma omp critical(hc_survey)
    {
        shared->work_done += work;
        if (shared->going && failure) *shared->error = *failure;
        shared->going =
            shared->going && !failure &&
            hc_survey_report(shared->progress, shared->work_done / shared->work, shared->error);
        going = shared->going;
    }
    return going;
}

static bool run_task(hc_probe *probe, uint64_t seed, hc_survey_task *task, hc_error *error) {
    hc_probe_seed(probe, seed, task->stream);
    if (!hc_probe_measure(probe, &task->format, task->harq, &task->channel, task->trials,
                          &task->counts, error))
        return false;
    task->waterfall = hc_waterfall_fit(&task->counts);
    return true;
}

bool hc_survey_run(const hc_survey *survey, const hc_link_table *table, hc_survey_task *tasks,
                   size_t count, hc_error *error) {
    tally shared = {.progress = survey->progress, .going = true, .error = error};
    for (size_t i = 0; i < count; i++) shared.work += work_of(&tasks[i]);
#pragma omp parallel num_threads(survey->threads)
    {
        hc_probe probe;
        hc_error own;
        const bool opened = hc_probe_open(&probe, table->code, table->iterations, &own);
        bool going = account(&shared, 0, opened ? NULL : &own);
#pragma omp for schedule(dynamic)
        for (size_t i = 0; i < count; i++) {
            if (!going) continue;
            const bool done = run_task(&probe, survey->seed, &tasks[i], &own);
            going = account(&shared, work_of(&tasks[i]), done ? NULL : &own);
        }
        hc_probe_close(&probe);
    }
    return shared.going;
}

double hc_survey_error_db(const hc_survey_task *task, const hc_block_model *model) {
    return hc_test_channel_predict_db(&task->channel, model, HC_FIT_BLER) -
           hc_waterfall_db_at(task->waterfall, HC_FIT_BLER);
}
