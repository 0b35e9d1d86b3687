#include <stdio.h>

#include "base/csv/number.h"
#include "base/csv/table.h"
#include "output/plots/reference.h"
#include "support/sandbox.h"
#include "support/testing.h"

static hc_arena arena;
static hc_error error;

static const hc_reference *read_file(hc_reference_kind kind) {
    const hc_plot_request request = {
        .column = "geometry_db", .references = (const char *[]){"./my.csv"}, .reference_count = 1};
    return hc_references_read(&request, kind, "Geometry (dB)", &arena, &error);
}

static const hc_reference *curve_of(const char *text, hc_reference_kind kind) {
    sandbox_write("my.csv", text);
    const hc_reference *const curve = read_file(kind);
    if (!curve) fail_test("%s: %s", text, error.text);
    return curve;
}

static void assert_usual_curve(const hc_reference *curve) {
    static const double x[] = {-4.5, 2, 12.25}, y[] = {0.05, 0.5, 0.95};
    require(curve && curve->count == 3 && !curve->is_sample);
    for (size_t i = 0; i < 3; i++) {
        assert_near(curve->points[i].x, x[i], 0);
        assert_near(curve->points[i].y, y[i], 1e-15);
    }
}

TEST(every_dialect_gives_the_same_curve) {
    static const char *const files[] = {
        "-4.5,0.05\n2,0.5\n12.25,0.95",
        "5,-4.5\r\n50,2\r\n95,12.25\r\n",
        "\xEF\xBB\xBFx;p\n-4,5;0,05\n2;0,5\n12,25;0,95\n",
        "sep=|\n12.25|95%\n2|50 %\n\u22124.5|5%\n",
        "Figure 3, left; 2024\n\n\tCDF\t\tdB\n\t5\t\t-4,5\n\t\t\t\n\t50\t\t2\n\t95\t\t1,225E+01\n",
        "Year,2024\n\"a \"\"b\"\",\nc\",cdf\n\"-4,5\",5\r\"2\" , 50\r\"12,25\",\"95\"",
        "x,cdf,note\n-4.5,.05,see Fig. 3\n\uFF12,.5,\n12.25,.95,checked\n",
        ",x,cdf\n0,-4.5,.05\n1,+2,.5\n2,12.25,.95\n"};
    for (size_t i = 0; i < HC_COUNT(files); i++)
        assert_usual_curve(curve_of(files[i], HC_REFERENCE_CDF));
    sandbox_write("utf8", files[2]);
    shell_ok("iconv -f UTF-8 -t UTF-16LE utf8 > my.csv");
    assert_usual_curve(read_file(HC_REFERENCE_CDF));
}

TEST(a_header_names_the_curve_unless_it_only_names_the_axes) {
    assert_string_equal(curve_of("Geometry [dB],CDF (%)\n1,50\n", HC_REFERENCE_CDF)->title, "my");
    assert_string_equal(curve_of("cdf,Caf\xE9 1\n0.5,1\n", HC_REFERENCE_CDF)->title, "Café 1");
    assert_string_equal(curve_of("x,38.901\tUMa\n-1,0.5\n", HC_REFERENCE_CDF)->title,
                        "38.901\tUMa");
}

TEST(a_single_column_is_a_sample) {
    const hc_reference *const curve = curve_of("sinr\n3,25\n-1,5\n7\n", HC_REFERENCE_CDF);
    assert_true(curve->is_sample && curve->count == 3);
    assert_true(curve->points[0].x == -1.5 && curve->points[1].x == 3.25 &&
                curve->points[2].x == 7);
}

TEST(a_waterfall_finds_its_snr_column) {
    const hc_reference *curve = curve_of("1e-3,2.5\n0.5,1\n", HC_REFERENCE_ERROR_RATE);
    assert_true(curve->points[0].y == 0.5 && curve->points[1].x == 2.5);
    curve = curve_of("SNR;BLER\n0,25;80\n0,5;10\n", HC_REFERENCE_ERROR_RATE);
    assert_true(curve->points[0].y == 0.8 && curve->points[1].x == 0.5);
    assert_near(curve_of("3.5,-1\n4,6\n", HC_REFERENCE_AMOUNT)->points[1].y, 4, 0);
    sandbox_write("my.csv", "Eb/N0,bler\n2,0.1\n");
    assert_null(read_file(HC_REFERENCE_ERROR_RATE));
    assert_contains(error.text, "against Es/N0");
}

TEST(doubtful_files_are_refused_with_line_and_cause) {
    static const char *const cases[][2] = {
        {"", "is empty"},
        {"x,cdf\n", ":1: there is no number"},
        {"x,cdf\n1,0.1\nn/a,0.2\n", ":3: 'n/a' is not a number"},
        {"1.2.3\n4\n", ":1: '1.2.3' is not a number"},
        {"x,cdf\n1.5,0.1\n2.5,\n", ":3: a value is missing"},
        {"x,cdf\n1,\"0.1\n", ":2: a quote is never closed"},
        {"1,5\n2,7\n", ":1: '1,5' could be two numbers"},
        {"1.5;0,25\n", ":1: '0,25' has the decimal mark ','"},
        {"x;cdf\n1.234;50\n", ":2: '1.234' could have a decimal mark or a thousands"},
        {"0.2,0.1\n0.7,0.6\n", ":1: cannot tell which column"},
        {"x,cdf\n1,0.5\n2,1.02\n", ":3: the highest probability is 1.02"},
        {"x,cdf\n1,50\n2,120\n", ":3: the probability is 120"},
        {"x,cdf\n1,5%\n2,0.5\n", ":3: '0.5' has no % sign"},
        {"x,cdf\n1,0.9\n2,0.1\n", ":3: the probability falls"},
        {"x,cdf\n1,0.1\n2,0,5\n", ":3: there are 3 columns"},
        {"sinr\nNaN\n2\n", ":2: 'NaN' is not a number"},
        {"x,cdf\n1.5,\n2.5,\n", ":2: there is 1 column"},
        {"x,y\n5 dB,0.5\n", ":2: '5 dB' is not a number"},
        {"1e300\n", ":1: 1e+300 is too large"}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        sandbox_write("my.csv", cases[i][0]);
        if (read_file(HC_REFERENCE_CDF)) fail_test("accepted: %s", cases[i][0]);
        assert_contains(error.text, cases[i][1]);
        assert_int_equal(error.status, HC_BAD_INPUT);
    }
}

TEST(thousands_come_in_threes) {
    hc_csv_number number;
    assert_true(hc_csv_parse_number("-1.234.567,5", ',', &number) && number.value == -1234567.5);
    assert_true(hc_csv_parse_number("12\u202F345.5", '.', &number) && number.value == 12345.5);
    assert_false(hc_csv_parse_number("1,23", '.', &number) ||
                 hc_csv_parse_number("0,123", '.', &number));
}

TEST(a_table_may_have_a_column_of_names) {
    hc_csv_table table;
    sandbox_write("my.csv", "Sites\nname;x\n\"Hill; north\";1,5\nQuay;2\n");
    assert_ok(hc_csv_read("my.csv", &arena, &table, &error), error);
    assert_true(table.row_count == 2 && table.rows[1].line == 4);
    assert_string_equal(table.headers[1], "x");
    assert_string_equal(table.rows[0].cells[0], "Hill; north");
}

TEST(any_text_gives_a_finite_curve_or_a_refusal) {
    static const char alphabet[] = "0011559,,;;..\n\n\n\t\"%-e x";
    hc_random random = test_random(1);
    for (int trial = 0; trial < 500; trial++) {
        char text[16] = "";
        for (int i = 0; i <= trial % 15; i++)
            text[i] = alphabet[(size_t)(hc_random_uniform(&random) * (sizeof alphabet - 1))];
        sandbox_write("my.csv", text);
        const hc_reference *const curve = read_file(HC_REFERENCE_CDF);
        if (!curve) assert_int_equal(error.status, HC_BAD_INPUT);
        for (size_t i = 0; curve && i < curve->count; i++)
            assert_true(isfinite(curve->points[i].x) && curve->points[i].y >= 0 &&
                        curve->points[i].y <= 1);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(every_dialect_gives_the_same_curve),
        sandbox_test(a_header_names_the_curve_unless_it_only_names_the_axes),
        sandbox_test(a_single_column_is_a_sample),
        sandbox_test(a_waterfall_finds_its_snr_column),
        sandbox_test(doubtful_files_are_refused_with_line_and_cause),
        cmocka_unit_test(thousands_come_in_threes),
        sandbox_test(a_table_may_have_a_column_of_names),
        sandbox_test(any_text_gives_a_finite_curve_or_a_refusal),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    hc_arena_free(&arena);
    return failures;
}
