#include "output/report/recipe.h"

#include <string.h>

#include "output/analysis/settings.h"
#include "output/text/shell.h"

/* A longer value, such as a list of positions, is never put on a command line. */
enum { MOST_VALUE_BYTES = 1000, MOST_DEPTH = 8, MOST_CHANGES = 12 };

typedef struct {
    const char *key, *value; /* the value in YAML */
} setting;

typedef struct {
    const char *yaml;
    setting *settings;
    size_t count;
    size_t *axes; /* the settings that its label names, in that order */
    size_t axis_count;
} scenario;

/* A stored scenario has a key on each line, and indents a section's keys by two spaces. */
static void read_settings(hc_results *results, scenario *run) {
    size_t lines = 1, prefix_lengths[MOST_DEPTH + 1] = {0};
    for (const char *c = run->yaml; *c; c++) lines += *c == '\n';
    run->settings = HC_NEW(&results->arena, setting, lines);
    run->axes = HC_NEW(&results->arena, size_t, lines);
    hc_text key = {0};
    for (const char *line = run->yaml, *end = NULL; run->axes && *line; line = end + (*end != 0)) {
        const size_t indent = strspn(line, " "), depth = indent / 2;
        const char *const colon = line + strcspn(line, ":\n");
        end = line + strcspn(line, "\n");
        if (*colon != ':' || depth >= MOST_DEPTH || prefix_lengths[depth] > key.length) continue;
        key.length = prefix_lengths[depth];
        hc_text_printf(&key, "%s%.*s", depth ? "." : "", (int)(colon - line - (int)indent),
                       line + indent);
        prefix_lengths[depth + 1] = key.length;
        if (end - colon <= 2) continue;
        const setting found = {
            hc_arena_copy_text(&results->arena, hc_text_string(&key), key.length),
            hc_arena_copy_text(&results->arena, colon + 2, (size_t)(end - colon - 2))};
        if (found.value) run->settings[run->count++] = found;
    }
    hc_sql_check_memory(&results->db, key.failed);
    hc_text_free(&key);
}

static bool is_long(setting each) { return strlen(each.value) > MOST_VALUE_BYTES; }

static bool is_axis(const scenario *run, size_t index) {
    for (size_t a = 0; a < run->axis_count; a++)
        if (run->axes[a] == index) return true;
    return false;
}

/* A sweep's label is "KEY=VALUE, KEY=VALUE". */
static void read_axes(scenario *run, const char *label) {
    for (const char *part = label; part; part = strstr(part, ", ")) {
        part += strspn(part, ", ");
        for (size_t i = 0; i < run->count; i++) {
            const size_t length = strlen(run->settings[i].key);
            if (strncmp(part, run->settings[i].key, length) == 0 && part[length] == '=' &&
                !is_long(run->settings[i]) && !is_axis(run, i))
                run->axes[run->axis_count++] = i;
        }
    }
}

static scenario read_scenario(hc_results *results, const hc_stored_run *stored) {
    hc_text yaml = {0};
    sqlite3_stmt *const row = hc_sql_prepare(
        &results->db, "SELECT scenario_yaml FROM runs WHERE run_id = %lld", stored->id);
    while (hc_sql_next(&results->db, row)) hc_text_add(&yaml, hc_sql_text_at(row, 0));
    scenario run = {.yaml = hc_keep_text(results, &yaml)};
    read_settings(results, &run);
    if (strcmp(stored->label, stored->name) != 0) read_axes(&run, stored->label);
    return run;
}

static bool has_same_keys(const scenario *a, const scenario *b) {
    if (a->count != b->count) return false;
    for (size_t i = 0; i < a->count; i++)
        if (strcmp(a->settings[i].key, b->settings[i].key) != 0) return false;
    return true;
}

static bool agree_on(const scenario *a, const scenario *b, size_t index) {
    return strcmp(a->settings[index].value, b->settings[index].value) == 0;
}

static bool differs_at_most_in(const scenario *a, const scenario *b, size_t index) {
    if (!has_same_keys(a, b) || a->axis_count != b->axis_count ||
        memcmp(a->axes, b->axes, a->axis_count * sizeof *a->axes) != 0)
        return false;
    for (size_t i = 0; i < a->count; i++)
        if (i != index && !agree_on(a, b, i)) return false;
    return true;
}

/* Whether block number `count` repeats the first, with a new value of the setting. */
static bool continues(const scenario *first, size_t block, size_t count, size_t index) {
    const scenario *const next = first + count * block;
    for (size_t i = 0; i < block; i++)
        if (!differs_at_most_in(&first[i], &next[i], index) || !agree_on(next, &next[i], index))
            return false;
    for (size_t i = 0; i < count; i++)
        if (agree_on(&first[i * block], next, index)) return false;
    return true;
}

/* Writes the options of the longest sweep that starts at `first`, from the axis that varies
 * fastest to the slowest. Returns its number of runs. */
static size_t add_sweep(hc_results *results, const scenario *first, size_t available,
                        hc_text *command) {
    const char **const options = HC_NEW(&results->arena, const char *, first->axis_count);
    size_t block = 1;
    for (size_t a = first->axis_count; options && a-- > 0;) {
        const size_t index = first->axes[a];
        hc_text option = {0};
        hc_text_printf(&option, "sweep.%s=[%s", first->settings[index].key,
                       first->settings[index].value);
        size_t count = 1;
        for (; (count + 1) * block <= available && continues(first, block, count, index); count++)
            hc_text_printf(&option, ", %s", first[count * block].settings[index].value);
        hc_text_add(&option, "]");
        options[a] = hc_keep_text(results, &option);
        block *= count;
    }
    for (size_t a = 0; options && a < first->axis_count; a++) {
        hc_text_add(command, " --set");
        hc_shell_add_word(command, options[a]);
    }
    return block;
}

static bool is_change(const scenario *file, const scenario *run, size_t index) {
    return !agree_on(file, run, index) && !is_axis(run, index);
}

/* Whether a few options turn the file into the run. */
static bool serves(const scenario *file, const scenario *run) {
    if (!has_same_keys(file, run)) return false;
    size_t changes = 0;
    for (size_t i = 0; i < run->count; i++) {
        if (!is_change(file, run, i)) continue;
        if (is_long(run->settings[i]) || ++changes > MOST_CHANGES) return false;
    }
    return true;
}

static void add_changes(hc_results *results, const scenario *file, const scenario *run,
                        hc_text *command) {
    for (size_t i = 0; i < run->count; i++) {
        if (!is_change(file, run, i)) continue;
        hc_text option = {0};
        hc_text_printf(&option, "%s=%s", run->settings[i].key, run->settings[i].value);
        hc_text_add(command, " --set");
        hc_shell_add_word(command, hc_keep_text(results, &option));
    }
}

hc_recipe hc_recipe_for(hc_results *results) {
    const size_t count = results->run_count;
    hc_recipe recipe = {HC_NEW(&results->arena, hc_recipe_file, count), 0, ""};
    scenario *const runs = HC_NEW(&results->arena, scenario, count);
    scenario *const files = HC_NEW(&results->arena, scenario, count);
    for (size_t r = 0; files && r < count; r++) runs[r] = read_scenario(results, &results->runs[r]);
    if (!files || results->arena.failed) return recipe;
    hc_text commands = {0};
    for (size_t r = 0; r < count;) {
        size_t f = 0;
        while (f < recipe.file_count && !serves(&files[f], &runs[r])) f++;
        if (f == recipe.file_count) {
            hc_text name = {0};
            hc_text_printf(&name, "scenario-%zu.yaml", f + 1);
            recipe.files[recipe.file_count++] =
                (hc_recipe_file){hc_keep_text(results, &name), runs[r].yaml};
            files[f] = runs[r];
        }
        hc_text_printf(&commands, "hexcell run %s -o reproduced.db", recipe.files[f].name);
        add_changes(results, &files[f], &runs[r], &commands);
        r += add_sweep(results, &runs[r], count - r, &commands);
        hc_text_add(&commands, "\n");
    }
    recipe.commands = hc_keep_text(results, &commands);
    return recipe;
}
