#ifndef HC_OUTPUT_STUDIES_CODE_HOPPING_RECORDS_H
#define HC_OUTPUT_STUDIES_CODE_HOPPING_RECORDS_H
#include "output/records.h"

typedef struct {
    double snr_db;
    int64_t blocks;
    double predicted_errors;
    int64_t actual_errors;
} hc_hopping_audit_record;

/* As in output/studies/tables.h. */
#define HC_CODE_HOPPING_TABLES(X)                                                                  \
    X(HC_TABLE_HOPPING_AUDIT, hopping_audit, 2, hc_hopping_audit_record, false)

#endif
