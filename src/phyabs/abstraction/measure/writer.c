#include "phyabs/abstraction/measure/writer.h"

void hc_write_head(hc_text *text, const hc_table_recipe *recipe, const hc_link_table *table) {
    hc_text_printf(text, "program %s\ncommand %s\n", recipe->program, recipe->command);
    hc_text_printf(text, "random seed=%u\n", table->seed);
    hc_text_printf(text, "code name=%s max_iterations=%u\n", table->code->name, table->iterations);
    hc_text_printf(text, "channels %s; %s\n", HC_FIT_PROFILE, hc_test_channel_text);
    hc_text_add(text, "# curve: one code block fails on AWGN with Q((Es/N0 in dB - median_db) / "
                      "spread_db).\n"
                      "#   counts are errors/blocks at from_db, from_db + step_db, ...\n"
                      "# faded: gains_db are where each faded channel gave 10 % of errors.\n");
    for (const hc_table_row *row = table->rows; row < table->rows + table->mcs_count; row++)
        hc_text_printf(text, "mcs index=%u bits_per_symbol=%u rate_x1024=%u\n", row->index,
                       row->mcs.bits_per_symbol, row->mcs.rate_x1024);
}

static void write_start(hc_text *text, const char *record, const hc_table_row *row, size_t family) {
    const hc_family_kind kind = hc_family_kinds[family];
    hc_text_printf(text, "%s mcs=%u harq=%s sends=%u", record, row->index, hc_harq_name(kind.harq),
                   kind.sends);
}

static void write_block(hc_text *text, const hc_survey_task *task) {
    const hc_block_format *const format = &task->format;
    hc_text_printf(text, " payload_bits=%u block_bits=%u coded_bits=%u blocks=%u",
                   format->transport.payload_bits, format->shape.block_bits,
                   format->symbols * format->bits_per_symbol, task->trials);
}

/* A staircase leaves no gap between the points that it visits. */
static void write_counts(hc_text *text, const hc_error_counts *counts) {
    size_t first = 0;
    while (counts->trials[first] == 0) first++;
    hc_text_printf(text, " from_db=%.2f step_db=%.2f counts=",
                   counts->from_db + (double)first * counts->step_db, counts->step_db);
    for (size_t i = first; i < HC_COUNT_POINTS && counts->trials[i]; i++)
        hc_text_printf(text, "%s%u/%u", i > first ? "," : "", counts->errors[i], counts->trials[i]);
}

void hc_write_family(hc_text *text, const hc_link_table *table, const hc_family_tasks *tasks) {
    const hc_fit_sample *const faded = &tasks->faded;
    const hc_table_row *const row = &table->rows[faded->position];
    for (size_t i = 0; i < tasks->curve_count; i++) {
        const hc_survey_task *const task = &tasks->curves[i];
        write_start(text, "curve", row, faded->family);
        write_block(text, task);
        hc_text_printf(text, " median_db=%.3f spread_db=%.3f", task->waterfall.median_db,
                       task->waterfall.spread_db);
        write_counts(text, &task->counts);
        hc_text_add(text, "\n");
    }
    write_start(text, "faded", row, faded->family);
    write_block(text, faded->tasks);
    hc_text_printf(text, " channels=%zu gains_db=", faded->count);
    for (size_t i = 0; i < faded->count; i++)
        hc_text_printf(text, "%s%.2f", i ? "," : "",
                       hc_waterfall_db_at(faded->tasks[i].waterfall, HC_FIT_BLER));
    hc_text_add(text, "\n");
    for (size_t mapping = 0; mapping < HC_MAPPING_COUNT; mapping++) {
        const hc_beta fit = row->families[faded->family].fits[mapping];
        write_start(text, "fit", row, faded->family);
        hc_text_printf(text, " mapping=%s beta=%.3f rms_db=%.3f\n", hc_mapping_name(mapping),
                       fit.beta, fit.rms_db);
    }
}
