#include "phyabs/abstraction/measure/build.h"

#include "base/arena.h"
#include "phyabs/abstraction/measure/plan.h"
#include "phyabs/abstraction/measure/writer.h"
#include "phyabs/abstraction/table/records.h"

typedef struct {
    const hc_table_recipe *recipe;
    hc_link_table *table;
    hc_family_tasks *families;
    hc_survey_task *tasks;
    size_t family_count, task_count;
} workbench;

static bool add_family(workbench *bench, const hc_mcs_plan *plan, size_t position, size_t family,
                       hc_error *error) {
    const hc_family_kind kind = hc_family_kinds[family];
    const hc_family_effort *const effort =
        kind.sends == 1 ? &bench->recipe->effort.first : &bench->recipe->effort.later;
    hc_survey_task *const curves = bench->tasks + bench->task_count;
    for (size_t i = 0; i < plan->curve_count; i++)
        curves[i] = (hc_survey_task){
            .format = plan->curves[i],
            .harq = kind.harq,
            .channel = hc_test_channel_awgn(kind.sends),
            .trials = effort->least_trials +
                      (uint32_t)(effort->curve_bits / (plan->curves[i].shape.block_bits + 100)),
            .stream = hc_family_stream(&bench->table->rows[position], family, i)};
    const hc_fit_sample faded = {position, family, curves + plan->curve_count, effort->channels};
    bench->task_count += plan->curve_count + faded.count;
    bench->families[bench->family_count++] = (hc_family_tasks){curves, plan->curve_count, faded};
    return hc_fit_sample_plan(&faded, bench->table, effort->channel_trials, error);
}

static bool plan_tasks(workbench *bench, hc_error *error) {
    const hc_link_table *const table = bench->table;
    for (size_t position = 0; position < table->mcs_count; position++) {
        hc_mcs_plan plan;
        if (!hc_mcs_plan_init(&plan, table->code, table->rows[position].mcs,
                              bench->recipe->effort.size_ratio, error))
            return false;
        for (size_t family = 0; family < HC_TABLE_FAMILIES; family++)
            if (!add_family(bench, &plan, position, family, error)) return false;
    }
    return true;
}

/* Until it is fitted, a beta is 1. */
static void enter_curves(hc_link_table *table, const hc_family_tasks *tasks) {
    hc_curve_family *const family =
        &table->rows[tasks->faded.position].families[tasks->faded.family];
    family->curve_count = tasks->curve_count;
    for (size_t i = 0; i < HC_MAPPING_COUNT; i++) family->fits[i].beta = 1;
    for (size_t i = 0; i < tasks->curve_count; i++) {
        const hc_block_format *const format = &tasks->curves[i].format;
        family->curves[i] = (hc_curve){.block_bits = format->shape.block_bits,
                                       .coded_bits = format->symbols * format->bits_per_symbol,
                                       .waterfall = tasks->curves[i].waterfall};
    }
}

static bool fit_and_write(workbench *bench, const hc_progress *progress, hc_text *text,
                          hc_error *error) {
    const hc_family_tasks *const end = bench->families + bench->family_count;
    for (const hc_family_tasks *tasks = bench->families; tasks < end; tasks++)
        enter_curves(bench->table, tasks);
    hc_records_begin(text);
    hc_write_head(text, bench->recipe, bench->table);
    for (const hc_family_tasks *tasks = bench->families; tasks < end; tasks++) {
        if (!hc_survey_report(progress, 1, error)) return false;
        for (size_t mapping = 0; mapping < HC_MAPPING_COUNT; mapping++)
            if (!hc_beta_fit(&tasks->faded, bench->table, (hc_mapping)mapping, error)) return false;
        hc_write_family(text, bench->table, tasks);
    }
    hc_records_end(text);
    return !text->failed || hc_out_of_memory(error);
}

static bool open_workbench(workbench *bench, hc_arena *arena, hc_error *error) {
    const hc_table_recipe *const recipe = bench->recipe;
    hc_link_table *const table = bench->table = HC_NEW(arena, hc_link_table, 1);
    if (!table) return hc_out_of_memory(error);
    table->code = recipe->code;
    table->iterations = recipe->iterations;
    table->seed = recipe->seed;
    for (uint32_t index = 0; index < HC_STANDARD_MCS_COUNT; index++) {
        if (!(recipe->mcs_set >> index & 1)) continue;
        table->rows[table->mcs_count].index = index;
        table->rows[table->mcs_count++].mcs = hc_standard_mcs[index];
    }
    const size_t tasks_per_mcs = (size_t)HC_TABLE_FAMILIES * HC_TABLE_MAX_CURVES +
                                 recipe->effort.first.channels +
                                 (size_t)(HC_TABLE_FAMILIES - 1) * recipe->effort.later.channels;
    bench->families = HC_NEW(arena, hc_family_tasks, table->mcs_count * HC_TABLE_FAMILIES);
    bench->tasks = HC_NEW(arena, hc_survey_task, table->mcs_count * tasks_per_mcs);
    return !arena->failed || hc_out_of_memory(error);
}

bool hc_link_table_build(const hc_table_recipe *recipe, int threads, const hc_progress *progress,
                         hc_text *text, hc_error *error) {
    const hc_survey survey = {recipe->seed, threads, progress};
    hc_arena arena = {0};
    workbench bench = {.recipe = recipe};
    const bool built = open_workbench(&bench, &arena, error) && plan_tasks(&bench, error) &&
                       hc_survey_run(&survey, bench.table, bench.tasks, bench.task_count, error) &&
                       fit_and_write(&bench, progress, text, error);
    hc_arena_free(&arena);
    return built;
}
