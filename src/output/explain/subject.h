#ifndef HC_OUTPUT_EXPLAIN_SUBJECT_H
#define HC_OUTPUT_EXPLAIN_SUBJECT_H
#include "output/analysis/drops.h"
#include "output/database/schema.h"

/* The UE that is explained. */
typedef struct {
    hc_stored_drop drop;
    int64_t ue_id;
    char rows[120]; /* an SQL condition for its rows */
    hc_text *out;
} hc_subject;

/* An SQL expression over its row of `ues`, or of `ue_kpis`. NaN for NULL, or without the row. */
double hc_subject_fact(const hc_subject *ue, const char *expression);
double hc_subject_kpi(const hc_subject *ue, hc_record_direction direction, const char *expression);

/* The parts of an explanation. Each starts with a blank line, or writes nothing. */
void hc_explain_downlink(const hc_subject *ue);
void hc_explain_uplink(const hc_subject *ue);
void hc_explain_traffic(const hc_subject *ue, hc_record_direction direction);
void hc_explain_handovers(const hc_subject *ue);

#endif
