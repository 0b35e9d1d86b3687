#include "base/file.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

bool hc_file_read(const char *path, size_t max_bytes, hc_text *contents, hc_error *error) {
    FILE *const file = fopen(path, "rb");
    if (!file) return hc_refuse(error, "cannot read '%s': %s", path, strerror(errno));
    char chunk[8192];
    size_t total = 0, length = 0;
    while (total <= max_bytes && (length = fread(chunk, 1, sizeof chunk, file)) > 0) {
        hc_text_append(contents, chunk, length);
        total += length;
    }
    const int cause = ferror(file) ? errno : 0;
    fclose(file);
    if (cause) return hc_refuse(error, "cannot read '%s': %s", path, strerror(cause));
    if (total > max_bytes)
        return hc_refuse(error, "'%s' is larger than the limit of %g MiB", path,
                         (double)max_bytes / (1 << 20));
    return !contents->failed || hc_out_of_memory(error);
}

bool hc_file_check_writable(const char *path, hc_error *error) {
    if (!*path) return hc_refuse(error, "the output file's name is empty");
    struct stat status;
    const bool exists = stat(path, &status) == 0;
    if (exists && !S_ISREG(status.st_mode))
        return hc_refuse(error, "cannot write '%s': it is %s", path,
                         S_ISDIR(status.st_mode) ? "a folder" : "not a regular file");
    if (exists ? access(path, W_OK) != 0 : errno != ENOENT)
        return hc_refuse(error, "cannot write '%s': %s", path, strerror(errno));

    const char *const slash = strrchr(path, '/');
    hc_text folder = {0};
    hc_text_append(&folder, path, slash ? (size_t)(slash - path) + 1 : 0);
    hc_text_add(&folder, ".");
    const int cause = access(hc_text_string(&folder), W_OK) == 0 ? 0 : errno;
    hc_text_free(&folder);
    return !cause || hc_refuse(error, "cannot write '%s': %s", path,
                               cause == ENOENT ? "its folder does not exist" : strerror(cause));
}

bool hc_file_replace(const char *path, const char *bytes, size_t length, hc_error *error) {
    if (!hc_file_check_writable(path, error)) return false;
    hc_text draft = {0};
    hc_text_printf(&draft, "%s.%ld.part", path, (long)getpid());
    if (draft.failed) return hc_out_of_memory(error);
    FILE *const file = fopen(draft.data, "wb");
    bool written = file && fwrite(bytes, 1, length, file) == length;
    if (file) written = fclose(file) == 0 && written;
    written = written && rename(draft.data, path) == 0;
    if (!written) {
        hc_error_set(error, HC_FAILED, "cannot write '%s': %s", path, strerror(errno));
        remove(draft.data);
    }
    hc_text_free(&draft);
    return written;
}
