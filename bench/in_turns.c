/* bench_in_turns ROUNDS COMMAND...
 *
 * Times shell commands on a machine whose speed drifts. Only one runs at a time, for a tenth of a
 * second, so all meet the same drift. Each starts again until every one has finished ROUNDS times.
 * Prints a line for each: the mean seconds in its turns, its mean CPU seconds, and its peak MB. */
#define _DEFAULT_SOURCE // NOLINT: for wait4
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { MOST_COMMANDS = 32, TURN_NS = 100000000 };

typedef struct {
    const char *line;
    pid_t group;      /* 0 between runs */
    double running_s; /* of the present run */
    long runs;
    double wall_s, cpu_s, peak_mb; /* of the finished ones */
} command;

static double now_s(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static double seconds(struct timeval time) {
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

static bool start(command *timed, const sigset_t *awaited) {
    const pid_t child = fork();
    if (child < 0) return false;
    setpgid(child, child);
    if (child == 0) {
        sigprocmask(SIG_UNBLOCK, awaited, NULL);
        execl("/bin/bash", "bash", "-c", timed->line, (char *)NULL);
        _exit(127);
    }
    timed->group = child;
    timed->running_s = 0;
    return true;
}

static void add_run(command *timed, const struct rusage *usage) {
    const double peak_mb = (double)usage->ru_maxrss / 1024;
    timed->group = 0;
    timed->runs++;
    timed->wall_s += timed->running_s;
    timed->cpu_s += seconds(usage->ru_utime) + seconds(usage->ru_stime);
    if (peak_mb > timed->peak_mb) timed->peak_mb = peak_mb;
}

/* False if the command failed, or the user interrupted it. */
static bool take_turn(command *timed, const sigset_t *awaited) {
    const double start_s = now_s();
    if (!timed->group && !start(timed, awaited)) return false;
    kill(-timed->group, SIGCONT);
    const int received = sigtimedwait(awaited, NULL, &(struct timespec){0, TURN_NS});
    kill(-timed->group, SIGSTOP);
    timed->running_s += now_s() - start_s;
    if (received > 0 && received != SIGCHLD) return false;
    int status = 0;
    struct rusage usage;
    if (wait4(timed->group, &status, WNOHANG, &usage) <= 0) return true;
    add_run(timed, &usage);
    return status == 0;
}

static bool run_all(command *commands, size_t count, long rounds) {
    sigset_t awaited;
    sigemptyset(&awaited);
    sigaddset(&awaited, SIGCHLD);
    sigaddset(&awaited, SIGINT);
    sigaddset(&awaited, SIGTERM);
    sigprocmask(SIG_BLOCK, &awaited, NULL);
    sigaction(SIGCHLD, &(struct sigaction){.sa_flags = SA_NOCLDSTOP}, NULL);
    for (bool is_done = false; !is_done;) {
        is_done = true;
        for (command *timed = commands; timed < commands + count; timed++) {
            if (!take_turn(timed, &awaited)) {
                fprintf(stderr, "bench_in_turns: this did not finish: %s\n", timed->line);
                return false;
            }
            is_done &= timed->runs >= rounds;
        }
    }
    return true;
}

int main(int argc, char **argv) {
    const long rounds = argc > 2 ? strtol(argv[1], NULL, 10) : 0;
    if (rounds < 1 || argc - 2 > MOST_COMMANDS) {
        fprintf(stderr, "Usage: bench_in_turns ROUNDS COMMAND... (at most %d)\n", MOST_COMMANDS);
        return 2;
    }
    const size_t count = (size_t)argc - 2;
    command commands[MOST_COMMANDS];
    for (size_t i = 0; i < count; i++) commands[i] = (command){.line = argv[2 + i]};
    const bool passed = run_all(commands, count, rounds);
    for (const command *timed = commands; timed < commands + count; timed++) {
        if (timed->group) {
            kill(-timed->group, SIGKILL);
            waitpid(timed->group, NULL, 0);
        }
        if (passed)
            printf("%.3f %.3f %.1f\n", timed->wall_s / (double)timed->runs,
                   timed->cpu_s / (double)timed->runs, timed->peak_mb);
    }
    return !passed;
}
