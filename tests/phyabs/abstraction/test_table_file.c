#include "phyabs/abstraction/block_model.h"
#include "phyabs/abstraction/table/records.h"
#include "support/testing.h"

static hc_error error;

#define CURVE "payload_bits=84 blocks=9 "

/* A table of one MCS in format 1, which every later hexcell must open. `last` goes at its end. */
static hc_text table_with(const char *last, size_t families) {
    hc_text text = {0};
    hc_text_add(&text, "hexcell-link-table 1\ncode name=ldpc max_iterations=7\n"
                       "mcs index=7 bits_per_symbol=2 rate_x1024=526\n");
    for (size_t family = 0; family < families; family++) {
        static const char *const kinds[] = {"none", "ir", "type3", "partial"};
        static const char *const lines[][2] = {
            {"curve", CURVE "block_bits=100 coded_bits=300 median_db=1 spread_db=0.5 counts=1/2"},
            {"curve", CURVE "block_bits=100 coded_bits=150 median_db=5 spread_db=0.5"},
            {"curve", CURVE "block_bits=2500 coded_bits=7500 median_db=0 spread_db=0.1"},
            {"curve", CURVE "block_bits=2500 coded_bits=3750 median_db=4 spread_db=0.1"},
            {"faded", "channels=4"},
            {"fit", "mapping=eesm later_key=7 beta=1.5 rms_db=0.1"},
            {"fit", "mapping=miesm beta=1.25 rms_db=0.1"}};
        for (size_t i = 0; i < HC_COUNT(lines); i++)
            hc_text_printf(&text, "%s mcs=7 harq=%s sends=%zu %s\n", lines[i][0],
                           kinds[(family + 2) / 3], family ? 2 + (family - 1) % 3 : 1, lines[i][1]);
    }
    hc_text_add(&text, last);
    hc_records_end(&text);
    return text;
}

static void assert_refused(const char *text, size_t length, const char *message) {
    assert_null(hc_link_table_parse("my.table", text, length, &error));
    assert_int_equal(error.status, HC_BAD_INPUT);
    assert_contains(error.text, "my.table:");
    assert_contains(error.text, message);
}

/* 384 + 16 bits on 380 symbols: 1 / sqrt(400) is 5/8 of the way from 100 to 2500 bits, and the
 * rate's logit, ln(400 / 360), is 0.5760 of the way from -ln 2 to ln 2. */
TEST(a_model_interpolates_what_the_file_says) {
    hc_text text = table_with("", 10);
    hc_link_table *const table = hc_link_table_parse("my.table", text.data, text.length, &error);
    assert_ok(table, error);
    assert_int_equal(hc_link_table_mcs_count(table), 1);
    hc_block_model model;
    assert_ok(hc_block_model_init(&model, table, 0, 380, HC_HARQ_IR, HC_MAPPING_MIESM, &error),
              error);
    assert_true(model.stages[0].beta == 1.25F);
    assert_int_equal(hc_link_table_iterations(table), 7);
    const double median_db = 0.375 + 4 * 0.5760;
    assert_near(10 * log10f(hc_block_threshold_sinr(&model, 0.5)), median_db, 0.001);
    assert_near(10 * log10f(hc_block_threshold_sinr(&model, 0.1587)), median_db + 0.25, 0.001);
    hc_link_table_destroy(table);
    hc_text_free(&text);
}

TEST(additions_are_skipped_but_change_the_fingerprint) {
    static const char *const additions[] = {
        "", "floor mcs=7 bler=0\n", "fit mcs=7 harq=ir sends=2 mapping=other\n", "# a remark\n\n",
        "curve mcs=7 harq=ir sends=5 share=0.5\n"};
    uint64_t before = 0;
    for (size_t i = 0; i < HC_COUNT(additions); i++) {
        hc_text text = table_with(additions[i], 10);
        hc_link_table *const table = hc_link_table_parse("x", text.data, text.length, &error);
        assert_ok(table, error);
        assert_int_not_equal(hc_link_table_fingerprint(table), before);
        before = hc_link_table_fingerprint(table);
        hc_link_table_destroy(table);
        hc_text_free(&text);
    }
}

TEST(any_changed_byte_or_lost_end_is_refused) {
    hc_text text = table_with("", 1);
    for (size_t i = 0; i < text.length; i++) {
        const char *const message = i < strlen("hexcell-link-table ") ? "not a link" : "damaged";
        assert_refused(text.data, i, message);
        text.data[i] ^= 1;
        assert_refused(text.data, text.length, message);
        text.data[i] ^= 1;
    }
    hc_text_free(&text);
}

TEST(a_wrong_record_is_refused_by_line) {
    static const char *const cases[][2] = {
        {"code name=polar\n", "my.table:74: this hexcell has no code 'polar'"},
        {"code name=ldpc max_iterations=0\n", "max_iterations is '0'; allowed: 1 to 100"},
        {"mcs index=29\n", "index is '29'; allowed: 0 to 28"},
        {"mcs index=7 bits_per_symbol=2 rate_x1024=526\n", "MCS 7 is out of order"},
        {"mcs index=8 bits_per_symbol=4 rate_x1024=602\n", "bits_per_symbol is '4'"},
        {"mcs index=8.5\n", "a whole number"},
        {"mcs index=8 bits_per_symbol=2 rate_x1024=602\n", "MCS 8 lacks a curve for harq=none"},
        {"fit mcs=1 harq=none sends=1\n", "MCS 1 is not declared"},
        {"fit mcs=7 harq=none sends=1 mapping=eesm beta=nan\n", "beta is 'nan'"},
        {"fit mcs=7 harq=none sends=1 mapping=eesm\n", "beta is missing"},
        {"curve mcs=7 harq=ir sends=2 " CURVE
         "block_bits=9 coded_bits=30 median_db=0 spread_db=1\n",
         "rising"},
        {"curve mcs=7 harq=ir sends=2 " CURVE
         "block_bits=4000 coded_bits=9000 median_db=0 spread_db=1\n",
         "MCS 7 lacks a curve for harq=ir sends=2"},
    };
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        hc_text text = table_with(cases[i][0], 10);
        assert_refused(text.data, text.length, cases[i][1]);
        hc_text_free(&text);
    }
}

TEST(a_later_format_and_an_incomplete_table_are_told_apart) {
    hc_text later = {0}, incomplete = table_with("", 2);
    hc_text_add(&later, "hexcell-link-table 2\n");
    hc_records_end(&later);
    assert_refused(later.data, later.length, "format version 2");
    assert_refused(incomplete.data, incomplete.length, "for harq=ir sends=3");
    hc_text_free(&later);
    hc_text_free(&incomplete);
}

TEST(an_unknown_builtin_lists_the_known) {
    assert_null(hc_link_table_builtin("polar", &error));
    assert_contains(error.text, "'polar'; allowed: ctc, ldpc");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_model_interpolates_what_the_file_says),
        cmocka_unit_test(additions_are_skipped_but_change_the_fingerprint),
        cmocka_unit_test(any_changed_byte_or_lost_end_is_refused),
        cmocka_unit_test(a_wrong_record_is_refused_by_line),
        cmocka_unit_test(a_later_format_and_an_incomplete_table_are_told_apart),
        cmocka_unit_test(an_unknown_builtin_lists_the_known),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
