#include "core/studies/code_hopping/files.h"

#include <ctype.h>
#include <math.h>

#include "base/csv/table.h"
#include "core/scenario/scenario.h"

enum { MAX_COLUMNS = 5, MAX_LINES = 10000 };
/* Beyond this, a basic code's estimates are of no use. */
#define MAX_NOISE_GAIN 100.0

/* A row's cells, in the order of its form's headings; "" for a column that the file lacks. */
typedef struct {
    const hc_csv_table *table;
    const char *const *headings;
    const char *cells[MAX_COLUMNS];
} row;

typedef struct {
    const char *const *headings; /* ending with NULL */
    size_t required;             /* the first so many */
    bool (*take)(const row *from, void *contents, hc_error *error);
} form;

static const char *const hop_headings[] = {"sf", "code", "h", "hopped_code", NULL};
static const char *const basic_headings[] = {"burst_type", "basic_code_hex", "cell_parameter",
                                             NULL};
static const char *const default_headings[] = {"sf",     "code",     "burst_type",
                                               "k_cell", "midamble", NULL};

/* "Hopped code" is hopped_code. */
static bool is_heading(const char *cell, const char *heading) {
    for (; *heading; cell++, heading++)
        if ((*cell == ' ' || *cell == '-' ? '_' : tolower((unsigned char)*cell)) != *heading)
            return false;
    return !*cell;
}

static bool is_known(const char *cell) {
    const char *const *const lists[] = {hop_headings, basic_headings, default_headings};
    for (size_t i = 0; i < HC_COUNT(lists); i++)
        for (const char *const *heading = lists[i]; *heading; heading++)
            if (is_heading(cell, *heading)) return true;
    return false;
}

static bool refuse_headings(const char *path, const form *of, size_t missing, hc_error *error) {
    hc_text list = {0};
    for (size_t i = 0; i < of->required; i++)
        hc_text_printf(&list, "%s%s", i ? ", " : "", of->headings[i]);
    hc_error_set(error, HC_BAD_INPUT, "'%s' has no column %s; it needs a row of headings with %s",
                 path, of->headings[missing], hc_text_string(&list));
    hc_text_free(&list);
    return false;
}

static bool take_rows(const hc_csv_table *table, const form *of, void *contents, hc_error *error) {
    size_t columns[MAX_COLUMNS] = {0};
    for (size_t i = 0; of->headings[i]; i++) {
        while (columns[i] < table->column_count &&
               !is_heading(table->headers[columns[i]], of->headings[i]))
            columns[i]++;
        if (columns[i] == table->column_count && i < of->required)
            return refuse_headings(table->path, of, i, error);
    }
    for (const hc_csv_row *next = table->rows; next < table->rows + table->row_count; next++) {
        row picked = {table, of->headings, {"", "", "", "", ""}};
        for (size_t i = 0; of->headings[i]; i++)
            if (columns[i] < table->column_count) picked.cells[i] = next->cells[columns[i]];
        if (of->take(&picked, contents, error)) continue;
        hc_error_prefix(error, "%s:%zu: ", table->path, next->line);
        return false;
    }
    return true;
}

static bool read_file(const char *path, const form *of, void *contents, hc_error *error) {
    hc_arena arena = {0};
    hc_csv_table table;
    const bool done = hc_csv_read_headed(path, MAX_LINES, is_known, &arena, &table, error) &&
                      take_rows(&table, of, contents, error);
    hc_arena_free(&arena);
    return done;
}

static bool read_whole(const row *from, size_t column, uint32_t least, uint32_t most,
                       uint32_t *value, hc_error *error) {
    hc_csv_number number;
    if (!hc_csv_read_number(from->table, from->cells[column], &number, error)) {
        hc_error_prefix(error, "%s: ", from->headings[column]);
        return false;
    }
    if (number.is_percent || number.value != floor(number.value) || number.value < least ||
        number.value > most)
        return hc_refuse(error, "%s is %.40s; allowed: a whole number from %u to %u",
                         from->headings[column], from->cells[column], least, most);
    *value = (uint32_t)number.value;
    return true;
}

/* From the columns sf and code. */
static bool read_code(const row *from, hc_ovsf_code *code, hc_error *error) {
    uint32_t factor, number;
    return read_whole(from, 0, 1, HC_TDD_MAX_FACTOR, &factor, error) &&
           read_whole(from, 1, 1, factor, &number, error) &&
           hc_tdd_code_named(factor, number, code, error);
}

static bool fill_once(uint8_t *entry, uint32_t value, hc_error *error) {
    if (*entry) return hc_refuse(error, "an earlier row has this entry too; delete one of them");
    *entry = (uint8_t)value;
    return true;
}

/* While it is read, the table holds code numbers, so that 0 marks a gap. */
static bool take_hop(const row *from, void *contents, hc_error *error) {
    hc_hop_table *const table = contents;
    hc_ovsf_code code;
    uint32_t h, hopped;
    return read_code(from, &code, error) && read_whole(from, 2, 0, HC_HOPS - 1, &h, error) &&
           read_whole(from, 3, 1, code.factor, &hopped, error) &&
           fill_once(&table->index[hc_tdd_node(code)][h], hopped, error);
}

static bool read_hop_table(const char *path, void *contents, hc_error *error) {
    hc_hop_table *const table = contents;
    if (!read_file(path, &(form){hop_headings, 4, take_hop}, table, error)) return false;
    memset(table->index[1], 0, sizeof table->index[1]); /* SF 1 has nowhere to go */
    for (uint32_t node = 2; node < HC_TDD_NODES; node++)
        for (uint32_t h = 0; h < HC_HOPS; h++) {
            const hc_ovsf_code code = hc_tdd_code_at(node);
            if (!table->index[node][h])
                return hc_refuse(error,
                                 "'%s' has no row for sf %u, code %u and h %u; it needs every code "
                                 "of SF 2 to 16 at h 0 to 15",
                                 path, code.factor, code.index + 1, h);
            table->index[node][h]--;
        }
    if (hc_hop_table_check(table, error)) return true;
    hc_error_prefix(error, "%s: ", path);
    return false;
}

static bool gives_estimates(const hc_tdd_burst *burst, const hc_basic_midamble *basic,
                            hc_error *error) {
    hc_arena arena = {0};
    hc_midambles *const midambles = hc_midambles_create(burst, 1, &arena);
    const bool gives =
        (midambles || hc_out_of_memory(error)) &&
        (hc_midambles_tune(midambles, basic) <= MAX_NOISE_GAIN ||
         hc_refuse(error,
                   "this basic code raises the noise of a channel estimate by more than 20 dB; "
                   "allowed: one without nulls in its spectrum"));
    hc_arena_free(&arena);
    return gives;
}

/* A row without a cell parameter is for all. */
static bool take_basic(const row *from, void *contents, hc_error *error) {
    hc_basic_midambles *const all = contents;
    const bool is_for_all = !*from->cells[2];
    uint32_t type, first = 0;
    hc_basic_midamble basic;
    if (!read_whole(from, 0, 1, HC_TDD_BURST_TYPES, &type, error) ||
        !(is_for_all || read_whole(from, 2, 0, HC_TDD_CELL_PARAMETERS - 1, &first, error)) ||
        !hc_basic_midamble_parse(hc_tdd_burst_of(type), from->cells[1], &basic, error) ||
        !gives_estimates(hc_tdd_burst_of(type), &basic, error))
        return false;
    for (uint32_t cell = first; cell < (is_for_all ? HC_TDD_CELL_PARAMETERS : first + 1); cell++) {
        if (all->codes[type - 1][cell].signs[0])
            return hc_refuse(error,
                             "an earlier row has a code for burst type %u and cell parameter %u "
                             "too; give each row a cell_parameter of its own",
                             type, cell);
        all->codes[type - 1][cell] = basic;
    }
    return true;
}

static bool read_basic_midambles(const char *path, void *contents, hc_error *error) {
    return read_file(path, &(form){basic_headings, 2, take_basic}, contents, error);
}

static bool take_default(const row *from, void *contents, hc_error *error) {
    hc_default_midambles *const all = contents;
    hc_ovsf_code code;
    uint32_t type, count, midamble;
    size_t index;
    if (!read_code(from, &code, error) ||
        !read_whole(from, 2, 1, HC_TDD_BURST_TYPES, &type, error) ||
        !read_whole(from, 3, 3, 16, &count, error) ||
        !hc_midamble_set_find(type, count, &index, error))
        return false;
    const hc_midamble_set set = hc_midamble_set_builtin(index);
    if (!read_whole(from, 4, 1, hc_midamble_at(&set, count - 1), &midamble, error)) return false;
    for (size_t place = 0; place < count; place++)
        if (hc_midamble_at(&set, place) == midamble)
            return fill_once(&all->midambles[index][hc_tdd_node(code)], midamble, error);
    return hc_refuse(error, "midamble is %u; allowed with k_cell %u: an odd one", midamble, count);
}

static bool read_default_midambles(const char *path, void *contents, hc_error *error) {
    return read_file(path, &(form){default_headings, 5, take_default}, contents, error);
}

const hc_file_reader hc_hop_table_reader = {
    sizeof(hc_hop_table), offsetof(hc_scenario, code_hopping.hop_table.contents), read_hop_table};
const hc_file_reader hc_basic_midambles_reader = {
    sizeof(hc_basic_midambles), offsetof(hc_scenario, code_hopping.basic_midambles.contents),
    read_basic_midambles};
const hc_file_reader hc_default_midambles_reader = {
    sizeof(hc_default_midambles), offsetof(hc_scenario, code_hopping.default_midambles.contents),
    read_default_midambles};
