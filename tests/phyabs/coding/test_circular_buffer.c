#include "phyabs/coding/circular_buffer.h"
#include "phyabs/coding/soft_bits.h"
#include "support/testing.h"

enum { MAX_BLOCKS = 4, MAX_BUFFER_BITS = 200, MAX_CODED_BITS = 2400, SPARE = 64 };

static hc_block_shape random_shape(hc_random *random) {
    hc_block_shape shape = {.code_blocks = 1 + hc_random_below(random, MAX_BLOCKS),
                            .buffer_bits = 1 + hc_random_below(random, MAX_BUFFER_BITS)};
    for (size_t version = 0; version < HC_REDUNDANCY_VERSIONS; version++)
        shape.version_start[version] = hc_random_below(random, shape.buffer_bits);
    return shape;
}

static hc_send random_send(hc_random *random, const hc_block_shape *shape) {
    hc_send send = {.bits_per_symbol = 2 + 2 * hc_random_below(random, 3)};
    send.layers = 1 + hc_random_below(random, HC_MAX_LAYERS);
    send.coded_bits =
        send.bits_per_symbol * send.layers * (shape->code_blocks + hc_random_below(random, 90));
    send.redundancy_version = hc_random_below(random, HC_REDUNDANCY_VERSIONS);
    send.is_placed = hc_random_below(random, 3) > 0;
    send.head_bits = hc_random_below(random, 2) * hc_random_below(random, shape->buffer_bits + 1);
    send.start_bit = hc_random_below(random, shape->buffer_bits);
    return send;
}

static hc_symbol_shuffle shuffle;

/* Where bit k of a code block's selection comes from. */
static uint32_t source_of(const hc_block_shape *shape, hc_send send, uint32_t k) {
    if (!send.is_placed)
        return (shape->version_start[send.redundancy_version] + k) % shape->buffer_bits;
    return k < send.head_bits ? k : (send.start_bit + k - send.head_bits) % shape->buffer_bits;
}

/* The buffer holds its own positions, so each coded bit shows where it came from. */
static void check_send(const hc_block_shape *shape, hc_send send, hc_symbol_shuffle *order) {
    uint8_t buffer[MAX_BUFFER_BITS], coded[MAX_CODED_BITS];
    float llr[MAX_CODED_BITS + SPARE] = {0};
    int16_t soft[MAX_BLOCKS * MAX_BUFFER_BITS + SPARE] = {0}, expected[HC_COUNT(soft)] = {0};
    for (size_t i = 0; i < MAX_BUFFER_BITS; i++) buffer[i] = (uint8_t)i;
    const uint32_t all_symbols = send.coded_bits / send.bits_per_symbol;
    for (uint32_t block = 0, first = 0; block < shape->code_blocks; block++) {
        const uint32_t symbols =
            send.layers * ((all_symbols / send.layers + block) / shape->code_blocks);
        uint32_t reach = 0;
        hc_circular_select(shape, send, block, order, buffer, coded);
        for (uint32_t k = 0; k < symbols * send.bits_per_symbol; k++) {
            const uint32_t from = source_of(shape, send, k);
            const uint32_t symbol = order ? order->place[k % symbols] : k % symbols;
            const uint32_t to = k / symbols * all_symbols + first + symbol;
            assert_int_equal(coded[to], from);
            llr[to] = (float)(to % 7) / HC_SOFT_STEPS_PER_NAT;
            int16_t *const sum = &expected[block * shape->buffer_bits + from];
            *sum = (int16_t)(*sum + (int16_t)(to % 7));
            if (from >= reach) reach = from + 1;
        }
        assert_int_equal(hc_circular_reach_bits(shape, send, block), reach);
        first += symbols;
    }
    hc_circular_combine(hc_cpu_widest_path(), shape, send, order, llr, soft);
    assert_memory_equal(soft, expected, sizeof soft);
}

TEST(every_bit_goes_where_the_rule_says_and_comes_back) {
    hc_random random = test_random(0);
    hc_error error;
    for (int trial = 0; trial < 3000; trial++) {
        const hc_block_shape shape = random_shape(&random);
        const hc_send send = random_send(&random, &shape);
        assert_ok(hc_send_check(send, &shape, &error), error);
        check_send(&shape, send, trial % 2 ? &shuffle : NULL);
    }
}

/* The send is longer than the shuffle, and as long as the buffer. */
TEST(a_shuffled_send_comes_back_in_order) {
    enum { BITS = 2 * (HC_MAX_SHUFFLED_SYMBOLS + 700) };
    static uint8_t buffer[BITS], coded[BITS];
    static float llr[BITS + SPARE];
    static int16_t soft[BITS + SPARE];
    const hc_block_shape shape = {.code_blocks = 1, .buffer_bits = BITS};
    const hc_send send = {.coded_bits = BITS, .bits_per_symbol = 2, .layers = 1};
    for (size_t i = 0; i < BITS; i++) buffer[i] = (uint8_t)(1 + i % 251);
    hc_circular_select(&shape, send, 0, &shuffle, buffer, coded);
    assert_memory_not_equal(coded, buffer, 100);
    for (size_t i = 0; i < BITS; i++) llr[i] = coded[i];
    hc_circular_combine(hc_cpu_widest_path(), &shape, send, &shuffle, llr, soft);
    for (size_t i = 0; i < BITS; i++) assert_int_equal(soft[i], buffer[i] * HC_SOFT_STEPS_PER_NAT);
}

TEST(a_place_outside_the_buffer_is_refused) {
    const hc_block_shape shape = {.code_blocks = 1, .buffer_bits = 100};
    hc_send send = {.coded_bits = 20, .bits_per_symbol = 2, .layers = 1, .is_placed = true};
    hc_error error;
    send.start_bit = 100;
    assert_false(hc_send_check(send, &shape, &error));
    assert_contains(error.text, "allowed: 0 to 99");
    send.start_bit = 99;
    send.head_bits = 101;
    assert_false(hc_send_check(send, &shape, &error));
    assert_contains(error.text, "allowed: 0 to 100");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_bit_goes_where_the_rule_says_and_comes_back),
        cmocka_unit_test(a_shuffled_send_comes_back_in_order),
        cmocka_unit_test(a_place_outside_the_buffer_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
