#ifndef HC_CLI_RESULTS_H
#define HC_CLI_RESULTS_H
#include "cli/command.h"
#include "output/plot.h"

/* What the commands that read a database share. Their first operand is its path. */

#define HC_FORMAT_OPTION                                                                           \
    { "format", 0, "FORMAT", "table (the default), csv or json", false }
#define HC_RUNS_OPTION                                                                             \
    { "run", 0, "RUN", "only this run: its id, label, name or a KEY=VALUE; may repeat", true }
#define HC_ONE_RUN_OPTION                                                                          \
    { "run", 0, "RUN", "its id, label, name or a KEY=VALUE; the first run by default", false }
#define HC_DROP_OPTION                                                                             \
    { "drop", 0, "N", "counted from 0; the first by default", false }
#define HC_PICTURE_OPTION                                                                          \
    { "output", 'o', "FILE", "a .png, .svg or .pdf file; the terminal by default", false }
#define HC_SCRIPT_OPTION                                                                           \
    { "script", 0, NULL, "also save gnuplot's script (.gp) and data (.dat) beside FILE", false }
#define HC_BASELINE_OPTION                                                                         \
    { "baseline", 0, "RUN", "its id, label, name or a KEY=VALUE; the first run by default", false }

/* Refuses a path that cannot be written, or that holds a database or a --reference. */
bool hc_check_output(const hc_arguments *arguments, const char *path, hc_error *error);
/* Leaves out the runs that --run does not name. */
bool hc_apply_runs_option(hc_results *results, const hc_arguments *arguments, hc_error *error);
/* Reads --run and --drop. */
bool hc_read_drop_options(const hc_arguments *arguments, hc_drop_choice *choice, hc_error *error);

typedef bool hc_text_maker(hc_results *results, const hc_arguments *arguments, hc_format format,
                           hc_text *out, hc_error *error);
/* Reads --format, and prints what `make` writes. */
bool hc_show_text(const hc_arguments *arguments, hc_text_maker *make, hc_error *error);

typedef bool hc_script_maker(hc_results *results, const hc_arguments *arguments,
                             const hc_plot_request *request, hc_text *script, hc_error *error);
/* Reads --output, --script and --direction, and saves or prints the picture of what `make` writes.
 */
bool hc_show_plot(const hc_arguments *arguments, const char *column, hc_script_maker *make,
                  hc_error *error);

/* Prints what `hexcell summary` does, for these runs of the database only. */
bool hc_print_summary(const char *path, const int64_t *run_ids, size_t count, hc_error *error);

#endif
