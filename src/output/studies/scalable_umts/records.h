#ifndef HC_OUTPUT_STUDIES_SCALABLE_UMTS_RECORDS_H
#define HC_OUTPUT_STUDIES_SCALABLE_UMTS_RECORDS_H
#include "output/records.h"

/* As in output/studies/tables.h. */
#define HC_SCALABLE_UMTS_TABLES(X)

#endif
