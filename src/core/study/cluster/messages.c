#include "core/study/cluster/messages.h"

#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "core/study/job.h"

enum { SHORTEST_PAUSE_NS = 32 * 1000, MOST_DOUBLINGS = 7 };

hc_host hc_host_name(void) {
    hc_host host = {""};
    gethostname(host.text, sizeof host.text - 1);
    return host;
}

hc_hello hc_hello_of(const hc_ranks *ranks, const hc_study *study, hc_shard shard, size_t threads) {
    hc_hello hello = {ranks->program_hash, HC_HASH_START, shard, threads, hc_host_name()};
    for (size_t i = 0; i < hc_study_run_count(study); i++) {
        const hc_study_run *const run = hc_study_run_at(study, i);
        const uint64_t facts[] = {run->settings_hash,
                                  hc_kind_of(run->scenario)->part_count(run->scenario)};
        hello.study_hash = hc_hash_bytes(hello.study_hash, facts, sizeof facts);
    }
    return hello;
}

void hc_pause(unsigned *vain_polls) {
    nanosleep(&(struct timespec){.tv_nsec = (long)SHORTEST_PAUSE_NS << *vain_polls}, NULL);
    if (*vain_polls < MOST_DOUBLINGS) ++*vain_polls;
}

void hc_message_send(const hc_ranks *ranks, size_t receiver, hc_message_kind kind,
                     const void *bytes, size_t size) {
    ranks->send(receiver, (int)kind, bytes, size);
    for (unsigned polls = 0; !ranks->sent();) hc_pause(&polls);
}

bool hc_message_receive(const hc_ranks *ranks, hc_message *message) {
    message->bytes = calloc(message->envelope.size + 1, 1);
    if (message->bytes) ranks->receive(message->envelope, message->bytes);
    return message->bytes;
}
