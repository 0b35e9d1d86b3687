#ifndef HC_PHYABS_ABSTRACTION_MEASURE_WRITER_H
#define HC_PHYABS_ABSTRACTION_MEASURE_WRITER_H
#include "phyabs/abstraction/measure/survey.h"

/* The records of a table file (docs/link-tables.md). */

void hc_write_provenance(hc_text *text, const hc_table_recipe *recipe);
void hc_write_group(hc_text *text, const hc_survey_group *group, double beta, double rms_db);

#endif
