#include "cli/meter.h"

#include <math.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

static atomic_bool stop_requested;
static atomic_long first_request_s;

/* Some steps cannot stop, such as placing a great many UEs, so a later request ends the process.
 * Launchers send one request twice in a row. */
static void request_stop(int signal_number) {
    const long time_s = (long)time(NULL);
    if (!stop_requested) first_request_s = time_s;
    stop_requested = true;
    if (time_s - first_request_s < 2) return;
    signal(signal_number, SIG_DFL);
    raise(signal_number);
}

static void on_stop_signals(void (*handler)(int)) {
    const struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
}

static double now_s(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static void print_time_left(double left_s) {
    if (left_s < 90)
        fprintf(stderr, ", %.0f s left", ceil(left_s));
    else if (left_s < 90 * 60)
        fprintf(stderr, ", %.0f min left", left_s / 60);
    else
        fprintf(stderr, ", %.1f h left", left_s / 3600);
}

static bool report(void *context, double share_done) {
    hc_meter *const meter = context;
    const double time_s = now_s(), elapsed_s = time_s - meter->start_s;
    const double interval_s = meter->on_terminal ? 0.2 : fmax(5, elapsed_s / 10);
    if (!meter->quiet && time_s - meter->last_shown_s >= interval_s) {
        meter->last_shown_s = time_s;
        meter->drawn = meter->on_terminal;
        fprintf(stderr, "%s%s: %.0f %%", meter->on_terminal ? "\r" : "", meter->task,
                floor(100 * share_done));
        if (share_done > 0) print_time_left(elapsed_s * (1 - share_done) / share_done);
        fputs(meter->on_terminal ? "\033[K" : "\n", stderr);
    }
    return !stop_requested;
}

hc_progress hc_meter_start(hc_meter *meter, const char *task, bool quiet) {
    const double time_s = now_s();
    *meter = (hc_meter){.task = task,
                        .quiet = quiet,
                        .on_terminal = isatty(STDERR_FILENO),
                        .start_s = time_s,
                        .last_shown_s = time_s};
    on_stop_signals(request_stop);
    return (hc_progress){report, meter};
}

double hc_meter_stop(hc_meter *meter) {
    on_stop_signals(SIG_DFL);
    if (meter->drawn) fputs("\r\033[K", stderr);
    return now_s() - meter->start_s;
}
