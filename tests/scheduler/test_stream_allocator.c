#include "scheduler/antennas/stream_allocator.h"
#include "support/testing.h"

enum { STREAMS = HC_MAX_ANTENNAS, ALL = (1 << STREAMS) - 1, MOST_OFFERS = 5 };

typedef struct {
    hc_mode_kind kind;
    uint32_t free_streams;
    size_t count;
    hc_stream_offer offers[MOST_OFFERS];
} block;

/* The worth of an allocation, or -1 if the rules forbid it. */
static float worth_of(const block *of, const int32_t *owner) {
    const bool is_shared = of->kind == HC_MODE_ANY || of->kind == HC_MODE_PREFIXES;
    float total = 0;
    for (int32_t stream = 0, last = -1; stream < STREAMS; stream++) {
        const int32_t ue = owner[stream];
        if (ue < 0) continue;
        if (!(of->free_streams >> stream & 1) || (!is_shared && last >= 0 && ue != last)) return -1;
        const hc_stream_offer *const offer = &of->offers[ue];
        size_t step = 0;
        for (; step < offer->steps && offer->stream[step] != stream; step++)
            if (of->kind != HC_MODE_ANY && owner[offer->stream[step]] != ue) return -1;
        if (step == offer->steps) return -1;
        total += offer->worth[step];
        last = ue;
    }
    return total;
}

static float allocate(const block *of, hc_stream_search search, int32_t *owner) {
    const float total =
        hc_allocate_streams(of->kind, search, of->free_streams, of->offers, of->count, owner);
    assert_near(worth_of(of, owner), total, 0);
    return total;
}

static float exhaustive_search(const block *of) {
    const size_t choices = of->count + 1;
    float most = 0;
    for (size_t code = 0; code < choices * choices * choices * choices; code++) {
        int32_t owner[STREAMS];
        for (size_t stream = 0, rest = code; stream < STREAMS; stream++, rest /= choices)
            owner[stream] = (int32_t)(rest % choices) - 1;
        most = fmaxf(most, worth_of(of, owner));
    }
    return most;
}

/* Small whole worths add up exactly, and bring ties and zeros. */
static block draw_block(hc_mode_kind kind, hc_random *random) {
    const uint32_t rank = hc_random_below(random, 4) ? STREAMS : 2;
    block made = {kind, (1U << rank) - 1, hc_random_below(random, MOST_OFFERS + 1), {{0}}};
    if (!hc_random_below(random, 3)) made.free_streams &= hc_random_bits(random);
    for (hc_stream_offer *offer = made.offers; offer < made.offers + made.count; offer++) {
        offer->steps = (uint8_t)hc_random_below(random, rank + 1);
        for (uint32_t step = 0; step < rank; step++) {
            const uint32_t place = hc_random_below(random, step + 1);
            offer->stream[step] = offer->stream[place];
            offer->stream[place] = (uint8_t)step;
            offer->worth[step] = (float)hc_random_below(random, 8);
        }
    }
    return made;
}

/* The proposal numbers streams and UEs from 1. Its orders are 3142, 2314 and 4213. */
TEST(the_proposals_example_is_allowed_and_its_counterexample_never_made) {
    static const int32_t allowed[] = {0, 1, 0, 2}, forbidden[] = {0, 1, 1, 2};
    block example = {HC_MODE_PREFIXES,
                     ALL,
                     3,
                     {{4, {2, 0, 3, 1}, {1, 9, 0, 0}},
                      {4, {1, 2, 0, 3}, {5, 5, 0, 0}},
                      {4, {3, 1, 0, 2}, {5, 0, 0, 0}}}};
    int32_t owner[STREAMS];
    assert_near(worth_of(&example, forbidden), -1, 0);
    assert_near(allocate(&example, HC_ALLOCATE_EXACTLY, owner), 20, 0);
    assert_memory_equal(owner, allowed, sizeof owner);

    /* Greed gives streams 2 and 3 to UE2 and 4 to UE3, and stream 1 stays unused. */
    assert_near(allocate(&example, HC_ALLOCATE_GREEDILY, owner), 15, 0);
    assert_memory_equal(owner, ((int32_t[]){-1, 1, 1, 2}), sizeof owner);

    example.kind = HC_MODE_ANY;
    assert_near(allocate(&example, HC_ALLOCATE_EXACTLY, owner), 24, 0);
    assert_memory_equal(owner, forbidden, sizeof owner);
}

static void assert_no_idle_last_step(const block *of, const int32_t *owner) {
    for (size_t i = 0; i < of->count; i++) {
        float last = 1;
        for (size_t step = 0; step < of->offers[i].steps; step++)
            if (owner[of->offers[i].stream[step]] == (int32_t)i) last = of->offers[i].worth[step];
        require(last > 0);
    }
}

TEST(every_kind_equals_exhaustive_search) {
    hc_random random = test_random(0);
    for (hc_mode_kind kind = HC_MODE_ONE_UE; kind <= HC_MODE_PREFIXES; kind++)
        for (size_t trial = 0; trial < 5000; trial++) {
            const block drawn = draw_block(kind, &random);
            const float most = exhaustive_search(&drawn);
            int32_t owner[STREAMS];
            assert_near(allocate(&drawn, HC_ALLOCATE_EXACTLY, owner), most, 0);
            assert_no_idle_last_step(&drawn, owner);
            require(allocate(&drawn, HC_ALLOCATE_GREEDILY, owner) <= most);
            assert_no_idle_last_step(&drawn, owner);
        }
}

TEST(s_pusrc_is_never_below_parc_on_the_same_reports) {
    hc_random random = test_random(1);
    for (size_t trial = 0; trial < 5000; trial++) {
        block drawn = draw_block(HC_MODE_ONE_UE, &random);
        int32_t owner[STREAMS];
        const float parc = allocate(&drawn, HC_ALLOCATE_EXACTLY, owner);
        drawn.kind = HC_MODE_PREFIXES;
        require(allocate(&drawn, HC_ALLOCATE_EXACTLY, owner) >= parc);
    }
}

TEST(the_first_of_equal_offers_wins) {
    const hc_stream_offer offer = {2, {1, 0}, {3, 2}};
    for (hc_mode_kind kind = HC_MODE_ALAMOUTI; kind <= HC_MODE_PREFIXES; kind++)
        for (hc_stream_search search = 0; search <= HC_ALLOCATE_GREEDILY; search++) {
            int32_t owner[STREAMS];
            allocate(&(block){kind, ALL, 3, {{0}, offer, offer}}, search, owner);
            assert_memory_equal(owner, ((int32_t[]){1, 1, -1, -1}), sizeof owner);
        }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_proposals_example_is_allowed_and_its_counterexample_never_made),
        cmocka_unit_test(every_kind_equals_exhaustive_search),
        cmocka_unit_test(s_pusrc_is_never_below_parc_on_the_same_reports),
        cmocka_unit_test(the_first_of_equal_offers_wins)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
