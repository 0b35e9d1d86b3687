#include "core/study/cluster/follower.h"

#include <omp.h>
#include <pthread.h>

#include "core/study/cluster/messages.h"
#include "core/study/crew.h"
#include "output/store.h"

enum { LEADER = 0 };
#define WORK_REPORT_PERIOD_S 0.5

typedef struct {
    hc_task_source source; /* first, so that its callbacks find the rest */
    const hc_ranks *ranks;
    pthread_mutex_t talking;
    pthread_mutex_t counting; /* for the next two */
    double unreported_work, reported_at_s;
} follower;

static void tell(follower *self, hc_message_kind kind, const void *bytes, size_t size) {
    pthread_mutex_lock(&self->talking);
    hc_message_send(self->ranks, LEADER, kind, bytes, size);
    pthread_mutex_unlock(&self->talking);
}

/* False for an answer without bytes. */
static bool ask(follower *self, hc_message_kind kind, void *answer) {
    hc_envelope envelope;
    pthread_mutex_lock(&self->talking);
    hc_message_send(self->ranks, LEADER, kind, NULL, 0);
    for (unsigned polls = 0; !self->ranks->peek(&envelope);) hc_pause(&polls);
    self->ranks->receive(envelope, answer);
    pthread_mutex_unlock(&self->talking);
    return envelope.size > 0;
}

static size_t await_share(hc_task_source *source) {
    size_t share = 0;
    ask((follower *)source, HC_MESSAGE_SHARE, &share);
    return share;
}

static bool take(hc_task_source *source, hc_task *task) {
    return ask((follower *)source, HC_MESSAGE_TAKE, task);
}

/* Never waits for a thread that is talking: the report can go later. */
static bool go_on(hc_task_source *source, double work) {
    follower *const self = (follower *)source;
    pthread_mutex_lock(&self->counting);
    self->unreported_work += work;
    if (omp_get_wtime() - self->reported_at_s >= WORK_REPORT_PERIOD_S &&
        pthread_mutex_trylock(&self->talking) == 0) {
        hc_message_send(self->ranks, LEADER, HC_MESSAGE_WORK, &self->unreported_work, sizeof work);
        pthread_mutex_unlock(&self->talking);
        self->unreported_work = 0;
        self->reported_at_s = omp_get_wtime();
    }
    pthread_mutex_unlock(&self->counting);
    return true;
}

static bool store(hc_task_source *source, hc_task task, const hc_drop_record *record,
                  hc_error *error) {
    hc_text result = {0};
    hc_text_append(&result, (const char *)&task, sizeof task);
    const bool packed = hc_pack_drop(record, &result, error);
    if (packed) tell((follower *)source, HC_MESSAGE_RESULT, result.data, result.length);
    hc_text_free(&result);
    return packed;
}

static bool greet(follower *self, hc_hello hello, const hc_study *study, hc_error *error) {
    hc_text greeting = {0};
    hc_text_append(&greeting, (const char *)&hello, sizeof hello);
    hc_text_add(&greeting, hc_study_yaml(study));
    const bool whole = !greeting.failed;
    if (whole) tell(self, HC_MESSAGE_HELLO, greeting.data, greeting.length);
    hc_text_free(&greeting);
    return whole || hc_out_of_memory(error);
}

bool hc_follow(const hc_ranks *ranks, const hc_study *study, hc_shard shard, size_t threads,
               hc_error *error) {
    follower self = {.source = {await_share, take, go_on, store},
                     .ranks = ranks,
                     .talking = PTHREAD_MUTEX_INITIALIZER,
                     .counting = PTHREAD_MUTEX_INITIALIZER};
    hc_capacity capacity;
    return hc_capacity_for(hc_needs_of(study), threads, ranks->count_on_host, &capacity, error) &&
           greet(&self, hc_hello_of(ranks, study, shard, capacity.threads), study, error) &&
           hc_crew_work(study, capacity, &self.source, error);
}

void hc_follower_give_up(const hc_ranks *ranks, const hc_error *cause) {
    hc_error report = *cause;
    hc_error_prefix(&report, "rank %zu on %s: ", ranks->rank, hc_host_name().text);
    hc_message_send(ranks, LEADER, HC_MESSAGE_FAILURE, &report, sizeof report);
    /* Polling lets MPI finish the delivery. */
    for (unsigned polls = 0;; hc_pause(&polls)) ranks->peek(&(hc_envelope){0});
}
