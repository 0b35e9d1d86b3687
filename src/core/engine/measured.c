#include "core/engine/measured.h"

#include <string.h>

typedef struct {
    const hc_network *network;
    const hc_ue_record *ues; /* of every UE */
    hc_arena *arena;
} sieve;

/* Each row starts with the id of its UE, or of its cell. */
static const void *sift(sieve through, const void *rows, size_t row_bytes, bool of_ues,
                        size_t *count) {
    char *const kept = hc_arena_alloc(through.arena, *count, row_bytes);
    size_t kept_count = 0;
    for (size_t i = 0; kept && i < *count; i++) {
        const char *const row = (const char *)rows + i * row_bytes;
        int64_t id;
        memcpy(&id, row, sizeof id);
        if (hc_is_measured(through.network, (size_t)(of_ues ? through.ues[id].cell_id : id)))
            memcpy(kept + kept_count++ * row_bytes, row, row_bytes);
    }
    *count = kept_count;
    return kept;
}

_Static_assert(offsetof(hc_ue_record, ue_id) + offsetof(hc_interferer_record, ue_id) +
                       offsetof(hc_ue_kpi_record, ue_id) + offsetof(hc_cell_kpi_record, cell_id) ==
                   0,
               "ids come first");

bool hc_keep_measured(const hc_network *network, hc_drop_record *record, hc_arena *arena) {
    if (!network->scenario->layout.list) return true;
    const sieve through = {network, record->ues, arena};
    record->ues = sift(through, record->ues, sizeof *record->ues, true, &record->ue_count);
    record->interferers = sift(through, record->interferers, sizeof *record->interferers, true,
                               &record->interferer_count);
    record->ue_kpis =
        sift(through, record->ue_kpis, sizeof *record->ue_kpis, true, &record->ue_kpi_count);
    record->cell_kpis =
        sift(through, record->cell_kpis, sizeof *record->cell_kpis, false, &record->cell_kpi_count);
    return !arena->failed;
}
