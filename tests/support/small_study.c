#include "support/small_study.h"

#include "support/sandbox.h"

void write_small_studies(void) {
    sandbox_write("small.yaml", "drops: 3\n"
                                "duration_s: 0.02\n"
                                "warmup_s: 0.01\n"
                                "layout.sites: 3\n"
                                "ues.per_cell: 2\n"
                                "trace.ues: [0]\n"
                                "sweep.downlink.scheduler: [rr, pf]\n");
    sandbox_write("link.yaml", "kind: link\n"
                               "link: {snr_from_db: -2, snr_to_db: 4, snr_step_db: 2, blocks: 1,\n"
                               "       max_trials: 20}\n"
                               "sweep.seed: [1, 2]\n");
    sandbox_write("many.yaml", "drops: 30\n"
                               "duration_s: 0\n"
                               "layout.sites: 3\n"
                               "sweep.seed: [1, 2]\n");
}

const char *sql_answer(const char *database, const char *sql) {
    return shell_ok("sqlite3 %s \"%s\"", database, sql);
}

void assert_same_databases(const char *first, const char *second) {
    shell_ok(
        "test \"$(sqlite3 %s 'PRAGMA integrity_check')\" = ok && sqlite3 %s .dump > ../first && "
        "grep -q 'INSERT INTO drops' ../first && sqlite3 %s .dump | cmp - ../first >&2",
        second, first, second);
}
