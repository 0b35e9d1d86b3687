#include "support/reference_data.h"

#include <stdio.h>
#include <unistd.h>

#include "base/file.h"
#include "support/testing.h"

enum { MAX_COLUMNS = 32 };

struct reference_data {
    hc_text contents;
    char *rest;
    const char *names[MAX_COLUMNS], *fields[MAX_COLUMNS];
};

/* Cuts the next line into fields, in place. */
static bool split_line(reference_data *data, const char *fields[MAX_COLUMNS]) {
    char *from = data->rest, *to = from;
    if (!*from) return false;
    size_t count = 0;
    memset(fields, 0, MAX_COLUMNS * sizeof *fields);
    fields[count++] = to;
    for (bool quoted = false; *from && (quoted || *from != '\n'); from++) {
        if (*from == '"') {
            quoted = !quoted;
        } else if (*from == ',' && !quoted) {
            require(count < MAX_COLUMNS);
            *to++ = '\0';
            fields[count++] = to;
        } else if (*from != '\r') {
            *to++ = *from;
        }
    }
    data->rest = *from ? from + 1 : from;
    *to = '\0';
    return true;
}

reference_data *reference_open(const char *path) {
    char full_path[1024];
    snprintf(full_path, sizeof full_path, "%s/../shared/reference/%s", HC_SOURCE_DIR, path);
    if (access(full_path, R_OK) != 0) skip();
    reference_data *const data = calloc(1, sizeof *data);
    hc_error error;
    require(data);
    assert_ok(hc_file_read(full_path, SIZE_MAX, &data->contents, &error), error);
    data->rest = data->contents.data;
    require(data->rest && split_line(data, data->names));
    return data;
}

bool reference_next(reference_data *data) { return split_line(data, data->fields); }

const char *reference_text(const reference_data *data, const char *column) {
    for (size_t i = 0; i < MAX_COLUMNS && data->names[i]; i++)
        if (strcmp(data->names[i], column) == 0) return data->fields[i] ? data->fields[i] : "";
    fail_test("no column '%s'", column);
}

double reference_number(const reference_data *data, const char *column) {
    double value = 0;
    require(hc_parse_number(reference_text(data, column), &value));
    return value;
}

void reference_close(reference_data *data) {
    hc_text_free(&data->contents);
    free(data);
}
