#include "phyabs/abstraction/measure/survey.h"
#include "support/reference_data.h"
#include "table_fixture.h"

static hc_link_table *open_table(size_t code) {
    hc_error error;
    hc_link_table *const table = hc_link_table_builtin(hc_code_name(code), &error);
    assert_ok(table, error);
    assert_ptr_equal(hc_link_table_code(table), hc_code_find(hc_code_name(code)));
    assert_int_equal(hc_link_table_iterations(table), table->code->default_iterations);
    return table;
}

/* With a seed that no table was made from. */
static void measure(const hc_link_table *table, size_t mcs, uint32_t symbols,
                    hc_survey_task *task) {
    hc_error error;
    assert_ok(
        hc_block_format_init(&task->format, table->code, hc_standard_mcs[mcs], symbols, &error),
        error);
    task->trials = 25 + 50000 / (task->format.transport.payload_bits + 100);
    assert_ok(hc_survey_run(&(hc_survey){.seed = 12345, .threads = 1}, table, task, 1, &error),
              error);
}

static double error_db(const hc_link_table *table, size_t mcs, const hc_survey_task *task,
                       size_t mapping) {
    const hc_block_model model =
        model_from(table, mcs, task->format.symbols, task->harq, (hc_mapping)mapping);
    return hc_survey_error_db(task, &model);
}

/* Sampling alone gives a deviation of about 0.08 dB. A failure here after a change to the link
 * kernel means that the code's table must be made again. */
TEST(curves_agree_with_the_kernel_between_their_sizes) {
    static const struct {
        uint32_t mcs, symbols, sends;
        hc_harq_kind harq;
    } points[] = {
        {0, 126, 1, HC_HARQ_NONE},    {2, 12000, 1, HC_HARQ_NONE}, {13, 1260, 1, HC_HARQ_NONE},
        {20, 126, 1, HC_HARQ_NONE},   {26, 2000, 1, HC_HARQ_NONE}, {12, 378, 4, HC_HARQ_CHASE},
        {22, 378, 3, HC_HARQ_CHASE},  {5, 252, 2, HC_HARQ_IR},     {19, 1512, 4, HC_HARQ_IR},
        {15, 630, 3, HC_HARQ_TYPE3},  {24, 504, 2, HC_HARQ_TYPE3}, {8, 900, 3, HC_HARQ_PARTIAL},
        {23, 700, 2, HC_HARQ_PARTIAL}};
    for (size_t code = 0; hc_code_name(code); code++) {
        hc_link_table *const table = open_table(code);
        for (uint32_t i = 0; i < HC_COUNT(points); i++) {
            hc_survey_task task = {.harq = points[i].harq,
                                   .channel = hc_test_channel_awgn(points[i].sends),
                                   .stream = i};
            measure(table, points[i].mcs, points[i].symbols, &task);
            for (size_t mapping = 0; hc_mapping_name(mapping); mapping++)
                assert_near(error_db(table, points[i].mcs, &task, mapping), 0, 0.35);
        }
        hc_link_table_destroy(table);
    }
}

static void assert_faded_rms(const hc_link_table *table, size_t mcs, double goal_db) {
    enum { CHANNELS = 15 };
    hc_random random = test_random((uint32_t)mcs);
    double squares[HC_MAPPING_COUNT] = {0};
    for (uint32_t i = 0; i < CHANNELS; i++) {
        const hc_harq_kind harq = (hc_harq_kind)(i % 5);
        const size_t sends = harq == HC_HARQ_NONE ? 1 : 2 + i % 3;
        hc_survey_task task = {
            .harq = harq,
            .channel = hc_test_channel_faded(hc_delay_profile_named("eva"), i, sends, &random),
            .stream = i};
        measure(table, mcs, 360, &task);
        for (size_t mapping = 0; mapping < HC_MAPPING_COUNT; mapping++)
            squares[mapping] += pow(error_db(table, mcs, &task, mapping), 2);
    }
    for (size_t mapping = 0; mapping < HC_MAPPING_COUNT; mapping++)
        assert_near(sqrt(squares[mapping] / CHANNELS), 0, goal_db);
}

TEST(faded_sends_of_every_kind_agree_with_the_kernel) {
    for (size_t code = 0; hc_code_name(code); code++) {
        hc_link_table *const table = open_table(code);
        assert_faded_rms(table, 6, 0.3);
        assert_faded_rms(table, 14, 0.3);
        assert_faded_rms(table, 24, 0.5);
        hc_link_table_destroy(table);
    }
}

/* Another simulator's fit, to another decoder on other channels. */
TEST(betas_are_near_an_outside_fit) {
    reference_data *const row = reference_open("link/eesm_beta.csv");
    size_t mcs = 0;
    for (; reference_next(row); mcs++) {
        const double ratio = shipped->rows[mcs].families[0].fits[HC_MAPPING_EESM].beta /
                             reference_number(row, "beta");
        assert_near(log(ratio), 0, log(1.5));
    }
    reference_close(row);
    assert_int_equal(mcs, hc_link_table_mcs_count(shipped));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(curves_agree_with_the_kernel_between_their_sizes),
        cmocka_unit_test(faded_sends_of_every_kind_agree_with_the_kernel),
        cmocka_unit_test(betas_are_near_an_outside_fit),
    };
    return cmocka_run_group_tests(tests, open_shipped, close_shipped);
}
