#include <math.h>
#include <stdio.h>

#include "cli/notes.h"
#include "cli/plural.h"
#include "cli/scenario_input.h"
#include "core/study/needs.h"

/* The program, its libraries, the link table and the database's cache. */
#define PROCESS_BYTES 9e6

static void print_bytes(double bytes) {
    if (bytes < 1e9)
        fprintf(stderr, "%.0f MB", ceil(bytes / 1e6));
    else
        fprintf(stderr, "%.1f GB", bytes / 1e9);
}

static void print_needs(hc_needs needs) {
    fprintf(stderr, "Work: %zu %s%s", needs.parts, needs.part_name, hc_plural(needs.parts));
    if (needs.most_parts > needs.parts)
        fprintf(stderr, ", and up to %zu to reach the precision", needs.most_parts);
    fputs(".\nMemory: about ", stderr);
    print_bytes(needs.part_bytes);
    fprintf(stderr, " per %s", needs.part_name);
    hc_capacity capacity;
    hc_error refusal;
    if (!hc_capacity_for(needs, 0, 1, &capacity, &refusal)) {
        fputs(".\n", stderr);
        hc_warn("%s", refusal.text);
        return;
    }
    const size_t at_once =
        capacity.parts_at_once < needs.most_parts ? capacity.parts_at_once : needs.most_parts;
    fputs(", and ", stderr);
    print_bytes(PROCESS_BYTES + (double)at_once * needs.part_bytes);
    fprintf(stderr, " in all with %zu at a time on this machine.\n", at_once);
}

static bool check(const hc_arguments *arguments, hc_error *error) {
    hc_study *const study = hc_load_study_operand(arguments, error);
    if (!study) return false;
    const size_t runs = hc_study_run_count(study);
    fputs(hc_study_yaml(study), stdout);
    fflush(stdout);
    fprintf(stderr, "The scenario is valid: %zu run%s.\n", runs, hc_plural(runs));
    print_needs(hc_needs_of(study));
    hc_study_destroy(study);
    return true;
}

const hc_command hc_command_check = {
    .name = "check",
    .group = HC_GROUP_SCENARIOS,
    .operands = "SCENARIO",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "Validate a scenario and print it with every key resolved",
    .details = "SCENARIO is a YAML file or a preset's name. The output is itself a scenario.\n"
               "An estimate of the runs, drops and memory goes to standard error.\n"
               "A file needs only the keys that it changes:\n\n"
               "  extends: 3gpp-case1     # a preset, or a file relative to this one\n"
               "  layout:\n"
               "    isd_m: 1000\n"
               "  sweep:                  # every combination is one run\n"
               "    downlink.scheduler: [rr, pf]",
    .options = (const hc_option[]){HC_SET_OPTION, {0}},
    .run = check,
};
