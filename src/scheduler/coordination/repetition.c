/* Symbol repetition (the E-UTRA proposal, 4.1.2). A1 is for centre UEs. Each set of A2 is for one
 * class of edge UEs, and every cell repeats there. A11 is the part of A1 into which edge UEs
 * overflow with repetition, while centre UEs use it without. */
#include "base/units.h"
#include "scheduler/coordination/coordination.h"

enum { A1, A11, FIRST_SET };

/* An edge UE takes A11 only when its set has nothing as good to give. */
#define OVERFLOW_PREFERENCE 0.9F

static const char *const set_names[HC_REPETITION_SETS] = {"A2-1", "A2-2", "A2-3"};

static uint32_t whole_bundles(double share, uint32_t blocks, int32_t factor) {
    return hc_steady_width(share * blocks, 0, (uint32_t)factor);
}

static bool set_fits(const hc_repetition_set *set, size_t index, uint32_t blocks, hc_error *error) {
    if ((uint32_t)set->factor >= blocks)
        return hc_refuse(
            error,
            "downlink.csr.set%zu.factor is %d, and needs as many blocks beside one for "
            "A1, but the carrier has %u; lower it, or widen carrier.bandwidth_mhz",
            index + 1, (int)set->factor, blocks);
    return !(set->share > 0) || whole_bundles(set->share, blocks, set->factor) > 0 ||
           hc_refuse(error,
                     "downlink.csr.set%zu.factor is %d, and does not fit into a share of %g of %u "
                     "blocks; lower it, or raise downlink.csr.set%zu.share to %.3g",
                     index + 1, (int)set->factor, set->share, blocks, index + 1,
                     (double)set->factor / blocks);
}

/* A11 has the factor of the first set in use. */
static bool size_by_hand(const hc_csr_config *config, uint32_t blocks, hc_region *bands,
                         hc_error *error) {
    uint32_t taken = 0, kept = 1; /* for A1, and a bundle of each set that is auto */
    for (size_t i = HC_REPETITION_SETS; i-- > 0;) {
        const hc_repetition_set *const set = &config->data[i];
        if (!set->factor) continue;
        if (!set_fits(set, i, blocks, error)) return false;
        bands[FIRST_SET + i].bundle = bands[A11].bundle = (uint8_t)set->factor;
        if (isnan(set->share))
            kept += (uint32_t)set->factor;
        else
            taken += bands[FIRST_SET + i].blocks =
                (uint16_t)whole_bundles(set->share, blocks, set->factor);
    }
    taken += bands[A11].blocks =
        (uint16_t)whole_bundles(config->reserve_share, blocks, bands[A11].bundle);
    bands[A1].blocks = (uint16_t)(blocks - taken);
    return taken + kept <= blocks ||
           hc_refuse(error,
                     "the shares of downlink.csr's sets and downlink.csr.reserve_share take %u "
                     "blocks in whole bundles; the carrier has %u, and A1 and the sets that are "
                     "auto need %u, so lower the shares or the factors",
                     taken, blocks, kept);
}

static bool divide(const hc_coordination_config *config, uint32_t blocks,
                   const hc_class_demand *demand, const char *section, hc_regions *regions,
                   hc_error *error) {
    (void)section;
    hc_region bands[FIRST_SET + HC_REPETITION_SETS] = {
        [A1] = {.name = "A1", .bundle = 1}, [A11] = {.name = "A11", .bundle = 1}};
    for (size_t i = 0; i < HC_REPETITION_SETS; i++)
        bands[FIRST_SET + i] =
            (hc_region){.name = set_names[i], .bundle = 1, .edge_class = (uint8_t)(i + 1)};
    if (!size_by_hand(&config->csr, blocks, bands, error)) return false;

    /* The weakest UEs first, as sets are usually numbered towards them. */
    for (size_t i = HC_REPETITION_SETS; i-- > 0;) {
        hc_region *const set = &bands[FIRST_SET + i];
        if (!config->csr.data[i].factor || !isnan(config->csr.data[i].share)) continue;
        const float *const share = demand->share[set->edge_class];
        const uint32_t room = (bands[A1].blocks - 1U) / set->bundle * set->bundle;
        const uint32_t wanted = hc_steady_width((double)(share[0] + share[1]) * blocks,
                                                regions->at[FIRST_SET + i].blocks, set->bundle);
        set->blocks = (uint16_t)(wanted < room ? wanted : room);
        bands[A1].blocks -= set->blocks;
    }
    /* Without A2, nothing can overflow. */
    if (bands[A1].blocks + bands[A11].blocks == (int)blocks)
        bands[A1].blocks = (uint16_t)blocks, bands[A11].blocks = 0;
    *regions = (hc_regions){0};
    for (size_t i = 0; i < HC_COUNT(bands); i++) hc_regions_append(regions, bands[i]);
    return true;
}

/* Of the used sets whose threshold the SIR is below, the one with the lowest, counted from 1; or
 * 0. A UE stays in `present` until it is `hysteresis_db` past a threshold. */
static uint8_t class_of(const hc_repetition_set sets[HC_REPETITION_SETS], double sir_db,
                        uint8_t present, double hysteresis_db) {
    uint8_t found = 0;
    for (size_t i = 0; i < HC_REPETITION_SETS; i++) {
        const bool is_inside = present && sets[present - 1].sir_db <= sets[i].sir_db;
        if (sets[i].factor &&
            sir_db < sets[i].sir_db + (is_inside ? hysteresis_db : -hysteresis_db) &&
            (!found || sets[i].sir_db < sets[found - 1].sir_db))
            found = (uint8_t)(i + 1);
    }
    return found;
}

/* Above every threshold, a UE has the set with the highest. Until it reports, that with the lowest.
 */
static uint8_t control_set_of(const hc_csr_config *config, const hc_situation *ue, double sir_db,
                              uint8_t present) {
    double highest_db = -INFINITY;
    for (const hc_repetition_set *set = config->control; set < config->control + HC_REPETITION_SETS;
         set++)
        if (set->factor) highest_db = fmax(highest_db, set->sir_db);
    const double held_db = fmin(sir_db, highest_db - config->hysteresis_db - 1e-6);
    return class_of(config->control, ue->paths.serving_gain > 0 ? held_db : -INFINITY, present,
                    config->hysteresis_db);
}

/* The class's own set; if that has no blocks, the one with the nearest threshold that has; or A1.
 */
static size_t band_for(const hc_csr_config *config, const hc_region *bands, uint8_t edge_class) {
    size_t found = A1;
    double nearest_db = INFINITY;
    for (size_t i = 0; edge_class && i < HC_REPETITION_SETS; i++) {
        const double distance_db =
            fabs(config->data[i].sir_db - config->data[edge_class - 1].sir_db);
        if (bands[FIRST_SET + i].blocks && distance_db < nearest_db)
            found = FIRST_SET + i, nearest_db = distance_db;
    }
    return found;
}

static void plan_ue(const hc_coordinator *coordinator, const hc_situation *ue, hc_plan *plan) {
    const hc_csr_config *const config = &coordinator->config->csr;
    const hc_region *const bands = coordinator->bands.at;
    const double sir_db = hc_to_db(hc_reported_sir(&ue->paths));
    plan->edge_class = class_of(config->data, sir_db - (ue->is_fast ? 0 : config->slow_offset_db),
                                plan->edge_class, config->hysteresis_db);
    plan->control_set = control_set_of(config, ue, sir_db, plan->control_set);
    const size_t own = band_for(config, bands, plan->edge_class);
    const bool at_edge = own != A1;
    for (size_t band = 0; band < coordinator->bands.count; band++) {
        plan->power[band] = 1;
        plan->preference[band] =
            (at_edge ? band == own : band < FIRST_SET) ? 1 : (float)config->borrowing;
        if (band >= FIRST_SET || (at_edge && band == A11)) plan->repeats |= (uint16_t)(1U << band);
    }
    if (at_edge) plan->preference[A11] = OVERFLOW_PREFERENCE;
}

const hc_coordination hc_repetition = {.name = "repetition",
                                       .needs_paths = true,
                                       .repetition = HC_OWN_PATTERNS,

                                       .divide = divide,
                                       .plan = plan_ue};
const hc_coordination hc_csr = {.name = "csr",
                                .needs_paths = true,
                                .repetition = HC_ALIGNED_PATTERNS,

                                .divide = divide,
                                .plan = plan_ue};
