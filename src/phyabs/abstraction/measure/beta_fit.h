#ifndef HC_PHYABS_ABSTRACTION_MEASURE_BETA_FIT_H
#define HC_PHYABS_ABSTRACTION_MEASURE_BETA_FIT_H
#include "phyabs/abstraction/measure/survey.h"

#define HC_FIT_PROFILE "tu6"

/* The faded channels on which the betas of one family are fitted. */
typedef struct {
    size_t position, family; /* in the table, and in its row */
    hc_survey_task *tasks;
    size_t count;
} hc_fit_sample;

/* The random stream of a family's task follows from the MCS, not from its place in the table. */
uint32_t hc_family_stream(const hc_table_row *row, size_t family, size_t task);

/* Fills the sample's tasks with the channels that follow from the table's seed. */
bool hc_fit_sample_plan(const hc_fit_sample *sample, const hc_link_table *table, uint32_t trials,
                        hc_error *error);
/* Once they are measured: the RMS of hc_survey_error_db. */
bool hc_fit_sample_rms_db(const hc_fit_sample *sample, const hc_link_table *table,
                          hc_mapping mapping, double *rms_db, hc_error *error);
/* Sets the family's beta to the one with the least of that. Needs all curves of the MCS, and its
 * betas for fewer sends. */
bool hc_beta_fit(const hc_fit_sample *sample, hc_link_table *table, hc_mapping mapping,
                 hc_error *error);

#endif
