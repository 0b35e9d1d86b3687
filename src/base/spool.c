#include "base/spool.h"

#include <errno.h>
#include <limits.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct hc_spool {
    pthread_mutex_t lock;
    FILE *file;
    size_t record_size, count;
    int fault; /* the first errno */
};

static void release(void *object) {
    hc_spool *const spool = object;
    if (spool->file) fclose(spool->file);
    pthread_mutex_destroy(&spool->lock);
}

hc_spool *hc_spool_create(size_t record_size, hc_arena *arena) {
    hc_spool *const spool = HC_NEW(arena, hc_spool, 1);
    if (!spool) return NULL;
    spool->record_size = record_size;
    return hc_arena_adopt(arena, pthread_mutex_init(&spool->lock, NULL) ? NULL : spool, release);
}

static const char *temporary_folder(void) {
    const char *const folder = getenv("TMPDIR");
    return folder && *folder ? folder : "/tmp";
}

/* Sets errno on failure. */
static FILE *open_unlinked(void) {
    char path[PATH_MAX];
    if (snprintf(path, sizeof path, "%s/hexcell-XXXXXX", temporary_folder()) >= (int)sizeof path) {
        errno = ENAMETOOLONG;
        return NULL;
    }
    const int descriptor = mkstemp(path);
    if (descriptor < 0) return NULL;
    unlink(path);
    FILE *const file = fdopen(descriptor, "wb");
    if (!file) close(descriptor);
    return file;
}

void hc_spool_add(hc_spool *spool, const void *record) {
    pthread_mutex_lock(&spool->lock);
    if (!spool->fault) {
        if (!spool->file) spool->file = open_unlinked();
        if (spool->file && fwrite(record, spool->record_size, 1, spool->file) == 1)
            spool->count++;
        else
            spool->fault = errno ? errno : EIO;
    }
    pthread_mutex_unlock(&spool->lock);
}

/* Returns an errno, or 0. pread leaves the stream's place at the end. */
static int copy_out(hc_spool *spool, size_t first, size_t count, void *records) {
    if (fflush(spool->file) != 0) return errno;
    const size_t bytes = count * spool->record_size;
    const ssize_t copied =
        pread(fileno(spool->file), records, bytes, (off_t)(first * spool->record_size));
    if (copied < 0) return errno;
    return (size_t)copied == bytes ? 0 : EIO;
}

bool hc_spool_read(hc_spool *spool, size_t first, size_t capacity, void *records, size_t *count,
                   hc_error *error) {
    pthread_mutex_lock(&spool->lock);
    const size_t left = first < spool->count ? spool->count - first : 0;
    *count = left < capacity ? left : capacity;
    if (!spool->fault && *count) spool->fault = copy_out(spool, first, *count, records);
    const int fault = spool->fault;
    pthread_mutex_unlock(&spool->lock);
    return !fault || hc_fail(error,
                             "cannot keep results in a temporary file in '%s': %s; set TMPDIR to "
                             "a writable folder with free space",
                             temporary_folder(), strerror(fault));
}
