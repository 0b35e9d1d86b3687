#ifndef HC_CORE_LINK_LINK_RULES_H
#define HC_CORE_LINK_LINK_RULES_H
#include "base/error.h"
#include "core/scenario/scenario.h"

/* Rules (scenario/rules.h) for a link's experiment, tones, repetition, interferers and detector. */

bool hc_link_experiment_suits(const hc_scenario *scenario, hc_error *error);
bool hc_link_tones_can_fade_apart(const hc_scenario *scenario, hc_error *error);
bool hc_link_waveform_suits(const hc_scenario *scenario, hc_error *error);
bool hc_link_repetition_fits(const hc_scenario *scenario, hc_error *error);
bool hc_link_sectors_exist(const hc_scenario *scenario, hc_error *error);
bool hc_link_sector_codes_have_copies(const hc_scenario *scenario, hc_error *error);
bool hc_link_detector_suits(const hc_scenario *scenario, hc_error *error);

/* For experiments: each refuses the keys of something that the experiment lacks. */
bool hc_link_has_one_stream(const hc_link_config *link, hc_error *error);
bool hc_link_needs_no_samples(const hc_link_config *link, hc_error *error);
bool hc_link_needs_no_receiver(const hc_link_config *link, hc_error *error);

#endif
