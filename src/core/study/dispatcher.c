#include "core/study/dispatcher.h"

#include <math.h>
#include <pthread.h>

/* Two locks, so that threads report progress while another one writes. `writing` comes first. */
struct hc_dispatcher {
    hc_task_source source; /* first, so that its callbacks find the rest */
    size_t threads, all_threads;

    pthread_mutex_t writing;
    hc_store *store;
    hc_plan *plan;

    pthread_mutex_t state;
    pthread_cond_t changed;
    hc_plan_counts counts; /* the plan's, as of its last change */
    const hc_progress *progress;
    double work_done;
    hc_error halt;
};

static void publish_and_unlock(hc_dispatcher *self) {
    pthread_mutex_lock(&self->state);
    self->counts = hc_plan_counts_of(self->plan);
    pthread_cond_broadcast(&self->changed);
    pthread_mutex_unlock(&self->state);
    pthread_mutex_unlock(&self->writing);
}

void hc_dispatcher_halt(hc_dispatcher *dispatcher, const hc_error *cause) {
    pthread_mutex_lock(&dispatcher->state);
    if (!dispatcher->halt.status) dispatcher->halt = *cause;
    pthread_cond_broadcast(&dispatcher->changed);
    pthread_mutex_unlock(&dispatcher->state);
}

bool hc_dispatcher_ok(hc_dispatcher *dispatcher, hc_error *error) {
    pthread_mutex_lock(&dispatcher->state);
    const bool ok = !dispatcher->halt.status;
    if (!ok) *error = dispatcher->halt;
    pthread_mutex_unlock(&dispatcher->state);
    return ok;
}

/* A task that is being computed may yet bring more, by ending a stage. */
static bool share_if_known(const hc_dispatcher *self, size_t threads, size_t *share) {
    const size_t waiting = self->counts.waiting, unfinished = waiting + self->counts.taken;
    const size_t fair = (unfinished * threads + self->all_threads - 1) / self->all_threads;
    *share = self->halt.status ? 0 : fair < waiting ? fair : waiting;
    return *share || !unfinished || self->halt.status;
}

bool hc_dispatcher_share(hc_dispatcher *dispatcher, size_t threads, size_t *share) {
    pthread_mutex_lock(&dispatcher->state);
    const bool known = share_if_known(dispatcher, threads, share);
    pthread_mutex_unlock(&dispatcher->state);
    return known;
}

static size_t await_share(hc_task_source *source) {
    hc_dispatcher *const self = (hc_dispatcher *)source;
    size_t share;
    pthread_mutex_lock(&self->state);
    while (!share_if_known(self, self->threads, &share))
        pthread_cond_wait(&self->changed, &self->state);
    pthread_mutex_unlock(&self->state);
    return share;
}

static bool take(hc_task_source *source, hc_task *task) {
    hc_dispatcher *const self = (hc_dispatcher *)source;
    pthread_mutex_lock(&self->writing);
    const bool taken = hc_dispatcher_ok(self, &(hc_error){0}) && hc_plan_take(self->plan, task);
    publish_and_unlock(self);
    return taken;
}

static bool go_on(hc_task_source *source, double work) {
    hc_dispatcher *const self = (hc_dispatcher *)source;
    pthread_mutex_lock(&self->state);
    self->work_done += work;
    const double share_done =
        self->counts.work > 0 ? fmin(1, self->work_done / self->counts.work) : 1;
    if (!self->halt.status && !hc_progress_report(self->progress, share_done)) {
        hc_error_set(&self->halt, HC_INTERRUPTED, "interrupted");
        pthread_cond_broadcast(&self->changed);
    }
    const bool ok = !self->halt.status;
    pthread_mutex_unlock(&self->state);
    return ok;
}

static int64_t lock_for_run(hc_dispatcher *self, hc_task task) {
    pthread_mutex_lock(&self->writing);
    return hc_plan_run_ids(self->plan)[task.run];
}

static bool finish_and_unlock(hc_dispatcher *self, hc_task task, bool stored, hc_error *error) {
    const bool finished = stored && hc_plan_finish(self->plan, task, error);
    if (!finished) hc_dispatcher_halt(self, error);
    publish_and_unlock(self);
    return finished;
}

static bool store_record(hc_task_source *source, hc_task task, const hc_drop_record *record,
                         hc_error *error) {
    hc_dispatcher *const self = (hc_dispatcher *)source;
    const int64_t run_id = lock_for_run(self, task);
    const bool stored = hc_store_write_drop(self->store, run_id, record, error);
    return finish_and_unlock(self, task, stored, error);
}

bool hc_dispatcher_store_parcel(hc_dispatcher *dispatcher, hc_task task, const void *parcel,
                                size_t size, hc_error *error) {
    const int64_t run_id = lock_for_run(dispatcher, task);
    const bool stored = hc_store_write_parcel(dispatcher->store, run_id, parcel, size, error);
    return finish_and_unlock(dispatcher, task, stored, error);
}

static void release(void *object) {
    hc_dispatcher *const self = object;
    pthread_mutex_destroy(&self->writing);
    pthread_mutex_destroy(&self->state);
    pthread_cond_destroy(&self->changed);
}

hc_dispatcher *hc_dispatcher_create(hc_plan *plan, hc_store *store, size_t threads,
                                    size_t all_threads, const hc_progress *progress,
                                    hc_arena *arena) {
    hc_dispatcher *const self = HC_NEW(arena, hc_dispatcher, 1);
    if (!self) return NULL;
    *self = (hc_dispatcher){.source = {await_share, take, go_on, store_record},
                            .threads = threads,
                            .all_threads = all_threads,
                            .writing = PTHREAD_MUTEX_INITIALIZER,
                            .store = store,
                            .plan = plan,
                            .state = PTHREAD_MUTEX_INITIALIZER,
                            .changed = PTHREAD_COND_INITIALIZER,
                            .counts = hc_plan_counts_of(plan),
                            .progress = progress};
    return hc_arena_adopt(arena, self, release);
}

hc_task_source *hc_dispatcher_source(hc_dispatcher *dispatcher) { return &dispatcher->source; }
