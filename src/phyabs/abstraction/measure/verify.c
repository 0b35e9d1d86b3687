#include "phyabs/abstraction/measure/verify.h"

#include <math.h>

#include "base/arena.h"
#include "phyabs/abstraction/measure/beta_fit.h"

enum { CURVES_PER_MCS = 4, MOST_CURVES = CURVES_PER_MCS * HC_STANDARD_MCS_COUNT };
enum { MOST_FITS = 6, CHANNEL_TRIALS = 40, LEAST_CURVE_TRIALS = 30, CURVE_BITS = 150000 };

typedef struct {
    const hc_table_row *row;
    size_t family;
    const hc_curve *curve;
} chosen_curve;

typedef struct {
    const hc_link_table *table;
    hc_random random;
    chosen_curve curves[MOST_CURVES]; /* the first tasks are theirs */
    hc_fit_sample fits[MOST_FITS];
    hc_survey_task *tasks;
    size_t curve_count, fit_count, task_count;
    hc_text *report;
    bool agrees;
} inspection;

/* First sends decide most of a study, so they get half of the sample. */
static size_t draw_family(inspection *check, size_t turn) {
    return turn % 2 ? 1 + hc_random_below(&check->random, HC_TABLE_FAMILIES - 1) : 0;
}

static void choose(inspection *check) {
    const hc_link_table *const table = check->table;
    check->task_count = check->curve_count = CURVES_PER_MCS * table->mcs_count;
    for (size_t i = 0; i < check->curve_count; i++) {
        const hc_table_row *const row = &table->rows[i / CURVES_PER_MCS];
        const size_t family = draw_family(check, i);
        const hc_curve_family *const from = &row->families[family];
        const uint32_t curve = hc_random_below(&check->random, (uint32_t)from->curve_count);
        check->curves[i] = (chosen_curve){row, family, &from->curves[curve]};
    }
    check->fit_count = 2 * table->mcs_count < MOST_FITS ? 2 * table->mcs_count : MOST_FITS;
    for (size_t i = 0; i < check->fit_count; i++) { /* spread over the MCSs */
        const double share =
            ((double)i + hc_random_uniform(&check->random)) / (double)check->fit_count;
        const size_t position = (size_t)(share * (double)table->mcs_count);
        const size_t family = draw_family(check, i);
        check->fits[i] = (hc_fit_sample){position, family, NULL,
                                         table->rows[position].families[family].channels};
        check->task_count += check->fits[i].count;
    }
}

static bool plan_curve(const hc_code *code, const chosen_curve *chosen, uint32_t stream,
                       hc_survey_task *task, hc_error *error) {
    const hc_curve *const curve = chosen->curve;
    const hc_mcs mcs = chosen->row->mcs;
    const hc_family_kind kind = hc_family_kinds[chosen->family];
    *task = (hc_survey_task){.format = {.transport = {curve->payload_bits, mcs.rate_x1024 / 1024.0},
                                        .symbols = curve->coded_bits / mcs.bits_per_symbol,
                                        .bits_per_symbol = mcs.bits_per_symbol},
                             .harq = kind.harq,
                             .channel = hc_test_channel_awgn(kind.sends),
                             .trials = LEAST_CURVE_TRIALS + CURVE_BITS / (curve->block_bits + 100),
                             .stream = stream};
    return code->shape(task->format.transport, &task->format.shape, error);
}

static bool plan(inspection *check, hc_error *error) {
    hc_survey_task *task = check->tasks;
    for (uint32_t i = 0; i < check->curve_count; i++)
        if (!plan_curve(check->table->code, &check->curves[i], i, task++, error)) return false;
    for (hc_fit_sample *fit = check->fits; fit < check->fits + check->fit_count; fit++) {
        fit->tasks = task;
        task += fit->count;
        if (!hc_fit_sample_plan(fit, check->table, CHANNEL_TRIALS, error)) return false;
    }
    return true;
}

/* Starts a line of the report. */
static void report_drift(inspection *check, const hc_table_row *row, size_t family) {
    const hc_family_kind kind = hc_family_kinds[family];
    check->agrees = false;
    hc_text_printf(check->report, "  drift at mcs=%u harq=%s sends=%u: ", row->index,
                   hc_harq_name(kind.harq), kind.sends);
}

/* A staircase of n blocks finds the 10 % point to about 2 spreads / sqrt(n). A curve may be off by
 * five such deviations, and the weighted mean by four; each gets a little more for the fit's bias.
 */
static void judge_curves(inspection *check) {
    double weights = 0, sum = 0, squares = 0;
    for (size_t i = 0; i < check->curve_count; i++) {
        const hc_curve *const curve = check->curves[i].curve;
        const hc_survey_task *const task = &check->tasks[i];
        const double listed_db = hc_waterfall_db_at(curve->waterfall, HC_FIT_BLER);
        const double measured_db = hc_waterfall_db_at(task->waterfall, HC_FIT_BLER);
        const double spread_db =
            fmax(fmax(curve->waterfall.spread_db, task->waterfall.spread_db), task->counts.step_db);
        const double deviation_db = 2 * spread_db * sqrt(1.0 / curve->trials + 1.0 / task->trials);
        const double off_db = listed_db - measured_db, allowed_db = 0.05 + 5 * deviation_db;
        weights += pow(deviation_db, -2);
        sum += off_db * pow(deviation_db, -2);
        squares += off_db * off_db;
        if (fabs(off_db) <= allowed_db) continue;
        report_drift(check, check->curves[i].row, check->curves[i].family);
        hc_text_printf(check->report, "%u bits need %.2f dB, not %.2f +- %.2f\n", curve->block_bits,
                       measured_db, listed_db, allowed_db);
    }
    const double mean_db = sum / weights, allowed_db = 0.03 + 4 / sqrt(weights);
    const bool shifted = fabs(mean_db) > allowed_db;
    if (shifted) check->agrees = false;
    hc_text_printf(check->report,
                   "  %s%zu curves, table less kernel at 10 %% BLER: RMS %.2f dB, mean %+.2f dB "
                   "(allowed: %.2f)\n",
                   shifted ? "drift in " : "", check->curve_count,
                   sqrt(squares / (double)check->curve_count), mean_db, allowed_db);
}

/* The channels are those of the fit, so only the noise of measuring them is new. */
static bool judge_fits(inspection *check, hc_mapping mapping, hc_error *error) {
    double squares = 0, listed_squares = 0;
    for (const hc_fit_sample *fit = check->fits; fit < check->fits + check->fit_count; fit++) {
        const hc_table_row *const row = &check->table->rows[fit->position];
        const double listed_db = row->families[fit->family].fits[mapping].rms_db;
        const double allowed_db = 0.12 + 1.3 * listed_db;
        double rms_db = 0;
        if (!hc_fit_sample_rms_db(fit, check->table, mapping, &rms_db, error)) return false;
        squares += rms_db * rms_db;
        listed_squares += listed_db * listed_db;
        if (rms_db <= allowed_db) continue;
        report_drift(check, row, fit->family);
        hc_text_printf(check->report, "%s has an RMS error of %.2f dB; allowed: %.2f\n",
                       hc_mapping_name(mapping), rms_db, allowed_db);
    }
    const double count = (double)check->fit_count;
    hc_text_printf(check->report, "  %zu %s fits on faded channels: RMS %.2f dB, %.2f when built\n",
                   check->fit_count, hc_mapping_name(mapping), sqrt(squares / count),
                   sqrt(listed_squares / count));
    return true;
}

static bool judge(inspection *check, hc_error *error) {
    judge_curves(check);
    for (size_t mapping = 0; mapping < HC_MAPPING_COUNT; mapping++)
        if (!judge_fits(check, (hc_mapping)mapping, error)) return false;
    return !check->report->failed || hc_out_of_memory(error);
}

bool hc_link_table_verify(const hc_link_table *table, const hc_survey *survey, hc_text *report,
                          bool *agrees, hc_error *error) {
    hc_survey fresh = *survey;
    fresh.seed += UINT64_C(1) << 32; /* beyond any seed that a table is built from */
    inspection check = {.table = table,
                        .random = hc_random_stream((hc_random_origin){.seed = fresh.seed},
                                                   HC_RANDOM_LINK_CHANNEL, 0, 0),
                        .report = report,
                        .agrees = true};
    choose(&check);
    hc_arena arena = {0};
    check.tasks = HC_NEW(&arena, hc_survey_task, check.task_count);
    const bool done = (check.tasks || hc_out_of_memory(error)) && plan(&check, error) &&
                      hc_survey_run(&fresh, table, check.tasks, check.task_count, error) &&
                      judge(&check, error);
    hc_arena_free(&arena);
    *agrees = check.agrees;
    return done;
}
