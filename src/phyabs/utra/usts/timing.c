#include "phyabs/utra/usts/timing.h"

#include <gsl/gsl_cdf.h>

#include "base/units.h"

static const double reference_chips = HC_SLOT_CHIPS / 2.0;

double hc_usts_lateness_chips(double arrival_chips) {
    return remainder(arrival_chips - reference_chips, HC_TAB_PERIOD_SLOTS * HC_SLOT_CHIPS);
}

double hc_round_trip_chips(double distance_m) {
    return 2 * distance_m / HC_LIGHT_SPEED_M_S * HC_CHIP_RATE_HZ;
}

double hc_command_error_rate(double bit_error_rate) {
    if (bit_error_rate == 0) return 0;
    return gsl_cdf_ugaussian_Q(sqrt(HC_TPC_FIELD_BITS) * gsl_cdf_ugaussian_Qinv(bit_error_rate));
}

hc_usts_timer hc_usts_timer_start(const hc_usts_timing_config *config, hc_random random) {
    return (hc_usts_timer){.config = config,
                           .soft_deviation = 1 / gsl_cdf_ugaussian_Qinv(config->bit_error_rate),
                           .random = random};
}

double hc_usts_error_chips(const hc_usts_timer *timer, double round_trip_chips) {
    return hc_usts_lateness_chips(reference_chips + round_trip_chips - timer->advance_chips);
}

static double measure_chips(hc_usts_timer *timer, double round_trip_chips, double deviation_chips) {
    return hc_usts_error_chips(timer, round_trip_chips) +
           deviation_chips * hc_random_normal(&timer->random);
}

void hc_usts_access(hc_usts_timer *timer, double round_trip_chips) {
    const hc_usts_timing_config *const config = timer->config;
    timer->advance_chips = 0;
    timer->periods_to_message = 0;
    const double late_chips = measure_chips(timer, round_trip_chips, config->rach_error_chips);
    if (fabs(late_chips) < config->skip_chips) return;
    const double most = floor(config->fach_range_chips / config->fach_resolution_chips);
    const double units = round(late_chips / config->fach_resolution_chips);
    timer->message_chips = fmax(-most, fmin(units, most)) * config->fach_resolution_chips;
    timer->periods_to_message = (uint32_t)ceil(config->fach_delay_ms / (1e3 * HC_TAB_PERIOD_S));
    if (!timer->periods_to_message) timer->advance_chips = timer->message_chips;
}

/* The soft decision. Bit 0 is sent as +1. */
static bool receive_bit(hc_usts_timer *timer, bool bit) {
    double sum = 0;
    for (int i = 0; i < HC_TPC_FIELD_BITS; i++)
        sum += (bit ? -1 : 1) + timer->soft_deviation * hc_random_normal(&timer->random);
    return sum < 0;
}

hc_tab_outcome hc_usts_track(hc_usts_timer *timer, double round_trip_chips) {
    const hc_usts_timing_config *const config = timer->config;
    if (timer->periods_to_message) {
        if (!--timer->periods_to_message) timer->advance_chips = timer->message_chips;
        return HC_TAB_NOT_SENT;
    }
    if (config->step_chips == 0) return HC_TAB_NOT_SENT;
    const bool is_late = measure_chips(timer, round_trip_chips, config->tracking_error_chips) > 0;
    const bool advances = receive_bit(timer, is_late);
    timer->advance_chips += advances ? config->step_chips : -config->step_chips;
    return advances == is_late ? HC_TAB_RIGHT : HC_TAB_WRONG;
}
