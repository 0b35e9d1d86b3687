#include "core/scenario/rules.h"

#include "core/engine/air/air.h"
#include "core/link/experiment.h"
#include "core/link/link_config.h"
#include "core/link/link_rules.h"
#include "core/scenario/audience.h"
#include "core/scenario/carrier_rules.h"
#include "core/study/job.h"
#include "layout/fading/fading.h"
#include "layout/propagation/model.h"
#include "phyabs/abstraction/block_model.h"

#define MAX_DISTANCE_PERCENT 45
#define MAX_LINKS 1e9 /* a drop holds a float for each UE and cell */

static bool cells_have_room(const hc_scenario *scenario, hc_error *error) {
    const double most_m = MAX_DISTANCE_PERCENT * scenario->layout.isd_m / 100;
    return scenario->layout.list || scenario->layout.min_distance_m <= most_m ||
           hc_refuse(error,
                     "layout.min_distance_m is %.15g; allowed with layout.isd_m %.15g: up to %.15g",
                     scenario->layout.min_distance_m, scenario->layout.isd_m, most_m);
}

static bool lasts_a_subframe(const hc_scenario *scenario, hc_error *error) {
    const hc_numerology numerology = hc_numerology_of(&scenario->carrier);
    return scenario->duration_s == 0 || scenario->duration_s >= numerology.subframe_s ||
           hc_refuse(error,
                     "duration_s is %g; allowed with carrier.numerology %s: 0, or at least one "
                     "sub-frame of %g",
                     scenario->duration_s, numerology.name, numerology.subframe_s);
}

static bool has_a_direction(const hc_scenario *scenario, hc_error *error) {
    return scenario->downlink.common.enabled || scenario->uplink.common.enabled ||
           scenario->duration_s == 0 ||
           hc_refuse(error, "downlink.enabled and uplink.enabled are both false; enable one, or "
                            "set duration_s to 0 for geometry only");
}

static bool uplink_has_data_block(const hc_scenario *scenario, hc_error *error) {
    const hc_numerology numerology = hc_numerology_of(&scenario->carrier);
    const double width_mhz = scenario->carrier.bandwidth_mhz;
    const unsigned blocks = hc_numerology_blocks(&numerology, width_mhz);
    return !scenario->uplink.common.enabled || !blocks || hc_uplink.grid(scenario).data_blocks ||
           hc_refuse(error,
                     "uplink.control_blocks is %d and leaves no block for data; allowed with the "
                     "%u blocks of %g MHz on %s: 0 to %u",
                     (int)scenario->uplink.control_blocks, blocks, width_mhz, numerology.name,
                     blocks - 1);
}

static bool blocks_fit_the_link_model(const hc_scenario *scenario, hc_error *error) {
    const hc_air_interface *const interfaces[] = {&hc_downlink, &hc_uplink};
    for (size_t i = 0; i < HC_COUNT(interfaces) && scenario->duration_s > 0; i++) {
        const hc_resource_grid grid = interfaces[i]->grid(scenario);
        const uint32_t most =
            grid.data_blocks * grid.symbols_per_block * interfaces[i]->antennas(scenario).layers;
        if (!interfaces[i]->config(scenario)->enabled) continue;
        if (grid.symbols_per_block < HC_MIN_BLOCK_SYMBOLS)
            return hc_refuse(error,
                             "carrier.tdd.guard_symbols is %d and leaves too little of a block for "
                             "data; lower it, or raise carrier.tdd.downlink_subframes",
                             (int)scenario->carrier.tdd.guard_symbols);
        if (most > HC_MAX_BLOCK_SYMBOLS)
            return hc_refuse(error,
                             "carrier.tti_subframes is %d, so a codeword of the %s could have %u "
                             "symbols; the limit is %d",
                             (int)scenario->carrier.tti_subframes, interfaces[i]->section, most,
                             HC_MAX_BLOCK_SYMBOLS);
    }
    return true;
}

static bool downlink_has_data_symbols(const hc_scenario *scenario, hc_error *error) {
    const hc_numerology numerology = hc_numerology_of(&scenario->carrier);
    int32_t most = scenario->downlink.control_symbols;
    while (most > 0 &&
           hc_downlink_symbols(&numerology, most, hc_pilot_antennas(&scenario->downlink))
                   .data_symbols < HC_MIN_BLOCK_SYMBOLS)
        most--;
    return most == scenario->downlink.control_symbols ||
           hc_refuse(error,
                     "downlink.control_symbols is %d and leaves too little of a block for data; "
                     "allowed with carrier.numerology %s: 0 to %d",
                     (int)scenario->downlink.control_symbols, numerology.name, (int)most);
}

static bool links_are_within_limit(const hc_scenario *scenario, hc_error *error) {
    const size_t cells = hc_cell_count(&scenario->layout);
    const size_t ues = hc_ue_count(scenario);
    const double links = (double)ues * (double)cells;
    return links <= MAX_LINKS ||
           hc_refuse(error, "%zu UEs in %zu cells make %.0f links; the limit is %.0f", ues, cells,
                     links, MAX_LINKS);
}

static bool speed_mix_has_a_share(const hc_scenario *scenario, hc_error *error) {
    const hc_point_list mix = scenario->ues.population.speed_mix;
    return !mix.count || hc_mix_total(mix) > 0 ||
           hc_refuse(error, "every share of ues.speed_mix is 0; allowed: pairs [speed in km/h, "
                            "share] with a share above 0, as in [[3, 0.8], [30, 0.2]]");
}

static bool mix_matches_model(const hc_scenario *scenario, hc_error *error) {
    const hc_traffic_config *const traffic = &scenario->traffic;
    double total = 0;
    for (size_t i = 0; i < HC_TRAFFIC_MIXED; i++) total += traffic->mix[i];
    return traffic->model != HC_TRAFFIC_MIXED || total > 0 ||
           hc_refuse(error, "traffic.model is mixed, but every share of traffic.mix is 0; give "
                            "some, as in mix: {ftp: 1, voip: 3}");
}

static bool visitors_have_places(const hc_scenario *scenario, hc_error *error) {
    const hc_traffic_config *const traffic = &scenario->traffic;
    if (traffic->model != HC_TRAFFIC_FTP1 &&
        (traffic->model != HC_TRAFFIC_MIXED || traffic->mix[HC_TRAFFIC_FTP1] == 0))
        return true;
    if (scenario->ues.population.positions_m.count)
        return hc_refuse(error, "users of FTP model 1 arrive at random positions, so "
                                "ues.positions_m cannot place them; use traffic.model ftp");
    const size_t ues = hc_ue_count(scenario), needed = (size_t)scenario->downlink.common.enabled +
                                                       scenario->uplink.common.enabled;
    size_t places = 0;
    for (size_t ue = 0; ue < ues && places < needed; ue++)
        places += hc_traffic_of_ue(traffic, ue, ues)->has_visitors;
    return places == needed || hc_refuse(error,
                                         "FTP model 1 needs a place in each of %zu directions, and "
                                         "has %zu; raise ues.per_cell or traffic.mix.ftp1",
                                         needed, places);
}

static bool thresholds_are_in_order(const hc_scenario *scenario, hc_error *error) {
    return scenario->handover.q_in_db >= scenario->handover.q_out_db ||
           hc_refuse(error, "handover.q_in_db is %g; allowed: handover.q_out_db, %g, or more",
                     scenario->handover.q_in_db, scenario->handover.q_out_db);
}

static bool traced_ues_exist(const hc_scenario *scenario, hc_error *error) {
    const hc_id_list traced = scenario->trace.ues;
    return !traced.count || traced.ids[traced.count - 1] < hc_ue_count(scenario) ||
           hc_refuse(error, "trace.ues holds %u; allowed in this network: 0 to %zu",
                     (unsigned)traced.ids[traced.count - 1], hc_ue_count(scenario) - 1);
}

static bool fading_has_geometry(const hc_scenario *scenario, hc_error *error) {
    const hc_delay_profile *const profile = hc_delay_profile_at(scenario->channel.fading);
    if (!hc_fading_follows_geometry(profile)) return true;
    if (scenario->kind == HC_KIND_LINK)
        return hc_refuse(error,
                         "channel.fading is %s, which needs a network's geometry; in a link "
                         "scenario, choose a delay profile such as eva",
                         profile->name);
    const hc_channel_model *const model = hc_channel_model_at(scenario->channel.propagation.model);
    return model->clusters ||
           hc_refuse(
               error,
               "channel.fading is %s, and channel.model %s has no clusters; set channel.model "
               "to an ITU or 38901 model such as itu_uma, or choose a delay profile such as tu6",
               profile->name, model->name);
}

static bool snr_range_has_points(const hc_scenario *scenario, hc_error *error) {
    const hc_link_config *const link = &scenario->link;
    const double points = hc_link_point_count(link);
    if (points == 0)
        return hc_refuse(error, "link.snr_to_db is %g; allowed: link.snr_from_db, %g, or more",
                         link->snr_to_db, link->snr_from_db);
    return points <= HC_MAX_LINK_POINTS ||
           hc_refuse(error, "link.snr_step_db is %g and makes %.0f points; the limit is %d",
                     link->snr_step_db, points, HC_MAX_LINK_POINTS);
}

static bool link_fits_carrier(const hc_scenario *scenario, hc_error *error) {
    const hc_numerology numerology = hc_numerology_of(&scenario->carrier);
    const int32_t blocks =
        (int32_t)hc_numerology_blocks(&numerology, scenario->carrier.bandwidth_mhz);
    return scenario->link.blocks <= blocks ||
           hc_refuse(error, "link.blocks is %d; allowed in this carrier: 1 to %d",
                     (int)scenario->link.blocks, (int)blocks);
}

static bool code_carries_block(const hc_scenario *scenario, hc_error *error) {
    return hc_link_format(scenario, &(hc_block_format){0}, error);
}

static bool study_suits(const hc_scenario *scenario, hc_error *error) {
    return !hc_kind_of(scenario)->check || hc_kind_of(scenario)->check(scenario, error);
}

/* A study's experiment lists its keys, and takes neither link.mimo nor link.tx_antennas. */
static bool has_study_experiment(const hc_scenario *scenario) {
    return hc_link_experiment_at(scenario->link.experiment)->keys != NULL;
}

static bool common_experiment_suits(const hc_scenario *scenario, hc_error *error) {
    return has_study_experiment(scenario) || hc_link_experiment_suits(scenario, error);
}

static bool study_experiment_suits(const hc_scenario *scenario, hc_error *error) {
    return !has_study_experiment(scenario) || hc_link_experiment_suits(scenario, error);
}

const char *const *hc_scenario_conflict(const hc_scenario *scenario, hc_error *error) {
    static const struct {
        bool (*holds)(const hc_scenario *scenario, hc_error *error);
        const char *keys[4];
    } rules[] = {
        {hc_frame_exists,
         {"carrier.numerology", "carrier.subcarrier_khz", "carrier.cyclic_prefix"}},
        {hc_carrier_has_width, {"carrier.bandwidth_mhz", "carrier.numerology"}},
        {hc_subframes_fit, {"carrier.tti_subframes", "carrier.duplex"}},
        {hc_ues_can_camp, {"ues.camping_subcarrier", "ues.bandwidth_mhz", "ues.bandwidth_mix"}},
        {cells_have_room, {"layout.min_distance_m", "layout.isd_m"}},
        {lasts_a_subframe, {"duration_s", "carrier.numerology"}},
        {has_a_direction, {"downlink.enabled", "uplink.enabled", "duration_s"}},
        {hc_downlink_has_antennas,
         {"downlink.mimo", "downlink.tx_antennas", "downlink.rx_antennas"}},
        {uplink_has_data_block,
         {"uplink.control_blocks", "carrier.bandwidth_mhz", "carrier.numerology"}},
        {downlink_has_data_symbols, {"downlink.control_symbols", "carrier.numerology"}},
        {blocks_fit_the_link_model, {"carrier.tti_subframes", "carrier.tdd.guard_symbols"}},
        {hc_downlink_divides, {"downlink.coordination", "carrier.bandwidth_mhz"}},
        {hc_uplink_divides,
         {"uplink.coordination", "carrier.bandwidth_mhz", "uplink.control_blocks"}},
        {hc_detector_has_dimensions,
         {"downlink.csr.detector", "downlink.coordination", "downlink.rx_antennas"}},
        {hc_control_sets_fit,
         {"downlink.coordination", "downlink.control_symbols", "carrier.bandwidth_mhz"}},
        {hc_uplink_has_antennas, {"uplink.mimo", "uplink.tx_antennas", "uplink.rx_antennas"}},
        {links_are_within_limit, {"layout.sites", "ues.per_cell", "ues.positions_m"}},
        {speed_mix_has_a_share, {"ues.speed_mix"}},
        {mix_matches_model, {"traffic.model"}},
        {visitors_have_places, {"traffic.model", "ues.per_cell", "ues.positions_m"}},
        {thresholds_are_in_order, {"handover.q_in_db", "handover.q_out_db"}},
        {traced_ues_exist, {"trace.ues", "ues.per_cell", "ues.positions_m"}},
        {fading_has_geometry, {"channel.fading", "channel.model", "kind"}},
        {study_suits, {"study"}},
        {snr_range_has_points, {"link.snr_from_db", "link.snr_to_db", "link.snr_step_db"}},
        {common_experiment_suits, {"link.experiment", "link.mimo", "link.tx_antennas"}},
        {study_experiment_suits, {"link.experiment"}},
        {link_fits_carrier, {"link.blocks", "carrier.bandwidth_mhz", "carrier.numerology"}},
        {hc_link_tones_can_fade_apart, {"link.independent_tones", "channel.fading"}},
        {hc_link_waveform_suits, {"link.waveform"}},
        {hc_link_repetition_fits, {"link.repetition", "link.blocks", "link.rx_antennas"}},
        {hc_link_sectors_exist, {"link.cosited_interferers", "link.interferers"}},
        {hc_link_sector_codes_have_copies, {"link.sector_codes", "link.repetition"}},
        {hc_link_detector_suits, {"link.detector", "link.repetition", "link.interferers"}},
        {code_carries_block, {"link.payload_bits", "link.code_rate", "phy.code"}},
    };
    /* A rule belongs to the kinds that its first key does. */
    for (size_t i = 0; i < HC_COUNT(rules); i++)
        if (hc_key_serves(hc_key_find(rules[i].keys[0]), scenario) &&
            !rules[i].holds(scenario, error))
            return rules[i].keys;
    return NULL;
}
