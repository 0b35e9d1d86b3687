/* Sweeps the uplink's power target, and prints the trade between mean and cell edge as CSV.
 *     cc sweep.c $(pkg-config --cflags --libs hexcell) -o sweep */
#include <stdio.h>
#include <stdlib.h>

#include <hexcell/hexcell.h>

static void check(hexcell_status status) {
    if (status == HEXCELL_OK) return;
    fprintf(stderr, "%s\n", hexcell_error());
    exit((int)status);
}

static void print_kpi(const hexcell_results *results, size_t run, const char *metric) {
    double value = 0, ci95 = 0;
    check(hexcell_results_kpi(results, run, "ul", metric, &value, &ci95));
    printf(",%.3f,%.3f", value, ci95);
}

int main(void) {
    hexcell_scenario *scenario = NULL;
    check(hexcell_scenario_load("3gpp-case1", &scenario));
    check(hexcell_scenario_set(scenario, "layout.sites", "3"));
    check(hexcell_scenario_set(scenario, "drops", "4"));
    check(hexcell_scenario_set(scenario, "duration_s", "0.2"));
    check(hexcell_scenario_set(scenario, "downlink.enabled", "false"));
    check(hexcell_scenario_set(scenario, "sweep.uplink.p0_dbm", "[-100, -90, -80]"));

    hexcell_results *results = NULL;
    check(hexcell_run(scenario, "sweep.db", 0, &results));
    for (size_t i = 0; hexcell_results_warning(results, i); i++)
        fprintf(stderr, "warning: %s\n", hexcell_results_warning(results, i));

    puts("p0_dbm,cell_mbps,cell_ci95,edge_mbps,edge_ci95");
    for (size_t run = 0; run < hexcell_results_run_count(results); run++) {
        fputs(hexcell_results_value(results, run, "uplink.p0_dbm"), stdout);
        print_kpi(results, run, "cell_throughput_mbps");
        print_kpi(results, run, "edge_throughput_mbps");
        putchar('\n');
    }
    hexcell_results_destroy(results);
    hexcell_scenario_destroy(scenario);
    return 0;
}
