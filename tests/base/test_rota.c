#include "base/rota.h"
#include "support/testing.h"

enum { MOST_ITEMS = 20, MOST_THREADS = 6 };

/* Threads take their steps in a random order, some much faster than others. */
static void take_a_pass(hc_rota *rotas, size_t threads, hc_random *random) {
    uint32_t takings[MOST_ITEMS] = {0};
    bool is_done[MOST_THREADS] = {0};
    for (size_t thread = 0; thread < threads; thread++) hc_rota_start_pass(&rotas[thread]);
    for (size_t left = threads; left > 0;) {
        const size_t thread =
            hc_random_below(random, 1 + hc_random_below(random, (uint32_t)threads));
        size_t item = 0;
        if (is_done[thread]) continue;
        is_done[thread] = !hc_rota_next(&rotas[thread], &item);
        left -= is_done[thread];
        takings[item] += !is_done[thread];
    }
    for (size_t item = 0; item < rotas->count; item++) assert_int_equal(takings[item], 1);
}

TEST(each_pass_takes_each_item_once) {
    hc_random random = test_random(0);
    for (size_t count = 1; count <= MOST_ITEMS; count++)
        for (size_t threads = 1; threads <= MOST_THREADS; threads++) {
            hc_rota_claim claims[MOST_ITEMS] = {0};
            hc_rota rotas[MOST_THREADS];
            for (size_t thread = 0; thread < threads; thread++)
                rotas[thread] = (hc_rota){
                    .claims = claims, .count = count, .thread = thread, .threads = threads};
            for (size_t pass = 0; pass < 20; pass++) take_a_pass(rotas, threads, &random);
        }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_pass_takes_each_item_once)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
