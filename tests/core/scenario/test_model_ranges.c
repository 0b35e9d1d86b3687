#include "support/study_files.h"
#include "support/testing.h"

TEST(a_model_outside_its_range_warns_once) {
    static const struct {
        const char *preset, *setting, *warning;
    } cases[] = {
        {"itu-uma", "sweep.carrier.frequency_ghz=[2, 28, 30]",
         "is 28, but channel.model itu_uma holds for 2 to 6"},
        {"38901-uma", "antenna.height_m=40", "antenna.height_m is 40"},
        {"38901-umi", "ues.height_m=30", "1.5 to 22.5"},
        {"itu-umi", "layout.min_distance_m=5", "layout.min_distance_m is 5"},
        {"itu-umi", "layout.isd_m=1000", "longest link in metres is 2517"}, /* sqrt(19 / 3) km */
        {"itu-rma", "layout.wrap_around=false", "longest link in metres is 7928"},
        {"itu-uma", "ues.indoor_share=0.5", "they lose 20 dB"},
        {"3gpp-case1", "ues.indoor_share=0.5", "they lose 0 dB"},
    };
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        const hc_study *const study = study_named(cases[i].preset, SET(cases[i].setting));
        assert_int_equal(hc_study_warning_count(study), 1);
        assert_contains(hc_study_warning_at(study, 0), cases[i].warning);
    }
}

TEST(geometry_alone_takes_any_bandwidth) {
    const hc_study *const study =
        study_named("38901-uma", SET("carrier.frequency_ghz=30", "carrier.bandwidth_mhz=100"));
    assert_int_equal(hc_study_warning_count(study), 0);
    assert_contains(refusal_named("38901-uma", SET("carrier.bandwidth_mhz=100", "duration_s=1")),
                    "1.4, 3, 5, 10, 15, 20");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_model_outside_its_range_warns_once),
        cmocka_unit_test(geometry_alone_takes_any_bandwidth),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
