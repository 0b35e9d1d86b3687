#include "core/study/cluster/leader.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "core/study/cluster/agreement.h"

struct hc_leader {
    const hc_ranks *ranks;
    size_t *threads; /* by rank */
    size_t *idle;    /* the ranks that wait for a share, the latest last */
    size_t idle_count, greeted_count, dismissed_count;
    hc_dispatcher *dispatcher;
    pthread_t thread;
};

static bool pass_on_failure(const hc_message *message, hc_error *error) {
    *error = *(const hc_error *)message->bytes;
    return false;
}

static bool note_idle(hc_leader *leader, const hc_message *message) {
    leader->idle[leader->idle_count++] = message->envelope.sender;
    return true;
}

/* A quick follower asks for its share while others have yet to greet. */
static bool meet(hc_leader *leader, const hc_message *message, const hc_hello *own,
                 const hc_study *study, hc_error *error) {
    if (message->envelope.kind == HC_MESSAGE_FAILURE) return pass_on_failure(message, error);
    if (message->envelope.kind == HC_MESSAGE_SHARE) return note_idle(leader, message);
    if (!hc_check_agreement(message, own, study, error)) return false;
    leader->threads[message->envelope.sender] = ((const hc_hello *)message->bytes)->threads;
    leader->greeted_count++;
    return true;
}

hc_leader *hc_leader_gather(const hc_ranks *ranks, const hc_study *study, hc_shard shard,
                            hc_arena *arena, hc_error *error) {
    size_t *const threads = HC_NEW(arena, size_t, ranks->count);
    size_t *const idle = HC_NEW(arena, size_t, ranks->count);
    hc_leader *const leader = HC_NEW(arena, hc_leader, 1);
    if (!leader) return (void)hc_out_of_memory(error), NULL;
    *leader = (hc_leader){.ranks = ranks, .threads = threads, .idle = idle};
    const hc_hello own = hc_hello_of(ranks, study, shard, 0);
    bool agreed = true;
    while (agreed && leader->greeted_count < ranks->count - 1) {
        hc_message message;
        for (unsigned polls = 0; !ranks->peek(&message.envelope);) hc_pause(&polls);
        agreed = hc_message_receive(ranks, &message) ? meet(leader, &message, &own, study, error)
                                                     : hc_out_of_memory(error);
        free(message.bytes);
    }
    return agreed ? leader : NULL;
}

size_t hc_leader_threads(const hc_leader *leader) {
    size_t threads = 0;
    for (size_t rank = 1; rank < leader->ranks->count; rank++) threads += leader->threads[rank];
    return threads;
}

static bool handle(hc_leader *leader, const hc_message *message, hc_error *error) {
    hc_task_source *const source = hc_dispatcher_source(leader->dispatcher);
    const hc_envelope envelope = message->envelope;
    hc_task task;
    switch (envelope.kind) {
    case HC_MESSAGE_SHARE:
        return note_idle(leader, message);
    case HC_MESSAGE_TAKE:
        hc_message_send(leader->ranks, envelope.sender, HC_MESSAGE_ANSWER, &task,
                        source->take(source, &task) ? sizeof task : 0);
        return true;
    case HC_MESSAGE_WORK:
        source->go_on(source, *(const double *)message->bytes);
        return true;
    case HC_MESSAGE_RESULT:
        return hc_dispatcher_store_parcel(leader->dispatcher, *(const hc_task *)message->bytes,
                                          message->bytes + sizeof task, envelope.size - sizeof task,
                                          error);
    default:
        return pass_on_failure(message, error);
    }
}

/* False if none had come. */
static bool handle_next(hc_leader *leader) {
    hc_message message;
    hc_error error;
    if (!leader->ranks->peek(&message.envelope)) return false;
    const bool handled = hc_message_receive(leader->ranks, &message)
                             ? handle(leader, &message, &error)
                             : hc_out_of_memory(&error);
    if (!handled) hc_dispatcher_halt(leader->dispatcher, &error);
    free(message.bytes);
    return true;
}

static void answer_idle(hc_leader *leader) {
    for (size_t share; leader->idle_count; leader->idle_count--) {
        const size_t rank = leader->idle[leader->idle_count - 1];
        if (!hc_dispatcher_share(leader->dispatcher, leader->threads[rank], &share)) return;
        hc_message_send(leader->ranks, rank, HC_MESSAGE_ANSWER, &share, sizeof share);
        if (!share) leader->dismissed_count++;
    }
}

/* It asks whether to go on even while no rank reports, since a signal may have ended them. */
static void *serve(void *context) {
    hc_leader *const leader = context;
    hc_task_source *const source = hc_dispatcher_source(leader->dispatcher);
    unsigned polls = 0;
    while (leader->dismissed_count < leader->ranks->count - 1 && source->go_on(source, 0)) {
        answer_idle(leader);
        if (handle_next(leader))
            polls = 0;
        else
            hc_pause(&polls);
    }
    return NULL;
}

bool hc_leader_start(hc_leader *leader, hc_dispatcher *dispatcher, hc_error *error) {
    leader->dispatcher = dispatcher;
    const int fault = pthread_create(&leader->thread, NULL, serve, leader);
    return !fault || hc_fail(error, "cannot start a thread: %s", strerror(fault));
}

void hc_leader_await(hc_leader *leader) { pthread_join(leader->thread, NULL); }
