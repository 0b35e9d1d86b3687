#ifndef HC_OUTPUT_DATABASE_SCHEMA_H
#define HC_OUTPUT_DATABASE_SCHEMA_H
#include <stdbool.h>

#include "output/studies/tables.h"

/* Every table and column, declared once. The SQL that creates and fills the tables, the table
 * `columns` and the axis labels of plots all come from here. */

enum {
    HC_FORMAT_VERSION = 1,         /* PRAGMA user_version; see "Formats" in docs/database.md */
    HC_APPLICATION_ID = 0x48455843 /* PRAGMA application_id: "HEXC" */
};

typedef enum {
    HC_COLUMN_RUN_ID, /* these two are not in the record: the writer knows them */
    HC_COLUMN_DROP_ID,
    HC_COLUMN_INTEGER,
    HC_COLUMN_ID_OR_NULL, /* an integer, stored as NULL when it is negative */
    HC_COLUMN_REAL,
    HC_COLUMN_REAL_OR_NULL,
    HC_COLUMN_TEXT,
    HC_COLUMN_TEXT_OR_NULL,
    HC_COLUMN_NUMBER_OR_TEXT,
    HC_COLUMN_DIRECTION
} hc_column_type;

typedef struct {
    const char *name;
    size_t offset; /* in the table's record */
    hc_column_type type;
    const char *title, *unit, *meaning; /* `title` labels an axis; `unit` may be "" */
    const char *fallback;               /* stored in place of a text that is NULL */
} hc_column;

typedef struct {
    const char *name;
    const hc_column *columns;
    size_t column_count;
    size_t key_count; /* the primary key is this many leading columns */
    size_t record_size;
} hc_table;

typedef enum {
    HC_TABLE_RUNS,
    HC_TABLE_RUN_PARAMS,
    HC_TABLE_DROPS,
    HC_TABLE_CELLS,
    HC_TABLE_CONTROL_CHANNELS,
    HC_TABLE_UES,
    HC_TABLE_INTERFERERS,
    HC_TABLE_UE_KPIS,
    HC_TABLE_CELL_KPIS,
    HC_TABLE_REGION_KPIS,
    HC_TABLE_IOT_LEVELS,
    HC_TABLE_PARTITIONS,
    HC_TABLE_HANDOVERS,
    HC_TABLE_FILES,
    HC_TABLE_TRACES,
    HC_TABLE_AUDIT,
    HC_TABLE_LINK_POINTS,
    HC_TABLE_SUM_RATES,
    HC_TABLE_SPECTRA,
    HC_TABLE_PAPRS,
#define HC_TABLE_ID(id, ...) id,
    HC_STUDY_TABLES(HC_TABLE_ID)
#undef HC_TABLE_ID
        HC_TABLE_SUMMARY,
    HC_TABLE_COLUMNS,
    HC_TABLES
} hc_table_id;

extern const hc_table hc_tables[HC_TABLES];

/* "dl" and "ul" as stored, then NULL; and "Downlink" and "Uplink". */
extern const char *const hc_direction_names[HC_RECORD_DIRECTIONS + 1];
extern const char *const hc_direction_titles[HC_RECORD_DIRECTIONS];

bool hc_table_has_direction(const hc_table *table);

/* Records of the tables that the writer fills by itself. */

typedef struct {
    hc_run_record run;
    const char *status;
} hc_run_row;

typedef struct {
    hc_record_direction direction;
    const char *metric;
    double value, ci95;
} hc_summary_row;

typedef struct {
    const char *table_name, *column_name, *unit, *meaning;
} hc_column_row;

#endif
