#include "support/made_up_study.h"

#include <inttypes.h>
#include <sqlite3.h>
#include <stdio.h>

#include "base/text.h"
#include "support/sandbox.h"
#include "support/testing.h"

hc_store *made_up_open(const char *path) {
    hc_error error;
    hc_store *const store = hc_store_open(path, &error);
    assert_ok(store, error);
    return store;
}

void made_up_close(hc_store *store) {
    hc_error error;
    assert_ok(hc_store_close(store, &error), error);
}

static int64_t wanted_drops(made_up_run run) { return run.drops ? run.drops : 4; }

int64_t made_up_add_run(hc_store *store, made_up_run run) {
    static const hc_cell_record cells[] = {{0, 0, 0, 0, 30, -1, 32, 15, 46, 288.675, 1},
                                           {1, 0, 0, 0, 150, -1, 32, 15, 46, 288.675, 1},
                                           {2, 0, 0, 0, 270, -1, 32, 15, 46, 288.675, 1}};
    const char *const name = run.name ? run.name : "study";
    char drops[24], seed[24];
    snprintf(drops, sizeof drops, "%" PRId64, wanted_drops(run));
    snprintf(seed, sizeof seed, "%" PRId64, run.seed);
    hc_param_record params[9] = {
        {"name", name}, {"drops", drops}, {"seed", seed}, {"layout.isd_m", "500"}};
    size_t count = 4;
    hc_text identity = {0};
    hc_text_printf(&identity, "%s %g %g %d", seed, run.gain, run.bonus_mbps, run.content);
    for (size_t i = 0; i < HC_COUNT(run.settings) && run.settings[i].key; i++) {
        params[count++] = run.settings[i];
        hc_text_printf(&identity, " %s=%s", run.settings[i].key, run.settings[i].value);
    }
    const hc_run_record record = {.identity = identity.data,
                                  .name = name,
                                  .label = run.label ? run.label : "",
                                  .scenario_yaml = drops,
                                  .version = "0",
                                  .seed = run.seed,
                                  .drops = wanted_drops(run),
                                  .params = params,
                                  .param_count = count,
                                  .cells = cells,
                                  .cell_count = MADE_UP_CELLS};
    hc_error error;
    int64_t run_id = 0;
    assert_ok(hc_store_add_run(store, &record, &run_id, &error), error);
    hc_text_free(&identity);
    return run_id;
}

static void fill_direction(made_up_drop *drop, made_up_run run, hc_record_direction direction) {
    const bool up = direction == HC_RECORD_UL;
    hc_cell_kpi_record *const cells = drop->cell_kpis + drop->record.cell_kpi_count;
    drop->record.cell_kpi_count += MADE_UP_CELLS;
    for (int c = 0; c < MADE_UP_CELLS; c++)
        cells[c] = (hc_cell_kpi_record){.cell_id = c,
                                        .direction = direction,
                                        .ues = 7,
                                        .load = 1,
                                        .iot_db = up ? 6.0 + c : NAN,
                                        .offered_mbps = NAN};
    for (int u = 0; u < MADE_UP_UES; u++) {
        const double rank = (double)(u + 1 + drop->record.drop_id);
        const double mbps = ((run.gain ? run.gain : 1) * rank + run.bonus_mbps) / (up ? 2 : 1);
        drop->ue_kpis[drop->record.ue_kpi_count++] = (hc_ue_kpi_record){
            .ue_id = u,
            .direction = direction,
            .throughput_mbps = mbps,
            .spectral_efficiency = mbps / 10,
            .sinr_db = u ? rank / 3 : NAN,
            .first_sends = 100,
            .first_errors = u,
            .finished_blocks = 100,
            .lost_blocks = 1,
            .offered_mbps = NAN,
            .packets = NAN,
            .packet_loss = NAN,
            .packet_delay_ms = NAN,
            .packet_delay_p98_ms = NAN,
            .outage = NAN,
            .handovers_per_s = NAN,
            .ping_pongs_per_s = NAN,
            .handover_failures_per_s = NAN,
            .radio_link_failures_per_s = NAN,
            .sinr_error_db = NAN,
            .sinr_error_std_db = NAN,
            .over_limit_share = NAN,
            .layered_share = NAN,
            .paired_share = NAN,
            .retunings_per_s = NAN,
            .streams = NAN,
            .feedback_kbps = NAN,
            .repeated_share = NAN,
            .overflow_share = NAN,
            .control_error_rate = NAN,
            .control_outage = NAN,
            .main_region = -1,
        };
        cells[u % MADE_UP_CELLS].throughput_mbps += mbps;
        cells[u % MADE_UP_CELLS].spectral_efficiency += mbps / 10;
    }
}

void made_up_fill(made_up_drop *drop, made_up_run run, int64_t drop_id) {
    drop->record = (hc_drop_record){.drop_id = drop_id,
                                    .ues = drop->ues,
                                    .ue_kpis = drop->ue_kpis,
                                    .cell_kpis = drop->cell_kpis,
                                    .ue_count = MADE_UP_UES};
    for (int u = 0; u < MADE_UP_UES; u++)
        drop->ues[u] = (hc_ue_record){.ue_id = u,
                                      .cell_id = u % MADE_UP_CELLS,
                                      .x_m = 12 * u * cos(u),
                                      .y_m = 12 * u * sin(u),
                                      .coupling_gain_db = -100.0 - u,
                                      .geometry_db = (double)(u - 5 + drop_id)};
    if (run.content == BOTH_DIRECTIONS) fill_direction(drop, run, HC_RECORD_DL);
    if (run.content != GEOMETRY_ONLY) fill_direction(drop, run, HC_RECORD_UL);
}

void made_up_add_drop(hc_store *store, int64_t run_id, made_up_run run, int64_t drop_id) {
    made_up_drop drop;
    hc_error error;
    made_up_fill(&drop, run, drop_id);
    assert_ok(hc_store_write_drop(store, run_id, &drop.record, &error), error);
}

void made_up_write(const char *path, made_up_run run) {
    hc_store *const store = made_up_open(path);
    const int64_t run_id = made_up_add_run(store, run);
    for (int64_t d = 0; d < wanted_drops(run) - run.missing_drops; d++)
        made_up_add_drop(store, run_id, run, d);
    made_up_close(store);
}

static int keep_first(void *kept, int count, char **values, char **names) {
    (void)count, (void)names;
    if (!*(char *)kept) snprintf(kept, 1024, "%s", values[0] ? values[0] : "NULL");
    return 0;
}

const char *stored_text(const char *path, const char *sql) {
    static char text[1024];
    sqlite3 *sqlite = NULL;
    *text = '\0';
    require(sqlite3_open(path, &sqlite) == SQLITE_OK);
    if (sqlite3_exec(sqlite, sql, keep_first, text, NULL) != SQLITE_OK)
        fail_test("%s: %s", sql, sqlite3_errmsg(sqlite));
    sqlite3_close(sqlite);
    return text;
}

double stored_number(const char *path, const char *sql) {
    double number = NAN;
    require(hc_parse_number(stored_text(path, sql), &number));
    return number;
}

const char *made_up_script(const char *words) {
    sandbox_write("gnuplot", "#!/bin/sh\nexec cat\n");
    return shell_ok("chmod +x gnuplot; PATH=$PWD:$PATH hexcell %s -o script.svg && rm gnuplot && "
                    "grep -v '^#' script.svg",
                    words);
}
