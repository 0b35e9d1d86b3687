#include "support/sandbox.h"

#include <ftw.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/file.h"
#include "support/testing.h"

static char root[512];
static hc_text out, err;

int sandbox_enter(void **state) {
    (void)state;
    const char *const temporary = getenv("TMPDIR");
    snprintf(root, sizeof root, "%s/hexcell-test-XXXXXX", temporary ? temporary : "/tmp");
    const bool ready = mkdtemp(root) && chdir(root) == 0 && symlink(HC_PROGRAM, "hexcell") == 0 &&
                       mkdir("work", 0700) == 0 && chdir("work") == 0;
    return ready ? 0 : -1;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

int sandbox_leave(void **state) {
    (void)state;
    hc_text_free(&out);
    hc_text_free(&err);
    return chdir("/") == 0 ? nftw(root, remove_entry, 16, FTW_DEPTH | FTW_PHYS) : -1;
}

void sandbox_write(const char *path, const char *text) {
    hc_error error;
    assert_ok(hc_file_replace(path, text, strlen(text), &error), error);
}

bool sandbox_has(const char *path) { return access(path, F_OK) == 0; }

static const char *captured(const char *name, hc_text *text) {
    char path[sizeof root + 8];
    hc_error error;
    snprintf(path, sizeof path, "%s/%s", root, name);
    hc_text_free(text);
    assert_ok(hc_file_read(path, SIZE_MAX, text, &error), error);
    return hc_text_string(text);
}

static shell_result run_shell(const char *format, va_list arguments) {
    char line[8192];
    require(vsnprintf(line, sizeof line, format, arguments) < (int)sizeof line);
    hc_text script = {0};
    hc_text_printf(&script, "PATH='%s':$PATH; (%s\n) </dev/null >'%s/out' 2>'%s/err'", root, line,
                   root, root);
    const int status = system(hc_text_string(&script));
    hc_text_free(&script);
    return (shell_result){WIFEXITED(status) ? WEXITSTATUS(status) : -1, captured("out", &out),
                          captured("err", &err)};
}

shell_result shell(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const shell_result result = run_shell(format, arguments);
    va_end(arguments);
    return result;
}

const char *shell_ok(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const shell_result result = run_shell(format, arguments);
    va_end(arguments);
    if (result.status != 0) fail_test("'%s' exits with %d: %s", format, result.status, result.err);
    return result.out;
}
