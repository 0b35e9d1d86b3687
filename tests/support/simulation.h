#ifndef HC_TESTS_SUPPORT_SIMULATION_H
#define HC_TESTS_SUPPORT_SIMULATION_H
#include "core/engine/drop.h"
#include "core/scenario/study.h"

/* Drop 0 of Case 1 with some keys changed, simulated to its end. */
typedef struct {
    hc_study *study;
    hc_drop *drop;
    hc_drop_record rows;
} simulation;

/* `settings` holds KEY=VALUE words, separated by spaces. Of two for one key, the later counts. */
simulation simulate(const char *settings);
simulation simulate_in_slices(const char *settings, size_t threads, uint32_t slice_subframes);
void simulation_free(simulation *done);

const hc_ue_kpi_record *ue_kpis(const simulation *done, hc_record_direction direction, size_t ue);
const hc_cell_kpi_record *cell_kpis(const simulation *done, hc_record_direction direction,
                                    size_t cell);
double total_throughput_mbps(const simulation *done, hc_record_direction direction);

#endif
