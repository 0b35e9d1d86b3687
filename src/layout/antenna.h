#ifndef HC_LAYOUT_ANTENNA_H
#define HC_LAYOUT_ANTENNA_H
#include <stddef.h>
#include <stdint.h>

/* The base station's parabolic pattern, TR 25.814 table A.2.1.1-3 and TR 36.814 table A.2.1.1-2:
 *     horizontal = 12 (azimuth / beamwidth)^2
 *     vertical   = min(12 ((depression - tilt) / vertical beamwidth)^2, side lobe)
 *     gain       = peak gain - min(horizontal + vertical, front to back) - feeder loss
 * `2d` has no vertical part, and `omni` has neither. `column` is TR 38.901 7.3.1: N untilted
 * elements of that pattern, half a wavelength apart and steered to the tilt, which adds
 *     10 log10(sin^2(N x / 2) / (N sin^2(x / 2))),   x = pi (sin depression - sin tilt) */

typedef enum {
    HC_PATTERN_OMNI,
    HC_PATTERN_2D,
    HC_PATTERN_3D,
    HC_PATTERN_COLUMN
} hc_antenna_pattern;

typedef struct {
    hc_antenna_pattern pattern;
    double gain_dbi, feeder_loss_db, height_m;
    double beamwidth_deg, vertical_beamwidth_deg, tilt_deg;
    double front_to_back_db; /* NaN: 20 for `2d`, 25 for `3d` and 30 for `column` */
    double side_lobe_db;
    int32_t column_elements;
    double spacing_wavelengths; /* between a cell's antennas */
} hc_antenna_config;

/* NULL past the end. */
const char *hc_antenna_pattern_name(size_t index);

/* `azimuth_deg` is from the boresight, in any turn. `depression_deg` is below the horizon. */
double hc_antenna_gain_db(const hc_antenna_config *antenna, double azimuth_deg,
                          double depression_deg);

/* The same in two steps, for the sectors of a site, which share the depression. */
typedef struct {
    double vertical_loss_db, array_gain_db;
} hc_antenna_cut;

hc_antenna_cut hc_antenna_cut_at(const hc_antenna_config *antenna, double depression_deg);
double hc_antenna_cut_gain_db(const hc_antenna_config *antenna, hc_antenna_cut cut,
                              double azimuth_deg);

#endif
