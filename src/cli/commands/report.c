#include "output/report.h"

#include <string.h>
#include <strings.h>

#include "base/file.h"
#include "cli/notes.h"
#include "cli/results.h"

static const hc_option options[] = {
    {"output", 'o', "FILE", "the .html file to write", false},
    HC_BASELINE_OPTION,
    HC_RUNS_OPTION,
    {0},
};

static bool check_path(const hc_arguments *arguments, const char *path, hc_error *error) {
    if (!path) return hc_refuse(error, "name the page with -o, as in -o report.html");
    const char *const ending = strrchr(path, '.');
    if (!ending || (strcasecmp(ending, ".html") != 0 && strcasecmp(ending, ".htm") != 0))
        return hc_refuse(error, "-o is '%s'; allowed: a name that ends in .html", path);
    return hc_check_output(arguments, path, error);
}

static bool run(const hc_arguments *arguments, hc_error *error) {
    const char *const path = hc_option_value(arguments, "output");
    if (!check_path(arguments, path, error)) return false;
    const hc_report_request request = {hc_option_value(arguments, "baseline"),
                                       hc_gnuplot_is_installed()};
    hc_text draft = {0}, page = {0};
    hc_results *const results = hc_results_open(hc_operand(arguments, 0), error);
    bool done = results && hc_apply_runs_option(results, arguments, error) &&
                hc_report_draft(results, request, &draft, error);
    hc_results_close(results);
    done = done && hc_report_draw(&draft, &page, error) &&
           hc_file_replace(path, page.data, page.length, error);
    if (done && !request.has_figures)
        hc_warn("the report has tables but no figures, because gnuplot is not on "
                "the PATH; on Debian or Ubuntu, install it with 'sudo apt install gnuplot-nox'");
    hc_text_free(&draft);
    hc_text_free(&page);
    return done;
}

const hc_command hc_command_report = {
    .name = "report",
    .group = HC_GROUP_RESULTS,
    .operands = "DB",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "Write a study's KPIs, differences and figures as one HTML page",
    .details = "The page needs no other file, no network and no scripts. It ends with the\n"
               "commands and the scenario that reproduce it. Its figures need gnuplot.",
    .options = options,
    .run = run,
};
