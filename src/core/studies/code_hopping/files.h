#ifndef HC_CORE_STUDIES_CODE_HOPPING_FILES_H
#define HC_CORE_STUDIES_CODE_HOPPING_FILES_H
#include "core/scenario/keys/key.h"
#include "phyabs/utra/tdd/midamble.h"

/* The CSV files that replace built-in tables, and what each is read into. */

extern const hc_file_reader hc_hop_table_reader; /* an hc_hop_table */

/* A code that the file lacks is all 0. */
typedef struct {
    hc_basic_midamble codes[HC_TDD_BURST_TYPES][HC_TDD_CELL_PARAMETERS];
} hc_basic_midambles;
extern const hc_file_reader hc_basic_midambles_reader;

/* By set and node; 0 where the file has none. */
typedef struct {
    uint8_t midambles[HC_MIDAMBLE_SETS][HC_TDD_NODES];
} hc_default_midambles;
extern const hc_file_reader hc_default_midambles_reader;

#endif
