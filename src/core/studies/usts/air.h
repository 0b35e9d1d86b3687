#ifndef HC_CORE_STUDIES_USTS_AIR_H
#define HC_CORE_STUDIES_USTS_AIR_H
#include "core/studies/usts/calls.h"
#include "phyabs/utra/usts/tables.h"

/* The uplink slot by slot, under closed-loop power control. With powers over the noise,
 *     Eb/N0 = (W / R) combined / (1 + all received - sum over v of (1 - f(t_v - t)) received_v)
 * where f is the leakage, and v are the UE itself and those on its scrambling code in its cell. */
typedef struct hc_usts_air hc_usts_air;

typedef struct {
    const hc_leakage_table *leakage;
    const hc_fade_table *fades;
} hc_usts_tables;

/* Means over the slots of a period. */
typedef struct {
    double ebn0, power_mw;        /* as while talking */
    double own_cell, own_leakage; /* power of the cell's other UEs, and what of it disturbs */
} hc_usts_ue_period;

typedef struct {
    double all, own;
} hc_usts_cell_period;

typedef struct {
    hc_usts_ue_period *ues; /* zero for a UE that is not served */
    hc_usts_cell_period *cells;
} hc_usts_period;

/* NULL when memory runs out. */
hc_usts_air *hc_usts_air_create(const hc_calls *calls, hc_usts_tables tables, hc_arena *arena);
/* The next 20 ms. The result lasts until the next call. */
hc_usts_period hc_usts_air_run(hc_usts_air *air);

#endif
