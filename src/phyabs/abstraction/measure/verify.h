#ifndef HC_PHYABS_ABSTRACTION_MEASURE_VERIFY_H
#define HC_PHYABS_ABSTRACTION_MEASURE_VERIFY_H
#include "base/text.h"
#include "phyabs/abstraction/measure/survey.h"

/* Measures a sample of the table's curves and fits again; the survey's seed picks it. Appends the
 * findings to `report`, in indented lines. `agrees` is whether chance explains all of them. */
bool hc_link_table_verify(const hc_link_table *table, const hc_survey *survey, hc_text *report,
                          bool *agrees, hc_error *error);

#endif
