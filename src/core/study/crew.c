#include "core/study/crew.h"

#include <omp.h>
#include <stdatomic.h>

#include "core/study/job.h"

typedef struct {
    const hc_study *study;
    hc_task_source *source;
    atomic_bool failed;
    hc_error first_error;
} crew;

typedef struct {
    hc_job job; /* first, so that its callbacks find the rest */
    crew *crew;
    hc_task task;
    double work, share_reported;
} running_job;

static bool report_work(hc_job *job, double share_done) {
    running_job *const running = (running_job *)job;
    hc_task_source *const source = running->crew->source;
    const double work = running->work * (share_done - running->share_reported);
    running->share_reported = share_done;
    return source->go_on(source, work) && !running->crew->failed;
}

static bool store(hc_job *job, const hc_drop_record *record, hc_error *error) {
    const running_job *const running = (running_job *)job;
    hc_task_source *const source = running->crew->source;
    return source->store(source, running->task, record, error);
}

static void compute(crew *self, hc_task task, size_t threads) {
    const hc_study_run *const run = hc_study_run_at(self->study, task.run);
    const hc_study_kind *const kind = hc_kind_of(run->scenario);
    running_job running = {{run->scenario, run->table, task.part, threads, report_work, store},
                           self,
                           task,
                           kind->work(run->scenario),
                           0};
    hc_error error = {0};
    if (!report_work(&running.job, 0)) return;
    if (hc_compute_part(&running.job, &error))
        report_work(&running.job, 1);
    else if (!atomic_exchange(&self->failed, true))
        self->first_error = error;
}

/* A task per team at a time. Those left over would idle some teams, so they wait for the next wave,
 * whose teams are larger. */
static void work_wave(crew *self, hc_capacity capacity, size_t share) {
    const size_t teams = share < capacity.parts_at_once ? share : capacity.parts_at_once;
    const size_t quota = share - share % teams;
    atomic_size_t started = 0;
#pragma omp parallel num_threads((int)teams)
    {
        const size_t threads = (capacity.threads + (size_t)omp_get_thread_num()) / teams;
        hc_task task;
        while (!self->failed && started++ < quota && self->source->take(self->source, &task))
            compute(self, task, threads);
    }
}

bool hc_crew_work(const hc_study *study, hc_capacity capacity, hc_task_source *source,
                  hc_error *error) {
    crew self = {.study = study, .source = source};
    omp_set_max_active_levels(2);
    for (size_t share; !self.failed && (share = source->await_share(source));)
        work_wave(&self, capacity, share);
    if (self.failed) *error = self.first_error;
    return !self.failed;
}
