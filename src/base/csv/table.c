#include "base/csv/table.h"

#include <limits.h>
#include <math.h>
#include <string.h>
#include <strings.h>

#include "base/csv/number.h"
#include "base/encoding.h"
#include "base/file.h"

#define DIGITS "0123456789"
#define SEPARATORS "\t;,|"

enum { MAX_BYTES = 32 << 20, MAX_CELLS = 4000000, MAX_LINES = 1100000 };

static const char *cell_at(const hc_csv_row *row, size_t column) {
    return column < row->cell_count ? row->cells[column] : "";
}

static bool marks_no_value(const char *cell) {
    static const char *const marks[] = {"nan",     "inf",   "-inf",  "infinity", "na",
                                        "n/a",     "null",  "none",  "#n/a",     "#div/0!",
                                        "#value!", "#num!", "#ref!", "#name?"};
    for (size_t i = 0; i < HC_COUNT(marks); i++)
        if (strcasecmp(cell, marks[i]) == 0) return true;
    return false;
}

/* A mistyped or missing number, such as "1.2.3", "1O" or "NaN", is not taken for a heading. */
static bool is_words(const char *cell) {
    const size_t start = strspn(cell, DIGITS "+-.,");
    const bool is_typo = strpbrk(cell, DIGITS) && start && strlen(cell + start) <= 1;
    return *cell && !is_typo && !marks_no_value(cell) && !hc_csv_is_number(cell);
}

typedef struct {
    size_t words, figures;
} census;

static census count_cells(const hc_csv_row *row) {
    census found = {0};
    for (size_t c = 0; c < row->cell_count; c++) {
        if (is_words(row->cells[c]))
            found.words++;
        else if (*row->cells[c])
            found.figures++;
    }
    return found;
}

/* The data follow the last row of words alone, above the first row of figures alone. In a table
 * with a column of names, they start at the first figure. */
static size_t first_data_row(hc_csv_rows split) {
    size_t after_words = 0, first_figure = split.count;
    for (size_t r = 0; r < split.count; r++) {
        const census found = count_cells(&split.rows[r]);
        if (!found.words) return after_words;
        if (!found.figures) after_words = r + 1;
        if (found.figures && r < first_figure) first_figure = r;
    }
    return first_figure;
}

/* Whether it parts the cells of at least half of the rows that have a number. */
static bool separates(const char *text, char separator) {
    if (!strchr(text, separator)) return false;
    hc_arena scratch = {0};
    const hc_csv_rows split = hc_csv_split(text, separator, &scratch);
    size_t parted = 0, whole = 0;
    for (size_t r = 0; r < split.count; r++)
        if (count_cells(&split.rows[r]).figures)
            ++*(split.rows[r].cell_count > 1 ? &parted : &whole);
    hc_arena_free(&scratch);
    return parted && parted >= whole;
}

typedef enum { COMMA_SEPARATES, COMMA_IS_DECIMAL, COMMA_UNCLEAR } comma_role;

/* "1,5" is two cells, or one. A spreadsheet gives decimals one length, or no final zero; it gives
 * a cell no leading zero; and it writes a separator in every row. */
static comma_role judge_commas(hc_csv_rows split, size_t first) {
    bool has_final_zero = false, lengths_differ = false, proves_decimal = false;
    size_t with_comma = 0, first_length = 0;
    for (size_t r = first; r < split.count; r++) {
        const hc_csv_row *const row = &split.rows[r];
        const char *const tail = cell_at(row, 1);
        const size_t length = strspn(tail, DIGITS);
        if (row->cell_count > 2 || strpbrk(row->cells[0], ".,%") || strpbrk(tail, ".,") ||
            (row->cell_count == 2 && (!length || !hc_csv_is_number(row->cells[0]))))
            return COMMA_SEPARATES;
        if (r == first) first_length = length;
        with_comma += length > 0;
        lengths_differ |= length != first_length;
        has_final_zero |= length && tail[length - 1] == '0';
        proves_decimal |= !length || (length > 1 && *tail == '0');
    }
    const bool has_two_headers = first && count_cells(&split.rows[first - 1]).words > 1;
    if (!with_comma || (has_final_zero && lengths_differ) || has_two_headers)
        return COMMA_SEPARATES;
    return proves_decimal ? COMMA_IS_DECIMAL : COMMA_UNCLEAR;
}

static bool guess_separator(hc_csv_table *table, const char *text, hc_arena *arena,
                            hc_error *error) {
    for (const char *candidate = "\t;|"; *candidate; candidate++) {
        table->separator = *candidate;
        if (separates(text, *candidate)) return true;
    }
    const hc_csv_rows split = hc_csv_split(text, ',', arena);
    const size_t first = first_data_row(split);
    const comma_role role = judge_commas(split, first);
    table->separator = role == COMMA_SEPARATES ? ',' : 0;
    if (role != COMMA_UNCLEAR) return true;
    const hc_csv_row *const row = &split.rows[first];
    return hc_refuse(error,
                     "%s:%zu: '%.40s,%.40s' could be two numbers, or one with a decimal comma; add "
                     "a first line 'sep=,' for two, or 'sep=;' for one",
                     table->path, row->line, cell_at(row, 0), cell_at(row, 1));
}

/* Excel's "sep=;". Blanks the line, which keeps the others' numbers. Returns 0 without one. */
static char take_declared_separator(char *text) {
    const char *const start = text + (*text == '"');
    if (strncasecmp(start, "sep=", 4) != 0 || !start[4] || !strchr(",;\t|: ", start[4])) return 0;
    const char separator = start[4];
    memset(text, ' ', strcspn(text, "\n"));
    return separator;
}

static bool has_data(hc_csv_rows data, size_t column) {
    for (size_t r = 0; r < data.count; r++)
        if (*cell_at(&data.rows[r], column)) return true;
    return false;
}

static bool refuse_cells(const char *path, hc_error *error) {
    return hc_refuse(error, "'%s' has more than the limit of %d cells", path, MAX_CELLS);
}

/* Gives every row the same cells: those of the columns that have data or a header. The data start
 * at row `first`, below the header unless that is 0. */
static bool square_up(hc_csv_table *table, hc_csv_rows split, size_t first, hc_arena *arena,
                      hc_error *error) {
    const hc_csv_row *const header = first ? &split.rows[first - 1] : NULL;
    const hc_csv_rows data = {.rows = split.rows + first, .count = split.count - first};
    size_t width = first ? header->cell_count : 0;
    for (size_t r = 0; r < data.count; r++)
        if (data.rows[r].cell_count > width) width = data.rows[r].cell_count;
    if (width > MAX_CELLS / data.count) return refuse_cells(table->path, error);
    const char **const cells = HC_NEW(arena, const char *, width *data.count);
    table->headers = HC_NEW(arena, const char *, width);
    if (!cells || !table->headers) return hc_out_of_memory(error);
    for (size_t c = 0; c < width; c++) {
        if (!has_data(data, c) && !(first && *cell_at(header, c))) continue;
        for (size_t r = 0; r < data.count; r++)
            cells[r * width + table->column_count] = cell_at(&data.rows[r], c);
        table->headers[table->column_count++] = first ? cell_at(header, c) : "";
    }
    for (size_t r = 0; r < data.count; r++)
        data.rows[r] = (hc_csv_row){.cells = cells + r * width,
                                    .cell_count = table->column_count,
                                    .line = data.rows[r].line};
    table->rows = data.rows;
    table->row_count = data.count;
    return true;
}

/* Names such as "12.1" in other columns say nothing about the mark. */
static bool find_decimal_mark(hc_csv_table *table, hc_csv_column_test *is_numeric,
                              hc_error *error) {
    size_t shown_line = 0;
    for (const hc_csv_row *row = table->rows; row < table->rows + table->row_count; row++)
        for (size_t c = 0; c < row->cell_count; c++) {
            const char mark = hc_csv_mark_shown(row->cells[c]);
            if (!mark || mark == table->decimal_mark ||
                (is_numeric && !is_numeric(table->headers[c])))
                continue;
            if (table->decimal_mark)
                return hc_refuse(error,
                                 "%s:%zu: '%.40s' has the decimal mark '%c', but line %zu has "
                                 "'%c'; use one throughout",
                                 table->path, row->line, row->cells[c], mark, shown_line,
                                 table->decimal_mark);
            table->decimal_mark = mark;
            shown_line = row->line;
        }
    return true;
}

static bool parse(hc_csv_table *table, char *text, hc_arena *arena, hc_error *error) {
    table->separator = take_declared_separator(text);
    if (!table->separator && !guess_separator(table, text, arena, error)) return false;
    const hc_csv_rows split = hc_csv_split(text, table->separator, arena);
    if (!split.rows || arena->failed) return hc_out_of_memory(error);
    if (split.open_quote_line)
        return hc_refuse(error, "%s:%zu: a quote is never closed", table->path,
                         split.open_quote_line);
    if (!split.count) return hc_refuse(error, "'%s' is empty", table->path);
    const size_t first = first_data_row(split);
    if (first == split.count)
        return hc_refuse(error,
                         "%s:%zu: there is no number in '%.40s' or above it; write numbers "
                         "without units, parted by commas, semicolons or tabs",
                         table->path, split.rows[first - 1].line, split.rows[first - 1].cells[0]);
    return square_up(table, split, first, arena, error) && find_decimal_mark(table, NULL, error);
}

/* Counts bytes, which serves in any encoding, before lines and cells take time and memory. */
static bool check_size(const char *path, const hc_text *bytes, size_t max_lines, hc_error *error) {
    size_t counts[UCHAR_MAX + 1] = {0};
    for (size_t i = 0; i < bytes->length; i++) counts[(unsigned char)bytes->data[i]]++;
    if (counts['\n'] > max_lines || counts['\r'] > max_lines)
        return hc_refuse(error, "'%s' has more than the limit of %zu lines", path, max_lines);
    for (const char *separator = SEPARATORS; *separator; separator++)
        if (counts[(unsigned char)*separator] > MAX_CELLS) return refuse_cells(path, error);
    return true;
}

static bool read_text(const char *path, size_t max_lines, hc_text *text, hc_error *error) {
    hc_text bytes = {0};
    const bool done = hc_file_read(path, MAX_BYTES, &bytes, error) &&
                      check_size(path, &bytes, max_lines, error) &&
                      hc_decode_text(hc_text_string(&bytes), bytes.length, text, error);
    hc_text_free(&bytes);
    if (!done) return false;
    if (text->length && text->data[text->length - 1] == '\x1a') /* MS-DOS's end of file */
        text->data[--text->length] = '\0';
    return strlen(hc_text_string(text)) == text->length ||
           hc_refuse(error, "'%s' is not text; save a workbook as CSV", path);
}

bool hc_csv_read(const char *path, hc_arena *arena, hc_csv_table *table, hc_error *error) {
    *table = (hc_csv_table){.path = path};
    hc_text text = {0};
    const bool done = read_text(path, MAX_LINES, &text, error) &&
                      parse(table, text.data ? text.data : (char[]){""}, arena, error);
    hc_text_free(&text);
    return done;
}

/* The rows from the header on; none without one. */
static hc_csv_rows from_header(hc_csv_rows split, hc_csv_column_test *is_numeric) {
    for (; split.count; split.rows++, split.count--) {
        size_t known = 0;
        for (size_t c = 0; c < split.rows->cell_count; c++)
            known += is_numeric(split.rows->cells[c]);
        if (known >= 2) break;
    }
    return split;
}

/* An unquoted decimal comma adds a cell to its row, and a stray quote swallows the next rows. */
static bool check_shapes(const hc_csv_table *table, hc_csv_rows split, hc_error *error) {
    for (const hc_csv_row *row = split.rows + 1; row < split.rows + split.count; row++) {
        if (table->separator == ',' && row->cell_count > split.rows->cell_count)
            return hc_refuse(error,
                             "%s:%zu: this row has more cells than the headings; if commas are "
                             "decimal marks here, save the file with semicolons between cells",
                             table->path, row->line);
        if (row->most_swallowed_separators + 1 >= split.rows->cell_count)
            return hc_refuse(error,
                             "%s:%zu: a quote in this row runs on into the next rows; delete it",
                             table->path, row->line);
    }
    return true;
}

static bool parse_headed(hc_csv_table *table, char *text, hc_csv_column_test *is_numeric,
                         hc_arena *arena, hc_error *error) {
    const char declared[] = {take_declared_separator(text), 0};
    hc_csv_rows split = {0};
    for (const char *next = *declared ? declared : SEPARATORS; *next && !split.count; next++) {
        table->separator = *next;
        split = from_header(hc_csv_split(text, *next, arena), is_numeric);
    }
    if (arena->failed) return hc_out_of_memory(error);
    if (!split.count) return true;
    if (split.open_quote_line)
        return hc_refuse(error, "%s:%zu: a quote is never closed", table->path,
                         split.open_quote_line);
    if (split.count == 1)
        return hc_refuse(error, "%s:%zu: no row follows the headings", table->path,
                         split.rows->line);
    return check_shapes(table, split, error) && square_up(table, split, 1, arena, error) &&
           find_decimal_mark(table, is_numeric, error);
}

bool hc_csv_read_headed(const char *path, size_t max_lines, hc_csv_column_test *is_numeric,
                        hc_arena *arena, hc_csv_table *table, hc_error *error) {
    *table = (hc_csv_table){.path = path};
    hc_text text = {0};
    const bool done = read_text(path, max_lines, &text, error) &&
                      (!text.data || parse_headed(table, text.data, is_numeric, arena, error));
    hc_text_free(&text);
    return done;
}

bool hc_csv_has_numbers(const hc_csv_table *table, size_t column) {
    for (size_t r = 0; r < table->row_count; r++) {
        const char *const cell = table->rows[r].cells[column];
        if (*cell && (!is_words(cell) || strspn(cell + strspn(cell, "+-.,("), DIGITS))) return true;
    }
    return false;
}

/* Where no number shows the decimal mark, "1.234" is a decimal between commas and "1,234" one
 * between semicolons. Anything else could be either. */
bool hc_csv_read_number(const hc_csv_table *table, const char *cell, hc_csv_number *number,
                        hc_error *error) {
    char mark = table->separator == ';' ? ',' : '.';
    if (table->decimal_mark) mark = table->decimal_mark;
    if (!*cell) return hc_refuse(error, "a value is missing; fill it in, or delete the row");
    if (!hc_csv_parse_number(cell, mark, number))
        return hc_refuse(error, "'%.40s' is not a number", cell);
    const char *const doubtful = table->separator == ';'    ? "."
                                 : table->separator == '\t' ? ".,"
                                                            : ",";
    return table->decimal_mark || !strpbrk(cell, doubtful) ||
           hc_refuse(error,
                     "'%.40s' could have a decimal mark or a thousands separator; save the "
                     "numbers without separators, or with more or fewer than three decimals",
                     cell);
}

bool hc_csv_numbers(const hc_csv_table *table, size_t column, hc_arena *arena,
                    hc_csv_column *numbers, hc_error *error) {
    *numbers = (hc_csv_column){table->headers[column], HC_NEW(arena, double, table->row_count),
                               false, INFINITY, -INFINITY};
    if (!numbers->values) return hc_out_of_memory(error);
    for (size_t r = 0; r < table->row_count; r++) {
        const hc_csv_row *const row = &table->rows[r];
        hc_csv_number number;
        if (!hc_csv_read_number(table, row->cells[column], &number, error)) {
            hc_error_prefix(error, "%s:%zu: ", table->path, row->line);
            return false;
        }
        if (r && number.is_percent != numbers->is_percent)
            return hc_refuse(error, "%s:%zu: '%.40s' has %s %% sign, unlike the rows above",
                             table->path, row->line, row->cells[column],
                             number.is_percent ? "a" : "no");
        numbers->is_percent = number.is_percent;
        numbers->values[r] = number.value;
        numbers->low = fmin(numbers->low, number.value);
        numbers->high = fmax(numbers->high, number.value);
    }
    return true;
}
