#ifndef HC_TESTS_SUPPORT_REFERENCE_DATA_H
#define HC_TESTS_SUPPORT_REFERENCE_DATA_H
#include <stdbool.h>

/* Reads a CSV file of outside reference data from the folder `shared` beside the project. */
typedef struct reference_data reference_data;

/* `path` is relative to shared/reference. Skips the test where the file is absent. */
reference_data *reference_open(const char *path);
/* Moves to the next row. False at the end. */
bool reference_next(reference_data *data);
const char *reference_text(const reference_data *data, const char *column);
double reference_number(const reference_data *data, const char *column);
void reference_close(reference_data *data);

#endif
