#include "layout/antenna.h"

#include <math.h>

#include "base/error.h"

static const struct {
    const char *name;
    bool horizontal, vertical;
    double front_to_back_db;
} patterns[] = {[HC_PATTERN_OMNI] = {"omni", false, false, 0},
                [HC_PATTERN_2D] = {"2d", true, false, 20},
                [HC_PATTERN_3D] = {"3d", true, true, 25}};

const char *hc_antenna_pattern_name(size_t index) {
    return index < HC_COUNT(patterns) ? patterns[index].name : NULL;
}

static double parabola_db(double angle_deg, double beamwidth_deg) {
    const double widths = angle_deg / beamwidth_deg;
    return 12 * widths * widths;
}

double hc_antenna_gain_db(const hc_antenna_config *antenna, double azimuth_deg,
                          double depression_deg) {
    double loss_db = 0;
    if (patterns[antenna->pattern].horizontal)
        loss_db +=
            parabola_db(azimuth_deg - 360 * round(azimuth_deg / 360), antenna->beamwidth_deg);
    if (patterns[antenna->pattern].vertical)
        loss_db +=
            fmin(parabola_db(depression_deg - antenna->tilt_deg, antenna->vertical_beamwidth_deg),
                 antenna->side_lobe_db);
    const double most_loss_db = isnan(antenna->front_to_back_db)
                                    ? patterns[antenna->pattern].front_to_back_db
                                    : antenna->front_to_back_db;
    return antenna->gain_dbi - fmin(loss_db, most_loss_db) - antenna->feeder_loss_db;
}
