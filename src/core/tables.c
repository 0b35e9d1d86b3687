#include "core/tables.h"

#include <inttypes.h>
#include <omp.h>
#include <stdio.h>

#include "base/file.h"
#include "phyabs/abstraction/measure/build.h"

const char *const hc_effort_names[] = {
    [HC_EFFORT_FULL] = "full", [HC_EFFORT_QUICK] = "quick", NULL};

static const hc_table_effort efforts[] = {
    [HC_EFFORT_FULL] = {.size_ratio = 2.2,
                        .curve_bits = 1200e3,
                        .least_trials = 250,
                        .channels = 80,
                        .channel_trials = 100},
    [HC_EFFORT_QUICK] = {.size_ratio = 5,
                         .curve_bits = 40e3,
                         .least_trials = 30,
                         .channels = 20,
                         .channel_trials = 30},
};

bool hc_tables_build(const hc_tables_request *request, const hc_progress *progress,
                     hc_error *error) {
    if (!hc_file_check_writable(request->path, error)) return false;
    char command[96];
    snprintf(command, sizeof command, "hexcell tables build --effort %s --seed %" PRIu64,
             hc_effort_names[request->effort], request->seed);
    const hc_table_recipe recipe = {.code = hc_code_find("ldpc"),
                                    .mcs = hc_standard_mcs,
                                    .mcs_count = HC_STANDARD_MCS_COUNT,
                                    .effort = efforts[request->effort],
                                    .seed = request->seed,
                                    .program = "hexcell " HC_VERSION,
                                    .command = command};
    const int threads = request->threads ? request->threads : omp_get_max_threads();
    hc_text text = {0};
    const bool built = hc_link_table_build(&recipe, threads, progress, &text, error) &&
                       hc_file_replace(request->path, text.data, text.length, error);
    hc_text_free(&text);
    return built;
}
