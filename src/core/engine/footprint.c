#include "core/engine/footprint.h"

#include <math.h>

#include "core/engine/air/band.h"
#include "core/engine/air/link_fading.h"
#include "core/engine/direction/harq.h"

enum { FIXED_BYTES_PER_UE = 1024 };

static double direction_bytes_per_ue(const hc_scenario *scenario,
                                     const hc_air_interface *interface) {
    const hc_direction_config *const config = interface->config(scenario);
    if (!config->enabled || scenario->duration_s == 0) return 0;
    const hc_resource_grid grid = interface->grid(scenario);
    const double tones = (double)hc_tones_per_block(interface, scenario);
    const bool has_phases = config->schemes.whispering.regions == HC_REGIONS_IN_TIME;
    const double phases = has_phases ? config->schemes.whispering.pattern : 1;
    const double details = (double)hc_report_detail_floats(interface, scenario) / grid.data_blocks;
    const double reports = 2 + config->report_delay_ms / config->report_period_ms;
    const hc_antenna_use antennas = interface->antennas(scenario);
    const double kept_parts = antennas.modes.scheme == HC_MIMO_SINGLE
                                  ? 0
                                  : 2.0 * antennas.tx_antennas * config->rx_antennas;
    const double rows = reports * (phases + details) + 2 * phases + (2 + kept_parts) * tones;
    const double queue_bytes = scenario->traffic.model == HC_TRAFFIC_FULL_BUFFER
                                   ? 0
                                   : (double)sizeof(hc_packet) * scenario->traffic.queue_packets;
    const double links = 3 * (double)hc_tracked_per_ue(scenario);
    return FIXED_BYTES_PER_UE + (double)hc_fading_bytes_per_ue(scenario, interface) + queue_bytes +
           sizeof(float) * (rows * grid.data_blocks + links) +
           (double)sizeof(hc_harq_block) * scenario->phy.harq_processes * antennas.codewords;
}

double hc_drop_footprint_bytes(const hc_scenario *scenario) {
    const size_t cells = hc_cell_count(&scenario->layout);
    const double bytes_per_ue =
        (double)((scenario->layout.list ? 2 : 1) * sizeof(float) * cells + sizeof(hc_ue_record)) +
        direction_bytes_per_ue(scenario, &hc_downlink) +
        direction_bytes_per_ue(scenario, &hc_uplink);
    return bytes_per_ue * (double)hc_population_size(&scenario->ues.population, cells);
}
