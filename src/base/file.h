#ifndef HC_BASE_FILE_H
#define HC_BASE_FILE_H
#include "base/text.h"

/* Appends the file's bytes to `contents`. A missing, unreadable or longer file is bad input. */
bool hc_file_read(const char *path, size_t max_bytes, hc_text *contents, hc_error *error);
/* Refuses a path that could not be written, and creates nothing. For use before long work. */
bool hc_file_check_writable(const char *path, hc_error *error);
/* Writes the whole file, or leaves what was there. */
bool hc_file_replace(const char *path, const char *bytes, size_t length, hc_error *error);

#endif
