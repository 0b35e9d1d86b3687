#include "phyabs/link/link.h"

#include "base/units.h"
#include "phyabs/abstraction/mcs.h"
#include "phyabs/link/buffer_parts.h"
#include "support/testing.h"

typedef struct {
    const hc_code *code;
    hc_link *link;
    hc_soft_buffer *buffer;
    hc_random random;
    hc_block_format format;
} rig;

static hc_error error;

static rig rig_create(const char *name) {
    const hc_code *const code = hc_code_find(name);
    const rig made = {.code = code,
                      .link = hc_link_create(code, hc_cpu_widest_path()),
                      .buffer = hc_soft_buffer_create(),
                      .random = test_random(0)};
    require(made.link && made.buffer);
    return made;
}

static void rig_destroy(rig *used) {
    hc_link_destroy(used->link);
    hc_soft_buffer_destroy(used->buffer);
}

static void start(rig *with, size_t mcs, uint32_t symbols) {
    assert_ok(
        hc_block_format_init(&with->format, with->code, hc_standard_mcs[mcs], symbols, &error),
        error);
    assert_ok(hc_soft_buffer_start(with->buffer, with->code, with->format.transport, &with->random,
                                   &error),
              error);
}

static bool try_send(rig *with, hc_harq_kind kind, double sinr) {
    return hc_link_harq_send(with->link, with->buffer, kind, with->format.symbols,
                             with->format.bits_per_symbol, &(float){(float)sinr}, 1, &with->random,
                             &error);
}

static void send(rig *with, hc_harq_kind kind, double sinr) {
    assert_ok(try_send(with, kind, sinr), error);
}

static bool decodes(const rig *with) {
    return hc_link_decode(with->link, with->buffer, with->code->default_iterations).passed;
}

static double error_rate(rig *with, size_t mcs, hc_harq_kind kind, size_t sends, double sinr_db) {
    enum { BLOCKS = 600 };
    int errors = 0;
    for (int block = 0; block < BLOCKS; block++) {
        start(with, mcs, 144);
        for (size_t i = 0; i < sends; i++) send(with, kind, hc_from_db(sinr_db));
        errors += !decodes(with);
    }
    return (double)errors / BLOCKS;
}

/* Four deviations of the difference are 0.11, which these waterfalls cross in under 0.2 dB. */
TEST(chase_sends_add_their_sinrs_on_every_modulation_and_plain_tries_do_not) {
    static const struct {
        size_t mcs;
        double sinr_db;
    } points[] = {{7, 1.6}, {13, 6.6}, {21, 13.0}};
    rig with = rig_create("ldpc");
    for (size_t i = 0; i < HC_COUNT(points); i++) {
        const size_t mcs = points[i].mcs;
        const double sinr_db = points[i].sinr_db;
        const double once = error_rate(&with, mcs, HC_HARQ_CHASE, 1, sinr_db);
        assert_near(once, 0.5, 0.4);
        assert_near(error_rate(&with, mcs, HC_HARQ_CHASE, 4, sinr_db - hc_to_db(4)), once, 0.11);
        assert_near(error_rate(&with, mcs, HC_HARQ_NONE, 2, sinr_db), once, 0.11);
    }
    rig_destroy(&with);
}

/* The earlier sends are lost in the noise. */
static bool decodes_alone(rig *with, size_t mcs, uint32_t symbols, hc_harq_kind kind, size_t lost) {
    start(with, mcs, symbols);
    for (size_t i = 0; i < lost; i++) send(with, kind, 0);
    send(with, kind, 1e6);
    return decodes(with);
}

TEST(every_type3_send_decodes_alone_at_every_rate) {
    static const uint32_t sizes[] = {72, 150, 700, 3000};
    for (size_t code = 0; hc_code_name(code); code++) {
        rig with = rig_create(hc_code_name(code));
        for (size_t mcs = 0; mcs < HC_STANDARD_MCS_COUNT; mcs++)
            for (size_t i = 0; i < HC_COUNT(sizes); i++) {
                start(&with, mcs, sizes[i]);
                if (hc_block_format_rate(&with.format) > HC_MAX_CODE_RATE) continue;
                for (size_t lost = 0; lost < 8; lost++)
                    if (!decodes_alone(&with, mcs, sizes[i], HC_HARQ_TYPE3, lost))
                        fail_test("%s, MCS %zu, %u symbols, send %zu", with.code->name, mcs,
                                  sizes[i], lost + 1);
            }
        assert_false(decodes_alone(&with, 26, 700, HC_HARQ_IR, 1));
        assert_true(decodes_alone(&with, 26, 700, HC_HARQ_CHASE, 1));
        rig_destroy(&with);
    }
}

TEST(type3_fills_its_room_with_parity_not_yet_sent) {
    const hc_block_shape shape = {.buffer_bits = 3000, .decodable_bits = 1100};
    static const uint32_t starts[] = {1100, 1700, 2300, 2900, 500};
    for (uint32_t sends = 0; sends < HC_COUNT(starts); sends++) {
        const hc_placement place = hc_harq_scheme_of(HC_HARQ_TYPE3)->place(&shape, 1700, sends);
        assert_int_equal(place.head_bits, 1100);
        assert_int_equal(place.start_bit, starts[sends]);
    }
}

/* At this rate a send is just under half of the buffer. */
TEST(the_receiver_asks_for_what_is_unsent_and_then_for_what_was_weak) {
    for (size_t code = 0; hc_code_name(code); code++) {
        rig with = rig_create(hc_code_name(code));
        for (uint32_t weak = 0; weak < 2; weak++) {
            start(&with, 9, 6300);
            send(&with, HC_HARQ_PARTIAL, weak == 0 ? 0.01 : 1);
            assert_int_equal(hc_soft_buffer_request(with.buffer), 4);
            send(&with, HC_HARQ_PARTIAL, weak == 1 ? 0.01 : 1);
            assert_int_equal(hc_soft_buffer_request(with.buffer), 4 * weak);
            assert_false(decodes(&with));
            send(&with, HC_HARQ_PARTIAL, 1);
            assert_true(decodes(&with));
        }
        rig_destroy(&with);
    }
}

/* A send covers the whole buffer from any start, so only its bits' protection tells them apart. */
TEST(a_request_puts_the_best_protected_bits_on_the_weakest) {
    const hc_block_shape shape = {.code_blocks = 1, .buffer_bits = 2400};
    const hc_buffer_parts parts = hc_buffer_parts_of(HC_HARQ_PARTIAL, &shape, 600, 4);
    for (uint32_t weak = 0; weak < 8; weak++) {
        float reliability[HC_BUFFER_PARTS] = {0};
        for (size_t i = 0; i < parts.count; i++)
            reliability[i] = (parts.first_bit[i] + 2400 - 300 * weak) % 2400 < 1200 ? 1 : 3;
        assert_int_equal(hc_least_reliable_choice(&parts, reliability), weak);
    }
}

TEST(only_a_request_costs_feedback) {
    static const char *const names[] = {"none", "chase", "ir", "type3", "partial"};
    for (size_t kind = 0; kind < HC_COUNT(names); kind++) {
        assert_string_equal(hc_harq_name(kind), names[kind]);
        assert_int_equal(hc_harq_request_bits((hc_harq_kind)kind), kind == HC_HARQ_PARTIAL ? 3 : 0);
    }
    assert_null(hc_harq_name(HC_COUNT(names)));
}

TEST(a_block_keeps_its_kind_and_size) {
    rig with = rig_create("ldpc");
    start(&with, 5, 200);
    send(&with, HC_HARQ_CHASE, 1);
    assert_false(try_send(&with, HC_HARQ_IR, 1));
    with.format.symbols = 300;
    assert_false(try_send(&with, HC_HARQ_CHASE, 1));
    assert_contains(error.text, "300 symbols of 2 bits follows a chase send of 200");
    rig_destroy(&with);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(chase_sends_add_their_sinrs_on_every_modulation_and_plain_tries_do_not),
        cmocka_unit_test(every_type3_send_decodes_alone_at_every_rate),
        cmocka_unit_test(type3_fills_its_room_with_parity_not_yet_sent),
        cmocka_unit_test(the_receiver_asks_for_what_is_unsent_and_then_for_what_was_weak),
        cmocka_unit_test(a_request_puts_the_best_protected_bits_on_the_weakest),
        cmocka_unit_test(only_a_request_costs_feedback),
        cmocka_unit_test(a_block_keeps_its_kind_and_size),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
