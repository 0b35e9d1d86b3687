#include "core/study/needs.h"

#include <math.h>
#include <omp.h>
#include <unistd.h>

#include "base/memory.h"
#include "core/scenario/precision_rules.h"
#include "core/study/job.h"

#define USABLE_MEMORY_SHARE 0.75

hc_needs hc_needs_of(const hc_study *study) {
    hc_needs needs = {.part_bytes = 1};
    for (size_t i = 0; i < hc_study_run_count(study); i++) {
        const hc_scenario *const scenario = hc_study_run_at(study, i)->scenario;
        const hc_study_kind *const kind = hc_kind_of(scenario);
        const size_t parts = kind->part_count(scenario);
        needs.part_name = kind->part_name;
        needs.parts += parts;
        const bool may_grow = hc_seeks_precision(scenario);
        needs.most_parts += may_grow ? (size_t)scenario->precision.max_drops : parts;
        if (may_grow) needs.precision_metric = hc_precision_metric(scenario)->name;
        needs.part_bytes = fmax(needs.part_bytes, kind->bytes(scenario));
    }
    return needs;
}

/* OpenMP counts the cores that this process is bound to, though others may be bound there too. */
static size_t share_of_cores(size_t processes) {
    const size_t allowed = (size_t)omp_get_max_threads();
    const size_t share = (size_t)sysconf(_SC_NPROCESSORS_ONLN) / processes;
    if (processes == 1 || allowed < share) return allowed;
    return share ? share : 1;
}

bool hc_capacity_for(hc_needs needs, size_t threads, size_t processes, hc_capacity *capacity,
                     hc_error *error) {
    const double shared_bytes = hc_shared_memory_bytes(), own_bytes = hc_process_memory_bytes();
    if (needs.part_bytes > fmin(shared_bytes, own_bytes))
        return hc_refuse(error,
                         "a %s needs about %.3g GB of memory, and %s %.3g GB; lower "
                         "ues.per_cell or layout.sites",
                         needs.part_name, needs.part_bytes / 1e9,
                         own_bytes < shared_bytes ? "'ulimit' allows" : "this machine or job has",
                         fmin(shared_bytes, own_bytes) / 1e9);
    capacity->threads = threads ? threads : share_of_cores(processes);
    const double fitting =
        USABLE_MEMORY_SHARE * fmin(shared_bytes / (double)processes, own_bytes) / needs.part_bytes;
    capacity->parts_at_once = (size_t)fmax(1, fmin(fitting, (double)capacity->threads));
    return true;
}
