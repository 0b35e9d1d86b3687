#include "output/text/printable.h"
#include "output/text/sheet.h"
#include "support/testing.h"

static void assert_sheet(hc_sheet *sheet, const char *expected) {
    hc_text out = {0};
    hc_sheet_finish(sheet, &out);
    assert_string_equal(hc_text_string(&out), expected);
    hc_text_free(&out);
}

static void assert_mixed(hc_format format, const char *expected) {
    hc_sheet sheet = {.format = format};
    hc_sheet_headings(&sheet, (const char *[]){"x", "x"}, 2);
    hc_sheet_text(&sheet, "é,\"\\\n");
    hc_sheet_number(&sheet, 1.0 / 3);
    hc_sheet_text(&sheet, "");
    hc_sheet_integer(&sheet, INT64_C(-9007199254740993));
    hc_sheet_text(&sheet, NULL);
    hc_sheet_number(&sheet, INFINITY);
    assert_sheet(&sheet, expected);
}

TEST(a_table_lines_up) {
    assert_mixed(HC_FORMAT_TABLE, "x                      x\n"
                                  "-----  -----------------\n"
                                  "é,\"\\            0.333333\n"
                                  "       -9007199254740993\n"
                                  "NULL                 inf\n");
}

TEST(csv_quotes_as_rfc_4180_does) {
    assert_mixed(HC_FORMAT_CSV,
                 "x,x\n\"é,\"\"\\\n\",0.3333333333333333\n\"\",-9007199254740993\n,inf\n");
}

TEST(json_has_distinct_keys_and_only_finite_numbers) {
    assert_mixed(HC_FORMAT_JSON, "[\n  {\"x\": \"é,\\\"\\\\\\n\", \"x:1\": 0.3333333333333333},\n"
                                 "  {\"x\": \"\", \"x:1\": -9007199254740993},\n"
                                 "  {\"x\": null, \"x:1\": null}\n]\n");
}

TEST(formulas_stay_text_and_numbers_stay_numbers) {
    static const char *const texts[] = {"=1+1", "+A1", "-A1", "@A1", " =1", "-3.20", "a=b", NULL};
    hc_sheet sheet = {.format = HC_FORMAT_CSV};
    hc_sheet_heading(&sheet, "=h");
    for (size_t i = 0; i < HC_COUNT(texts); i++) hc_sheet_text(&sheet, texts[i]);
    assert_sheet(&sheet, "'=h\n'=1+1\n'+A1\n'-A1\n'@A1\n' =1\n-3.20\na=b\n\"\"\n");
}

TEST(malformed_utf8_is_found) {
    /* RFC 3629: a lone tail, overlong forms, a surrogate, past U+10FFFF, and cut short. */
    static const char *const bad[] = {"\x80",         "\xc0\x80",         "\xe0\x9f\xbf",
                                      "\xed\xa0\x80", "\xf4\x90\x80\x80", "\xe2\x82"};
    for (size_t i = 0; i < HC_COUNT(bad); i++) assert_int_equal(hc_utf8_length(bad[i]), 0);
    assert_int_equal(hc_utf8_length("€"), 3);
    assert_int_equal(hc_utf8_length("\xf4\x8f\xbf\xbf"), 4);
}

TEST(any_bytes_become_one_valid_line) {
    hc_random random = test_random(0);
    for (int trial = 0; trial < 2000; trial++) {
        char bytes[12] = "";
        for (size_t i = 0; i + 1 < sizeof bytes; i++)
            bytes[i] = (char)(1 + hc_random_below(&random, 255));
        hc_text line = {0};
        hc_text_add_printable(&line, bytes);
        for (const char *c = line.data; *c; c += hc_utf8_length(c))
            require(hc_utf8_length(c) > 0 && (unsigned char)*c >= ' ');
        hc_text_free(&line);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_table_lines_up),
        cmocka_unit_test(csv_quotes_as_rfc_4180_does),
        cmocka_unit_test(json_has_distinct_keys_and_only_finite_numbers),
        cmocka_unit_test(formulas_stay_text_and_numbers_stay_numbers),
        cmocka_unit_test(malformed_utf8_is_found),
        cmocka_unit_test(any_bytes_become_one_valid_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
