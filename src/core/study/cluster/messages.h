#ifndef HC_CORE_STUDY_CLUSTER_MESSAGES_H
#define HC_CORE_STUDY_CLUSTER_MESSAGES_H
#include "base/text.h"
#include "core/scenario/study.h"
#include "core/study/cluster/ranks.h"
#include "core/study/task.h"

/* What followers say to rank 0, the leader, which speaks only to answer. All ranks are one build,
 * so structs travel as they are. */
typedef enum {
    HC_MESSAGE_HELLO,   /* hc_hello, then the study's YAML */
    HC_MESSAGE_FAILURE, /* hc_error; the follower then waits to be ended */
    HC_MESSAGE_SHARE,   /* answered with a size_t (crew.h); after 0, the follower leaves */
    HC_MESSAGE_TAKE,    /* answered with an hc_task, or with no bytes */
    HC_MESSAGE_WORK,    /* a double: the work done since the last one */
    HC_MESSAGE_RESULT,  /* hc_task, then its parcel */
    HC_MESSAGE_ANSWER
} hc_message_kind;

typedef struct {
    char text[64];
} hc_host;

hc_host hc_host_name(void);

typedef struct {
    uint64_t program_hash; /* first, so that any other build finds it */
    uint64_t study_hash;
    hc_shard shard;
    size_t threads;
    hc_host host;
} hc_hello;

hc_hello hc_hello_of(const hc_ranks *ranks, const hc_study *study, hc_shard shard, size_t threads);

typedef struct {
    hc_envelope envelope;
    char *bytes; /* followed by a NUL; the receiver frees them */
} hc_message;

void hc_message_send(const hc_ranks *ranks, size_t receiver, hc_message_kind kind,
                     const void *bytes, size_t size);
/* Takes the message that `peek` has announced. False when memory runs out. */
bool hc_message_receive(const hc_ranks *ranks, hc_message *message);
/* Sleeps between two polls, the longer the more of them were in vain; MPI's own waits would spin on
 * a core that another thread can use. Start from 0. */
void hc_pause(unsigned *vain_polls);

#endif
