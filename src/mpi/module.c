/* hc_ranks on MPI: the only file that calls it. MPI's default on any error is to end all ranks. */
#include <mpi.h>
#include <stdlib.h>

#include "core/study/cluster/ranks.h"

static MPI_Request sending;

static void start_sending(size_t receiver, int kind, const void *bytes, size_t size) {
    MPI_Isend(bytes, (int)size, MPI_BYTE, (int)receiver, kind, MPI_COMM_WORLD, &sending);
}

static bool sent(void) {
    int done;
    MPI_Test(&sending, &done, MPI_STATUS_IGNORE);
    return done;
}

static bool peek(hc_envelope *envelope) {
    int found = 0, size;
    MPI_Status status;
    /* Open MPI looks first and takes in new messages afterwards, so they show on the second try. */
    for (int attempt = 0; attempt < 2 && !found; attempt++)
        MPI_Iprobe(MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &found, &status);
    if (!found) return false;
    MPI_Get_count(&status, MPI_BYTE, &size);
    *envelope = (hc_envelope){(size_t)status.MPI_SOURCE, status.MPI_TAG, (size_t)size};
    return true;
}

static void receive(hc_envelope envelope, void *bytes) {
    MPI_Recv(bytes, (int)envelope.size, MPI_BYTE, (int)envelope.sender, envelope.kind,
             MPI_COMM_WORLD, MPI_STATUS_IGNORE);
}

/* Open MPI's mpirun ends all ranks when one fails, and garbles MPI_Abort's message; srun may let
 * them wait. */
static void leave(int exit_status) {
    if (!exit_status)
        MPI_Finalize();
    else if (!getenv("OMPI_COMM_WORLD_SIZE"))
        MPI_Abort(MPI_COMM_WORLD, exit_status);
}

hc_ranks_joiner hc_mpi_join;

bool hc_mpi_join(hc_ranks *ranks) {
    int thread_support, rank, count, count_on_host;
    MPI_Comm host;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_SERIALIZED, &thread_support);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &count);
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &host);
    MPI_Comm_size(host, &count_on_host);
    MPI_Comm_free(&host);
    *ranks = (hc_ranks){.rank = (size_t)rank,
                        .count = (size_t)count,
                        .count_on_host = (size_t)count_on_host,
                        .send = start_sending,
                        .sent = sent,
                        .peek = peek,
                        .receive = receive,
                        .leave = leave};
    return thread_support >= MPI_THREAD_SERIALIZED;
}
