#ifndef HC_PHYABS_ABSTRACTION_MEASURE_BETA_FIT_H
#define HC_PHYABS_ABSTRACTION_MEASURE_BETA_FIT_H
#include "phyabs/abstraction/measure/survey.h"

/* Sets the group's beta in `table` to the one with the least RMS error in the gain at which its
 * faded channels reach HC_FIT_BLER. Needs all curves, and the betas for fewer sends. */
bool hc_beta_fit(hc_link_table *table, const hc_survey_group *group, double *rms_db,
                 hc_error *error);

#endif
