#ifndef HC_LAYOUT_FADING_DELAY_PROFILE_H
#define HC_LAYOUT_FADING_DELAY_PROFILE_H
#include <stdbool.h>
#include <stddef.h>

enum { HC_MAX_TAPS = 9 };

/* A choice of fast fading: a model, and its fixed taps. `none` has one tap that does not fade.
 * `clustered` has no fixed taps, since each link draws its own. */
typedef struct {
    const char *name;
    const struct hc_fading_model *model;
    bool fades;
    size_t tap_count;
    double delay_ns[HC_MAX_TAPS], power_db[HC_MAX_TAPS];
} hc_delay_profile;

/* Each is NULL past the end, or for an unknown name. */
const hc_delay_profile *hc_delay_profile_at(size_t index);
const hc_delay_profile *hc_delay_profile_named(const char *name);
const char *hc_delay_profile_name(size_t index);

/* The tap's share of the power: the shares add up to 1. */
double hc_delay_profile_share(const hc_delay_profile *profile, size_t tap);

#endif
