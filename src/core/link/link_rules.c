#include "core/link/link_rules.h"

#include <math.h>

#include "core/link/link_config.h"
#include "layout/fading/delay_profile.h"
#include "phyabs/frame/numerology.h"
#include "phyabs/mimo/modes.h"
#include "phyabs/repetition/virtual_channel.h"

bool hc_link_tones_can_fade_apart(const hc_scenario *scenario, hc_error *error) {
    const hc_delay_profile *const profile = hc_delay_profile_at(scenario->channel.fading);
    return !scenario->link.independent_tones || profile == hc_delay_profile_named("flat") ||
           hc_refuse(error,
                     "link.independent_tones is true and channel.fading is %s; set that to flat",
                     profile->name);
}

bool hc_link_waveform_suits(const hc_scenario *scenario, hc_error *error) {
    return scenario->link.waveform == HC_WAVEFORM_OFDMA || !hc_link_is_virtual(&scenario->link) ||
           hc_refuse(error, "link.waveform is sc_fdma; set it to ofdma for link.repetition, "
                            "link.interferers or noisy link.estimation");
}

bool hc_link_repetition_fits(const hc_scenario *scenario, hc_error *error) {
    const int factor = scenario->link.repetition, antennas = hc_link_rx_antennas(&scenario->link);
    if (factor * antennas > HC_MAX_VIRTUAL_ROWS)
        return hc_refuse(error, "link.repetition is %d; allowed with link.rx_antennas %d: 1 to %d",
                         factor, antennas, HC_MAX_VIRTUAL_ROWS / antennas);
    const int per_block = (int)hc_numerology_of(&scenario->carrier).block_subcarriers;
    const int blocks = (int)hc_link_blocks(scenario);
    int least_blocks = 1;
    while (least_blocks * per_block % factor) least_blocks++;
    return blocks % least_blocks == 0 ||
           hc_refuse(error,
                     "link.repetition is %d and does not divide the link's %d sub-carriers; choose "
                     "a factor that does, or set link.blocks to a multiple of %d",
                     factor, blocks * per_block, least_blocks);
}

bool hc_link_sectors_exist(const hc_scenario *scenario, hc_error *error) {
    const hc_link_config *const link = &scenario->link;
    return link->cosited_interferers <= link->interferers ||
           hc_refuse(error, "link.cosited_interferers is %d; allowed: up to link.interferers, %d",
                     (int)link->cosited_interferers, (int)link->interferers);
}

bool hc_link_sector_codes_have_copies(const hc_scenario *scenario, hc_error *error) {
    return !scenario->link.sector_codes || scenario->link.repetition > 1 ||
           hc_refuse(error, "link.sector_codes is true, and a code needs copies to spread over; "
                            "set link.repetition to 2 or more");
}

bool hc_link_detector_suits(const hc_scenario *scenario, hc_error *error) {
    const hc_link_config *const link = &scenario->link;
    if (!link->coordinated && link->detector != HC_DETECTOR_MMSE)
        return hc_refuse(
            error,
            "link.detector is %s and link.coordinated is false; interferers that do "
            "not repeat leave only the best linear combiner, so set the detector to mmse",
            hc_detector_name(link->detector));
    const int dimensions = link->repetition * hc_link_rx_antennas(link),
              cells = 1 + link->interferers;
    if (link->detector == HC_DETECTOR_ZF && dimensions < cells)
        return hc_refuse(error,
                         "link.detector is zf, which needs link.repetition x link.rx_antennas of "
                         "at least %d, the number of cells, and has %d; raise either, or use mmse",
                         cells, dimensions);
    const uint32_t bits =
        hc_link_bits_per_symbol(link) +
        (uint32_t)link->interferers * hc_link_modulation_bits(link->interferer_modulation);
    return link->detector != HC_DETECTOR_ML || bits <= HC_MAX_ML_BITS ||
           hc_refuse(error,
                     "link.detector is ml, and the symbols of %d cells hold %u bits; the limit is "
                     "%d, so lower link.interferers or a modulation, or use sic",
                     cells, bits, HC_MAX_ML_BITS);
}

bool hc_link_has_one_stream(const hc_link_config *link, hc_error *error) {
    return (link->mimo == HC_MIMO_SINGLE && link->tx_antennas == 1 && link->ues == 1) ||
           hc_refuse(error,
                     "link.experiment is %s, which sends from one antenna to one UE; set it to "
                     "sum_rate for link.mimo, link.tx_antennas or link.ues",
                     hc_link_experiment_name(link->experiment));
}

static bool is_unset(const hc_link_config *link, bool is_set, const char *key, hc_error *error) {
    return !is_set || hc_refuse(error, "link.experiment is %s; set it to waveform for %s",
                                hc_link_experiment_name(link->experiment), key);
}

bool hc_link_needs_no_receiver(const hc_link_config *link, hc_error *error) {
    return is_unset(link, link->estimation == HC_LINK_PILOT_ESTIMATES, "link.estimation pilots",
                    error) &&
           is_unset(link, link->other_pilots != 0, "link.other_pilots", error) &&
           is_unset(link, link->extra_delay_us > 0, "link.extra_delay_us", error) &&
           is_unset(link, link->dc_offset != HC_LINK_NO_DC, "link.dc_offset", error);
}

bool hc_link_needs_no_samples(const hc_link_config *link, hc_error *error) {
    return hc_link_needs_no_receiver(link, error) &&
           is_unset(link, link->mapping != HC_LINK_LOCALIZED, "link.mapping", error) &&
           is_unset(link, link->window_samples > 0, "link.window_samples", error) &&
           is_unset(link, !isnan(link->ue_bandwidth_mhz), "link.ue_bandwidth_mhz", error) &&
           is_unset(link, link->camping_position != 0, "link.camping_position", error);
}
