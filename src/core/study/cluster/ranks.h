#ifndef HC_CORE_STUDY_CLUSTER_RANKS_H
#define HC_CORE_STUDY_CLUSTER_RANKS_H
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The processes that a launcher such as mpirun has started, and the messages between them. A module
 * that is loaded only then (mpi/module.c) fills this in, so nothing else links to MPI.
 *
 * One thread at a time may call. Messages from one rank to another keep their order. A fault of the
 * network, or the death of a rank, ends all ranks. */

typedef struct {
    size_t sender;
    int kind;
    size_t size;
} hc_envelope;

typedef struct {
    size_t rank, count, count_on_host;
    uint64_t program_hash; /* tells one build of the program from another; set by its caller */

    /* Starts to send less than 2 GiB, which must stay in place until `sent` says true. */
    void (*send)(size_t receiver, int kind, const void *bytes, size_t size);
    bool (*sent)(void);
    /* Whether a message has come, from any rank. Does not wait. */
    bool (*peek)(hc_envelope *envelope);
    void (*receive)(hc_envelope envelope, void *bytes);
    /* Just before exiting. With status 0, it waits for all ranks; any other ends them all. */
    void (*leave)(int exit_status);
} hc_ranks;

/* The module's one symbol. False if its MPI cannot be called from several threads in turn. */
typedef bool hc_ranks_joiner(hc_ranks *ranks);
#define HC_RANKS_JOINER "hc_mpi_join"

#endif
