/* The block model's cost per call, and its error against the link kernel on blocks and channels
 * that the built-in table was not fitted to. Takes about a minute. */
#include <math.h>
#include <stdio.h>
#include <time.h>

#include "phyabs/abstraction/measure/probe.h"

enum { SEED = 2, CASES = 100 };
static const double bler = 0.1;

typedef struct {
    const char *name;
    bool fades;
    hc_harq_kind harq;
    uint32_t least_sends, most_sends;
    bool combines_symbols; /* one send at the sum of the SINRs stands for them all */
} trial_kind;

static const trial_kind kinds[] = {
    {"AWGN, first send", false, HC_HARQ_IR, 1, 1, false},
    {"faded, first send", true, HC_HARQ_IR, 1, 1, false},
    {"faded, IR, 2 to 4 sends", true, HC_HARQ_IR, 2, 4, false},
    {"faded, IR, 5 to 8 sends", true, HC_HARQ_IR, 5, 8, false},
    {"faded, Chase of symbols, 2 to 4", true, HC_HARQ_CHASE, 2, 4, true},
    {"faded, Chase of LLRs, 2 to 4", true, HC_HARQ_CHASE, 2, 4, false},
};

static hc_test_channel draw_channel(const trial_kind *kind, uint32_t index, hc_random *random) {
    static const char *const profiles[] = {"tu6", "ped_b", "veh_a", "eva", "etu"};
    const size_t sends =
        kind->least_sends + hc_random_below(random, kind->most_sends - kind->least_sends + 1);
    const char *const profile = profiles[hc_random_below(random, HC_COUNT(profiles))];
    return kind->fades
               ? hc_test_channel_faded(hc_delay_profile_named(profile), index, sends, random)
               : hc_test_channel_awgn(sends);
}

static void sum_sends(hc_test_channel *channel) {
    for (; channel->sends > 1; channel->sends--)
        for (size_t i = 0; i < channel->tones; i++)
            channel->sinr[0][i] += channel->sinr[channel->sends - 1][i];
}

/* From 72 to 12500 symbols, evenly in the logarithm. */
static bool draw_format(hc_block_format *format, const hc_code *code, hc_mcs mcs, uint32_t step,
                        hc_random *random, hc_error *error) {
    do {
        const double symbols = 72 * pow(12500.0 / 72, hc_random_uniform(random));
        if (!hc_block_format_init(format, code, mcs, step * (uint32_t)ceil(symbols / step), error))
            return false;
    } while (hc_block_format_rate(format) > HC_MAX_CODE_RATE);
    return true;
}

/* Predicted less measured gain: negative where the model is too good. */
static bool measure_error(const hc_link_table *table, hc_probe *probe, const trial_kind *kind,
                          size_t mcs, uint32_t index, double *error_db, hc_error *error) {
    static const uint32_t same_version[HC_REDUNDANCY_VERSIONS] = {0};
    hc_random random = hc_random_stream((hc_random_origin){.seed = SEED}, HC_RANDOM_LINK_CHANNEL,
                                        index, (uint32_t)mcs);
    hc_test_channel channel = draw_channel(kind, index, &random);
    hc_block_format format;
    hc_block_model model;
    if (!draw_format(&format, table->code, table->rows[mcs].mcs, (uint32_t)channel.tones, &random,
                     error) ||
        !hc_block_model_init(&model, table, mcs, format.symbols, kind->harq, HC_MAPPING_EESM, error))
        return false;
    *error_db = hc_test_channel_predict_db(&channel, &model, bler);

    if (kind->combines_symbols) sum_sends(&channel);
    hc_error_counts counts;
    hc_probe_seed(probe, SEED, index);
    probe->versions = kind->harq == HC_HARQ_IR ? hc_version_order : same_version;
    if (!hc_probe_measure(probe, &format, &channel, 40 + 200000 / (model.payload_bits + 100),
                          &counts, error))
        return false;
    *error_db -= hc_waterfall_db_at(hc_waterfall_fit(&counts), bler);
    return true;
}

static bool print_errors(const hc_link_table *table, hc_probe *probe, hc_error *error) {
    static const uint32_t first_mcs[] = {0, 10, 17, HC_STANDARD_MCS_COUNT};
    printf("\nError in dB at 10 %% BLER, %d cases each: RMS (mean, worst)\n%-32s%22s%22s%22s\n",
           CASES, "", "QPSK", "16QAM", "64QAM");
    for (const trial_kind *kind = kinds; kind < kinds + HC_COUNT(kinds); kind++) {
        printf("%-32s", kind->name);
        for (size_t m = 0; m + 1 < HC_COUNT(first_mcs); m++) {
            double sum = 0, squares = 0, worst = 0, error_db = 0;
            for (uint32_t i = 0; i < CASES; i++) {
                const size_t mcs = first_mcs[m] + i * (first_mcs[m + 1] - first_mcs[m]) / CASES;
                if (!measure_error(table, probe, kind, mcs, i, &error_db, error)) return false;
                sum += error_db;
                squares += error_db * error_db;
                if (fabs(error_db) > fabs(worst)) worst = error_db;
            }
            printf("   %.2f (%+.2f, %+.2f)", sqrt(squares / CASES), sum / CASES, worst);
        }
        printf("\n");
    }
    return true;
}

static double cpu_ns(void) { return 1e9 * (double)clock() / CLOCKS_PER_SEC; }

static bool print_costs(const hc_link_table *table, hc_error *error) {
    enum { MODELS = 5000, CALLS = 2000000, TONES = 24 };
    hc_block_model model;
    double start_ns = cpu_ns();
    for (uint32_t i = 0; i < MODELS; i++)
        if (!hc_block_model_init(&model, table, i % 29, 126 + i, HC_HARQ_IR, HC_MAPPING_EESM, error)) return false;
    printf("A model: %.0f ns\n", (cpu_ns() - start_ns) / MODELS);

    float sinr[TONES + HC_MAX_LANES] = {0};
    for (size_t i = 0; i < TONES; i++)
        sinr[i] = hc_block_threshold_sinr(&model, bler) * (i % 2 ? 0.9F : 1.1F);
    static const struct {
        const char *name;
        size_t tones, sends;
    } loads[] = {
        {"once on 1 tone", 1, 1}, {"once on 24 tones", TONES, 1}, {"twice on 24 tones", TONES, 2}};
    for (size_t i = 0; i < HC_COUNT(loads); i++) {
        start_ns = cpu_ns();
        for (int call = 0; call < CALLS; call++) {
            hc_harq_memory memory = {0};
            for (size_t send = 0; send < loads[i].sends; send++)
                hc_block_receive(&model, &memory, sinr, loads[i].tones);
        }
        printf("A block sent %s: %.0f ns\n", loads[i].name, (cpu_ns() - start_ns) / CALLS);
    }
    return true;
}

int main(void) {
    hc_error error;
    hc_probe probe = {0};
    hc_link_table *const table = hc_link_table_builtin("ldpc", &error);
    const bool done = table && hc_probe_open(&probe, table->code, &error) &&
                      print_costs(table, &error) && print_errors(table, &probe, &error);
    if (!done) fprintf(stderr, "%s\n", error.text);
    hc_probe_close(&probe);
    hc_link_table_destroy(table);
    return !done;
}
