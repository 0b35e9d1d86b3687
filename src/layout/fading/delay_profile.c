#include "layout/fading/delay_profile.h"

#include <string.h>

#include "base/error.h"
#include "base/units.h"
#include "layout/fading/model.h"

static const hc_delay_profile profiles[] = {
    {"none", &hc_tapped_fading, false, 1, {0}, {0}},
    {"flat", &hc_tapped_fading, true, 1, {0}, {0}},
    /* ITU-R M.1225 */
    {"ped_a", &hc_tapped_fading, true, 4, {0, 110, 190, 410}, {0, -9.7, -19.2, -22.8}},
    {"ped_b",
     &hc_tapped_fading,
     true,
     6,
     {0, 200, 800, 1200, 2300, 3700},
     {0, -0.9, -4.9, -8, -7.8, -23.9}},
    {"veh_a",
     &hc_tapped_fading,
     true,
     6,
     {0, 310, 710, 1090, 1730, 2510},
     {0, -1, -9, -10, -15, -20}},
    /* GSM typical urban, TS 45.005 annex C */
    {"tu6", &hc_tapped_fading, true, 6, {0, 200, 500, 1600, 2300, 5000}, {-3, 0, -2, -6, -8, -10}},
    /* TS 36.101 B.2.1 */
    {"epa",
     &hc_tapped_fading,
     true,
     7,
     {0, 30, 70, 90, 110, 190, 410},
     {0, -1, -2, -3, -8, -17.2, -20.8}},
    {"eva",
     &hc_tapped_fading,
     true,
     9,
     {0, 30, 150, 310, 370, 710, 1090, 1730, 2510},
     {0, -1.5, -1.4, -3.6, -0.6, -9.1, -7, -12, -16.9}},
    {"etu",
     &hc_tapped_fading,
     true,
     9,
     {0, 50, 120, 200, 230, 500, 1600, 2300, 5000},
     {-1, -1, -1, 0, 0, 0, -3, -5, -7}},
    {"clustered", &hc_clustered_fading, true, 0, {0}, {0}},
};

const hc_delay_profile *hc_delay_profile_at(size_t index) {
    return index < HC_COUNT(profiles) ? &profiles[index] : NULL;
}

const hc_delay_profile *hc_delay_profile_named(const char *name) {
    for (size_t i = 0; i < HC_COUNT(profiles); i++)
        if (strcmp(profiles[i].name, name) == 0) return &profiles[i];
    return NULL;
}

const char *hc_delay_profile_name(size_t index) {
    return index < HC_COUNT(profiles) ? profiles[index].name : NULL;
}

double hc_delay_profile_share(const hc_delay_profile *profile, size_t tap) {
    double total = 0;
    for (size_t i = 0; i < profile->tap_count; i++) total += hc_from_db(profile->power_db[i]);
    return hc_from_db(profile->power_db[tap]) / total;
}
