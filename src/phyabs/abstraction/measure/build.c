#include "phyabs/abstraction/measure/build.h"

#include <math.h>

#include "base/arena.h"
#include "phyabs/abstraction/measure/beta_fit.h"
#include "phyabs/abstraction/measure/plan.h"
#include "phyabs/abstraction/measure/writer.h"
#include "phyabs/abstraction/table/records.h"

typedef struct {
    const hc_table_recipe *recipe;
    hc_link_table *table;
    hc_survey_group *groups;
    hc_survey_task *tasks;
    size_t group_count, task_count;
} workbench;

/* The error of a fitted curve goes as 1 / sqrt(trials x size), so trials fall with size. Curves for
 * retransmissions get a third as many: few blocks depend on them. */
static uint32_t curve_trials(const hc_table_effort *effort, uint32_t block_bits, size_t sends) {
    const double bits = effort->curve_bits / (sends == 1 ? 1 : 3);
    return effort->least_trials + (uint32_t)(bits / (block_bits + 100));
}

/* A task's random streams follow from its MCS and its place in the group, not in the MCS list. */
static uint32_t stream_of(hc_mcs mcs, size_t sends, size_t place) {
    return mcs.rate_x1024 << 20 | mcs.bits_per_symbol << 16 | (uint32_t)(sends << 12 | place);
}

static void add_group(workbench *bench, const hc_mcs_plan *plan, size_t mcs, size_t sends) {
    const hc_table_recipe *const recipe = bench->recipe;
    hc_survey_task *const tasks = bench->tasks + bench->task_count;
    const hc_survey_group group = {
        mcs, sends, tasks, tasks + plan->curve_count, plan->curve_count, recipe->effort.channels};
    const size_t count = group.curve_count + group.faded_count;
    for (size_t i = 0; i < count; i++) tasks[i].stream = stream_of(recipe->mcs[mcs], sends, i);
    for (size_t i = 0; i < group.curve_count; i++) {
        tasks[i].format = plan->curves[i];
        tasks[i].channel = hc_test_channel_awgn(sends);
        tasks[i].trials = curve_trials(&recipe->effort, plan->curves[i].shape.block_bits, sends);
    }
    for (size_t i = 0; i < group.faded_count; i++) {
        hc_survey_task *const task = &group.faded[i];
        hc_random random = hc_random_stream((hc_random_origin){.seed = recipe->seed},
                                            HC_RANDOM_LINK_CHANNEL, task->stream, 0);
        task->format = plan->faded;
        task->channel =
            hc_test_channel_faded(hc_delay_profile_named(HC_FIT_PROFILE), i, sends, &random);
        task->trials = recipe->effort.channel_trials;
    }
    bench->task_count += count;
    bench->groups[bench->group_count++] = group;
}

static bool plan_tasks(workbench *bench, hc_error *error) {
    const hc_table_recipe *const recipe = bench->recipe;
    for (size_t mcs = 0; mcs < recipe->mcs_count; mcs++) {
        hc_mcs_plan plan;
        if (!hc_mcs_plan_init(&plan, recipe->code, recipe->mcs[mcs], recipe->effort.size_ratio,
                              error))
            return false;
        for (size_t sends = 1; sends <= HC_REDUNDANCY_VERSIONS; sends++)
            add_group(bench, &plan, mcs, sends);
    }
    return true;
}

static void enter_curves(workbench *bench) {
    hc_link_table *const table = bench->table;
    table->code = bench->recipe->code;
    table->mcs_count = bench->recipe->mcs_count;
    for (size_t g = 0; g < bench->group_count; g++) {
        const hc_survey_group *const group = &bench->groups[g];
        table->rows[group->mcs].mcs = bench->recipe->mcs[group->mcs];
        hc_curve_family *const family = &table->rows[group->mcs].after[group->sends - 1];
        *family = (hc_curve_family){.beta = 1, .curve_count = group->curve_count};
        for (size_t i = 0; i < group->curve_count; i++) {
            const hc_block_format *const format = &group->curves[i].format;
            family->curves[i] =
                (hc_curve){format->shape.block_bits, format->symbols * format->bits_per_symbol,
                           group->curves[i].waterfall};
        }
    }
}

static bool fit_and_write(workbench *bench, const hc_progress *progress, hc_text *text,
                          hc_error *error) {
    enter_curves(bench);
    hc_records_begin(text);
    hc_write_provenance(text, bench->recipe);
    for (size_t g = 0; g < bench->group_count; g++) {
        const hc_survey_group *const group = &bench->groups[g];
        double rms_db = 0;
        if (!hc_survey_report(progress, 1, error) ||
            !hc_beta_fit(bench->table, group, &rms_db, error))
            return false;
        hc_write_group(text, group, bench->table->rows[group->mcs].after[group->sends - 1].beta,
                       rms_db);
    }
    hc_records_end(text);
    return !text->failed || hc_out_of_memory(error);
}

bool hc_link_table_build(const hc_table_recipe *recipe, int threads, const hc_progress *progress,
                         hc_text *text, hc_error *error) {
    if (recipe->mcs_count == 0 || recipe->mcs_count > HC_TABLE_MAX_MCS)
        return hc_refuse(error, "the list has %zu MCSs; allowed: 1 to %d", recipe->mcs_count,
                         HC_TABLE_MAX_MCS);
    const size_t groups = recipe->mcs_count * HC_REDUNDANCY_VERSIONS;
    const size_t most_tasks = groups * (HC_TABLE_MAX_CURVES + recipe->effort.channels);
    hc_arena arena = {0};
    workbench bench = {.recipe = recipe};
    bench.table = HC_NEW(&arena, hc_link_table, 1);
    bench.groups = HC_NEW(&arena, hc_survey_group, groups);
    bench.tasks = HC_NEW(&arena, hc_survey_task, most_tasks);
    const bool built = (!arena.failed || hc_out_of_memory(error)) && plan_tasks(&bench, error) &&
                       hc_survey_run(recipe->code, recipe->seed, bench.tasks, bench.task_count,
                                     threads, progress, error) &&
                       fit_and_write(&bench, progress, text, error);
    hc_arena_free(&arena);
    return built;
}
