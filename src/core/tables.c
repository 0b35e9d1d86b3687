#include "core/tables.h"

#include <ctype.h>
#include <omp.h>
#include <stdlib.h>

#include "base/file.h"
#include "phyabs/abstraction/measure/build.h"
#include "phyabs/abstraction/measure/verify.h"

_Static_assert((int)HC_TABLES_MAX_ITERATIONS == (int)HC_TABLE_MAX_ITERATIONS, "as a file allows");

const char *const hc_effort_names[] = {
    [HC_EFFORT_FULL] = "full", [HC_EFFORT_QUICK] = "quick", NULL};

static const hc_table_effort efforts[] = {
    [HC_EFFORT_FULL] =
        {.size_ratio = 2.2,
         .first = {.curve_bits = 800e3, .least_trials = 120, .channels = 96, .channel_trials = 60},
         .later = {.curve_bits = 100e3, .least_trials = 30, .channels = 40, .channel_trials = 36}},
    [HC_EFFORT_QUICK] =
        {.size_ratio = 5,
         .first = {.curve_bits = 40e3, .least_trials = 30, .channels = 16, .channel_trials = 30},
         .later = {.curve_bits = 10e3, .least_trials = 20, .channels = 10, .channel_trials = 20}},
};

static int threads_of(const hc_tables_work *work) {
    return work->threads ? work->threads : omp_get_max_threads();
}

static bool find_code(const char *name, const hc_code **code, hc_error *error) {
    *code = hc_code_find(name);
    if (*code) return true;
    hc_text allowed = {0};
    for (size_t i = 0; hc_code_name(i); i++)
        hc_text_printf(&allowed, "%s%s", i ? ", " : "", hc_code_name(i));
    hc_error_set(error, HC_BAD_INPUT, "--code is '%s'; allowed: %s", name,
                 hc_text_string(&allowed));
    hc_text_free(&allowed);
    return false;
}

static bool read_index(const char **at, unsigned long *index) {
    if (!isdigit((unsigned char)**at)) return false;
    char *end = NULL;
    *index = strtoul(*at, &end, 10);
    *at = end;
    return *index < HC_STANDARD_MCS_COUNT;
}

static bool read_range(const char **at, uint32_t *set) {
    unsigned long first = 0, last = 0;
    if (!read_index(at, &first)) return false;
    last = first;
    if (**at == '-') {
        ++*at;
        if (!read_index(at, &last) || last < first) return false;
    }
    *set |= (2U << last) - (1U << first);
    return true;
}

static bool read_mcs_set(const char *list, uint32_t *set, hc_error *error) {
    *set = list ? 0 : (1U << HC_STANDARD_MCS_COUNT) - 1;
    if (!list) return true;
    for (const char *at = list; read_range(&at, set); at++) {
        if (*at == '\0') return true;
        if (*at != ',') break;
    }
    return hc_refuse(
        error, "--mcs is '%s'; allowed: numbers and rising ranges from 0 to %d, such as 0-9,12,20",
        list, HC_STANDARD_MCS_COUNT - 1);
}

bool hc_tables_build(const hc_tables_request *request, const hc_tables_work *work,
                     hc_error *error) {
    hc_table_recipe recipe = {
        .effort = efforts[request->effort], .seed = work->seed, .program = "hexcell " HC_VERSION};
    if (!find_code(request->code, &recipe.code, error) ||
        !read_mcs_set(request->mcs, &recipe.mcs_set, error) ||
        !hc_file_check_writable(request->path, error))
        return false;
    recipe.iterations = request->iterations ? request->iterations : recipe.code->default_iterations;
    hc_text command = {0}, text = {0};
    hc_text_printf(&command, "hexcell tables build --code %s --iterations %u --effort %s --seed %u",
                   recipe.code->name, recipe.iterations, hc_effort_names[request->effort],
                   work->seed);
    if (request->mcs) hc_text_printf(&command, " --mcs %s", request->mcs);
    recipe.command = hc_text_string(&command);
    const bool built =
        hc_link_table_build(&recipe, threads_of(work), work->progress, &text, error) &&
        hc_file_replace(request->path, text.data, text.length, error);
    hc_text_free(&command);
    hc_text_free(&text);
    return built;
}

typedef struct {
    const char *name;
    hc_link_table *table;
} named_table;

/* One table's part in the progress of all. */
typedef struct {
    const hc_progress *whole;
    size_t index, count;
} progress_part;

static bool report_part(void *context, double share_done) {
    const progress_part *const part = context;
    return hc_progress_report(part->whole,
                              ((double)part->index + share_done) / (double)part->count);
}

static bool verify_each(const named_table *tables, size_t count, const hc_tables_work *work,
                        hc_text *report, hc_error *error) {
    progress_part part = {work->progress, 0, count};
    const hc_survey survey = {work->seed, threads_of(work), &(hc_progress){report_part, &part}};
    const char *drifted = NULL;
    for (size_t i = 0; i < count; i++) {
        part.index = i;
        const named_table *const named = &tables[i];
        const hc_link_table *const table = named->table;
        bool agrees = false;
        hc_text_printf(report, "%s: code %s, %u iterations, %zu MCSs\n", named->name,
                       table->code->name, table->iterations, table->mcs_count);
        if (!hc_link_table_verify(table, &survey, report, &agrees, error)) {
            hc_error_prefix(error, "%s: ", named->name);
            return false;
        }
        if (agrees) hc_text_add(report, "  table and kernels agree\n");
        if (!agrees && !drifted) drifted = named->name;
    }
    return !drifted || hc_fail(error,
                               "%s: table and kernels have drifted apart; make it again with "
                               "'hexcell tables build'",
                               drifted);
}

bool hc_tables_verify(const char *const *paths, size_t count, const hc_tables_work *work,
                      hc_text *report, hc_error *error) {
    const bool built_in = count == 0;
    while (built_in && hc_link_table_builtin_name(count)) count++;
    named_table *const tables = calloc(count + 1, sizeof *tables);
    if (!tables) return hc_out_of_memory(error);
    size_t opened = 0;
    for (; opened < count; opened++) {
        const char *const name = built_in ? hc_link_table_builtin_name(opened) : paths[opened];
        tables[opened] = (named_table){name, built_in ? hc_link_table_builtin(name, error)
                                                      : hc_link_table_read(name, error)};
        if (!tables[opened].table) break;
    }
    const bool verified = opened == count && verify_each(tables, count, work, report, error);
    for (size_t i = 0; i < opened; i++) hc_link_table_destroy(tables[i].table);
    free(tables);
    return verified;
}
