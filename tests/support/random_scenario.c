#include "support/random_scenario.h"

#include <stdio.h>

#include "core/scenario/audience.h"
#include "core/scenario/keys/value.h"
#include "core/scenario/rules.h"
#include "core/scenario/yaml/document.h"
#include "support/sandbox.h"
#include "support/testing.h"

enum { REPAIRS = 12, ATTEMPTS = 20 };

/* Keys whose range in the table is no guide, with their values between bars. */
typedef struct {
    const char *key, *values;
    const char *if_key, *if_choice; /* or NULL. The first row that fits counts */
} listed_key;

/* Always set: they keep a trial short, and make slow things happen and limits bind within it. */
static const listed_key sizes[] = {
    {"drops", "1"},
    {"ues.per_cell", "0.1|0.3", "study", "cell_search"},
    {"ues.per_cell", "0.3|1", "study", "broadcast"},
    {"ues.per_cell", "0.3|1|3|5|8"},
    {"layout.sites", "1", "study", "usts"},
    {"layout.sites", "1|3", "study", "cell_search"},
    {"layout.sites", "1|3|3|4|7"},
    {"duration_s", "0.002|0.006", "phy.mode", "exact"},
    {"warmup_s", "0|0.001", "phy.mode", "exact"},
    {"carrier.bandwidth_mhz", "1.25|1.4|2.5|3|5", "phy.mode", "exact"},
    {"duration_s", "0.02|0.05", "study", "usts"},
    {"duration_s", "0.002|0.03|0.05|0.05"},
    {"warmup_s", "0|0.001|0.01"},
    {"link.snr_step_db", "100"},
    {"link.snr_to_db", "80"},
    {"link.snr_from_db", "-19|0|5|15|80"},
    {"link.max_trials", "1|3"},
    {"link.payload_bits", "8|40|300|1000|4000"},
    {"link.ues", "1|2|9"},
    {"broadcast.bler_target", "0.1|0.5"},
    {"broadcast.draws", "10|17"},
    {"cell_search.frames", "0.25|0.5"},
    {"cell_search.time_limit_ms", "2.5|5"},
    {"code_hopping.codes", "[[16,0],[16,0]]|[[16,16]]", "study", "code_hopping"},
    {"code_hopping.edch_slots", "[14]", "study", "code_hopping"},
    {"channel.fading", "flat|ped_a", "study", "usts"},
    {"channel.fading", "flat|ped_a", "link.experiment", "usts_tracking"},
    {"usts.fingers", "1|2"},
    {"usts.voice_activity", "0.7|1"},
    {"uplink.max_power_dbm", "-40|-30", "study", "usts"},
    {"usts.ebn0_db", "4|10"},
    {"ues.camping_period_ms", "10|20"},
    {"handover.time_to_trigger_ms", "0|10"},
    {"handover.measurement_period_ms", "10|20"},
    {"handover.preparation_ms", "0|10"},
    {"handover.interruption_ms", "0|10"},
    {"handover.offset_db", "-15|0|2"},
    {"handover.t310_ms", "10|1000"},
    {"handover.recovery_ms", "10"},
    {"traffic.file_bytes", "1|100|300|5000|500000"},
    {"traffic.files_per_ue_per_s", "200|1000|1000"},
    {"traffic.files_per_cell_per_s", "200|1000|1000"},
    {"traffic.queue_packets", "1|2|64"},
    {"traffic.voip_deadline_ms", "1|10|50"},
    {"downlink.spaces.period_ms", "10|100"},
    {"uplink.pfch.period_ms", "1|7|200"},
    {"uplink.pfch.delay_ms", "0|3"}};

/* Drawn as often as a choice; an empty text leaves the key alone. */
static const listed_key shapes[] = {
    {"kind", ""},
    {"study", ""},
    {"link.experiment", ""},
    {"seed", "0|2|3|4|5|6|7|8|9007199254740992"},
    {"carrier.bandwidth_mhz", "1.25|1.4|2.5|3|5|5|10|10|15|20"},
    {"carrier.subcarrier_khz", "15|30"},
    {"ues.speed_mix", "[]|[[3,1],[100,1]]|[[0,1],[1000,1]]"},
    {"ues.bandwidth_mhz", "auto|1.25|1.4|2.5|5|10"},
    {"ues.bandwidth_mix", "[]|[[5,2],[20,1]]"},
    {"ues.positions_m", "[]|[]|[]|[]|[]|[]|[[0,0]]|[[100,0],[100,0],[-90,200],[1e5,0]]"},
    {"trace.ues", "[0]|[0,2]"},
    {"traffic.mix.full_buffer", "0|1"},
    {"traffic.mix.ftp", "0|1"},
    {"traffic.mix.ftp1", "0|1"},
    {"traffic.mix.voip", "0|1"},
    {"channel.faded_interferers", "0|1|3|100"},
    {"channel.tracked_interferers", "0|2|8|100"},
    {"channel.tone_spacing_khz", "100|200|400"},
    {"phy.audit_fraction", "0|0|0|0.01"},
    {"phy.harq_processes", "1|3|8|32"},
    {"phy.harq_round_trip_subframes", "1|3|8"},
    {"link.ue_bandwidth_mhz", "auto|1.25|5"},
    {"broadcast.cells", "[[0,0]]|[[0,0],[-3,2],[10,40],[-100,1000]]"},
    {"code_hopping.codes", "[[1,1]]|[[16,0],[8,0],[2,0]]|[[16,16],[16,1]]"},
    {"code_hopping.edch_slots", "[14]|[1,2,3,11,12,13,14]"},
    {"scalable_umts.other_codes", "[]|[[256,1]]"}};

typedef struct {
    hc_scenario scenario;
    const char *settings[HC_MAX_KEYS]; /* KEY=VALUE, or NULL */
    hc_random *random;
    hc_arena *arena;
} draft;

static hc_choice choice_in(const hc_scenario *scenario, const hc_key *key) {
    hc_choice choice;
    memcpy(&choice, (const char *)scenario + key->offset, sizeof choice);
    return choice;
}

static bool fits(const listed_key *row, const hc_scenario *scenario) {
    if (!row->if_key) return true;
    const hc_key *const key = hc_key_find(row->if_key);
    return strcmp(row->if_choice, hc_key_choice(key, choice_in(scenario, key))) == 0;
}

static const char *listed_values(const hc_key *key, const hc_scenario *scenario) {
    for (const listed_key *row = sizes; row < sizes + HC_COUNT(sizes); row++)
        if (strcmp(row->key, key->name) == 0 && fits(row, scenario)) return row->values;
    for (const listed_key *row = shapes; row < shapes + HC_COUNT(shapes); row++)
        if (strcmp(row->key, key->name) == 0) return row->values;
    return NULL;
}

static bool one_in(uint32_t count, hc_random *random) { return !hc_random_below(random, count); }

static void add_one_of(hc_text *value, const char *values, hc_random *random) {
    uint32_t count = 1;
    for (const char *bar = values; (bar = strchr(bar, '|')); bar++) count++;
    for (uint32_t skip = hc_random_below(random, count); skip; skip--)
        values = strchr(values, '|') + 1;
    hc_text_append(value, values, strcspn(values, "|"));
}

static void add_choice(hc_text *value, const hc_key *key, uint64_t seen, hc_random *random) {
    uint32_t count = 0;
    while (hc_key_choice(key, count)) count++;
    require(count > 0 && count <= 64);
    uint32_t choice = hc_random_below(random, count);
    for (uint32_t i = 0; i < count && seen >> choice & 1; i++) choice = (choice + 1) % count;
    hc_text_add(value, hc_key_choice(key, choice));
}

static bool has_few_values(const hc_key *key) {
    return key->type == HC_KEY_BOOLEAN || key->type == HC_KEY_CHOICE ||
           (key->type == HC_KEY_WHOLE && key->max - key->min <= 8);
}

/* Either end of the range, or within it; a wide range is covered by orders of magnitude. */
static void add_number(hc_text *value, const hc_key *key, hc_random *random) {
    const double width = key->max - key->min, u = hc_random_uniform(random);
    double number = key->min + (width > 100 && key->min >= 0 ? pow(1 + width, u) - 1 : u * width);
    if (one_in(3, random)) number = one_in(2, random) ? key->min : key->max;
    if (key->allows_auto && one_in(4, random))
        hc_text_add(value, "auto");
    else
        hc_text_printf(value, key->type == HC_KEY_WHOLE ? "%.0f" : "%.4g", number);
}

static void add_value(hc_text *value, const hc_key *key, uint64_t seen, const draft *so_far) {
    hc_random *const random = so_far->random;
    const char *const values = listed_values(key, &so_far->scenario);
    if (values)
        add_one_of(value, values, random);
    else if (key->type == HC_KEY_CHOICE)
        add_choice(value, key, seen, random);
    else if (key->type == HC_KEY_BOOLEAN)
        add_one_of(value, "true|true|false", random);
    else if (key->type == HC_KEY_REAL || key->type == HC_KEY_WHOLE)
        add_number(value, key, random);
}

static void note_setting(draft *so_far, const hc_key *key, const char *value) {
    hc_text setting = {0};
    hc_text_printf(&setting, "%s=%s", key->name, value);
    so_far->settings[hc_key_index(key)] =
        hc_arena_copy_text(so_far->arena, setting.data, setting.length);
    hc_text_free(&setting);
}

/* Changes nothing if the key by itself refuses the value. */
static void draw_value(draft *so_far, const hc_key *key, uint64_t seen) {
    static const hc_source source = {"drawn", false};
    hc_text text = {0};
    add_value(&text, key, seen, so_far);
    if (!text.length) {
        hc_text_free(&text);
        return;
    }
    hc_error error;
    hc_value value;
    const hc_node *const node =
        hc_yaml_read(text.data, text.length, &source, &(hc_yaml_size){0}, so_far->arena, &error);
    assert_ok(node, error);
    if (hc_value_read(key, node, so_far->arena, &value, &error)) {
        hc_value_store(key, &value, &so_far->scenario);
        note_setting(so_far, key, text.data);
    }
    hc_text_free(&text);
}

/* On a conflict, draws again other keys that it blames. False, with no change, if that fails. */
static bool change_key(draft *so_far, const hc_key *key, uint64_t seen) {
    draft changed = *so_far;
    draw_value(&changed, key, seen);
    for (size_t repair = 0; repair < REPAIRS; repair++) {
        const char *const *const blamed = hc_scenario_conflict(&changed.scenario, &(hc_error){0});
        if (!blamed) {
            *so_far = changed;
            return true;
        }
        uint32_t count = 0;
        while (blamed[count]) count++;
        const hc_key *const other = hc_key_find(blamed[hc_random_below(so_far->random, count)]);
        if (other != key && hc_key_serves(other, &changed.scenario)) draw_value(&changed, other, 0);
    }
    return false;
}

/* False if the preset allows none of a key's small values. */
static bool shrink(draft *so_far) {
    for (const listed_key *row = sizes; row < sizes + HC_COUNT(sizes); row++) {
        const hc_key *const key = hc_key_find(row->key);
        require(key);
        if (!fits(row, &so_far->scenario) || !hc_key_serves(key, &so_far->scenario)) continue;
        for (size_t attempt = 0; !change_key(so_far, key, 0); attempt++)
            if (attempt == ATTEMPTS) return false;
    }
    return true;
}

const char *unseen_entry(const scenario_history *history, const hc_key *key) {
    for (size_t i = 0; key->choice_name && key->choice_name(i); i++)
        if (!(history->seen[hc_key_index(key)] >> i & 1)) return key->choice_name(i);
    return NULL;
}

/* In a random order: half of the choices, and a few of the numbers. */
static void vary(draft *so_far, const scenario_history *history) {
    hc_random *const random = so_far->random;
    const uint32_t rarity_of_numbers = 4U << hc_random_below(random, 3);
    const hc_key *order[HC_MAX_KEYS] = {0};
    uint32_t count = 0;
    for (const hc_key *key = hc_keys; key < hc_keys + hc_key_count; key++) {
        if (key->outside_identity || !hc_key_serves(key, &so_far->scenario)) continue;
        const bool is_choice = has_few_values(key) || listed_values(key, &so_far->scenario);
        if (!unseen_entry(history, key) && !one_in(is_choice ? 2 : rarity_of_numbers, random))
            continue;
        const uint32_t place = hc_random_below(random, count + 1);
        order[count++] = order[place];
        order[place] = key;
    }
    for (uint32_t i = 0; i < count; i++)
        if (!change_key(so_far, order[i], history->seen[hc_key_index(order[i])]))
            change_key(so_far, order[i], 0);
}

static void write_sites(hc_random *random) {
    hc_text csv = {0};
    hc_text_add(&csv, "x_m,y_m,height_m,azimuth_deg,power_dbm,measured\n");
    for (uint32_t site = 0, sites = 2 + hc_random_below(random, 5); site < sites; site++) {
        const uint32_t x_m = 400 * site + hc_random_below(random, 300),
                       y_m = hc_random_below(random, 1500);
        for (uint32_t cell = 0, cells = 1 + hc_random_below(random, 4); cell < cells; cell++) {
            const uint32_t azimuth_deg = 90 * cell + hc_random_below(random, 80),
                           power_dbm = 20 + hc_random_below(random, 30);
            hc_text_printf(&csv, "%u,%u,%u,%u,%u,%d\n", x_m, y_m, 10 + 7 * site, azimuth_deg,
                           power_dbm, !site || !one_in(4, random));
        }
    }
    sandbox_write("sites.csv", hc_text_string(&csv));
    hc_text_free(&csv);
}

/* NULL if it is refused. */
static hc_study *load(const char *preset, const draft *so_far) {
    const char *settings[HC_MAX_KEYS];
    size_t count = 0;
    for (size_t i = 0; i < hc_key_count; i++)
        if (so_far->settings[i]) settings[count++] = so_far->settings[i];
    hc_error error;
    hc_study *const study = hc_study_load(preset, settings, count, &error);
    assert_ok(study || error.status == HC_BAD_INPUT, error);
    return study;
}

/* One of the preset's runs, at times among real sites. */
static hc_study *load_start(const char *preset, draft *so_far) {
    hc_study *const whole = load(preset, so_far);
    require(whole);
    const size_t runs = hc_study_run_count(whole);
    const hc_study_run *const run =
        hc_study_run_at(whole, hc_random_below(so_far->random, (uint32_t)runs));
    for (size_t i = 0; i < run->param_count; i++) {
        const hc_key *const key = hc_key_find(run->params[i].key);
        const char *const label = strstr(run->label, key->name);
        if (label && label[strlen(key->name)] == '=' && (label == run->label || label[-1] == ' '))
            note_setting(so_far, key, run->params[i].text);
    }
    if (run->scenario->kind == HC_KIND_SYSTEM && one_in(4, so_far->random)) {
        write_sites(so_far->random);
        note_setting(so_far, hc_key_find("layout.sites_file"), "sites.csv");
    }
    hc_study_destroy(whole);
    return load(preset, so_far);
}

static hc_study *draw(const char *preset, draft *so_far, const scenario_history *history) {
    hc_study *const start = load_start(preset, so_far);
    if (!start) return NULL;
    so_far->scenario = *hc_study_run_at(start, 0)->scenario;
    vary(so_far, history);
    const bool is_small = shrink(so_far);
    hc_study_destroy(start);
    return is_small ? load(preset, so_far) : NULL;
}

static void record(const char *preset, const draft *drawn, const hc_study *study,
                   scenario_history *history) {
    printf("hexcell run %s", preset);
    for (size_t i = 0; i < hc_key_count; i++)
        if (drawn->settings[i]) printf(" --set '%s'", drawn->settings[i]);
    printf("\n");
    fflush(stdout);
    const hc_scenario *const scenario = hc_study_run_at(study, 0)->scenario;
    for (const hc_key *key = hc_keys; key < hc_keys + hc_key_count; key++) {
        if (key->type != HC_KEY_CHOICE || !hc_key_serves(key, scenario)) continue;
        history->seen[hc_key_index(key)] |= UINT64_C(1) << choice_in(scenario, key);
    }
}

hc_study *random_scenario(const char *preset, hc_random *random, scenario_history *history) {
    for (size_t attempt = 0; attempt < ATTEMPTS; attempt++) {
        hc_arena arena = {0};
        draft drawn = {.random = random, .arena = &arena};
        hc_study *const study = draw(preset, &drawn, history);
        if (study) record(preset, &drawn, study, history);
        hc_arena_free(&arena);
        if (study) return study;
    }
    fail_test("no small scenario comes of preset %s", preset);
}
