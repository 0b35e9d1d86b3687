#include "output/analysis/drops.h"

#include <inttypes.h>
#include <stdio.h>

bool hc_find_drop(hc_results *results, hc_drop_choice choice, hc_stored_drop *drop,
                  hc_error *error) {
    if (!results->run_count) return hc_refuse(error, "'%s' has no runs yet", results->path);
    const hc_stored_run *const run =
        choice.run ? hc_find_run(results, choice.run, error) : results->runs;
    if (!run) return false;
    if (run->is_link)
        return hc_refuse(error, "run %" PRId64 " is a link scenario, and has no sites or UEs",
                         run->id);
    *drop = (hc_stored_drop){.db = &results->db, .run = run};
    drop->id = hc_sql_integer(
        drop->db,
        "SELECT coalesce(min(drop_id), -1) FROM drops WHERE run_id = %lld AND drop_id >= %lld",
        run->id, choice.drop_id);
    snprintf(drop->rows, sizeof drop->rows, "run_id = %" PRId64 " AND drop_id = %" PRId64, run->id,
             drop->id);
    if (!hc_sql_ok(drop->db, error)) return false;
    if (choice.drop_id < 0 || drop->id == choice.drop_id) return true;
    return hc_refuse(error,
                     "--drop is %" PRId64 ", which run %" PRId64 " does not hold; it has %" PRId64
                     " of drops 0 to %" PRId64,
                     choice.drop_id, run->id, run->held_drops, run->wanted_drops - 1);
}

bool hc_check_ue(const hc_stored_drop *drop, int64_t ue_id, hc_error *error) {
    if (drop->id < 0) return hc_refuse(error, "run %" PRId64 " has no drops yet", drop->run->id);
    const int64_t matches = hc_sql_integer(
        drop->db, "SELECT count(*) FROM ues WHERE %s AND ue_id = %lld", drop->rows, ue_id);
    const int64_t last =
        hc_sql_integer(drop->db, "SELECT max(ue_id) FROM ues WHERE %s", drop->rows);
    const bool has_all = hc_sql_integer(
        drop->db, "SELECT min(measured) FROM cells WHERE run_id = %lld", drop->run->id);
    return hc_sql_ok(drop->db, error) &&
           (matches || hc_refuse(error,
                                 "there is no UE %" PRId64 "; drop %" PRId64 " of run %" PRId64
                                 " has UEs 0 to %" PRId64 "%s",
                                 ue_id, drop->id, drop->run->id, last,
                                 has_all ? "" : ", less those of cells that are not measured"));
}

double hc_drop_setting(const hc_stored_drop *drop, const char *key) {
    return hc_sql_number(drop->db,
                         "SELECT value FROM run_params WHERE run_id = %lld AND key = %Q AND "
                         "typeof(value) != 'text'",
                         drop->run->id, key);
}
