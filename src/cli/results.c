#include "cli/results.h"

#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/arena.h"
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

static bool is_same_file(const char *path, const char *other) {
    struct stat a, b;
    return stat(path, &a) == 0 && stat(other, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

static bool is_database(const char *path) {
    static const char magic[] = "SQLite format 3";
    char start[sizeof magic] = "";
    FILE *const file = fopen(path, "rb");
    if (!file) return false;
    const bool is_whole = fread(start, sizeof start, 1, file) == 1;
    fclose(file);
    return is_whole && memcmp(start, magic, sizeof magic) == 0;
}

bool hc_check_output(const hc_arguments *arguments, const char *path, hc_error *error) {
    if (!hc_file_check_writable(path, error)) return false;
    if (is_database(path))
        return hc_refuse(error, "cannot write '%s': it is a database; give -o another name", path);
    size_t count = 0;
    const char *const *const references = hc_option_values(arguments, "reference", &count);
    for (size_t i = 0; i < count; i++)
        if (is_same_file(path, references[i]))
            return hc_refuse(error, "cannot write '%s': it is a --reference; give -o another name",
                             path);
    return true;
}

/* Each is NULL unless it is wanted. */
typedef struct {
    const char *picture, *script, *data;
} plot_files;

static const char *with_ending(const char *path, const char *ending, hc_arena *arena) {
    const int stem = (int)(strrchr(path, '.') - path);
    const size_t size = (size_t)stem + strlen(ending) + 1;
    char *const changed = HC_NEW(arena, char, size);
    if (changed) snprintf(changed, size, "%.*s%s", stem, path, ending);
    return changed;
}

static bool choose_files(const hc_arguments *arguments, plot_files *files, hc_medium *medium,
                         hc_arena *arena, hc_error *error) {
    const bool wants_script = hc_option_value(arguments, "script");
    files->picture = hc_option_value(arguments, "output");
    if (!files->picture)
        return !wants_script || hc_refuse(error, "--script needs -o FILE, as in -o plot.pdf, which "
                                                 "gives plot.gp and plot.dat");
    if (!hc_medium_of_file(files->picture, medium, error) ||
        !hc_check_output(arguments, files->picture, error))
        return false;
    if (!wants_script) return true;
    files->script = with_ending(files->picture, ".gp", arena);
    files->data = with_ending(files->picture, ".dat", arena);
    if (!files->script || !files->data) return hc_out_of_memory(error);
    return hc_check_output(arguments, files->script, error) &&
           hc_check_output(arguments, files->data, error);
}

static bool save_script(const hc_text *script, plot_files files, hc_error *error) {
    hc_plot_export export = {0};
    const bool done =
        hc_plot_export_make(&export, script, files.picture, files.data, error) &&
        hc_file_replace(files.data, export.data.data, export.data.length, error) &&
        hc_file_replace(files.script, export.script.data, export.script.length, error);
    hc_plot_export_free(&export);
    return done;
}

static bool deliver(const hc_text *script, plot_files files, hc_error *error) {
    hc_text picture = {0};
    bool done = hc_gnuplot_draw(script, &picture, error) &&
                (!files.script || save_script(script, files, error));
    if (done && files.picture)
        done = hc_file_replace(files.picture, picture.data, picture.length, error);
    else if (done)
        print_lines(picture.data);
    hc_text_free(&picture);
    return done;
}

bool hc_show_plot(const hc_arguments *arguments, const char *column, hc_script_maker *make,
                  hc_error *error) {
    size_t direction = HC_RECORD_DIRECTIONS;
    if (!hc_option_choice(arguments, "direction", hc_direction_names, &direction, error))
        return false;
    hc_plot_request request = {.medium = HC_MEDIUM_TERMINAL,
                               .terminal_columns = terminal_columns(),
                               .column = column,
                               .direction = hc_direction_names[direction]};
    hc_arena arena = {0};
    plot_files files = {0};
    hc_text script = {0};
    hc_results *const results = choose_files(arguments, &files, &request.medium, &arena, error)
                                    ? hc_results_open(hc_operand(arguments, 0), error)
                                    : NULL;
    bool done = results && make(results, arguments, &request, &script, error);
    hc_results_close(results);
    done = done && deliver(&script, files, error);
    hc_text_free(&script);
    hc_arena_free(&arena);
    return done;
}
