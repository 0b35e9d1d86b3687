#include "layout/antenna.h"

#include "base/error.h"
#include "base/rounding.h"
#include "base/units.h"

#define DEEPEST_NULL 1e-10 /* keeps the column's gain finite in dB */

static double parabola_db(double angle_deg, double beamwidth_deg) {
    const double widths = angle_deg / beamwidth_deg;
    return 12 * widths * widths;
}

static double vertical_loss_db(const hc_antenna_config *antenna, double angle_deg) {
    return fmin(parabola_db(angle_deg, antenna->vertical_beamwidth_deg), antenna->side_lobe_db);
}

static hc_antenna_cut flat_cut(const hc_antenna_config *antenna, double depression_deg) {
    (void)antenna, (void)depression_deg;
    return (hc_antenna_cut){0, 0};
}

static hc_antenna_cut tilted_cut(const hc_antenna_config *antenna, double depression_deg) {
    return (hc_antenna_cut){vertical_loss_db(antenna, depression_deg - antenna->tilt_deg), 0};
}

static hc_antenna_cut column_cut(const hc_antenna_config *antenna, double depression_deg) {
    const double count = antenna->column_elements;
    const double half_step_rad =
        HC_PI / 2 * (sin(hc_radians(depression_deg)) - sin(hc_radians(antenna->tilt_deg)));
    const double divisor = sin(half_step_rad);
    const double amplitude = fabs(divisor) < 1e-9 ? count : sin(count * half_step_rad) / divisor;
    return (hc_antenna_cut){vertical_loss_db(antenna, depression_deg),
                            hc_to_db(fmax(amplitude * amplitude / count, DEEPEST_NULL))};
}

static const struct {
    const char *name;
    hc_antenna_cut (*cut)(const hc_antenna_config *antenna, double depression_deg);
    bool follows_azimuth;
    double front_to_back_db;
} patterns[] = {[HC_PATTERN_OMNI] = {"omni", flat_cut, false, 0},
                [HC_PATTERN_2D] = {"2d", flat_cut, true, 20},
                [HC_PATTERN_3D] = {"3d", tilted_cut, true, 25},
                [HC_PATTERN_COLUMN] = {"column", column_cut, true, 30}};

const char *hc_antenna_pattern_name(size_t index) {
    return index < HC_COUNT(patterns) ? patterns[index].name : NULL;
}

hc_antenna_cut hc_antenna_cut_at(const hc_antenna_config *antenna, double depression_deg) {
    return patterns[antenna->pattern].cut(antenna, depression_deg);
}

double hc_antenna_cut_gain_db(const hc_antenna_config *antenna, hc_antenna_cut cut,
                              double azimuth_deg) {
    double loss_db = cut.vertical_loss_db;
    if (patterns[antenna->pattern].follows_azimuth)
        loss_db += parabola_db(azimuth_deg - 360 * hc_nearest_whole(azimuth_deg / 360),
                               antenna->beamwidth_deg);
    const double most_loss_db = isnan(antenna->front_to_back_db)
                                    ? patterns[antenna->pattern].front_to_back_db
                                    : antenna->front_to_back_db;
    return antenna->gain_dbi + cut.array_gain_db -
           (loss_db < most_loss_db ? loss_db : most_loss_db) - antenna->feeder_loss_db;
}

double hc_antenna_gain_db(const hc_antenna_config *antenna, double azimuth_deg,
                          double depression_deg) {
    return hc_antenna_cut_gain_db(antenna, hc_antenna_cut_at(antenna, depression_deg), azimuth_deg);
}
