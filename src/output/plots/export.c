/* Turns a script with inline data into one that a user can keep, edit and run. */
#include <string.h>

#include "output/plot.h"

#define INLINE_DATA "'-'"

typedef struct {
    const char *start;
    size_t length; /* without the line break */
} line;

/* Moves `rest` past the line. */
static line take_line(const char **rest) {
    const line first = {*rest, strcspn(*rest, "\n")};
    *rest += first.length + (first.start[first.length] != '\0');
    return first;
}

static bool starts_with(line text, const char *prefix) {
    return strncmp(text.start, prefix, strlen(prefix)) == 0;
}

static void add_line(hc_text *out, line text) {
    hc_text_append(out, text.start, text.length);
    hc_text_add(out, "\n");
}

/* After "./", gnuplot takes no name for a command. It reads four octal digits after a 0. */
static void add_file_name(hc_text *script, const char *variable, const char *path) {
    const char *const slash = strrchr(path, '/');
    hc_text_printf(script, "%s = \"./", variable);
    for (const char *c = slash ? slash + 1 : path; *c; c++) {
        const unsigned byte = (unsigned char)*c;
        if (byte < ' ' || strchr("\"'\\`@#", *c))
            hc_text_printf(script, byte < 64 ? "\\%04o" : "\\%o", byte);
        else
            hc_text_append(script, c, 1);
    }
    hc_text_add(script, "\"\n");
}

static void add_preamble(hc_plot_export *export, const char *picture_path, const char *data_path) {
    hc_text *const script = &export->script;
    hc_text_add(script, "# Written by hexcell. To draw the picture again: gnuplot THIS_FILE\n\n");
    add_file_name(script, "picture", picture_path);
    add_file_name(script, "data", data_path);
    hc_text_add(script, "\n# Both lie beside this script.\n"
                        "folder(path) = path eq '' || path[strlen(path):*] eq '/' ? path : \\\n"
                        "    folder(path[1:strlen(path) - 1])\n"
                        "if (exists('ARG0')) { cd folder(ARG0).'.' }\n\n");
    hc_text_add(&export->data, "# Written by hexcell. Two blank lines end a block, and one breaks "
                               "a curve.\n");
}

/* gnuplot would not count a block without points, and would count two blank lines as an end. */
static void move_block(const char **rest, size_t index, hc_text *data) {
    bool has_points = false, is_broken = false;
    hc_text_printf(data, "%s# index %zu\n", index ? "\n\n" : "", index);
    while (**rest) {
        const line row = take_line(rest);
        if (row.length == 1 && *row.start == 'e') break;
        if (row.length && is_broken) hc_text_add(data, "\n");
        if (row.length) add_line(data, row);
        has_points = has_points || (row.length && *row.start != '#');
        is_broken = has_points && !row.length;
    }
    if (!has_points) hc_text_add(data, "NaN NaN\n");
}

/* Gives each layer a line. A plot command holds none of the user's text. */
static void move_plot(line command, const char **rest, size_t *blocks, hc_plot_export *export) {
    hc_text *const script = &export->script;
    const size_t first = *blocks;
    for (const char *c = command.start; c < command.start + command.length; c++) {
        if (strncmp(c, INLINE_DATA, strlen(INLINE_DATA)) != 0) {
            hc_text_append(script, c, 1);
            continue;
        }
        hc_text_printf(script, "%sdata index %zu", *blocks > first ? "\\\n     " : "", *blocks);
        move_block(rest, (*blocks)++, &export->data);
        c += strlen(INLINE_DATA) - 1;
    }
    hc_text_add(script, "\n\n");
}

bool hc_plot_export_make(hc_plot_export *export, const hc_text *script, const char *picture_path,
                         const char *data_path, hc_error *error) {
    size_t blocks = 0;
    add_preamble(export, picture_path, data_path);
    for (const char *rest = hc_text_string(script); *rest;) {
        const line command = take_line(&rest);
        if (starts_with(command, "plot ") || starts_with(command, "splot "))
            move_plot(command, &rest, &blocks, export);
        else
            add_line(&export->script, command);
        if (starts_with(command, "set terminal "))
            hc_text_add(&export->script, "set output picture\n");
    }
    hc_text_add(&export->script, "unset output\n");
    return !(export->script.failed || export->data.failed) || hc_out_of_memory(error);
}

void hc_plot_export_free(hc_plot_export *export) {
    hc_text_free(&export->script);
    hc_text_free(&export->data);
}
