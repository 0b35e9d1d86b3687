#include "cli/results.h"

#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/file.h"
#include "output/database/schema.h"

enum { USUAL_COLUMNS = 80, MIN_COLUMNS = 50, MAX_COLUMNS = 120 };

bool hc_apply_runs_option(hc_results *results, const hc_arguments *arguments, hc_error *error) {
    size_t count = 0;
    const char *const *const words = hc_option_values(arguments, "run", &count);
    return hc_results_keep_named(results, words, count, error);
}

bool hc_read_drop_options(const hc_arguments *arguments, hc_drop_choice *choice, hc_error *error) {
    size_t count = 0;
    const char *const *const runs = hc_option_values(arguments, "run", &count);
    if (count > 1) return hc_refuse(error, "--run is given %zu times; this shows one run", count);
    *choice = (hc_drop_choice){count ? *runs : NULL, -1};
    return hc_option_integer(arguments, "drop", 0, INT32_MAX, &choice->drop_id, error);
}

/* Closes first, so that a pager on our output does not hold up a running study. */
static bool close_and_print(hc_results *results, bool done, hc_text *out) {
    hc_results_close(results);
    if (done) fwrite(hc_text_string(out), 1, out->length, stdout);
    hc_text_free(out);
    return done;
}

bool hc_show_text(const hc_arguments *arguments, hc_text_maker *make, hc_error *error) {
    size_t format = HC_FORMAT_TABLE;
    if (!hc_option_choice(arguments, "format", hc_format_names, &format, error)) return false;
    hc_text out = {0};
    hc_results *const results = hc_results_open(hc_operand(arguments, 0), error);
    const bool done = results && make(results, arguments, (hc_format)format, &out, error);
    return close_and_print(results, done, &out);
}

bool hc_print_summary(const char *path, const int64_t *run_ids, size_t count, hc_error *error) {
    hc_text out = {0};
    hc_results *const results = hc_results_open(path, error);
    const bool done = results && hc_results_keep_ids(results, run_ids, count, error) &&
                      hc_write_summary(results, HC_FORMAT_TABLE, &out, error);
    return close_and_print(results, done, &out);
}

static int terminal_columns(void) {
    struct winsize size = {0};
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_col == 0) return USUAL_COLUMNS;
    if (size.ws_col < MIN_COLUMNS) return MIN_COLUMNS;
    return size.ws_col < MAX_COLUMNS ? size.ws_col : MAX_COLUMNS;
}

/* gnuplot pads every line, and leaves the last one open. */
static void print_lines(const char *text) {
    while (*text) {
        const size_t length = strcspn(text, "\n");
        size_t shown = length;
        while (shown && text[shown - 1] == ' ') shown--;
        printf("%.*s\n", (int)shown, text);
        text += length + (text[length] != '\0');
    }
}

static bool deliver(const hc_text *script, const char *path, hc_error *error) {
    hc_text picture = {0};
    bool done = hc_gnuplot_draw(script, &picture, error);
    if (done && path)
        done = hc_file_replace(path, picture.data, picture.length, error);
    else if (done)
        print_lines(picture.data);
    hc_text_free(&picture);
    return done;
}

bool hc_show_plot(const hc_arguments *arguments, const char *column, hc_script_maker *make,
                  hc_error *error) {
    const char *const path = hc_option_value(arguments, "output");
    size_t direction = HC_RECORD_DIRECTIONS;
    if (!hc_option_choice(arguments, "direction", hc_direction_names, &direction, error))
        return false;
    hc_plot_request request = {.medium = HC_MEDIUM_TERMINAL,
                               .terminal_columns = terminal_columns(),
                               .column = column,
                               .direction = hc_direction_names[direction]};
    if (path &&
        !(hc_medium_of_file(path, &request.medium, error) && hc_file_check_writable(path, error)))
        return false;
    hc_text script = {0};
    hc_results *const results = hc_results_open(hc_operand(arguments, 0), error);
    bool done = results && make(results, arguments, &request, &script, error);
    hc_results_close(results);
    done = done && deliver(&script, path, error);
    hc_text_free(&script);
    return done;
}
