/* From transmit power to throughput: each line is a step, and the total after it. */
#include <math.h>
#include <stdarg.h>
#include <stdio.h>

#include "base/units.h"
#include "output/explain/subject.h"

#define SMALLEST_SHOWN_DB 0.005
#define P0_BANDWIDTH_HZ 180e3

enum { NAME_WIDTH = 50, FIGURE_WIDTH = 9, UNIT_WIDTH = 6 };

typedef struct {
    const hc_subject *ue;
    hc_record_direction direction;
    double total;
    const char *unit;
    int decimals;
} ledger;

static double kpi(const ledger *book, const char *expression) {
    return hc_subject_kpi(book->ue, book->direction, expression);
}

static ledger open_ledger(const hc_subject *ue, hc_record_direction direction) {
    hc_text_printf(ue->out, "\n%-*s%*s%*s\n", NAME_WIDTH, hc_direction_titles[direction],
                   FIGURE_WIDTH, "Step", UNIT_WIDTH + FIGURE_WIDTH - 2, "Total");
    return (ledger){ue, direction, 0, "dBm", 2};
}

static void write_line(const ledger *book, const char *name, const char *step, const char *unit) {
    hc_text_printf(book->ue->out, "%-*s%*s %-3s%*.*f %s\n", NAME_WIDTH, name, FIGURE_WIDTH, step,
                   unit, FIGURE_WIDTH, book->decimals, book->total, book->unit);
}

static void state_total(const ledger *book, const char *name) { write_line(book, name, "", ""); }

/* `step` is written as `unit` asks: a change in dB, a level in dBm, or else a factor. */
static void take_step(ledger *book, double step, const char *unit, double total, const char *format,
                      ...) HC_PRINTF(5);
static void take_step(ledger *book, double step, const char *unit, double total, const char *format,
                      ...) {
    char name[96] = "  ", figure[32];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(name + 2, sizeof name - 2, format, arguments);
    va_end(arguments);
    snprintf(figure, sizeof figure, *unit ? "%+.2f" : "x %.4f", step + 0.0);
    book->total = total;
    write_line(book, name, figure, unit);
}

static void add_db(ledger *book, const char *name, double change_db) {
    take_step(book, change_db, "dB", book->total + change_db, "%s", name);
}

static void propagate(ledger *book) {
    const hc_subject *const ue = book->ue;
    const double received_dbm = book->total + hc_subject_fact(ue, "coupling_gain_db");
    add_db(book, "Antenna gain, less feeder loss", hc_subject_fact(ue, "antenna_gain_db"));
    add_db(book, "Path loss", -hc_subject_fact(ue, "path_loss_db"));
    add_db(book, "Penetration", -hc_subject_fact(ue, "penetration_db"));
    add_db(book, "Shadowing", -hc_subject_fact(ue, "shadowing_db"));
    if (fabs(received_dbm - book->total) > SMALLEST_SHOWN_DB)
        add_db(book, "Limit on the coupling gain", received_dbm - book->total);
    state_total(book, "Received power");
}

static double cell_power_dbm(const hc_subject *ue, double cell_id) {
    return hc_sql_number(ue->drop.db,
                         "SELECT power_dbm FROM cells WHERE run_id = %lld AND cell_id = %.0f",
                         ue->drop.run->id, cell_id);
}

/* The total goes from SNR to geometry as each cell's power joins the noise. */
static void add_interference(ledger *book) {
    const hc_subject *const ue = book->ue;
    const double signal_dbm = book->total, snr_db = hc_subject_fact(ue, "snr_db");
    const double geometry_db = hc_subject_fact(ue, "geometry_db");
    book->unit = "dB";
    take_step(book, signal_dbm - snr_db, "dBm", snr_db, "Over noise (the SNR)");
    double sum_mw = hc_from_db(signal_dbm - snr_db);
    sqlite3_stmt *const row = hc_sql_prepare(
        ue->drop.db, "SELECT cell_id, coupling_gain_db FROM interferers WHERE %s ORDER BY rank",
        ue->rows);
    while (hc_sql_next(ue->drop.db, row)) {
        const double level_dbm =
            cell_power_dbm(ue, hc_sql_number_at(row, 0)) + hc_sql_number_at(row, 1);
        sum_mw += hc_from_db(level_dbm);
        take_step(book, level_dbm, "dBm", signal_dbm - hc_to_db(sum_mw), "and cell %.0f",
                  hc_sql_number_at(row, 0));
    }
    if (book->total - geometry_db > SMALLEST_SHOWN_DB)
        take_step(book, hc_to_db(hc_from_db(signal_dbm - geometry_db) - sum_mw), "dBm", geometry_db,
                  "and all other cells");
    book->total = geometry_db;
    state_total(book, "Geometry");
}

/* Works back from the throughput, so that the factors multiply to it. */
static void explain_rate(ledger *book) {
    const double mbps = kpi(book, "throughput_mbps"), share = kpi(book, "resource_share");
    const double useful = kpi(book, "1.0 * (finished_blocks - lost_blocks) / sends");
    book->unit = "Mbit/s";
    book->decimals = 3;
    if (useful > 0 && share > 0 && !isnan(kpi(book, "mean_mcs"))) {
        char name[96];
        snprintf(name, sizeof name, "Rate on all data blocks, at a mean MCS of %.1f",
                 kpi(book, "mean_mcs"));
        book->total = mbps / share / useful;
        state_total(book, name);
        take_step(book, useful, "", mbps / share, "Errors: BLER %.1f %% first, %.1f %% residual",
                  100 * kpi(book, "first_bler"),
                  kpi(book, "100.0 * lost_blocks / finished_blocks"));
        take_step(book, share, "", mbps, "Resource share");
    } else {
        hc_text_printf(book->ue->out, "  Sends: %.0f; blocks given up: %.0f\n", kpi(book, "sends"),
                       kpi(book, "lost_blocks"));
    }
    book->total = mbps;
    state_total(book, "Throughput");
}

/* What the schemes did for it, where they did anything. */
static void explain_schemes(const ledger *book) {
    static const struct {
        const char *column, *title, *unit;
        int decimals;
    } facts[] = {{"main_region", "Region most used", "", 0},
                 {"100 * over_limit_share", "Sends over the speaking limit", " %", 1},
                 {"100 * repeated_share", "Blocks with repeated symbols", " %", 1},
                 {"100 * control_error_rate", "Control messages lost", " %", 2},
                 {"100 * paired_share", "Sends beside another UE", " %", 1},
                 {"nullif(streams, 1)", "Streams on its blocks", "", 2}};
    for (size_t i = 0; i < HC_COUNT(facts); i++) {
        const double value = kpi(book, facts[i].column);
        if (!isnan(value))
            hc_text_printf(book->ue->out, "  %s: %.*f%s\n", facts[i].title, facts[i].decimals,
                           value, facts[i].unit);
    }
}

static void explain_reception(ledger *book, const char *causes) {
    add_db(book, causes, kpi(book, "sinr_db") - book->total);
    state_total(book, "SINR on its blocks");
    if (!isnan(kpi(book, "effective_sinr_db"))) {
        add_db(book, "Link abstraction, over first sends",
               kpi(book, "effective_sinr_db") - book->total);
        state_total(book, "Effective SINR");
    }
    explain_rate(book);
    explain_schemes(book);
}

static bool was_scheduled(const ledger *book) {
    if (!isnan(kpi(book, "sinr_db + tx_power_dbm"))) return true;
    hc_text_add(book->ue->out, "It was never scheduled, so its throughput is 0.\n");
    return false;
}

void hc_explain_downlink(const hc_subject *ue) {
    ledger book = open_ledger(ue, HC_RECORD_DL);
    book.total = cell_power_dbm(ue, hc_subject_fact(ue, "cell_id"));
    state_total(&book, "Transmit power of the cell");
    propagate(&book);
    add_interference(&book);
    if (!isnan(kpi(&book, "throughput_mbps")) && was_scheduled(&book))
        explain_reception(&book, "Fading, scheduling, idle cells, receiver");
}

/* The bandwidth of a send is not stored, but power control fixes the power on each 180 kHz
 * (TS 36.213 5.1.1.1), which is all that the SNR needs. */
void hc_explain_uplink(const hc_subject *ue) {
    if (isnan(hc_subject_kpi(ue, HC_RECORD_UL, "throughput_mbps"))) return;
    const hc_stored_drop *const drop = &ue->drop;
    ledger book = open_ledger(ue, HC_RECORD_UL);
    if (!was_scheduled(&book)) return;
    const double power_dbm = book.total = kpi(&book, "tx_power_dbm");
    state_total(&book, "Mean transmit power of the UE");
    propagate(&book);
    const double controlled_dbm =
        hc_drop_setting(drop, "uplink.p0_dbm") -
        hc_drop_setting(drop, "uplink.alpha") * hc_subject_fact(ue, "coupling_gain_db");
    add_db(&book, "The part in 180 kHz, by power control", fmin(controlled_dbm - power_dbm, 0));
    const double noise_dbm =
        hc_noise_dbm(P0_BANDWIDTH_HZ, hc_drop_setting(drop, "uplink.noise_figure_db"));
    book.unit = "dB";
    take_step(&book, noise_dbm, "dBm", book.total - noise_dbm, "Over noise in 180 kHz (the SNR)");
    const double region = kpi(&book, "main_region");
    add_db(
        &book,
        isnan(region) ? "Interference over thermal noise at its cell"
                      : "Interference over noise in its main region",
        -hc_sql_number(drop->db,
                       "SELECT coalesce((SELECT iot_mean_db FROM region_kpis WHERE %s AND region = "
                       "%d AND cell_id = cell_kpis.cell_id), iot_db) FROM cell_kpis WHERE %s AND "
                       "direction = 'ul' AND cell_id = (SELECT cell_id FROM ues WHERE %s)",
                       drop->rows, isnan(region) ? -1 : (int)region, drop->rows, ue->rows));
    state_total(&book, "SINR before fading");
    explain_reception(&book, isnan(region) ? "Fading, scheduling, power limit, receiver"
                                           : "Its plan's power, fading, scheduling, receiver");
}
