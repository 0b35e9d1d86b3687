#include "stream_rig.h"

enum { SENDS = 600 };

static const struct {
    const char *name;
    layout shape;
    double snr_db;
} cases[] = {{"2x2", {2, 2, HC_MODE_ONE_UE, 1, {0x7f, 0x7f}}, 8},
             {"2x2, shared", {2, 2, HC_MODE_PREFIXES, 1, {0x1f, 0x7c}}, 8},
             {"4x4", {4, 4, HC_MODE_ONE_UE, 1, {0x7f, 0x7f, 0x7f, 0x7f}}, 5},
             {"4x4, shared", {4, 4, HC_MODE_PREFIXES, 1, {0x7b, 0x3e, 0x6d}}, 3},
             {"2 layers", {2, 2, HC_MODE_LAYERS, 2, {0x5b}}, 8},
             {"4 layers", {4, 4, HC_MODE_LAYERS, 4, {0x7f}}, 10}};

/* One MCS up after a first send with room to spare, and one down after a retransmission. That keeps
 * many blocks on the steep part of their curves. */
static void adapt(rig *with) {
    for (size_t i = 0; i < with->reception.count; i++) {
        if (!decoded(with, i) && with->states[i].memory.sends < MAX_SENDS) continue;
        const size_t mcs = with->formats[i].mcs;
        const bool has_room =
            with->states[i].memory.sends == 1 && with->verdicts[i].verdict.effective_sinr >
                                                     1.2F * with->formats[i].stages[0].median_sinr;
        if (has_room && mcs < 27) set_mcs(with, i, mcs + 1);
        if (with->states[i].memory.sends > 1 && mcs > 0) set_mcs(with, i, mcs - 1);
    }
}

static hc_audit audit_of(size_t index, settings how) {
    rig with;
    set_up(&with, &cases[index].shape, how);
    for (int send = 0; send < SENDS; send++) {
        const bool is_deep = send % 16 >= 13; /* so that retransmissions fail too */
        fade(&with, cases[index].snr_db - (is_deep ? 10 : 0));
        send_next(&with);
        adapt(&with);
    }
    const hc_audit audit = *hc_link_model_audit(with.model);
    hc_arena_free(&with.arena);
    return audit;
}

/* The bounds at which the summary of a run warns: 20 %, and three deviations of chance. */
static void expect_agreement(const char *name, const char *sends, hc_audit_count count) {
    const double predicted = (double)count.predicted_units * HC_AUDIT_UNIT;
    print_message("%s: %ld %s sends, %ld errors, %.1f predicted\n", name, (long)count.sends, sends,
                  (long)count.actual_errors, predicted);
    assert_near((double)count.actual_errors, predicted,
                fmax(0.2 * predicted, 3 * sqrt(predicted + 1)));
}

static void check_cases(size_t mode, double audit_fraction) {
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        const hc_audit audit =
            audit_of(i, (settings){mode, audit_fraction, HC_HARQ_IR, hc_cpu_widest_path()});
        assert_true(total_of(audit.first).actual_errors > 20);
        assert_true(total_of(audit.later).actual_errors > 10);
        expect_agreement(cases[i].name, "first", total_of(audit.first));
        expect_agreement(cases[i].name, "later", total_of(audit.later));
    }
}

TEST(the_abstraction_predicts_exact_mode) { check_cases(EXACT, 0); }

TEST(the_abstraction_predicts_an_audit_of_some_codewords) { check_cases(MIESM, 0.5); }

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_abstraction_predicts_exact_mode),
        cmocka_unit_test(the_abstraction_predicts_an_audit_of_some_codewords)};
    return cmocka_run_group_tests(tests, load_table, free_table);
}
