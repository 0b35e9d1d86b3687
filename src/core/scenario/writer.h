#ifndef HC_CORE_SCENARIO_WRITER_H
#define HC_CORE_SCENARIO_WRITER_H
#include "core/scenario/sweep.h"

/* Resolved settings as text. `values` has an entry for every key. */

/* The keys in nested sections, leaving out those whose entry is NULL. */
void hc_write_values(hc_text *yaml, const hc_value *const *values);
void hc_write_sweep(hc_text *yaml, const hc_sweep *sweep);
/* "downlink.scheduler=pf, seed=2". A long value is given by its place in the sweep, as "#2". */
void hc_write_label(hc_text *label, const hc_sweep *sweep, const hc_value *const *values);
/* NAME.db, with nothing that a file system or a command line would read as more than a name. */
void hc_write_database_name(hc_text *file_name, const char *name);

#endif
