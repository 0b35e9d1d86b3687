#ifndef HC_OUTPUT_STUDIES_USTS_RECORDS_H
#define HC_OUTPUT_STUDIES_USTS_RECORDS_H
#include "output/records.h"

/* As in output/studies/tables.h. */
#define HC_USTS_TABLES(X)

#endif
