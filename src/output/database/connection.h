#ifndef HC_OUTPUT_DATABASE_CONNECTION_H
#define HC_OUTPUT_DATABASE_CONNECTION_H
#include "output/database/sql.h"

/* Both refuse a file that is not a hexcell database of this or an earlier format, without touching
 * it, and add percentile(x, p) to SQL. Start from a zeroed `db`, and close it whether or not they
 * succeed. */

/* Sees one state of the file until it is closed; writers wait meanwhile. The only change that it
 * ever makes is to roll back a transaction that a killed writer left half done. */
bool hc_database_open_to_read(hc_database *db, const char *path, hc_error *error);
/* Also accepts a missing or empty file. */
bool hc_database_open_to_write(hc_database *db, const char *path, hc_error *error);

/* A database in memory: empty for NULL, else a read-only view of an image that outlives it. */
void hc_database_open_image(hc_database *db, const void *image, size_t size);
/* Appends the bytes that the database would have as a file. */
bool hc_database_add_image(hc_database *db, hc_text *image, hc_error *error);

void hc_database_close(hc_database *db);

#endif
