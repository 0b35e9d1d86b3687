#ifndef HC_CORE_STUDY_DISPATCHER_H
#define HC_CORE_STUDY_DISPATCHER_H
#include "base/progress.h"
#include "core/study/crew.h"
#include "core/study/plan.h"

/* Hands the tasks of a plan to whoever asks, is the one writer of their results, and adds up the
 * progress. Every function is thread-safe. */
typedef struct hc_dispatcher hc_dispatcher;

/* `threads` are those of this process, and `all_threads` include those of other ranks. NULL if the
 * arena fails. */
hc_dispatcher *hc_dispatcher_create(hc_plan *plan, hc_store *store, size_t threads,
                                    size_t all_threads, const hc_progress *progress,
                                    hc_arena *arena);
/* For the threads of this process. Its `take` and `go_on` serve other ranks too. */
hc_task_source *hc_dispatcher_source(hc_dispatcher *dispatcher);

/* As the source's `await_share`, for a process with this many threads. False in place of waiting.
 */
bool hc_dispatcher_share(hc_dispatcher *dispatcher, size_t threads, size_t *share);
/* As the source's `store`, for the bytes of hc_pack_drop. */
bool hc_dispatcher_store_parcel(hc_dispatcher *dispatcher, hc_task task, const void *parcel,
                                size_t size, hc_error *error);

/* Ends the study. The first cause is kept. */
void hc_dispatcher_halt(hc_dispatcher *dispatcher, const hc_error *cause);
/* False, with the cause, once it has been halted or interrupted. */
bool hc_dispatcher_ok(hc_dispatcher *dispatcher, hc_error *error);

#endif
