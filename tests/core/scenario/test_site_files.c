/* Lists of sites as spreadsheets save them. */
#include <stdio.h>

#include "layout/sites/site_list.h"
#include "support/sandbox.h"
#include "support/study_files.h"
#include "support/testing.h"

#define STUDY "layout: {sites_file: sites.csv, azimuths: compass}\n"

static const hc_site_list *list_of(const char *csv) {
    sandbox_write("sites.csv", csv);
    return first_scenario(study_of(STUDY, NULL))->layout.list;
}

#define CLEAN                                                                                      \
    "x_m,y_m,height_m,azimuth_deg,tilt_deg,power_dbm,measured\n"                                   \
    "0,0,30.5,0,6,40,1\n0,0,30.5,120,6,40,1\n1250.5,-300,20,omni,,,0\n"

TEST(a_clean_file_gives_its_cells) {
    const hc_site_list *const list = list_of(CLEAN);
    assert_int_equal(list->site_count, 2);
    assert_int_equal(list->cell_count, 3);
    assert_near(list->sites[1].x_m, 1250.5, 0);
    assert_near(list->cells[0].azimuth_deg, 90, 0);
    assert_near(list->cells[1].azimuth_deg, 330, 0);
    assert_int_equal(list->cells[1].sector, 1);
    assert_true(isnan(list->cells[2].azimuth_deg) && isnan(list->cells[2].power_dbm));
    assert_true(list->cells[1].is_measured && !list->cells[2].is_measured);
    assert_null(list->doubt);
}

TEST(every_way_of_saving_gives_the_same_run) {
    static const char *const files[] = {
        "\xEF\xBB\xBFSites, as of;2026\r\n;;\r\nName;X (m);Y [M];HEIGHT;Azimuth "
        "(\xC2\xB0);Tilt;Power (W);KPI\r\n1.1;0;0;30,5;0;6;10;WAHR\r\n1.2;0;0;30,5;120;6;10;x\r\n"
        "\"B; \"\"2\"\"\";1.250,5;-300;20;;;;\r\n;;;;;;;\r\n",
        "sep=,\nx,y,Antenna Height,Azimuth \xB0,M-Tilt,E-Tilt,TxPower dBW,Marked\n"
        "0,0,\"30,5\",0,2,4,10,Yes\n3,4,\"30,5\",-240,,6,10,YES\n\"1250,5\",-300,20,OMNI,,,,no",
        "Title\n\n\tx_km\ty_km\theight\tbearing\tdowntilt\tpower_mw\tmeasured\r"
        "\t0\t0\t30.5\t360\t6\t10000\ttrue\r\t0\t0\t30.5\t120\t6\t1e4\ttrue\r"
        "\t1.2505\t\xE2\x88\x92"
        "0.3\t20\t\t\t\tfalse\r"};
    list_of(CLEAN);
    const uint64_t clean = first_hash(study_of(STUDY, NULL));
    for (size_t i = 0; i < HC_COUNT(files); i++) {
        sandbox_write("sites.csv", files[i]);
        if (first_hash(study_of(STUDY, NULL)) != clean) fail_test("file %zu differs", i);
    }
    FILE *const file = fopen("sites.csv", "wb");
    require(file);
    fputs("\xFF\xFE", file);
    for (const char *c = CLEAN; *c; c++) fwrite((char[]){*c, 0}, 1, 2, file);
    fclose(file);
    assert_true(first_hash(study_of(STUDY, NULL)) == clean);
    list_of(CLEAN "900,0,20,0,6,40,0\n");
    assert_true(first_hash(study_of(STUDY, NULL)) != clean);
}

/* On WGS 84 at 60 degrees, a degree of latitude is 111,412 m and one of longitude 55,800 m. */
TEST(degrees_become_metres_across_the_date_line) {
    const hc_site_list *const list = list_of("Lat,Long\n60,179.995\n60.01,179.995\n60,-179.995\n");
    assert_near(list->sites[1].y_m, 1114.12, 0.02);
    assert_near(list->sites[1].x_m, 0, 1e-6);
    assert_near(list->sites[2].x_m, 558.00, 0.02);
    assert_int_equal(list->cell_count, 9);
    assert_near(list->cells[4].azimuth_deg, 150, 0);
}

TEST(what_is_assumed_or_left_out_is_said) {
    sandbox_write("sites.csv", "x,y,azimuth,Hieght,Power class\n0,0,30,5,a\n");
    const hc_study *const study = study_of("layout: {sites_file: sites.csv}\n", NULL);
    assert_near(first_scenario(study)->layout.list->cells->azimuth_deg, 30, 0);
    assert_contains(hc_study_warning_at(study, 0), "not used: 'Hieght', 'Power class'");
    assert_contains(hc_study_warning_at(study, 0), "set layout.azimuths");
}

TEST(a_stray_site_is_named_and_leaves_the_others_their_reach) {
    sandbox_write("sites.csv", "x,y\n0,0\n600,0\n0,600\n600,600\n75000,0\nExported in May\n");
    const hc_study *const study = study_of(STUDY, NULL);
    assert_contains(hc_study_warning_at(study, 0), "cell 12 stands 75 km");
    hc_arena arena = {0};
    const hc_grid *const grid = hc_grid_create(&first_scenario(study)->layout, &arena);
    assert_near(grid->reach_m[0], 400 * sqrt(2), 1e-6);
    assert_near(grid->reach_m[4], 800 * sqrt(2), 1e-6);
    hc_arena_free(&arena);
}

TEST(what_cannot_be_read_rightly_is_refused_with_its_cause) {
    static const char *const cases[][2] = {
        {"", "no row of headings has a position"},
        {"0,0\n500,0\n", "no row of headings has a position"},
        {"lat,height\n1,2\n", "no row of headings has a position"},
        {"x,y\n", "sites.csv:1: no row follows"},
        {"x,y\n0,0\n500,\n", "sites.csv:3: y: a value is missing"},
        {"lat,lon\n48,137,11,575\n", "if commas are decimal marks"},
        {"lat;lon\n48.137;11.575\n", "decimal mark or a thousands separator"},
        {"lat;lon\n48,1;11.5\n", "use one throughout"},
        {"lat,lon\n48\xC2\xB0 8' N,11\n", "decimal degrees"},
        {"lat,lon\n139.7,35.6\n", "lat: '139.7' is out of range"},
        {"lat,lon\n48.1,11.5\n0,0\n", "sites.csv:3: this position is more than 500 km"},
        {"lat,lon\n48.1,11.5\n-48.1,-168.5\n", "more than 500 km"},
        {"x,y\n11.51,48.1\n11.52,48.1\n", "head the columns latitude and longitude"},
        {"x,y,height\n0,0,30 m\n", "height: '30 m' is not a number"},
        {"x,y,height (yd)\n0,0,30\n", "unknown unit; allowed: m, km or ft"},
        {"x,y,power\n0,0,120\n", "power (W)"},
        {"x,y,power_w\n0,0,-1\n", "out of range"},
        {"x,y,Tilt (0.1 deg)\n0,0,60\n", "unknown unit"},
        {"x,y,Power (%)\n0,0,80\n", "unknown unit"},
        {"x,y,Power (\u0412\u0442)\n0,0,20\n", "unknown unit"},
        {"x,y,tilt,e-tilt\n0,0,2,6\n", "could be the whole tilt"},
        {"x,y,height,tilt,note\n0,0,30,5,6,\n", "sites.csv:2: this row has more cells"},
        {"x,y,note\n0,0,\"\n500,0,\"\n", "runs on into the next rows"},
        {"x,y\n0,0\n500,0\n0,0\n", "sites.csv:4: this has the position of line 2"},
        {"x,y,azimuth\n0,0,10\n0,0,10\n", "position and azimuth of line 2"},
        {"x,y\n0,0\n12,3\n", "x_km and y_km"},
        {"x,y,tilt,downtilt\n0,0,1,2\n", "mean the same"},
        {"x,y,kpi\n0,0,maybe\n", "'maybe' is no mark"},
        {"x,y,kpi\n0,0,no\n", "no cell is marked"},
        {"x,y,name\n0,0,\"a\n", "a quote is never closed"}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        sandbox_write("sites.csv", cases[i][0]);
        const char *const message = refusal_of(STUDY, NULL);
        assert_contains(message, cases[i][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(a_clean_file_gives_its_cells),
        sandbox_test(every_way_of_saving_gives_the_same_run),
        sandbox_test(degrees_become_metres_across_the_date_line),
        sandbox_test(what_is_assumed_or_left_out_is_said),
        sandbox_test(a_stray_site_is_named_and_leaves_the_others_their_reach),
        sandbox_test(what_cannot_be_read_rightly_is_refused_with_its_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
