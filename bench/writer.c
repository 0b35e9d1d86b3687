/* What one drop costs the writer of a study on many ranks, beside what it costs to compute.
 *     bench_writer FOLDER SCENARIO [KEY=VALUE]...
 * Computes the scenario's first drop, and stores it again and again as the drops of one run, in a
 * database in FOLDER. The last one completes the run, so the cost of its summary is included. */
#include <stdio.h>
#include <time.h>
#include <unistd.h>

#include "core/study/job.h"
#include "core/study/run_entry.h"

enum { DROPS = 100 };

typedef struct {
    double wall_s, cpu_s;
} times;

typedef struct {
    hc_job job; /* first, so that its callbacks find the rest */
    hc_store *store;
    int64_t run_id;
    times start, computing, packing, writing;
    size_t parcel_bytes;
} measurement;

static double read_clock_s(clockid_t clock) {
    struct timespec time;
    clock_gettime(clock, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static times now(void) {
    return (times){read_clock_s(CLOCK_MONOTONIC), read_clock_s(CLOCK_PROCESS_CPUTIME_ID)};
}

static void add_lap(measurement *at, times *sum) {
    const times end = now();
    sum->wall_s += end.wall_s - at->start.wall_s;
    sum->cpu_s += end.cpu_s - at->start.cpu_s;
    at->start = end;
}

static bool go_on(hc_job *job, double share_done) {
    (void)job, (void)share_done;
    return true;
}

static bool store_copies(hc_job *job, const hc_drop_record *record, hc_error *error) {
    measurement *const at = (measurement *)job;
    add_lap(at, &at->computing);
    bool done = true;
    for (hc_drop_record copy = *record; done && copy.drop_id < DROPS; copy.drop_id++) {
        hc_text parcel = {0};
        done = hc_pack_drop(&copy, &parcel, error);
        add_lap(at, &at->packing);
        done =
            done && hc_store_write_parcel(at->store, at->run_id, parcel.data, parcel.length, error);
        add_lap(at, &at->writing);
        at->parcel_bytes = parcel.length;
        hc_text_free(&parcel);
    }
    return done;
}

static void print(const measurement *at) {
    const double writing_s = at->writing.wall_s / DROPS;
    printf("  computing  %8.1f ms of CPU per drop\n", 1e3 * at->computing.cpu_s);
    printf("  packing    %8.1f ms of CPU, into %zu kB\n", 1e3 * at->packing.cpu_s / DROPS,
           at->parcel_bytes / 1000);
    printf("  writing    %8.1f ms of CPU, %.1f ms by the wall clock\n",
           1e3 * at->writing.cpu_s / DROPS, 1e3 * writing_s);
    printf("  one writer serves %.1f ranks of one thread\n", at->computing.cpu_s / writing_s);
}

static bool measure(hc_study_run run, const char *path, hc_error *error) {
    hc_scenario scenario = *run.scenario;
    scenario.drops = DROPS;
    run.scenario = &scenario;
    measurement at = {.job = {&scenario, run.table, 0, 1, go_on, store_copies},
                      .store = hc_store_open(path, error)};
    bool done = at.store && hc_enter_run(at.store, &run, &at.run_id, error);
    at.start = now();
    done = done && hc_compute_part(&at.job, error);
    if (done) print(&at);
    return hc_store_close(at.store, done ? error : &(hc_error){0}) && done;
}

int main(int count, char **words) {
    if (count < 3) {
        fputs("Usage: bench_writer FOLDER SCENARIO [KEY=VALUE]...\n", stderr);
        return 2;
    }
    char path[4096];
    snprintf(path, sizeof path, "%s/bench-writer-%ld.db", words[1], (long)getpid());
    hc_error error;
    hc_study *const study =
        hc_study_load(words[2], (const char *const *)words + 3, (size_t)count - 3, &error);
    const bool done = study && measure(*hc_study_run_at(study, 0), path, &error);
    if (!done) fprintf(stderr, "bench_writer: %s\n", error.text);
    remove(path);
    hc_study_destroy(study);
    return !done;
}
