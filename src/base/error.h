#ifndef HC_BASE_ERROR_H
#define HC_BASE_ERROR_H
#include <stdbool.h>

/* A function that can fail takes an hc_error last, and returns false or NULL after filling it. */

typedef enum { HC_OK, HC_BAD_INPUT, HC_FAILED, HC_INTERRUPTED } hc_status;

typedef struct {
    hc_status status;
    char text[1024]; /* the cause and the remedy, with no final line break */
} hc_error;

#define HC_PRINTF(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))
#define HC_COUNT(array) (sizeof(array) / sizeof((array)[0]))

void hc_error_set(hc_error *error, hc_status status, const char *format, ...) HC_PRINTF(3);
/* Puts text, such as "file:line: ", before the message. */
void hc_error_prefix(hc_error *error, const char *format, ...) HC_PRINTF(2);

/* Each is false, for `return hc_refuse(error, ...)`. */
#define hc_refuse(error, ...) (hc_error_set(error, HC_BAD_INPUT, __VA_ARGS__), hc_false())
#define hc_fail(error, ...) (hc_error_set(error, HC_FAILED, __VA_ARGS__), hc_false())
#define hc_out_of_memory(error) hc_fail(error, "out of memory")

static inline bool hc_false(void) { return false; }

#endif
