#ifndef HC_OUTPUT_STUDIES_TABLES_H
#define HC_OUTPUT_STUDIES_TABLES_H
#include "output/studies/broadcast/records.h"
#include "output/studies/cell_search/records.h"
#include "output/studies/code_hopping/records.h"
#include "output/studies/scalable_umts/records.h"
#include "output/studies/usts/records.h"

/* The tables of the studies beside unicast: X(id, name, key columns, record, is mapped). `plot`
 * takes their columns, and `map` those of a table that has one row for each UE. */
#define HC_STUDY_TABLES(X)                                                                         \
    HC_BROADCAST_TABLES(X)                                                                         \
    HC_CELL_SEARCH_TABLES(X) HC_USTS_TABLES(X) HC_SCALABLE_UMTS_TABLES(X) HC_CODE_HOPPING_TABLES(X)

#endif
