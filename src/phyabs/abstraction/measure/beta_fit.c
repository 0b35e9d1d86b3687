#include "phyabs/abstraction/measure/beta_fit.h"

#include <math.h>

static double rms_error_db(const hc_block_model *model, const hc_survey_group *group) {
    double sum = 0;
    for (size_t i = 0; i < group->faded_count; i++) {
        const hc_survey_task *const task = &group->faded[i];
        const double error_db = hc_test_channel_predict_db(&task->channel, model, HC_FIT_BLER) -
                                hc_waterfall_db_at(task->waterfall, HC_FIT_BLER);
        sum += error_db * error_db;
    }
    return sqrt(sum / (double)group->faded_count);
}

/* Scans ln(beta) on ever finer grids: from 0.5 to 200 at first, and to 0.2 % at last. */
bool hc_beta_fit(hc_link_table *table, const hc_survey_group *group, double *rms_db,
                 hc_error *error) {
    double *const beta = &table->rows[group->mcs].after[group->sends - 1].beta;
    double best = 10, step = 0.75;
    *rms_db = INFINITY;
    for (int round = 0; round < 5; round++) {
        const double centre = best;
        for (int i = -4; i <= 4; i++) {
            hc_block_model model;
            *beta = centre * exp(i * step);
            if (!hc_block_model_init(&model, table, group->mcs, group->faded->format.symbols,
                                     HC_HARQ_IR, HC_MAPPING_EESM, error))
                return false;
            const double error_db = rms_error_db(&model, group);
            if (error_db >= *rms_db) continue;
            *rms_db = error_db;
            best = *beta;
        }
        step /= 4;
    }
    *beta = best;
    return true;
}
