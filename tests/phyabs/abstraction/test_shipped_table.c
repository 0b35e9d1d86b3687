#include "phyabs/abstraction/measure/probe.h"
#include "support/reference_data.h"
#include "table_fixture.h"

/* Predicted less measured gain at 10 % BLER, with a seed that the table was not made from. */
static double error_db(size_t mcs, uint32_t symbols, const hc_test_channel *channel) {
    const hc_block_model model = model_of(mcs, symbols, HC_HARQ_IR);
    hc_probe probe;
    hc_block_format format;
    hc_error_counts counts;
    hc_error error;
    assert_ok(hc_probe_open(&probe, shipped->code, &error), error);
    hc_probe_seed(&probe, 12345, symbols);
    assert_ok(hc_block_format_init(&format, shipped->code, hc_standard_mcs[mcs], symbols, &error),
              error);
    const uint32_t trials = 40 + 200000 / (model.payload_bits + 100);
    assert_ok(hc_probe_measure(&probe, &format, channel, trials, &counts, &error), error);
    hc_probe_close(&probe);
    return hc_test_channel_predict_db(channel, &model, 0.1) -
           hc_waterfall_db_at(hc_waterfall_fit(&counts), 0.1);
}

/* Sampling alone gives a deviation of about 0.06 dB. A failure here after a change to the link
 * kernel means that tables/ldpc.table must be made again. */
TEST(curves_agree_with_the_kernel_between_their_sizes) {
    static const struct {
        uint32_t mcs, symbols, sends;
    } points[] = {{0, 126, 1},   {2, 12000, 1}, {7, 378, 1},  {13, 1260, 1}, {20, 126, 1},
                  {27, 6300, 1}, {5, 252, 2},   {15, 630, 3}, {24, 504, 2},  {19, 1512, 4}};
    for (size_t i = 0; i < HC_COUNT(points); i++) {
        const hc_test_channel channel = hc_test_channel_awgn(points[i].sends);
        assert_near(error_db(points[i].mcs, points[i].symbols, &channel), 0, 0.3);
    }
}

TEST(faded_sends_agree_with_the_kernel) {
    static const struct {
        size_t mcs;
        double rms_db;
    } goals[] = {{6, 0.3}, {14, 0.3}, {24, 0.5}};
    enum { CHANNELS = 9 };
    hc_random random = test_random(0);
    for (size_t i = 0; i < HC_COUNT(goals); i++) {
        double squares = 0;
        for (size_t kind = 0; kind < CHANNELS; kind++) {
            const hc_test_channel channel = hc_test_channel_faded(
                hc_delay_profile_named("eva"), 2 * kind + kind % 2, 1 + kind % 3, &random);
            squares += pow(error_db(goals[i].mcs, 720, &channel), 2);
        }
        assert_near(sqrt(squares / CHANNELS), 0, goals[i].rms_db);
    }
}

/* Another simulator's fit, to another decoder on other channels. At MCS 0 and 1 the rate matcher
 * sends bits twice on what are here the same few tones, which lowers the beta. */
TEST(betas_are_near_an_outside_fit) {
    reference_data *const row = reference_open("link/eesm_beta.csv");
    size_t mcs = 0;
    for (; reference_next(row); mcs++) {
        const double ratio = shipped->rows[mcs].after[0].beta / reference_number(row, "beta");
        assert_near(log(ratio), 0, log(mcs < 2 ? 2.5 : 1.5));
    }
    reference_close(row);
    assert_int_equal(mcs, hc_link_table_mcs_count(shipped));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(curves_agree_with_the_kernel_between_their_sizes),
        cmocka_unit_test(faded_sends_agree_with_the_kernel),
        cmocka_unit_test(betas_are_near_an_outside_fit),
    };
    return cmocka_run_group_tests(tests, open_shipped, close_shipped);
}
