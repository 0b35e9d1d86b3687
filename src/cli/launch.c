#include "cli/launch.h"

#include <dlfcn.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"

#define PROGRAM "/proc/self/exe"
#define MODULE "hexcell-mpi.so"

/* MPI starts once in a process. */
static hc_ranks ranks;

/* By Open MPI's mpirun, by launchers that speak PMI, and by srun; not by sbatch. */
static long launched_count(void) {
    static const char *const names[] = {"OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS"};
    for (size_t i = 0; i < HC_COUNT(names); i++) {
        const char *const value = getenv(names[i]);
        if (value) return strtol(value, NULL, 10);
    }
    return 1;
}

static void *load_module(hc_error *error) {
    static const char *const places[] = {MODULE, "../lib/hexcell/" MODULE};
    char folder[PATH_MAX] = "", path[PATH_MAX + 64];
    char *const slash =
        readlink(PROGRAM, folder, sizeof folder - 1) > 0 ? strrchr(folder, '/') : NULL;
    if (slash) *slash = '\0';
    for (size_t i = 0; slash && i < HC_COUNT(places); i++) {
        snprintf(path, sizeof path, "%s/%s", folder, places[i]);
        if (access(path, F_OK) != 0) continue;
        /* Open MPI's own plug-ins look for its symbols among the global ones. */
        void *const module = dlopen(path, RTLD_NOW | RTLD_GLOBAL);
        if (!module)
            hc_error_set(error, HC_BAD_INPUT, "MPI does not load: %s; install Open MPI", dlerror());
        return module;
    }
    hc_error_set(error, HC_BAD_INPUT,
                 "this hexcell has no MPI support: " MODULE " is neither in %s nor in "
                 "%s/../lib/hexcell; build it with Open MPI (libopenmpi-dev), or use --shard",
                 folder, folder);
    return NULL;
}

static bool hash_program(uint64_t *hash, hc_error *error) {
    hc_text program = {0};
    const bool read = hc_file_read(PROGRAM, SIZE_MAX, &program, error);
    *hash = hc_hash_bytes(HC_HASH_START, program.data, program.length);
    hc_text_free(&program);
    return read;
}

static bool join(long count, hc_error *error) {
    void *const module = load_module(error);
    hc_ranks_joiner *const joiner =
        module ? (hc_ranks_joiner *)dlsym(module, HC_RANKS_JOINER) : NULL;
    uint64_t program_hash;
    if (module && !joiner) return hc_refuse(error, "%s", dlerror());
    if (!joiner || !hash_program(&program_hash, error)) return false;
    hc_ranks joined;
    if (!joiner(&joined)) return hc_refuse(error, "this MPI library does not allow threads");
    if (joined.count != (size_t)count)
        return hc_refuse(error,
                         "MPI sees %zu; use the mpirun of the MPI that hexcell was built with, or "
                         "srun --mpi=pmix",
                         joined.count);
    ranks = joined;
    ranks.program_hash = program_hash;
    return true;
}

bool hc_launch_join(hc_error *error) {
    const char *const choice = getenv("HEXCELL_MPI");
    if (choice && strcmp(choice, "off") == 0) return true;
    if (choice && *choice) return hc_refuse(error, "HEXCELL_MPI is '%s'; allowed: off", choice);
    const long count = launched_count();
    if (count <= 1 || join(count, error)) return true;
    hc_error_prefix(error, "started on %ld ranks, but ", count);
    return false;
}

const hc_ranks *hc_launch_ranks(void) { return ranks.count ? &ranks : NULL; }
