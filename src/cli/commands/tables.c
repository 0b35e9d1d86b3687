#include <stdio.h>
#include <string.h>

#include "cli/command.h"
#include "cli/meter.h"
#include "cli/notes.h"
#include "core/tables.h"

enum { MAX_FILES = 64 };

static bool build(const hc_arguments *arguments, hc_tables_work work, hc_error *error) {
    size_t effort = HC_EFFORT_FULL;
    int64_t iterations = 0;
    if (hc_operand(arguments, 1))
        return hc_refuse(error, "build takes no operand, but got '%s'; name the file with -o",
                         hc_operand(arguments, 1));
    if (!hc_option_choice(arguments, "effort", hc_effort_names, &effort, error) ||
        !hc_option_integer(arguments, "iterations", 1, HC_TABLES_MAX_ITERATIONS, &iterations,
                           error))
        return false;
    const char *const path = hc_option_value(arguments, "output");
    const char *const named_code = hc_option_value(arguments, "code");
    const char *const code = named_code ? named_code : "ldpc";
    char default_path[64];
    snprintf(default_path, sizeof default_path, "%s.table", code);
    const hc_tables_request request = {.path = path ? path : default_path,
                                       .code = code,
                                       .iterations = (uint32_t)iterations,
                                       .mcs = hc_option_value(arguments, "mcs"),
                                       .effort = (hc_effort)effort};
    const bool quiet = hc_option_value(arguments, "quiet");
    hc_meter meter;
    const hc_progress progress = hc_meter_start(&meter, "Measuring the link", quiet);
    work.progress = &progress;
    const bool built = hc_tables_build(&request, &work, error);
    const double elapsed_s = hc_meter_stop(&meter);
    if (built && !quiet) hc_note("Wrote %s in %.0f s", request.path, elapsed_s);
    return built;
}

static bool verify(const hc_arguments *arguments, hc_tables_work work, hc_error *error) {
    static const char *const build_options[] = {"output", "code", "iterations", "mcs", "effort"};
    for (size_t i = 0; i < HC_COUNT(build_options); i++)
        if (hc_option_value(arguments, build_options[i]))
            return hc_refuse(error, "--%s is for build; verify takes its settings from each table",
                             build_options[i]);
    const char *paths[MAX_FILES];
    size_t count = 0;
    for (; hc_operand(arguments, 1 + count); count++)
        paths[count] = hc_operand(arguments, 1 + count);
    hc_meter meter;
    const hc_progress progress =
        hc_meter_start(&meter, "Measuring a sample", hc_option_value(arguments, "quiet"));
    work.progress = &progress;
    hc_text report = {0};
    const bool verified = hc_tables_verify(paths, count, &work, &report, error);
    hc_meter_stop(&meter);
    fputs(hc_text_string(&report), stdout);
    fflush(stdout);
    hc_text_free(&report);
    return verified;
}

static bool run(const hc_arguments *arguments, hc_error *error) {
    const char *const action = hc_operand(arguments, 0);
    const bool builds = strcmp(action, "build") == 0;
    int64_t seed = 1, threads = 0;
    if (!builds && strcmp(action, "verify") != 0)
        return hc_refuse(error, "unknown action '%s'; allowed: build, verify", action);
    if (!hc_option_integer(arguments, "seed", 0, UINT32_MAX, &seed, error) ||
        !hc_option_integer(arguments, "threads", 1, 1024, &threads, error))
        return false;
    const hc_tables_work work = {.seed = (uint32_t)seed, .threads = (int)threads};
    return builds ? build(arguments, work, error) : verify(arguments, work, error);
}

static const hc_option options[] = {
    {"output", 'o', "FILE", "build: the table file to write (default: CODE.table)", false},
    {"code", 0, "CODE", "build: ldpc (default) or ctc", false},
    {"iterations", 0, "N", "build: the decoder's limit (default: the code's own)", false},
    {"mcs", 0, "LIST", "build: such as 0-9,12,20 (default: 0-28)", false},
    {"effort", 0, "LEVEL", "build: full (default), or quick for a coarse table", false},
    {"seed", 0, "N", "of the payloads, noise, channels and sample (default: 1)", false},
    {"threads", 0, "N", "default: all; the result is the same for any number", false},
    {"quiet", 'q', NULL, "show no progress", false},
    {0}};

const hc_command hc_command_tables = {
    .name = "tables",
    .group = HC_GROUP_LINK,
    .operands = "build | verify [FILE...]",
    .min_operands = 1,
    .max_operands = 1 + MAX_FILES,
    .summary = "Measure the link abstraction with the link kernel, or check it",
    .details = "build encodes and decodes real blocks to get an error curve for each MCS, block\n"
               "size, HARQ kind and number of sends, and fits EESM and MIESM on faded channels.\n"
               "verify measures a sample of each FILE again, or of every built-in table, and\n"
               "exits with 1 if table and kernels have drifted apart.",
    .options = options,
    .run = run};
