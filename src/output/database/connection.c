#include "output/database/connection.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "base/file.h"
#include "output/database/crossing.h"
#include "output/database/percentile.h"
#include "output/database/rows.h"

enum { BUSY_TIMEOUT_MS = 300 * 1000 };
/* The SQLite file format, section 1.3. */
enum { HEADER_BYTES = 100, USER_VERSION_AT = 60, APPLICATION_ID_AT = 68 };
static const char magic[] = "SQLite format 3";

static uint32_t big_endian(const unsigned char *bytes) {
    return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

/* Reads the header without SQLite, which may recover or add journals to any file that it opens. */
static bool check_header(const char *path, hc_error *error) {
    unsigned char header[HEADER_BYTES] = {0};
    FILE *const file = fopen(path, "rb");
    if (!file) return hc_refuse(error, "cannot read '%s': %s", path, strerror(errno));
    const size_t length = fread(header, 1, sizeof header, file);
    fclose(file);
    if (length < sizeof header || memcmp(header, magic, sizeof magic) != 0)
        return hc_refuse(error, "'%s' is not a hexcell database: it is not an SQLite file", path);
    if (big_endian(header + APPLICATION_ID_AT) != HC_APPLICATION_ID)
        return hc_refuse(
            error, "'%s' is not a hexcell database: it is another application's SQLite file", path);
    const uint32_t version = big_endian(header + USER_VERSION_AT);
    if (version >= 1 && version <= HC_FORMAT_VERSION) return true;
    return hc_refuse(error,
                     "'%s' has format version %" PRIu32
                     ", and this hexcell knows up to version %d; use %s",
                     path, version, HC_FORMAT_VERSION,
                     version ? "a newer hexcell" : "the hexcell that wrote it");
}

static void connect(hc_database *db, int flags) {
    /* Behind "./", names such as ":memory:" and "file:x" are ordinary files. */
    const char *const path = hc_text_string(&db->path);
    char *const name = sqlite3_mprintf("%s%s", *path == '/' ? "" : "./", path);
    if (hc_sql_check_memory(db, !name || db->path.failed))
        hc_sql_check(db, sqlite3_open_v2(name, &db->sqlite, flags | SQLITE_OPEN_NOMUTEX, NULL));
    sqlite3_free(name);
    if (db->fault.status) return;
    sqlite3_busy_timeout(db->sqlite, BUSY_TIMEOUT_MS);
    hc_sql_check(db, hc_percentile_register(db->sqlite));
    hc_sql_check(db, hc_crossing_register(db->sqlite));
}

static bool has_hot_journal(hc_database *db) {
    return !db->fault.status &&
           sqlite3_exec(db->sqlite, "PRAGMA user_version", NULL, NULL, NULL) != SQLITE_OK &&
           sqlite3_extended_errcode(db->sqlite) == SQLITE_READONLY_ROLLBACK;
}

static void reconnect(hc_database *db, int flags) {
    sqlite3_close(db->sqlite);
    db->sqlite = NULL;
    connect(db, flags);
}

static bool refuse_empty(const char *path, hc_error *error) {
    return hc_refuse(error, "'%s' is empty; 'hexcell run' writes results", path);
}

bool hc_database_open_to_read(hc_database *db, const char *path, hc_error *error) {
    struct stat status;
    if (stat(path, &status) != 0)
        return hc_refuse(error, "cannot read '%s': %s", path, strerror(errno));
    if (!S_ISREG(status.st_mode))
        return hc_refuse(error, "'%s' is not a hexcell database: it is %s", path,
                         S_ISDIR(status.st_mode) ? "a folder" : "not a regular file");
    if (status.st_size == 0) return refuse_empty(path, error);
    if (!check_header(path, error)) return false;

    hc_text_add(&db->path, path);
    connect(db, SQLITE_OPEN_READONLY);
    if (has_hot_journal(db)) {
        reconnect(db, SQLITE_OPEN_READWRITE);
        if (has_hot_journal(db))
            return hc_fail(error,
                           "'%s' holds an interrupted write that cannot be undone here; copy it "
                           "and its -journal file to a writable folder",
                           path);
        reconnect(db, SQLITE_OPEN_READONLY);
    }
    hc_sql_run(db, "BEGIN");
    const bool has_tables = hc_sql_integer(db, "SELECT count(*) FROM sqlite_master") > 0;
    if (has_tables) hc_tables_view_as_current(db);
    return hc_sql_ok(db, error) && (has_tables || refuse_empty(path, error));
}

bool hc_database_open_to_write(hc_database *db, const char *path, hc_error *error) {
    struct stat status;
    if (!hc_file_check_writable(path, error)) return false;
    if (stat(path, &status) == 0 && status.st_size > 0 && !check_header(path, error)) return false;
    hc_text_add(&db->path, path);
    /* The default rollback journal, unlike WAL, works on network file systems. */
    connect(db, SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE);
    return hc_sql_ok(db, error);
}

void hc_database_open_image(hc_database *db, const void *image, size_t size) {
    const int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX;
    hc_text_add(&db->path, "a drop in memory");
    hc_sql_check(db, sqlite3_open_v2(":memory:", &db->sqlite, flags, NULL));
    if (!image || db->fault.status) return;
    hc_sql_check(db, sqlite3_deserialize(db->sqlite, "main", (unsigned char *)image, (int64_t)size,
                                         (int64_t)size, SQLITE_DESERIALIZE_READONLY));
}

bool hc_database_add_image(hc_database *db, hc_text *image, hc_error *error) {
    sqlite3_int64 size = 0;
    unsigned char *const bytes = sqlite3_serialize(db->sqlite, "main", &size, 0);
    if (bytes) hc_text_append(image, (const char *)bytes, (size_t)size);
    sqlite3_free(bytes);
    return (bytes && !image->failed) ||
           hc_fail(error, "cannot hold the %.0f MB of one drop's rows in memory, or in 2 GB",
                   (double)size / 1e6);
}

void hc_database_close(hc_database *db) {
    sqlite3_close(db->sqlite);
    hc_text_free(&db->path);
    *db = (hc_database){0};
}
