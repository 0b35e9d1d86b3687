#ifndef HC_BASE_SPOOL_H
#define HC_BASE_SPOOL_H
#include "base/arena.h"
#include "base/error.h"

/* Records of one size, streamed to an unlinked temporary file so that their number costs no memory.
 * The file is made on first use, in TMPDIR or else /tmp, and goes with the arena. */
typedef struct hc_spool hc_spool;

/* NULL if the arena fails. */
hc_spool *hc_spool_create(size_t record_size, hc_arena *arena);
/* Thread-safe. A fault, such as a full disk, is kept for hc_spool_read to report. */
void hc_spool_add(hc_spool *spool, const void *record);
/* Copies up to `capacity` records, from number `first` on. `*count` is 0 at the end. */
bool hc_spool_read(hc_spool *spool, size_t first, size_t capacity, void *records, size_t *count,
                   hc_error *error);

#endif
