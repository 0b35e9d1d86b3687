#ifndef HC_OUTPUT_STUDIES_BROADCAST_RECORDS_H
#define HC_OUTPUT_STUDIES_BROADCAST_RECORDS_H
#include "output/records.h"

/* As in output/studies/tables.h. */
#define HC_BROADCAST_TABLES(X)

#endif
