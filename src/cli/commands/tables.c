#include <stdio.h>
#include <string.h>

#include "cli/command.h"
#include "cli/meter.h"
#include "core/tables.h"

static bool read_request(const hc_arguments *arguments, hc_tables_request *request,
                         hc_error *error) {
    const char *const action = hc_operand(arguments, 0);
    const char *const path = hc_option_value(arguments, "output");
    size_t effort = HC_EFFORT_FULL;
    int64_t seed = 1, threads = 0;
    if (strcmp(action, "build") != 0)
        return hc_refuse(error, "unknown action '%s'; allowed: build", action);
    if (!hc_option_choice(arguments, "effort", hc_effort_names, &effort, error) ||
        !hc_option_integer(arguments, "seed", 0, UINT32_MAX, &seed, error) ||
        !hc_option_integer(arguments, "threads", 1, 1024, &threads, error))
        return false;
    *request = (hc_tables_request){.path = path ? path : "ldpc.table",
                                   .effort = (hc_effort)effort,
                                   .seed = (uint64_t)seed,
                                   .threads = (int)threads};
    return true;
}

static bool run(const hc_arguments *arguments, hc_error *error) {
    hc_tables_request request;
    if (!read_request(arguments, &request, error)) return false;
    const bool quiet = hc_option_value(arguments, "quiet");
    hc_meter meter;
    const hc_progress progress = hc_meter_start(&meter, "Measuring the link", quiet);
    const bool built = hc_tables_build(&request, &progress, error);
    const double elapsed_s = hc_meter_stop(&meter);
    if (built && !quiet) fprintf(stderr, "Wrote %s in %.0f s\n", request.path, elapsed_s);
    return built;
}

static const hc_option options[] = {
    {"output", 'o', "FILE", "the table file to write (default: ldpc.table)", false},
    {"effort", 0, "LEVEL", "full (default), or quick for a coarse table", false},
    {"seed", 0, "N", "of the payloads, noise and channels (default: 1)", false},
    {"threads", 0, "N", "default: all; the file is the same for any number", false},
    {"quiet", 'q', NULL, "show no progress", false},
    {0}};

const hc_command hc_command_tables = {
    .name = "tables",
    .group = HC_GROUP_LINK,
    .operands = "build",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "Measure the link abstraction with the link kernel",
    .details = "Encodes and decodes real blocks to get an error curve for each MCS, block size\n"
               "and number of sends, and fits each EESM beta on faded channels. Studies use the\n"
               "table that was in the source folder tables/ when hexcell was compiled.",
    .options = options,
    .run = run};
