/* A scheduler of your own, against two built-in ones, on speech mixed with full buffers. */
#include <stdio.h>

#include <hexcell/hexcell.h>

/* hexcell gives each block to the highest weight x rate. Equal weights are max C/I, which starves
 * weak UEs. Here a UE's weight grows as its oldest packet nears the deadline. */
static double weight(const hexcell_ue *ue, void *context) {
    const double *const gain = context;
    return 1 + *gain * ue->urgency * ue->urgency;
}

static const char *const settings[][2] = {
    {"layout.sites", "3"},
    {"ues.per_cell", "20"},
    {"drops", "2"},
    {"duration_s", "1"},
    {"traffic", "{model: mixed, mix: {full_buffer: 1, voip: 3}}"},
    {"uplink.enabled", "false"},
    {"sweep.downlink.scheduler", "[max_ci, pf, my_deadline]"}};

static hexcell_status show(const hexcell_results *results, size_t run) {
    double mbps = 0, loss = 0;
    if (hexcell_results_kpi(results, run, "dl", "cell_throughput_mbps", &mbps, NULL) ||
        hexcell_results_kpi(results, run, "dl", "packet_loss", &loss, NULL))
        return HEXCELL_FAILED;
    printf("%-12s %5.2f Mbit/s per cell, %4.1f %% of speech lost\n",
           hexcell_results_value(results, run, "downlink.scheduler"), mbps, 100 * loss);
    return HEXCELL_OK;
}

int main(void) {
    static double gain = 100;
    hexcell_scenario *scenario = NULL;
    hexcell_results *results = NULL;

    hexcell_status status =
        hexcell_register_scheduler("my_deadline", "1", HEXCELL_WEIGHT_TIMES_RATE, weight, &gain);
    if (!status) status = hexcell_scenario_load("3gpp-case1", &scenario);
    for (size_t i = 0; !status && i < sizeof settings / sizeof *settings; i++)
        status = hexcell_scenario_set(scenario, settings[i][0], settings[i][1]);
    if (!status) status = hexcell_run(scenario, "scheduler.db", 0, &results);
    for (size_t run = 0; !status && run < hexcell_results_run_count(results); run++)
        status = show(results, run);

    if (status) fprintf(stderr, "%s\n", hexcell_error());
    hexcell_results_destroy(results);
    hexcell_scenario_destroy(scenario);
    return (int)status;
}
