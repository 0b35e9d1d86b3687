#include "output/plots/curve_kinds.h"

#include <string.h>

#include "output/analysis/study_tables.h"

static const hc_curve_source points = {"link_points", "snr_db", "Es/N0 (dB)", true},
                             sum_rates = {"sum_rates", "snr_db", "Es/N0 (dB)", true},
                             paprs = {"paprs", "papr_db", "PAPR (dB)", false};

static const hc_curve_kind common[] = {
    {&points, "error_rate", "error_rate_low, error_rate_high", "Block error rate", true, true},
    {&points, "first_error_rate", "first_error_rate_low, first_error_rate_high",
     "Block error rate of first sends", true, false},
    {&points, "ber", "ber - ber_ci95, ber + ber_ci95", "Bit error rate", true, false},
    {&points, "uncoded_ber", "uncoded_ber - uncoded_ber_ci95, uncoded_ber + uncoded_ber_ci95",
     "Uncoded bit error rate", true, false},
    {&points, "throughput", "throughput - throughput_ci95, throughput + throughput_ci95",
     "Throughput (bit/symbol)", false, true},
    {&points, "mean_sends", "NULL, NULL", "Sends per block", false, false},
    {&sum_rates, "sum_rate", "sum_rate - sum_rate_ci95, sum_rate + sum_rate_ci95",
     "Sum rate (bit/s/Hz)", false, true},
    {&paprs, "exceedance", "NULL, NULL", "Share of symbols that reach it", true, true}};

static bool is_error_rate(const hc_column *column) {
    const char *const last_word = strrchr(column->name, '_');
    return !*column->unit && last_word && strcmp(last_word, "_rate") == 0;
}

static size_t add_curves(hc_results *results, const hc_table *table, hc_curve_kind *kinds) {
    hc_curve_source *const source = HC_NEW(&results->arena, hc_curve_source, 1);
    if (!source) return 0;
    *source =
        (hc_curve_source){table->name, "snr_db",
                          hc_column_label(results, hc_column_named(table, "snr_db", "")), true};
    size_t count = 0;
    for (const hc_column *at = table->columns; at < table->columns + table->column_count; at++) {
        const char *const interval = hc_interval_of(results, table, at);
        if (interval)
            kinds[count++] = (hc_curve_kind){
                source, at->name, interval, hc_column_label(results, at), is_error_rate(at), true};
    }
    return count;
}

hc_curve_kinds hc_list_curve_kinds(hc_results *results) {
    const hc_table *table;
    size_t count = HC_COUNT(common), most = count;
    for (size_t t = 0; (table = hc_study_table_at(HC_STUDY_POINTS, t)); t++)
        most += table->column_count;
    hc_curve_kind *const kinds = HC_NEW(&results->arena, hc_curve_kind, most);
    if (!kinds) return (hc_curve_kinds){common, count};
    memcpy(kinds, common, sizeof common);
    for (size_t t = 0; (table = hc_study_table_at(HC_STUDY_POINTS, t)); t++)
        count += add_curves(results, table, kinds + count);
    return (hc_curve_kinds){kinds, count};
}

bool hc_curve_is_held(hc_results *results, const hc_curve_kind *kind) {
    for (size_t r = 0; r < results->run_count; r++)
        if (hc_run_has_values(results, &results->runs[r], kind->source->table, kind->column))
            return true;
    return false;
}

const hc_curve_kind *hc_usual_curve(hc_results *results) {
    const hc_curve_kinds all = hc_list_curve_kinds(results);
    for (size_t i = 0; i < all.count; i++)
        if (hc_curve_is_held(results, &all.kinds[i])) return &all.kinds[i];
    return NULL;
}
