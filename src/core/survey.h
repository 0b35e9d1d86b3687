#ifndef HC_CORE_SURVEY_H
#define HC_CORE_SURVEY_H
#include "output/plot.h"

/* Maps of what an outdoor UE would see at each place of a stored run's network. */

typedef enum { HC_SURVEY_COVERAGE, HC_SURVEY_SINR, HC_SURVEY_CELL } hc_survey_layer;
extern const char *const hc_survey_layer_names[]; /* ends with NULL */

/* With a drop chosen, the map has the shadowing that its moving UEs would have. */
bool hc_script_survey(hc_results *results, const hc_plot_request *request, hc_drop_choice choice,
                      hc_survey_layer layer, hc_text *script, hc_error *error);

#endif
