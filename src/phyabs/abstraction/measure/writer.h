#ifndef HC_PHYABS_ABSTRACTION_MEASURE_WRITER_H
#define HC_PHYABS_ABSTRACTION_MEASURE_WRITER_H
#include "phyabs/abstraction/measure/beta_fit.h"
#include "phyabs/abstraction/measure/build.h"

/* The records of a table file (docs/link-tables.md). */

/* What was measured for one family. */
typedef struct {
    const hc_survey_task *curves;
    size_t curve_count;
    hc_fit_sample faded;
} hc_family_tasks;

void hc_write_head(hc_text *text, const hc_table_recipe *recipe, const hc_link_table *table);
void hc_write_family(hc_text *text, const hc_link_table *table, const hc_family_tasks *tasks);

#endif
