#ifndef HC_OUTPUT_STUDIES_CELL_SEARCH_RECORDS_H
#define HC_OUTPUT_STUDIES_CELL_SEARCH_RECORDS_H
#include "output/records.h"

/* As in output/studies/tables.h. */
#define HC_CELL_SEARCH_TABLES(X)

#endif
