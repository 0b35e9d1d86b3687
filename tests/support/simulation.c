#include "support/simulation.h"

#include "base/text.h"
#include "support/testing.h"

static hc_study *load(const char *settings) {
    hc_text words = {0};
    const char *overrides[128];
    size_t count = 0;
    hc_text_add(&words, settings);
    for (char *word = strtok(words.data, " "); word; word = strtok(NULL, " ")) {
        size_t place = 0;
        while (place < count && strncmp(overrides[place], word, strcspn(word, "=") + 1) != 0)
            place++;
        require(place < HC_COUNT(overrides));
        overrides[place] = word;
        count += place == count;
    }
    hc_error error;
    hc_study *const study = hc_study_load("3gpp-case1", overrides, count, &error);
    assert_ok(study, error);
    hc_text_free(&words);
    return study;
}

simulation simulate_in_slices(const char *settings, size_t threads, uint32_t slice_subframes) {
    hc_error error;
    simulation done = {.study = load(settings)};
    const hc_study_run *const run = hc_study_run_at(done.study, 0);
    done.drop = hc_drop_create(run->scenario, run->table, 0, threads, &error);
    assert_ok(done.drop, error);
    while (hc_drop_advance(done.drop, slice_subframes)) continue;
    assert_ok(hc_drop_results(done.drop, &done.rows, &error), error);
    return done;
}

simulation simulate(const char *settings) { return simulate_in_slices(settings, 1, 200); }

void simulation_free(simulation *done) {
    hc_drop_destroy(done->drop);
    hc_study_destroy(done->study);
}

const hc_ue_kpi_record *ue_kpis(const simulation *done, hc_record_direction direction, size_t ue) {
    for (size_t i = ue; i < done->rows.ue_kpi_count; i += done->rows.ue_count)
        if (done->rows.ue_kpis[i].direction == direction) return &done->rows.ue_kpis[i];
    fail_test("no KPIs for UE %zu", ue);
}

const hc_cell_kpi_record *cell_kpis(const simulation *done, hc_record_direction direction,
                                    size_t cell) {
    for (size_t i = 0; i < done->rows.cell_kpi_count; i++) {
        const hc_cell_kpi_record *const row = &done->rows.cell_kpis[i];
        if (row->direction == direction && row->cell_id == (int64_t)cell) return row;
    }
    fail_test("no KPIs for cell %zu", cell);
}

double total_throughput_mbps(const simulation *done, hc_record_direction direction) {
    double sum = 0;
    for (size_t ue = 0; ue < done->rows.ue_count; ue++)
        sum += ue_kpis(done, direction, ue)->throughput_mbps;
    return sum;
}
