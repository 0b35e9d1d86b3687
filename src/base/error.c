#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void hc_error_set(hc_error *error, hc_status status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    error->status = status;
    vsnprintf(error->text, sizeof error->text, format, arguments);
    va_end(arguments);
}

void hc_error_prefix(hc_error *error, const char *format, ...) {
    const hc_error before = *error;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->text, sizeof error->text, format, arguments);
    va_end(arguments);
    const size_t used = strlen(error->text);
    snprintf(error->text + used, sizeof error->text - used, "%s", before.text);
}
