#ifndef HC_PHYABS_ABSTRACTION_LINK_TABLE_H
#define HC_PHYABS_ABSTRACTION_LINK_TABLE_H
#include <stddef.h>
#include <stdint.h>

#include "base/error.h"
#include "phyabs/coding/code.h"

/* What the link kernel measured for one code: error curves and betas for a list of MCSs. */
typedef struct hc_link_table hc_link_table;

enum { HC_TABLE_MAX_ITERATIONS = 100 };

/* How the SINRs of many tones become one. A table has betas for each. */
typedef enum { HC_MAPPING_EESM, HC_MAPPING_MIESM } hc_mapping;
/* NULL past the end. */
const char *hc_mapping_name(size_t mapping);

/* NULL past the end. */
const char *hc_link_table_builtin_name(size_t index);
/* The table compiled in for a code, such as "ldpc". */
hc_link_table *hc_link_table_builtin(const char *code, hc_error *error);
/* From the text of a table file. A damaged one is refused, with `name` in the message. */
hc_link_table *hc_link_table_parse(const char *name, const char *text, size_t length,
                                   hc_error *error);
hc_link_table *hc_link_table_read(const char *path, hc_error *error);
void hc_link_table_destroy(hc_link_table *table); /* accepts NULL */

const hc_code *hc_link_table_code(const hc_link_table *table);
/* The decoder's limit when the table was measured. */
uint32_t hc_link_table_iterations(const hc_link_table *table);
size_t hc_link_table_mcs_count(const hc_link_table *table);
/* Whether the table has that MCS of TS 38.214 table 5.1.3.1-1, and where in its list. */
bool hc_link_table_find_mcs(const hc_link_table *table, size_t standard_index, size_t *position);
/* A hash of the contents. */
uint64_t hc_link_table_fingerprint(const hc_link_table *table);

#endif
