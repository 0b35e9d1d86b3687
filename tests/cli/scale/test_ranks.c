#include <unistd.h>

#include "core/study/cluster/agreement.h"
#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/small_study.h"
#include "support/study_files.h"
#include "support/testing.h"

/* Shared memory only, and no second of grace for ranks that are ended. Open MPI leaks. */
#define MPIRUN                                                                                     \
    "ASAN_OPTIONS=detect_leaks=0 timeout 120 mpirun --allow-run-as-root --oversubscribe "          \
    "--bind-to none --mca pml ob1 --mca btl self,vader --mca odls_base_sigkill_timeout 0 "

static void need_mpi(void) {
    if (access(HC_PROGRAM "-mpi.so", F_OK) != 0 ||
        shell("mpirun --version | grep -q 'Open MPI\\|OpenRTE'").status != 0)
        skip();
    write_small_studies();
}

static size_t occurrences(const char *text, const char *part) {
    size_t count = 0;
    for (; (text = strstr(text, part)); text++) count++;
    return count;
}

TEST(two_ranks_give_the_rows_of_one_thread_and_speak_once) {
    need_mpi();
#define WARNED "small.yaml --set layout.sectors=1 --threads 1"
    shell_ok("hexcell run " WARNED " -o one.db");
    const shell_result run = shell(MPIRUN "-n 2 hexcell run " WARNED " -o two.db");
    assert_int_equal(run.status, 0);
    assert_int_equal(occurrences(run.err, "on 2 threads of 2 ranks"), 1);
    assert_int_equal(occurrences(run.err, "warning"), 1);
    assert_int_equal(occurrences(run.out, "Run 1"), 1);
    assert_same_databases("one.db", "two.db");
}

TEST(ranks_with_threads_run_links_and_reach_a_precision) {
    static const char *const studies[] = {
        "link.yaml",
        "many.yaml --set drops=2 --set 'precision={metric: geometry_p50_db, ci95: 0.8}'"};
    need_mpi();
    for (size_t i = 0; i < HC_COUNT(studies); i++) {
        shell_ok("hexcell run %s -o one.db --threads 1", studies[i]);
        shell_ok(MPIRUN "-n 3 hexcell run %s -o three.db --threads 2", studies[i]);
        assert_same_databases("one.db", "three.db");
    }
}

TEST(a_study_resumes_after_either_rank_is_killed_or_the_disk_is_full) {
#define STUDY "hexcell run many.yaml --set drops=12 --set layout.sites=19 --quiet --threads 1 -o "
    need_mpi();
    shell_ok(STUDY "whole.db");
    for (int rank = 0, seen = 1; rank < 2; rank++, seen += 6) {
        shell(MPIRUN "-n 2 sh -c 'echo $$ > pid$OMPI_COMM_WORLD_RANK; exec " STUDY
                     "cut.db' & " AWAIT_DROPS("%d") "kill -9 $(cat pid%d); wait $!",
              seen, rank);
        assert_string_equal(sql_answer("cut.db", "PRAGMA integrity_check"), "ok\n");
        require(stored_number("cut.db", "SELECT count(*) FROM drops") >= seen);
    }
    shell_ok(MPIRUN "-n 2 " STUDY "cut.db");
    assert_same_databases("whole.db", "cut.db");

    /* The limit must leave room for the file behind Open MPI's shared memory. */
    const shell_result full =
        shell(MPIRUN "--mca btl_vader_segment_size 2097152 -n 2 sh -c 'ulimit -f 4200; exec " STUDY
                     "full.db'");
    assert_int_equal(full.status, 1);
    assert_contains(full.err, "the same command resumes");
    shell_ok(STUDY "full.db");
    assert_same_databases("whole.db", "full.db");
}

TEST(ranks_that_disagree_are_refused_with_the_cause) {
    static const char *const cases[][3] = {
        {"hexcell run small.yaml --threads 0", "hexcell run small.yaml --threads 0",
         "--threads is"},
        {"hexcell run small.yaml", "-wdir empty hexcell run small.yaml", "hexcell: rank 1 on "},
        {"hexcell run small.yaml", "hexcell run small.yaml --set seed=2", "has 'seed: 2' where"},
        {"hexcell run small.yaml", "hexcell run small.yaml --shard 1/2", "its --shard"},
        {"hexcell run small.yaml", "other/hexcell run small.yaml", "another build"}};
    need_mpi();
    shell_ok("mkdir empty other && cp '%s' '%s-mpi.so' other && echo >> other/hexcell", HC_PROGRAM,
             HC_PROGRAM);
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        const shell_result refused = shell(MPIRUN "-n 1 %s : -n 1 %s", cases[i][0], cases[i][1]);
        assert_contains(refused.err, cases[i][2]);
        assert_int_equal(occurrences(refused.err, "hexcell: "), 1);
        assert_int_equal(refused.status, 2);
        assert_false(sandbox_has("small.db"));
    }
}

/* One machine cannot hold two files under one path, so this greeting is made up. */
TEST(an_input_file_with_other_contents_is_named) {
    shell_ok("cp '%s/tables/ldpc.table' own.table", HC_SOURCE_DIR);
    const hc_study *const study = study_of("phy.tables: own.table", NULL);
    const hc_hello own = hc_hello_of(&(hc_ranks){0}, study, HC_WHOLE_STUDY, 1);
    hc_text bytes = {0};
    hc_text_append(&bytes, (const char *)&own, sizeof own);
    hc_text_add(&bytes, hc_study_yaml(study));
    const hc_message greeting = {{.sender = 3}, bytes.data};
    hc_error error;
    assert_ok(hc_check_agreement(&greeting, &own, study, &error), error);
    ((hc_hello *)bytes.data)->study_hash++;
    assert_false(hc_check_agreement(&greeting, &own, study, &error));
    assert_contains(error.text, "rank 3 on ");
    assert_contains(error.text, "an input file has other contents");
    assert_contains(error.text, "/own.table");
    hc_text_free(&bytes);
}

TEST(without_the_module_only_several_ranks_are_refused) {
    write_small_studies();
    shell_ok("cp '%s' alone && ! ldd alone | grep libmpi", HC_PROGRAM);
#define ALONE " ./alone run many.yaml --set drops=1"
    assert_refused(shell("OMPI_COMM_WORLD_SIZE=2" ALONE), "2 ranks, but this hexcell has no MPI");
    assert_refused(shell("SLURM_STEP_NUM_TASKS=4" ALONE), "started on 4 ranks");
    assert_refused(shell("HEXCELL_MPI=no" ALONE), "allowed: off");
    assert_false(sandbox_has("many.db"));
    shell_ok("OMPI_COMM_WORLD_SIZE=1" ALONE " && SLURM_NTASKS=4" ALONE
             " && SLURM_STEP_NUM_TASKS=4 HEXCELL_MPI=off" ALONE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(two_ranks_give_the_rows_of_one_thread_and_speak_once),
        sandbox_test(ranks_with_threads_run_links_and_reach_a_precision),
        sandbox_test(a_study_resumes_after_either_rank_is_killed_or_the_disk_is_full),
        sandbox_test(ranks_that_disagree_are_refused_with_the_cause),
        sandbox_test(an_input_file_with_other_contents_is_named),
        sandbox_test(without_the_module_only_several_ranks_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
