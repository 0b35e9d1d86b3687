#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

#include "cli/dispatch.h"
#include "cli/launch.h"
#include "cli/notes.h"
#include "core/study/cluster/follower.h"

static bool is_follower(void) { return hc_launch_ranks() && hc_launch_ranks()->rank > 0; }

static bool execute(int count, char **words, hc_error *error) {
    /* Ranks join before they read their arguments, so that only rank 0 reports bad ones. */
    if (count > 1 && strcmp(words[1], "run") == 0 && !hc_launch_join(error)) return false;
    if (is_follower() && !freopen("/dev/null", "w", stdout))
        return hc_fail(error, "cannot open /dev/null: %s", strerror(errno));
    const bool done = hc_dispatch(count, words, error);
    if ((fflush(stdout) != 0 || ferror(stdout)) && done)
        return hc_fail(error, "cannot write to standard output: %s", strerror(errno));
    return done;
}

int main(int count, char **words) {
    static const int exit_status[] = {
        [HC_OK] = 1, [HC_FAILED] = 1, [HC_BAD_INPUT] = 2, [HC_INTERRUPTED] = 130};
    signal(SIGXFSZ, SIG_IGN); /* a limit on file size then fails a write, as a full disk does */
    hc_error error = {0};
    const int status = execute(count, words, &error) ? 0 : exit_status[error.status];
    const hc_ranks *const ranks = hc_launch_ranks();
    if (status && is_follower()) hc_follower_give_up(ranks, &error);
    if (status) hc_note("hexcell: %s", error.text);
    if (ranks) ranks->leave(status);
    return status;
}
