#include "phyabs/abstraction/measure/beta_fit.h"

#include <math.h>

enum { FADED_PAYLOAD_BITS = 1500 };

uint32_t hc_family_stream(const hc_table_row *row, size_t family, size_t task) {
    return row->index << 16 | (uint32_t)(family << 12 | task);
}

/* The shortest block of about the usual size that can be decoded at its first send, and that gives
 * each tone of a test channel as many symbols. */
static bool find_faded_block(hc_block_format *format, const hc_code *code, hc_mcs mcs,
                             hc_error *error) {
    for (uint32_t symbols = HC_TEST_SYMBOL_STEP; symbols <= HC_MAX_BLOCK_SYMBOLS;
         symbols += HC_TEST_SYMBOL_STEP) {
        if (!hc_block_format_init(format, code, mcs, symbols, error)) return false;
        if (format->transport.payload_bits >= FADED_PAYLOAD_BITS &&
            hc_block_format_rate(format) <= HC_MAX_CODE_RATE)
            return true;
    }
    return hc_refuse(error, "code rate is %u/1024; allowed: up to %g", mcs.rate_x1024,
                     HC_MAX_CODE_RATE);
}

bool hc_fit_sample_plan(const hc_fit_sample *sample, const hc_link_table *table, uint32_t trials,
                        hc_error *error) {
    const hc_table_row *const row = &table->rows[sample->position];
    const hc_family_kind kind = hc_family_kinds[sample->family];
    hc_block_format format;
    if (!find_faded_block(&format, table->code, row->mcs, error)) return false;
    for (size_t i = 0; i < sample->count; i++) {
        const uint32_t stream = hc_family_stream(row, sample->family, HC_TABLE_MAX_CURVES + i);
        hc_random random = hc_random_stream((hc_random_origin){.seed = table->seed},
                                            HC_RANDOM_LINK_CHANNEL, stream, 0);
        sample->tasks[i] =
            (hc_survey_task){.format = format,
                             .harq = kind.harq,
                             .channel = hc_test_channel_faded(
                                 hc_delay_profile_named(HC_FIT_PROFILE), i, kind.sends, &random),
                             .trials = trials,
                             .stream = stream};
    }
    return true;
}

/* All tasks have one block, so one model serves. */
bool hc_fit_sample_rms_db(const hc_fit_sample *sample, const hc_link_table *table,
                          hc_mapping mapping, double *rms_db, hc_error *error) {
    hc_block_model model;
    if (!hc_block_model_init(&model, table, sample->position, sample->tasks->format.symbols,
                             sample->tasks->harq, mapping, error))
        return false;
    double sum = 0;
    for (size_t i = 0; i < sample->count; i++)
        sum += pow(hc_survey_error_db(&sample->tasks[i], &model), 2);
    *rms_db = sqrt(sum / (double)sample->count);
    return true;
}

/* Scans ln(beta) on ever finer grids: from 0.1 to 40 at first, and to 0.3 % at last. */
bool hc_beta_fit(const hc_fit_sample *sample, hc_link_table *table, hc_mapping mapping,
                 hc_error *error) {
    hc_beta *const fit = &table->rows[sample->position].families[sample->family].fits[mapping];
    hc_beta best = {.beta = 2, .rms_db = INFINITY};
    double step = 0.75;
    for (int round = 0; round < 9; round++) {
        const double centre = best.beta;
        const int reach = round == 0 ? 4 : 1;
        for (int i = -reach; i <= reach; i += round == 0 ? 1 : 2) {
            fit->beta = centre * exp(i * step);
            if (!hc_fit_sample_rms_db(sample, table, mapping, &fit->rms_db, error)) return false;
            if (fit->rms_db < best.rms_db) best = *fit;
        }
        step /= 2;
    }
    *fit = best;
    return true;
}
