#ifndef HC_OUTPUT_STUDIES_CODE_HOPPING_RECORDS_H
#define HC_OUTPUT_STUDIES_CODE_HOPPING_RECORDS_H
#include "output/records.h"

/* As in output/studies/tables.h. */
#define HC_CODE_HOPPING_TABLES(X)

#endif
