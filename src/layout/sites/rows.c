#include "layout/sites/rows.h"

#include <string.h>
#include <strings.h>

#include "base/csv/number.h"
#include "base/csv/table.h"
#include "base/units.h"
#include "layout/sites/headings.h"

enum { MAX_LINES = 50000 }; /* room for blank ones between all cells */

typedef struct {
    hc_csv_table table;
    struct {
        bool exists;
        size_t column;
        hc_site_heading heading;
    } of[HC_FIELDS];
    hc_site_field east, north;
} sheet;

static const struct {
    double low, high;
    const char *allowed;
} ranges[HC_FIELDS] = {
    [HC_FIELD_X] = {-1e8, 1e8, "-1e8 to 1e8 m"},
    [HC_FIELD_Y] = {-1e8, 1e8, "-1e8 to 1e8 m"},
    [HC_FIELD_EASTING] = {-1e8, 1e8, "-1e8 to 1e8 m"},
    [HC_FIELD_NORTHING] = {-1e8, 1e8, "-1e8 to 1e8 m"},
    [HC_FIELD_LATITUDE] = {-90, 90, "-90 to 90, in decimal degrees"},
    [HC_FIELD_LONGITUDE] = {-180, 360, "-180 to 360, in decimal degrees"},
    [HC_FIELD_AZIMUTH] = {-360, 360, "-360 to 360 degrees, or omni"},
    [HC_FIELD_HEIGHT] = {0, 1000, "0 to 1000 m above the ground"},
    [HC_FIELD_TILT] = {-90, 90, "-90 to 90 degrees"},
    [HC_FIELD_MECHANICAL_TILT] = {-45, 45, "-45 to 45 degrees"},
    [HC_FIELD_ELECTRICAL_TILT] = {-45, 45, "-45 to 45 degrees"},
    [HC_FIELD_POWER] = {-30, 80, "-30 to 80 dBm; for watts, head the column 'power (W)'"}};

static bool is_numeric(const char *heading) {
    return hc_read_site_heading(heading).field <= HC_FIELD_POWER;
}

static void leave_unused(const char *heading, hc_text *doubt) {
    hc_text_printf(doubt, "%s'%.40s'",
                   doubt->length ? ", " : "these columns are not used: ", heading);
}

static bool take_column(sheet *file, size_t column, hc_text *doubt, hc_error *error) {
    const hc_csv_table *const table = &file->table;
    const char *const text = table->headers[column];
    const hc_site_heading heading = hc_read_site_heading(text);
    const bool is_name = heading.field >= HC_FIELD_CELL;
    if (heading.field == HC_FIELDS || (is_name && file->of[heading.field].exists)) {
        leave_unused(*text ? text : "(no heading)", doubt);
        return true;
    }
    if (heading.has_unknown_unit)
        return hc_refuse(error, "%s: column '%.40s' has an unknown unit; allowed: %s", table->path,
                         text, hc_site_field_units(heading.field));
    if (file->of[heading.field].exists)
        return hc_refuse(error, "%s: columns '%.40s' and '%.40s' mean the same; rename one",
                         table->path, table->headers[file->of[heading.field].column], text);
    file->of[heading.field].exists = true;
    file->of[heading.field].column = column;
    file->of[heading.field].heading = heading;
    return true;
}

/* Of several pairs, degrees count: metres may be those of a projection that stretches them. */
static bool find_position(sheet *file, hc_text *doubt, hc_error *error) {
    static const hc_site_field pairs[][2] = {{HC_FIELD_LONGITUDE, HC_FIELD_LATITUDE},
                                             {HC_FIELD_EASTING, HC_FIELD_NORTHING},
                                             {HC_FIELD_X, HC_FIELD_Y}};
    for (size_t i = 0; i < HC_COUNT(pairs); i++) {
        file->east = pairs[i][0];
        file->north = pairs[i][1];
        if (!file->of[file->east].exists || !file->of[file->north].exists) continue;
        for (hc_site_field field = HC_FIELD_X; field <= HC_FIELD_LONGITUDE; field++)
            if (file->of[field].exists && field != file->east && field != file->north)
                leave_unused(file->table.headers[file->of[field].column], doubt);
        return true;
    }
    return hc_refuse(error,
                     "%s: no row of headings has a position; allowed: x_m and y_m, easting and "
                     "northing, or latitude and longitude",
                     file->table.path);
}

static bool check_tilts(const sheet *file, hc_error *error) {
    return !file->of[HC_FIELD_TILT].exists ||
           file->of[HC_FIELD_MECHANICAL_TILT].exists == file->of[HC_FIELD_ELECTRICAL_TILT].exists ||
           hc_refuse(
               error,
               "%s: column '%.40s' could be the whole tilt, or its other part; head the parts "
               "'mechanical tilt' and 'electrical tilt', or keep the whole alone",
               file->table.path, file->table.headers[file->of[HC_FIELD_TILT].column]);
}

/* Such as "Exported on ...". */
static bool is_footer(const hc_csv_row *row) {
    for (size_t column = 1; column < row->cell_count; column++)
        if (*row->cells[column]) return false;
    return !hc_csv_is_number(row->cells[0]) && strchr(row->cells[0], ' ');
}

static const char *text_at(const sheet *file, const hc_csv_row *row, hc_site_field field) {
    return file->of[field].exists ? row->cells[file->of[field].column] : "";
}

static bool blame(const sheet *file, const hc_csv_row *row, hc_site_field field, hc_error *error) {
    hc_error_prefix(error, "%s:%zu: %.40s: ", file->table.path, row->line,
                    file->table.headers[file->of[field].column]);
    return false;
}

/* An empty cell gives NaN, except for a position. */
static bool read_field(const sheet *file, const hc_csv_row *row, hc_site_field field, double *value,
                       hc_error *error) {
    const char *const text = text_at(file, row, field);
    *value = NAN;
    if ((!*text && field != file->east && field != file->north) ||
        (field == HC_FIELD_AZIMUTH && strcasecmp(text, "omni") == 0))
        return true;
    const hc_site_heading *const heading = &file->of[field].heading;
    hc_csv_number number;
    if (*text && !hc_csv_is_number(text)) {
        hc_error_set(error, HC_BAD_INPUT, "'%.40s' is not a number; allowed, without a unit: %s",
                     text, ranges[field].allowed);
    } else if (hc_csv_read_number(&file->table, text, &number, error)) {
        *value = heading->factor * number.value + heading->offset;
        if (heading->is_linear) *value = hc_to_db(*value);
        if (!number.is_percent && *value >= ranges[field].low && *value <= ranges[field].high)
            return true;
        hc_error_set(error, HC_BAD_INPUT, "'%.40s' is out of range; allowed: %s", text,
                     ranges[field].allowed);
    }
    return blame(file, row, field, error);
}

static bool read_mark(const sheet *file, const hc_csv_row *row, bool *is_marked, hc_error *error) {
    /* Each yes is followed by its no. Spreadsheets translate TRUE and FALSE. */
    static const char *const marks[] = {"x",    "",     "1",         "0",      "1.0",  "0.0",
                                        "yes",  "no",   "y",         "n",      "true", "false",
                                        "ja",   "nein", "wahr",      "falsch", "oui",  "non",
                                        "vrai", "faux", "verdadero", "falso"};
    const char *const text = text_at(file, row, HC_FIELD_MEASURED);
    *is_marked = true;
    if (!file->of[HC_FIELD_MEASURED].exists) return true;
    for (size_t i = 0; i < HC_COUNT(marks); i++, *is_marked = !*is_marked)
        if (strcasecmp(text, marks[i]) == 0) return true;
    hc_error_set(error, HC_BAD_INPUT,
                 "'%.40s' is no mark; allowed: yes, true, 1 or x, and no, false, 0 or nothing",
                 text);
    return blame(file, row, HC_FIELD_MEASURED, error);
}

static bool read_row(const sheet *file, const hc_csv_row *row, hc_site_row *read, hc_error *error) {
    hc_cell *const cell = &read->cell;
    double mechanical_deg = NAN, electrical_deg = NAN;
    read->line = row->line;
    cell->name = text_at(file, row, HC_FIELD_CELL);
    for (hc_site_field field = HC_FIELD_CELL_ID; !*cell->name && field < HC_FIELDS; field++)
        cell->name = text_at(file, row, field);
    if (!*cell->name) cell->name = NULL;
    if (!read_field(file, row, file->east, &read->east, error) ||
        !read_field(file, row, file->north, &read->north, error) ||
        !read_field(file, row, HC_FIELD_AZIMUTH, &cell->azimuth_deg, error) ||
        !read_field(file, row, HC_FIELD_HEIGHT, &cell->height_m, error) ||
        !read_field(file, row, HC_FIELD_TILT, &cell->tilt_deg, error) ||
        !read_field(file, row, HC_FIELD_MECHANICAL_TILT, &mechanical_deg, error) ||
        !read_field(file, row, HC_FIELD_ELECTRICAL_TILT, &electrical_deg, error) ||
        !read_field(file, row, HC_FIELD_POWER, &cell->power_dbm, error))
        return false;
    if (isnan(cell->tilt_deg))
        cell->tilt_deg = isnan(mechanical_deg)   ? electrical_deg
                         : isnan(electrical_deg) ? mechanical_deg
                                                 : mechanical_deg + electrical_deg;
    return read_mark(file, row, &cell->is_measured, error);
}

bool hc_read_site_rows(const char *path, hc_arena *arena, hc_site_rows *rows, hc_text *doubt,
                       hc_error *error) {
    sheet file = {0};
    if (!hc_csv_read_headed(path, MAX_LINES, is_numeric, arena, &file.table, error)) return false;
    for (size_t column = 0; column < file.table.column_count; column++)
        if (!take_column(&file, column, doubt, error)) return false;
    if (!find_position(&file, doubt, error) || !check_tilts(&file, error)) return false;
    while (file.table.row_count > 1 && is_footer(&file.table.rows[file.table.row_count - 1]))
        file.table.row_count--;
    *rows = (hc_site_rows){HC_NEW(arena, hc_site_row, file.table.row_count),
                           file.table.row_count,
                           file.east == HC_FIELD_LONGITUDE,
                           file.east == HC_FIELD_X,
                           file.of[HC_FIELD_AZIMUTH].exists,
                           file.of[file.east].heading.has_unit};
    if (!rows->at) return hc_out_of_memory(error);
    for (size_t i = 0; i < rows->count; i++)
        if (!read_row(&file, &file.table.rows[i], &rows->at[i], error)) return false;
    return true;
}
