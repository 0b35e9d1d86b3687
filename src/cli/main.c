#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "cli/dispatch.h"

int main(int count, char **words) {
    static const int exit_status[] = {
        [HC_OK] = 1, [HC_FAILED] = 1, [HC_BAD_INPUT] = 2, [HC_INTERRUPTED] = 130};
    hc_error error = {0};
    bool done = hc_dispatch(count, words, &error);
    if ((fflush(stdout) != 0 || ferror(stdout)) && done)
        done = hc_fail(&error, "cannot write to standard output: %s", strerror(errno));
    if (done) return 0;
    fprintf(stderr, "hexcell: %s\n", error.text);
    return exit_status[error.status];
}
