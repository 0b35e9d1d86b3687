#include "phyabs/abstraction/measure/writer.h"

#include <inttypes.h>

#include "phyabs/abstraction/table/records.h"

void hc_write_provenance(hc_text *text, const hc_table_recipe *recipe) {
    hc_text_printf(text, "program %s\ncommand %s\n", recipe->program, recipe->command);
    hc_text_printf(text, "random seed=%" PRIu64 "\n", recipe->seed);
    hc_text_printf(text, "code name=%s max_iterations=%u\n", recipe->code->name,
                   recipe->code->default_iterations);
    hc_text_printf(text, "channels %s; %s\n", HC_FIT_PROFILE, hc_test_channel_text);
    hc_text_add(text, "# curve: one code block fails on AWGN with Q((Es/N0 in dB - median_db) / "
                      "spread_db).\n"
                      "#   counts are errors/blocks at from_db, from_db + step_db, ...\n"
                      "# eesm: gains_db are where each faded channel gave 10 % of errors.\n");
    for (size_t i = 0; i < recipe->mcs_count; i++)
        hc_text_printf(text, "mcs index=%zu bits_per_symbol=%u rate_x1024=%u\n", i,
                       recipe->mcs[i].bits_per_symbol, recipe->mcs[i].rate_x1024);
}

static void write_start(hc_text *text, const char *record, const hc_survey_group *group,
                        const hc_block_format *format) {
    hc_text_printf(text, "%s mcs=%zu versions=%s block_bits=%u coded_bits=%u", record, group->mcs,
                   hc_records_versions(group->sends), format->shape.block_bits,
                   format->symbols * format->bits_per_symbol);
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

void hc_write_group(hc_text *text, const hc_survey_group *group, double beta, double rms_db) {
    for (size_t i = 0; i < group->curve_count; i++) {
        const hc_survey_task *const task = &group->curves[i];
        write_start(text, "curve", group, &task->format);
        hc_text_printf(text, " median_db=%.3f spread_db=%.3f", task->waterfall.median_db,
                       task->waterfall.spread_db);
        write_counts(text, &task->counts);
        hc_text_add(text, "\n");
    }
    write_start(text, "eesm", group, &group->faded->format);
    hc_text_printf(text, " beta=%.3f rms_db=%.3f blocks_each=%u gains_db=", beta, rms_db,
                   group->faded->trials);
    for (size_t i = 0; i < group->faded_count; i++)
        hc_text_printf(text, "%s%.2f", i ? "," : "",
                       hc_waterfall_db_at(group->faded[i].waterfall, HC_FIT_BLER));
    hc_text_add(text, "\n");
}
