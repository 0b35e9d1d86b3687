/* The block model's cost per call, and its error against the link kernel on blocks and channels
 * that the built-in tables were not fitted to. Usage: bench_link_abstraction [CASES [CODE]] */
#include <math.h>
#include <omp.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "base/text.h"
#include "phyabs/abstraction/measure/survey.h"

enum { SEED = 2, DEFAULT_CASES = 100, MOST_CASES = 10000 };

typedef hc_test_channel channel_source(uint32_t index, size_t sends, hc_random *random);

static hc_test_channel awgn(uint32_t index, size_t sends, hc_random *random) {
    (void)index, (void)random;
    return hc_test_channel_awgn(sends);
}

static hc_test_channel any_profile(uint32_t index, size_t sends, hc_random *random) {
    static const char *const profiles[] = {"tu6", "ped_b", "veh_a", "eva", "etu"};
    const char *const profile = profiles[hc_random_below(random, HC_COUNT(profiles))];
    return hc_test_channel_faded(hc_delay_profile_named(profile), index, sends, random);
}

/* As a first send meets it in a macro cell. */
static hc_test_channel two_antennas(uint32_t index, size_t sends, hc_random *random) {
    (void)sends;
    const size_t tones = 2 + hc_random_below(random, HC_TEST_MAX_TONES - 1);
    return hc_test_channel_single(hc_delay_profile_named("tu6"), tones, 2, index % 2, random);
}

typedef struct {
    const char *name;
    channel_source *draw;
    hc_harq_kind harq;
    uint32_t least_sends, most_sends;
} trial_kind;

static const trial_kind kinds[] = {
    {"AWGN, first send", awgn, HC_HARQ_NONE, 1, 1},
    {"TU6, 2 antennas, first send", two_antennas, HC_HARQ_NONE, 1, 1},
    {"faded, first send", any_profile, HC_HARQ_NONE, 1, 1},
    {"faded, chase, 2 to 4 sends", any_profile, HC_HARQ_CHASE, 2, 4},
    {"faded, ir, 2 to 4 sends", any_profile, HC_HARQ_IR, 2, 4},
    {"faded, type3, 2 to 4 sends", any_profile, HC_HARQ_TYPE3, 2, 4},
    {"faded, partial, 2 to 4 sends", any_profile, HC_HARQ_PARTIAL, 2, 4},
    {"faded, ir, 5 to 8 sends", any_profile, HC_HARQ_IR, 5, 8},
    {"faded, type3, 5 to 8 sends", any_profile, HC_HARQ_TYPE3, 5, 8},
    {"faded, partial, 5 to 8 sends", any_profile, HC_HARQ_PARTIAL, 5, 8},
};

/* QPSK, 16QAM and 64QAM. */
static const uint32_t first_mcs[] = {0, 10, 17, HC_STANDARD_MCS_COUNT};
enum { MODULATIONS = HC_COUNT(first_mcs) - 1 };

static size_t mcs_of(size_t modulation, uint32_t index, uint32_t cases) {
    const uint32_t first = first_mcs[modulation];
    return first + index * (first_mcs[modulation + 1] - first) / cases;
}

/* From 72 to 12500 symbols, evenly in the logarithm. */
static bool plan_task(const hc_link_table *table, const trial_kind *kind, size_t mcs,
                      uint32_t index, hc_survey_task *task, hc_error *error) {
    const uint32_t stream = (uint32_t)((size_t)(kind - kinds) << 24 | mcs << 16 | index);
    hc_random random =
        hc_random_stream((hc_random_origin){.seed = SEED}, HC_RANDOM_LINK_CHANNEL, stream, 0);
    const size_t sends =
        kind->least_sends + hc_random_below(&random, kind->most_sends - kind->least_sends + 1);
    *task = (hc_survey_task){
        .harq = kind->harq, .channel = kind->draw(index, sends, &random), .stream = stream};
    const uint32_t step = (uint32_t)task->channel.tones;
    do {
        const double symbols = 72 * pow(12500.0 / 72, hc_random_uniform(&random));
        if (!hc_block_format_init(&task->format, table->code, table->rows[mcs].mcs,
                                  step * (uint32_t)ceil(symbols / step), error))
            return false;
    } while (hc_block_format_rate(&task->format) > HC_MAX_CODE_RATE);
    task->trials = 30 + 120000 / (task->format.transport.payload_bits + 100);
    return true;
}

static bool print_cell(const hc_link_table *table, const hc_survey_task *tasks, uint32_t cases,
                       size_t modulation, hc_mapping mapping, hc_error *error) {
    double sum = 0, squares = 0, worst = 0;
    for (uint32_t i = 0; i < cases; i++) {
        hc_block_model model;
        if (!hc_block_model_init(&model, table, mcs_of(modulation, i, cases),
                                 tasks[i].format.symbols, tasks[i].harq, mapping, error))
            return false;
        const double error_db = hc_survey_error_db(&tasks[i], &model);
        sum += error_db;
        squares += error_db * error_db;
        if (fabs(error_db) > fabs(worst)) worst = error_db;
    }
    printf("   %.2f (%+.2f, %+.2f)", sqrt(squares / cases), sum / cases, worst);
    return true;
}

static bool print_kind(const hc_link_table *table, const trial_kind *kind, uint32_t cases,
                       hc_survey_task *tasks, hc_error *error) {
    const hc_survey survey = {.seed = SEED, .threads = omp_get_max_threads()};
    for (uint32_t i = 0; i < MODULATIONS * cases; i++)
        if (!plan_task(table, kind, mcs_of(i / cases, i % cases, cases), i % cases, &tasks[i],
                       error))
            return false;
    if (!hc_survey_run(&survey, table, tasks, (size_t)MODULATIONS * cases, error)) return false;
    for (size_t mapping = 0; mapping < HC_MAPPING_COUNT; mapping++) {
        printf("%-30s%-6s", kind->name, hc_mapping_name(mapping));
        for (size_t m = 0; m < MODULATIONS; m++)
            if (!print_cell(table, tasks + m * cases, cases, m, (hc_mapping)mapping, error))
                return false;
        printf("\n");
    }
    return true;
}

static bool print_errors(const hc_link_table *table, uint32_t cases, hc_error *error) {
    printf("\n%s: model less kernel in dB at 10 %% BLER, %u cases each: RMS (mean, worst)\n"
           "%36s%22s%22s%22s\n",
           table->code->name, cases, "", "QPSK", "16QAM", "64QAM");
    hc_survey_task *const tasks = calloc((size_t)MODULATIONS * cases, sizeof *tasks);
    bool going = tasks || hc_out_of_memory(error);
    for (size_t i = 0; going && i < HC_COUNT(kinds); i++)
        going = print_kind(table, &kinds[i], cases, tasks, error);
    free(tasks);
    return going;
}

static double cpu_ns(void) { return 1e9 * (double)clock() / CLOCKS_PER_SEC; }

static bool print_costs(const hc_link_table *table, hc_mapping mapping, hc_error *error) {
    enum { MODELS = 5000, CALLS = 1000000, TONES = 24 };
    hc_block_model model;
    double start_ns = cpu_ns();
    for (uint32_t i = 0; i < MODELS; i++)
        if (!hc_block_model_init(&model, table, i % 29, 126 + i, HC_HARQ_IR, mapping, error))
            return false;
    printf("%-6s a model: %.0f ns", hc_mapping_name(mapping), (cpu_ns() - start_ns) / MODELS);

    float sinr[TONES + HC_MAX_LANES] = {0};
    for (size_t i = 0; i < TONES; i++)
        sinr[i] = hc_block_threshold_sinr(&model, HC_FIT_BLER) * (i % 2 ? 0.9F : 1.1F);
    for (size_t sends = 1; sends <= 2; sends++) {
        start_ns = cpu_ns();
        for (int call = 0; call < CALLS; call++) {
            hc_harq_memory memory = {0};
            for (size_t send = 0; send < sends; send++)
                hc_block_receive(&model, &memory, sinr, TONES);
        }
        printf("; a block sent %s on %d tones: %.0f ns", sends == 1 ? "once" : "twice", TONES,
               (cpu_ns() - start_ns) / CALLS);
    }
    printf("\n");
    return true;
}

static bool print_code(const char *code, uint32_t cases, bool with_costs, hc_error *error) {
    hc_link_table *const table = hc_link_table_builtin(code, error);
    bool going = table;
    for (size_t mapping = 0; going && with_costs && mapping < HC_MAPPING_COUNT; mapping++)
        going = print_costs(table, (hc_mapping)mapping, error);
    going = going && print_errors(table, cases, error);
    hc_link_table_destroy(table);
    return going;
}

int main(int count, char **words) {
    hc_error error;
    double cases = DEFAULT_CASES;
    bool going =
        count < 2 ||
        (count <= 3 && hc_parse_number(words[1], &cases) && cases >= 1 && cases <= MOST_CASES) ||
        hc_refuse(&error, "usage: %s [CASES [CODE]], with 1 to %d cases", words[0], MOST_CASES);
    if (going && count == 3) going = print_code(words[2], (uint32_t)cases, true, &error);
    for (size_t i = 0; going && count < 3 && hc_code_name(i); i++)
        going = print_code(hc_code_name(i), (uint32_t)cases, i == 0, &error);
    if (!going) fprintf(stderr, "%s\n", error.text);
    return !going;
}
