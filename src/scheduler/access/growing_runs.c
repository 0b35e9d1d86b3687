/* Contiguous allocation that follows the channel. The best offer for a free block starts a run.
 * Every run then grows over the blocks beside it for which it outbids all UEs still without one;
 * or, when the band has room for everybody's data, at once to the length that it needs. */
#include <math.h>

#include "scheduler/access/access.h"

typedef struct {
    hc_candidate *owner;
    hc_span span;
    bool is_plain; /* its bids are its offers; until that ends, the fields below are not kept */
    float sinr_sum;
    float power; /* the least that its regions allow */
    /* For the blocks below and above, while they are open: 0 for none, or AT_LOWER_POWER. */
    float bids[2];
} run;

#define AT_LOWER_POWER INFINITY

typedef struct {
    hc_best_offers rivals;
    _Alignas(64) float padded[HC_MAX_LANES + HC_BLOCK_ROW];
    float *is_open; /* 1 or 0, from block -1 on */
    const hc_access_context *context;
} market;

static bool is_open(const market *band, size_t block) {
    return band->is_open[(ptrdiff_t)block] > 0;
}

static float run_rate_bits(const hc_formats *formats, const hc_candidate *ue, float blocks,
                           float sinr_sum, float power) {
    const float headroom = ue->known->full_power_blocks;
    const float sinr = (blocks * power > headroom ? headroom / blocks : power) * sinr_sum / blocks;
    return sinr < formats->lowest_sinr ? 0 : blocks * hc_block_rate_bits(formats, sinr);
}

static float blocks_of(const run *grown) { return (float)(int32_t)grown->span.count; }

static float rate_bits_of(const hc_formats *formats, const run *grown) {
    return run_rate_bits(formats, grown->owner, blocks_of(grown), grown->sinr_sum, grown->power);
}

static bool is_at_cap(const run *grown) {
    return (blocks_of(grown) + 1) * grown->power > grown->owner->known->full_power_blocks;
}

/* What one more block adds. At the power cap it also thins the power on the others, and the
 * gain is then too small for the rate curve's steps: take its mean over a fifth more blocks. */
static inline float added_rate_bits(const hc_formats *formats, const run *grown, size_t block) {
    const hc_candidate *const ue = grown->owner;
    const float blocks = blocks_of(grown), more = 1 + blocks / 5;
    if (!is_at_cap(grown)) return hc_block_rate_bits(formats, grown->power * ue->sinr[block]);
    return (run_rate_bits(formats, ue, blocks + more, grown->sinr_sum + more * ue->sinr[block],
                          grown->power) -
            rate_bits_of(formats, grown)) /
           more;
}

static void extend(const hc_access_context *context, run *grown, size_t block) {
    const float allowed = grown->owner->known->plan.power[context->region_of[block]];
    if (block < grown->span.first) grown->span.first = block;
    grown->span.count++;
    grown->sinr_sum += grown->owner->sinr[block];
    grown->power = allowed < grown->power ? allowed : grown->power;
}

static inline float bid_for(const market *band, const run *grown, size_t block) {
    const hc_candidate *const ue = grown->owner;
    if (!is_open(band, block) || !(ue->worth_bits[block] > 0)) return 0;
    const hc_plan *const plan = &ue->known->plan;
    const uint8_t region = band->context->region_of[block];
    if (plan->power[region] < grown->power) return AT_LOWER_POWER;
    return ue->weight * plan->preference[region] *
           added_rate_bits(band->context->formats, grown, block);
}

/* Below the power cap, a block at the run's power leaves the bid at its other end as it was. */
static inline void take(market *band, run *grown, size_t block) {
    const float power_before = grown->power;
    const size_t side = block < grown->span.first ? 0 : 1;
    band->is_open[block] = 0;
    extend(band->context, grown, block);
    if (grown->owner->ready_bits < INFINITY &&
        rate_bits_of(band->context->formats, grown) >= hc_wanted_rate_bits(grown->owner)) {
        grown->bids[0] = grown->bids[1] = 0;
        return;
    }
    const size_t beside[] = {grown->span.first - 1, grown->span.first + grown->span.count};
    grown->bids[side] = bid_for(band, grown, beside[side]);
    if (grown->power < power_before || is_at_cap(grown))
        grown->bids[!side] = bid_for(band, grown, beside[!side]);
}

/* Entering a region that allows less power costs rate on the whole run, which may take several
 * blocks to win back. Returns the lead per block once it does. */
static float lead_at_lower_power(const market *band, const run *grown, size_t block,
                                 const hc_best_offers *rivals) {
    const hc_access_context *const context = band->context;
    const hc_candidate *const ue = grown->owner;
    const size_t step = block < grown->span.first ? SIZE_MAX : 1;
    const float weight = ue->weight * ue->known->plan.preference[context->region_of[block]];
    const float before_bits = rate_bits_of(context->formats, grown);
    run longer = *grown;
    for (float forgone = 0; is_open(band, block); block += step) {
        if (ue->weight * ue->worth_bits[block] <= rivals->value[block]) break;
        extend(context, &longer, block);
        forgone += rivals->value[block];
        const float lead =
            weight * (rate_bits_of(context->formats, &longer) - before_bits) - forgone;
        if (lead > 0) return lead / (blocks_of(&longer) - blocks_of(grown));
    }
    return 0;
}

static inline float lead_over_rivals(const market *band, const run *grown, float bid, size_t block,
                                     const hc_best_offers *rivals) {
    if (!is_open(band, block)) return 0;
    return bid < AT_LOWER_POWER ? bid - rivals->value[block]
                                : lead_at_lower_power(band, grown, block, rivals);
}

static bool outbids(const market *band, const hc_candidate *ue, size_t block,
                    const hc_best_offers *rivals) {
    return is_open(band, block) && ue->weight * ue->worth_bits[block] > rivals->value[block];
}

/* With endless data and one power, the order of the blocks does not matter below the power cap.
 * Takes all that the run wins, unless that would reach the cap. */
static bool grow_at_once(market *band, run *grown, const hc_best_offers *rivals) {
    const hc_candidate *const ue = grown->owner;
    size_t first = grown->span.first, end = first + grown->span.count;
    while (outbids(band, ue, first - 1, rivals)) band->is_open[--first] = 0;
    while (outbids(band, ue, end, rivals)) band->is_open[end++] = 0;
    const float power = (float)(int32_t)(end - first + 1) * ue->known->plan.power[0];
    if (power <= ue->known->full_power_blocks) {
        grown->span = (hc_span){first, end - first};
        return true;
    }
    for (size_t block = first; block < end; block++) band->is_open[block] = 1;
    return false;
}

static void start_bidding(market *band, run *grown) {
    const hc_span span = grown->span;
    *grown = (run){.owner = grown->owner, .span = {span.first, 0}, .power = INFINITY};
    for (size_t i = 0; i < span.count; i++) take(band, grown, span.first + i);
}

static void grow(market *band, run *grown, const hc_best_offers *rivals) {
    if (grown->is_plain && grow_at_once(band, grown, rivals)) return;
    if (grown->is_plain) start_bidding(band, grown);
    for (;;) {
        const size_t below = grown->span.first - 1, above = grown->span.first + grown->span.count;
        const float lead_below = lead_over_rivals(band, grown, grown->bids[0], below, rivals);
        const float lead_above = lead_over_rivals(band, grown, grown->bids[1], above, rivals);
        if (lead_below <= 0 && lead_above <= 0) return;
        take(band, grown, lead_below > lead_above ? below : above);
    }
}

static bool has_room_for_all(const hc_access_context *context, const hc_block_set *free,
                             const hc_candidate *candidates, size_t count) {
    uint16_t blocks[HC_MAX_BLOCKS];
    size_t wanted = 0;
    for (size_t i = 0; i < count && wanted < context->block_count; i++)
        wanted += hc_blocks_wanted(&candidates[i], (hc_span){0, context->block_count});
    return wanted < context->block_count && wanted <= hc_blocks_list(free, blocks);
}

static void open_market(market *band, const hc_access_context *context, const hc_block_set *free) {
    band->context = context;
    band->is_open = band->padded + HC_MAX_LANES;
    memset(band->is_open - 1, 0, (HC_PAD_TO_LANES(context->block_count) + 2) * sizeof(float));
    HC_FOR_BLOCKS (block, free) band->is_open[block] = 1;
}

void hc_allocate_growing_runs(const hc_access_context *context, hc_block_set free,
                              hc_candidate *candidates, size_t count) {
    static const hc_best_offers nobody;
    const bool is_roomy = has_room_for_all(context, &free, candidates, count);
    const size_t blocks = context->block_count;
    market band;
    open_market(&band, context, &free);
    run runs[HC_MAX_BLOCKS]; /* those that may still grow */
    size_t run_count = 0;
    context->offers->best_offers(candidates, count, blocks, &band.rivals);
    /* Candidates with a run move to the front. */
    for (size_t placed = 0; placed < count;) {
        const size_t block = context->offers->best_open_block(&band.rivals, band.is_open, blocks);
        if (block == HC_MAX_BLOCKS) break;
        hc_candidate *const winner = &candidates[placed] + (int32_t)band.rivals.candidate[block];
        const hc_candidate moved = *winner;
        *winner = candidates[placed];
        candidates[placed] = moved;
        run *const started = &runs[run_count++];
        started->owner = &candidates[placed++];
        started->span = (hc_span){block, 1};
        started->is_plain = !context->has_preferences && isinf(moved.ready_bits);
        band.is_open[block] = 0;
        if (!started->is_plain) start_bidding(&band, started);

        context->offers->best_offers(candidates + placed, count - placed, blocks, &band.rivals);
        size_t kept = 0;
        for (size_t i = 0; i < run_count; i++) {
            grow(&band, &runs[i], is_roomy ? &nobody : &band.rivals);
            const hc_span span = runs[i].span;
            if (!is_open(&band, span.first - 1) && !is_open(&band, span.first + span.count))
                hc_blocks_add_span(&runs[i].owner->blocks, span);
            else if (kept++ != i)
                runs[kept - 1] = runs[i];
        }
        run_count = kept;
    }
    for (size_t i = 0; i < run_count; i++) hc_blocks_add_span(&runs[i].owner->blocks, runs[i].span);
}
