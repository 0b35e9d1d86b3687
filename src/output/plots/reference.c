#include "output/plots/reference.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/csv/table.h"

#define ROUNDING 1e-6
#define LARGEST_VALUE 1e30
/* A column without a % sign that ends between 1 and this is more likely a faulty fraction. */
#define LEAST_TOP_PERCENT 5.0
/* A curve traced from a printed figure wobbles. */
#define TOLERATED_FALL 0.02

#define PROBABILITY_WORDS                                                                          \
    "cdf ecdf probability probabilities prob percentile percentiles percent pct quantile "         \
    "cumulative"
#define SNR_WORDS "snr sinr es esn0 db"
#define PLAIN_WORDS                                                                                \
    PROBABILITY_WORDS " " SNR_WORDS " x y p f c d of per cent in value values sample fraction n0 " \
                      "bler ber fer error rate mbps mbit s dbm wideband user ue"

enum { MAX_TITLE_BYTES = 80 };

typedef struct {
    hc_reference_kind kind;
    const char *column, *label;
    hc_csv_table table;
    hc_csv_column columns[2];
    size_t column_count;
} reading;

/* Moves `text` to its next word, and returns that word's length: 0 at the end. */
static size_t next_word(const char **text) {
    size_t length = 0;
    for (; (*text)[length];) {
        const unsigned char c = (unsigned char)(*text)[length];
        if (isalnum(c) || c >= 0x80)
            length++;
        else if (length)
            break;
        else
            ++*text;
    }
    return length;
}

static bool is_among(const char *word, size_t length, const char *words) {
    for (size_t other = 0; (other = next_word(&words)) > 0; words += other)
        if (other == length && strncasecmp(word, words, length) == 0) return true;
    return false;
}

static bool mentions(const char *header, const char *words) {
    for (size_t length = 0; (length = next_word(&header)) > 0; header += length)
        if (is_among(header, length, words)) return true;
    return false;
}

static bool names_a_curve(const reading *file, const char *header) {
    for (size_t length = 0; (length = next_word(&header)) > 0; header += length)
        if (!is_among(header, length, PLAIN_WORDS) && !is_among(header, length, file->column) &&
            !is_among(header, length, file->label))
            return true;
    return false;
}

static const char *title_of(const reading *file, size_t y_column, hc_arena *arena) {
    for (size_t i = 0; i < file->column_count; i++) {
        const char *const header = file->columns[i == 0 ? 1 - y_column : y_column].header;
        if (names_a_curve(file, header) && strlen(header) <= MAX_TITLE_BYTES) return header;
    }
    const char *const path = file->table.path, *const slash = strrchr(path, '/');
    const char *const name = slash ? slash + 1 : path, *const dot = strrchr(name, '.');
    return hc_arena_copy_text(arena, name, dot && dot > name ? (size_t)(dot - name) : strlen(name));
}

static bool says_percent(const hc_csv_column *column) {
    return column->is_percent || strchr(column->header, '%');
}

/* How strongly a column claims the y axis: each piece of evidence outweighs all later ones. */
static int claim_as_cdf(const reading *file, const hc_csv_column *column) {
    const double full = column->high > 1 + ROUNDING || column->is_percent ? 100 : 1;
    const bool is_in_range = column->low >= 0 && column->high <= 100 + ROUNDING;
    const bool spans_median = column->low <= full / 2 && column->high >= full / 2;
    const bool is_complete = fabs(column->high / full - 1) < ROUNDING ||
                             fabs((column->low + column->high) / full - 1) < ROUNDING;
    return 32 * mentions(column->header, PROBABILITY_WORDS) +
           16 * !mentions(column->header, file->column) + 8 * says_percent(column) +
           (is_in_range ? 4 + spans_median * (2 + is_complete) : 0);
}

static int claim_against_snr(const reading *file, const hc_csv_column *column) {
    const bool is_fraction = file->kind == HC_REFERENCE_ERROR_RATE && column->high <= 1;
    return 8 * !mentions(column->header, SNR_WORDS) + 4 * says_percent(column) +
           (column->low >= 0 ? 2 + is_fraction : 0);
}

static bool choose_y_column(const reading *file, size_t *y_column, hc_error *error) {
    const bool is_cdf = file->kind == HC_REFERENCE_CDF;
    int claims[2];
    for (size_t c = 0; c < 2; c++) {
        claims[c] = (is_cdf ? claim_as_cdf : claim_against_snr)(file, &file->columns[c]);
        if (!is_cdf && mentions(file->columns[c].header, "eb ebn0 ebno"))
            return hc_refuse(error, "%s: '%.40s' is Eb/N0, but the plot is against Es/N0",
                             file->table.path, file->columns[c].header);
    }
    *y_column = claims[1] > claims[0];
    return claims[0] != claims[1] ||
           hc_refuse(error,
                     "%s:%zu: cannot tell which column is the %s; above this line, add a header "
                     "that calls it '%s'",
                     file->table.path, file->table.rows->line, is_cdf ? "probability" : "SNR",
                     is_cdf ? "cdf" : "snr_db");
}

static size_t line_of(const reading *file, const hc_csv_column *column, double value) {
    size_t r = 0;
    while (column->values[r] != value) r++;
    return file->table.rows[r].line;
}

/* Finds what stands for certainty in a column of probabilities. */
static bool find_full_scale(const reading *file, const hc_csv_column *column, double *full,
                            hc_error *error) {
    const bool is_small = column->high <= 1 + ROUNDING;
    const double worst = column->low < 0 ? column->low : column->high;
    const size_t line = line_of(file, column, worst);
    *full = is_small && !column->is_percent ? 1 : 100;
    if (worst < 0 || worst > 100 + ROUNDING)
        return hc_refuse(error, "%s:%zu: the probability is %g; allowed: 0 to 1, or 0 to 100 %%",
                         file->table.path, line, worst);
    const bool is_clear = says_percent(column) ? column->is_percent || !is_small
                                               : is_small || worst >= LEAST_TOP_PERCENT;
    return is_clear || hc_refuse(error,
                                 "%s:%zu: the highest probability is %g, which could be a fraction "
                                 "or per cent; write fractions up to 1 with no %% in their header, "
                                 "or put %% after each",
                                 file->table.path, line, worst);
}

/* As pandas and R number rows, under an empty header. */
static bool has_row_numbers(const hc_csv_table *table) {
    if (table->column_count < 2 || *table->headers[0] || !*table->headers[1]) return false;
    const long first = strtol(table->rows->cells[0], NULL, 10);
    if (first != 0 && first != 1) return false;
    for (size_t r = 0; r < table->row_count; r++) {
        double number = 0;
        if (!hc_parse_number(table->rows[r].cells[0], &number) ||
            number != (double)first + (double)r)
            return false;
    }
    return true;
}

static bool refuse_width(const reading *file, size_t last_column, hc_error *error) {
    const size_t count = file->column_count;
    const hc_csv_row *row = file->table.rows;
    while (count && !*row->cells[last_column]) row++;
    return hc_refuse(
        error, "%s:%zu: there %s %zu column%s of numbers; a reference has %s", file->table.path,
        row->line, count == 1 ? "is" : "are", count, count == 1 ? "" : "s",
        file->kind == HC_REFERENCE_CDF ? "two, a value and its cumulative probability; or one of "
                                         "samples, with no header that names a probability"
                                       : "two, Es/N0 in dB and the plotted value");
}

static bool read_column(reading *file, size_t place, hc_csv_column *column, hc_arena *arena,
                        hc_error *error) {
    if (!hc_csv_numbers(&file->table, place, arena, column, error)) return false;
    const double largest = -column->low > column->high ? column->low : column->high;
    return fabs(largest) <= LARGEST_VALUE ||
           hc_refuse(error, "%s:%zu: %g is too large to plot; the limit is %g", file->table.path,
                     line_of(file, column, largest), largest, LARGEST_VALUE);
}

/* Leaves out notes. A lone column is half a curve, not a sample, if a header names probabilities.
 */
static bool read_columns(reading *file, const char *path, hc_arena *arena, hc_error *error) {
    const hc_csv_table *const table = &file->table;
    if (!hc_csv_read(path, arena, &file->table, error)) return false;
    size_t places[2] = {0}, last = 0;
    bool needs_two = file->kind != HC_REFERENCE_CDF;
    for (size_t c = has_row_numbers(table); c < table->column_count; c++) {
        needs_two |= mentions(table->headers[c], PROBABILITY_WORDS);
        if (!hc_csv_has_numbers(table, c)) continue;
        if (file->column_count < 2) places[file->column_count] = c;
        file->column_count++;
        last = c;
    }
    if (file->column_count > 2 || file->column_count < (needs_two ? 2U : 1U))
        return refuse_width(file, last, error);
    for (size_t c = 0; c < file->column_count; c++)
        if (!read_column(file, places[c], &file->columns[c], arena, error)) return false;
    return true;
}

static int by_x_then_y(const void *first, const void *second) {
    const hc_reference_point *const a = first, *const b = second;
    return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->y > b->y) - (a->y < b->y);
}

static bool check_rising(const hc_reference *curve, const char *path, hc_error *error) {
    const hc_reference_point *top = curve->points;
    for (const hc_reference_point *point = top; point < curve->points + curve->count; point++) {
        if (point->y < top->y - TOLERATED_FALL)
            return hc_refuse(error,
                             "%s:%zu: the probability falls to %g at %g, from %g at %g on line "
                             "%zu; a cumulative distribution only rises",
                             path, point->line, point->y, point->x, top->y, top->x, top->line);
        if (point->y > top->y) top = point;
    }
    return true;
}

static bool read_reference(reading *file, const char *path, hc_arena *arena, hc_reference *curve,
                           hc_error *error) {
    size_t y_column = 1;
    double full = 1;
    if (!read_columns(file, path, arena, error)) return false;
    const bool is_sample = file->column_count == 1;
    if (!is_sample && !choose_y_column(file, &y_column, error)) return false;
    const hc_csv_column *const x = &file->columns[1 - y_column], *const y =
                                                                     &file->columns[y_column];
    if (!is_sample && file->kind != HC_REFERENCE_AMOUNT && !find_full_scale(file, y, &full, error))
        return false;
    const size_t count = file->table.row_count;
    *curve = (hc_reference){title_of(file, y_column, arena),
                            HC_NEW(arena, hc_reference_point, count), count, is_sample};
    if (!curve->points) return hc_out_of_memory(error);
    for (size_t r = 0; r < count; r++)
        curve->points[r] =
            (hc_reference_point){x->values[r] / (x->is_percent ? 100 : 1),
                                 is_sample ? 0 : y->values[r] / full, file->table.rows[r].line};
    qsort(curve->points, count, sizeof *curve->points, by_x_then_y);
    return file->kind != HC_REFERENCE_CDF || check_rising(curve, path, error);
}

const hc_reference *hc_references_read(const hc_plot_request *request, hc_reference_kind kind,
                                       const char *label, hc_arena *arena, hc_error *error) {
    hc_reference *const curves = HC_NEW(arena, hc_reference, request->reference_count);
    if (!curves) (void)hc_out_of_memory(error);
    for (size_t i = 0; curves && i < request->reference_count; i++) {
        reading file = {.kind = kind, .column = request->column, .label = label};
        if (!read_reference(&file, request->references[i], arena, &curves[i], error)) return NULL;
    }
    return curves;
}
