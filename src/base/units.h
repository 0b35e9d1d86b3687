#ifndef HC_BASE_UNITS_H
#define HC_BASE_UNITS_H
#include <math.h>

#define HC_PI 3.14159265358979323846
#define HC_LIGHT_SPEED_M_S 3e8 /* as the 3GPP and ITU-R models round it */

/* Also milliwatts from dBm, and back. */
static inline double hc_from_db(double value_db) { return pow(10.0, value_db / 10.0); }
static inline double hc_to_db(double ratio) { return 10.0 * log10(ratio); }

static inline double hc_radians(double angle_deg) { return angle_deg * (HC_PI / 180.0); }
static inline double hc_degrees(double angle_rad) { return angle_rad * (180.0 / HC_PI); }

/* Thermal noise at 290 K, -174 dBm/Hz, raised by the receiver's noise figure. */
static inline double hc_noise_dbm(double bandwidth_hz, double noise_figure_db) {
    return -174.0 + hc_to_db(bandwidth_hz) + noise_figure_db;
}

static inline double hc_doppler_hz(double speed_kmh, double frequency_ghz) {
    return speed_kmh / 3.6 * frequency_ghz * 1e9 / HC_LIGHT_SPEED_M_S;
}

#endif
