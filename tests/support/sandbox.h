#ifndef HC_TESTS_SUPPORT_SANDBOX_H
#define HC_TESTS_SUPPORT_SANDBOX_H
#include <stdbool.h>

/* cmocka set-up and tear-down: the test runs in an empty folder, which is then removed. */
int sandbox_enter(void **state);
int sandbox_leave(void **state);
#define sandbox_test(test) cmocka_unit_test_setup_teardown(test, sandbox_enter, sandbox_leave)

void sandbox_write(const char *path, const char *text);
bool sandbox_has(const char *path);

/* The texts last until the next call. */
typedef struct {
    int status;
    const char *out, *err;
} shell_result;

/* Runs a shell command line, in which `hexcell` is the program under test. */
shell_result shell(const char *format, ...) __attribute__((format(printf, 1, 2)));
/* The same, failing the test unless the status is 0. Returns the standard output. */
const char *shell_ok(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
