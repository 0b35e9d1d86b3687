/* Real bits in the loop: exact mode and the audit. */
#include "base/text.h"
#include "phyabs/link/harq_kind.h"
#include "support/simulation.h"
#include "support/testing.h"

#define SMALL "layout.sites=1 layout.wrap_around=false ues.per_cell=6 warmup_s=0.05 "

typedef struct {
    double blocks, predicted, actual, resends, predicted_resends, actual_resends;
} totals;

static totals audit_of(const simulation *done, hc_record_direction direction) {
    totals sum = {0};
    for (size_t i = 0; i < done->rows.audit_count; i++) {
        const hc_audit_record *const row = &done->rows.audit[i];
        if (row->direction != direction) continue;
        sum.blocks += (double)row->blocks, sum.resends += (double)row->resends;
        sum.predicted += row->predicted_errors, sum.actual += (double)row->actual_errors;
        sum.predicted_resends += row->predicted_resend_errors;
        sum.actual_resends += (double)row->actual_resend_errors;
    }
    return sum;
}

static totals first_sends_of(const simulation *done, hc_record_direction direction) {
    totals sum = {0};
    for (size_t ue = 0; ue < done->rows.ue_count; ue++) {
        sum.blocks += (double)ue_kpis(done, direction, ue)->first_sends;
        sum.actual += (double)ue_kpis(done, direction, ue)->first_errors;
    }
    return sum;
}

static void assert_same_kpis(const simulation *a, const simulation *b) {
    for (size_t i = 0; i < a->rows.ue_kpi_count; i++) {
        assert_true(a->rows.ue_kpis[i].throughput_mbps == b->rows.ue_kpis[i].throughput_mbps);
        assert_int_equal(a->rows.ue_kpis[i].first_errors, b->rows.ue_kpis[i].first_errors);
        assert_int_equal(a->rows.ue_kpis[i].sends, b->rows.ue_kpis[i].sends);
    }
}

TEST(an_audit_takes_its_share_and_changes_no_result) {
    simulation plain = simulate(SMALL "duration_s=0.2");
    simulation audited = simulate(SMALL "duration_s=0.2 phy.audit_fraction=0.25");
    assert_int_equal(plain.rows.audit_count, 0);
    assert_same_kpis(&plain, &audited);
    for (hc_record_direction way = 0; way < HC_RECORD_DIRECTIONS; way++)
        assert_near(audit_of(&audited, way).blocks / first_sends_of(&audited, way).blocks, 0.25,
                    0.02);
    simulation_free(&plain);
    simulation_free(&audited);
}

static void assert_modes_agree(const char *settings) {
    hc_text words = {0};
    hc_text_printf(&words, SMALL "duration_s=0.25 %s", settings);
    simulation abstract = simulate(words.data);
    hc_text_add(&words, " phy.mode=exact");
    simulation exact = simulate(words.data);
    for (hc_record_direction way = 0; way < HC_RECORD_DIRECTIONS; way++) {
        const totals audit = audit_of(&exact, way), kpis = first_sends_of(&exact, way);
        assert_near(total_throughput_mbps(&exact, way) / total_throughput_mbps(&abstract, way), 1,
                    0.03);
        assert_near(audit.blocks, kpis.blocks, 0);
        assert_near(audit.actual, kpis.actual, 0);
        assert_near(audit.actual / audit.predicted, 1, 0.25);
    }
    simulation_free(&abstract);
    simulation_free(&exact);
    hc_text_free(&words);
}

TEST(exact_and_abstract_modes_agree_for_both_codes) {
    assert_modes_agree("phy.code=ldpc uplink.control_blocks=2");
    assert_modes_agree("phy.code=ctc carrier.bandwidth_mhz=5");
}

/* Stale reports and a high target make most blocks need more sends, and many of those fail too. */
TEST(each_harq_kind_is_predicted) {
    for (size_t kind = HC_HARQ_CHASE; hc_harq_name(kind); kind++) {
        hc_text words = {0};
        hc_text_printf(&words,
                       SMALL "duration_s=0.3 phy.mode=exact phy.harq=%s uplink.enabled=false "
                             "carrier.bandwidth_mhz=2.5 downlink.rx_antennas=1 ues.speed_kmh=120 "
                             "downlink.bler_target=0.5 downlink.outer_loop_step_db=0",
                       hc_harq_name(kind));
        simulation done = simulate(words.data);
        const totals audit = audit_of(&done, HC_RECORD_DL);
        assert_true(audit.predicted_resends > 100);
        assert_near(audit.actual_resends / audit.predicted_resends, 1, 0.25);

        /* One bit answers each send, and a request precedes each retransmission. */
        const hc_ue_kpi_record *const ue = ue_kpis(&done, HC_RECORD_DL, 0);
        const double resends = (double)(ue->sends - ue->first_sends);
        const double request_bits = hc_harq_request_bits((hc_harq_kind)kind);
        assert_int_equal(request_bits > 0, kind == HC_HARQ_PARTIAL);
        assert_near(ue->harq_feedback_kbps * 0.3e3, (double)ue->sends + resends * request_bits,
                    8 * request_bits + 1e-6);
        simulation_free(&done);
        hc_text_free(&words);
    }
}

TEST(exact_mode_is_the_same_on_any_threads_and_cpu_path) {
#define BRIEF                                                                                      \
    "layout.sites=4 ues.per_cell=2 carrier.bandwidth_mhz=1.25 warmup_s=0.02 duration_s=0.02 "      \
    "phy.mode=exact"
    simulation one = simulate(BRIEF);
    setenv("HEXCELL_CPU", "avx2", 1);
    simulation two = simulate_in_slices(BRIEF, 2, 7);
    unsetenv("HEXCELL_CPU");
    assert_same_kpis(&one, &two);
    assert_near(audit_of(&one, HC_RECORD_UL).predicted, audit_of(&two, HC_RECORD_UL).predicted, 0);
    simulation_free(&one);
    simulation_free(&two);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_audit_takes_its_share_and_changes_no_result),
        cmocka_unit_test(exact_and_abstract_modes_agree_for_both_codes),
        cmocka_unit_test(each_harq_kind_is_predicted),
        cmocka_unit_test(exact_mode_is_the_same_on_any_threads_and_cpu_path),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
