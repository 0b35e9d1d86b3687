#include "core/scenario/study.h"

#include <string.h>

#include "core/scenario/audience.h"
#include "core/scenario/blame.h"
#include "core/scenario/file_shelf.h"
#include "core/scenario/overruled.h"
#include "core/scenario/settings.h"
#include "core/scenario/site_shelf.h"
#include "core/scenario/table_shelf.h"
#include "core/scenario/warnings.h"
#include "core/scenario/writer.h"
#include "layout/sites/site_list.h"

enum { MAX_STUDY_MIB = 256, MAX_STUDY_DROPS = 10000000 };

struct hc_study {
    hc_arena arena;
    const char *yaml, *database_name;
    hc_study_run *runs;
    size_t run_count;
    const char *warnings[HC_WARNING_KINDS + HC_OVERRULED_KEYS];
    size_t warning_count;
};

/* One run's value of every key. */
typedef struct {
    const hc_value *of[HC_MAX_KEYS];
} selection;

static selection select_run(const hc_settings *settings, size_t run) {
    selection values = {0};
    for (size_t i = 0; i < hc_key_count; i++) values.of[i] = &settings->values[i];
    hc_sweep_select(&settings->sweep, run, values.of);
    return values;
}

/* Without the keys that belong to another kind. */
static selection select_shown(const hc_settings *settings, size_t run,
                              const hc_scenario *scenario) {
    selection values = select_run(settings, run);
    for (size_t i = 0; i < hc_key_count; i++)
        if (!hc_key_serves(&hc_keys[i], scenario)) values.of[i] = NULL;
    return values;
}

/* Moves the text into the study. */
static const char *keep(hc_study *study, hc_text *text) {
    study->arena.failed |= text->failed;
    const char *const copy = hc_arena_copy_text(&study->arena, text->data, text->length);
    hc_text_free(text);
    return copy;
}

static void collect_warnings(hc_study *study, const hc_settings *settings) {
    for (size_t kind = 0; kind < HC_WARNING_KINDS; kind++) {
        const char *warning = NULL;
        for (size_t run = 0; !warning && run < study->run_count; run++)
            warning = hc_scenario_warning(study->runs[run].scenario, kind, &study->arena);
        if (warning) study->warnings[study->warning_count++] = warning;
    }
    for (size_t i = 0; i < HC_OVERRULED_KEYS; i++) {
        const char *const warning = hc_overruled_warning(settings, i, &study->arena);
        if (warning) study->warnings[study->warning_count++] = warning;
    }
}

static void add_input(hc_study *study, hc_study_run *run, const char *name, uint64_t fingerprint) {
    hc_study_input *const input = HC_NEW(&study->arena, hc_study_input, 1);
    if (!input) return;
    *input = (hc_study_input){name, fingerprint, run->inputs};
    run->inputs = input;
}

/* Gives the scenario the contents of the files whose keys have a reader. */
static bool load_files(hc_study *study, hc_file_shelf *shelf, const selection *values,
                       hc_study_run *run, hc_scenario *scenario, hc_error *error) {
    for (const hc_key *key = hc_keys; key < hc_keys + hc_key_count; key++) {
        const hc_value *const path = values->of[hc_key_index(key)];
        if (!key->reader || *path->text != '/' || !hc_key_serves(key, scenario)) continue;
        const hc_shelved_file *const file =
            hc_load_file(shelf, key, path->text, &study->arena, error);
        if (!file) {
            hc_error_prefix(error, "%s: %s: ", hc_node_place(path->node).text, key->name);
            return false;
        }
        memcpy((char *)scenario + key->reader->offset, &file->contents, sizeof file->contents);
        add_input(study, run, file->input_name, file->fingerprint);
    }
    return true;
}

static bool resolve_runs(hc_study *study, const hc_settings *settings, hc_error *error) {
    study->run_count = hc_sweep_run_count(&settings->sweep, error);
    if (!study->run_count) return false;
    study->runs = HC_NEW(&study->arena, hc_study_run, study->run_count);
    hc_scenario *const scenarios = HC_NEW(&study->arena, hc_scenario, study->run_count);
    if (!scenarios) return hc_out_of_memory(error);
    size_t text_bytes = 0;
    hc_table_shelf shelf = {0};
    hc_site_shelf sites = {0};
    hc_file_shelf files = {0};
    for (size_t run = 0; run < study->run_count; run++) {
        const selection values = select_run(settings, run);
        for (size_t i = 0; i < hc_key_count; i++) {
            hc_value_store(&hc_keys[i], values.of[i], &scenarios[run]);
            text_bytes += strlen(values.of[i]->text);
        }
        if (text_bytes >> 20 >= MAX_STUDY_MIB)
            return hc_refuse_at(settings->sweep.axes->values->node, error,
                                "the settings of these %zu runs pass the limit of %d MiB; split "
                                "the study, or give fewer ues.positions_m",
                                study->run_count, MAX_STUDY_MIB);
        if ((size_t)scenarios[run].drops * study->run_count > MAX_STUDY_DROPS)
            return hc_refuse_at(settings->sweep.axes->values->node, error,
                                "%zu runs of %d drops pass the limit of %d drops; split the study",
                                study->run_count, (int)scenarios[run].drops, MAX_STUDY_DROPS);
        hc_grid_config *const layout = &scenarios[run].layout;
        if (!hc_load_sites(&sites, layout, &study->arena, error) ||
            !load_files(study, &files, &values, &study->runs[run], &scenarios[run], error))
            return false;
        if (layout->list)
            add_input(study, &study->runs[run], "sites_fingerprint", layout->list->fingerprint);
        if (!hc_keys_agree(&scenarios[run], settings, values.of, error)) return false;
        study->runs[run].scenario = &scenarios[run];
        if (scenarios[run].kind == HC_KIND_LINK) continue;
        study->runs[run].table = hc_table_for(&shelf, &scenarios[run], &study->arena, error);
        const hc_node *const named_at = values.of[hc_key_index(hc_key_find("phy.tables"))]->node;
        if (!study->runs[run].table && named_at)
            hc_error_prefix(error, "%s: phy.tables: ", hc_node_place(named_at).text);
        if (!study->runs[run].table) return false;
    }
    return true;
}

static uint64_t hash_settings(const selection *values, const hc_link_table *table) {
    uint64_t hash = table ? hc_link_table_fingerprint(table) : HC_HASH_START;
    for (size_t i = 0; i < hc_key_count; i++) {
        if (!values->of[i] || hc_keys[i].outside_identity || hc_keys[i].type == HC_KEY_FILE)
            continue;
        hash = hc_hash_bytes(hash, hc_keys[i].name, strlen(hc_keys[i].name) + 1);
        hash = hc_hash_bytes(hash, values->of[i]->text, strlen(values->of[i]->text) + 1);
    }
    return hash;
}

static void describe_run(hc_study *study, const hc_settings *settings, size_t index) {
    hc_study_run *const run = &study->runs[index];
    const selection values = select_shown(settings, index, run->scenario);
    hc_text text = {0};
    hc_write_values(&text, values.of);
    run->yaml = keep(study, &text);
    hc_write_label(&text, &settings->sweep, values.of);
    run->label = settings->sweep.axis_count ? keep(study, &text) : run->scenario->name;
    run->settings_hash = hash_settings(&values, run->table);
    for (const hc_study_input *input = run->inputs; input; input = input->next)
        run->settings_hash =
            hc_hash_bytes(run->settings_hash, &input->fingerprint, sizeof input->fingerprint);

    hc_study_param *const params = HC_NEW(&study->arena, hc_study_param, hc_key_count);
    for (size_t i = 0; params && i < hc_key_count; i++)
        if (values.of[i])
            params[run->param_count++] = (hc_study_param){hc_keys[i].name, values.of[i]->text};
    run->params = params;
}

static bool describe(hc_study *study, const hc_settings *settings, hc_error *error) {
    for (size_t run = 0; run < study->run_count; run++) describe_run(study, settings, run);
    collect_warnings(study, settings);

    selection unswept = select_shown(settings, 0, study->runs->scenario);
    for (size_t i = 0; i < settings->sweep.axis_count; i++)
        unswept.of[hc_key_index(settings->sweep.axes[i].key)] = NULL;
    hc_text text = {0};
    hc_write_values(&text, unswept.of);
    hc_write_sweep(&text, &settings->sweep);
    study->yaml = keep(study, &text);
    hc_write_database_name(&text, hc_study_name(study));
    study->database_name = keep(study, &text);
    return !study->arena.failed || hc_out_of_memory(error);
}

hc_study *hc_study_load(const char *file_or_preset, const char *const *overrides,
                        size_t override_count, hc_error *error) {
    hc_arena arena = {0}, scratch = {0};
    hc_study *const study = HC_NEW(&arena, hc_study, 1);
    if (!study) return (void)hc_out_of_memory(error), NULL;
    study->arena = arena;
    const hc_settings *const settings =
        hc_settings_load(file_or_preset, overrides, override_count, &study->arena, &scratch, error);
    const bool done =
        settings && resolve_runs(study, settings, error) && describe(study, settings, error);
    hc_arena_free(&scratch);
    if (!done) hc_study_destroy(study);
    return done ? study : NULL;
}

void hc_study_destroy(hc_study *study) {
    if (study) hc_arena_free(&study->arena);
}

const char *hc_study_name(const hc_study *study) { return study->runs[0].scenario->name; }
const char *hc_study_database_name(const hc_study *study) { return study->database_name; }
const char *hc_study_yaml(const hc_study *study) { return study->yaml; }
size_t hc_study_run_count(const hc_study *study) { return study->run_count; }
size_t hc_study_warning_count(const hc_study *study) { return study->warning_count; }

const hc_study_run *hc_study_run_at(const hc_study *study, size_t index) {
    return &study->runs[index];
}

const char *hc_study_warning_at(const hc_study *study, size_t index) {
    return study->warnings[index];
}
