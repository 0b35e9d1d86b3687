#include "output/merge.h"

#include <stdio.h>

#include "base/arena.h"
#include "cli/command.h"
#include "cli/notes.h"
#include "cli/plural.h"

static void report(const char *output, hc_merge_counts counts) {
    hc_note("Added %zu drop%s to %s, which holds %zu drop%s of %zu run%s", counts.added_drops,
            hc_plural(counts.added_drops), output, counts.drops, hc_plural(counts.drops),
            counts.runs, hc_plural(counts.runs));
    if (counts.missing_drops)
        hc_warn("it still lacks %zu drop%s; merge the other shards, or run the "
                "scenario into it",
                counts.missing_drops, hc_plural(counts.missing_drops));
}

static bool merge(const hc_arguments *arguments, hc_error *error) {
    const char *const output = hc_operand(arguments, 0);
    size_t count = 0;
    while (hc_operand(arguments, count + 1)) count++;
    hc_arena arena = {0};
    const char **const inputs = HC_NEW(&arena, const char *, count);
    if (!inputs) return hc_out_of_memory(error);
    for (size_t i = 0; i < count; i++) inputs[i] = hc_operand(arguments, i + 1);
    hc_merge_counts counts;
    const bool done = hc_merge(output, inputs, count, &counts, error);
    if (done) report(output, counts);
    hc_arena_free(&arena);
    return done;
}

const hc_command hc_command_merge = {
    .name = "merge",
    .group = HC_GROUP_RESULTS,
    .operands = "OUT.db IN.db...",
    .min_operands = 2,
    .max_operands = SIZE_MAX,
    .summary = "Gather the shards of a study, or any databases, into one",
    .details = "OUT.db is created if it is missing, and gains the runs and drops that it lacks.\n"
               "So merging a file again changes nothing. Runs of different model versions are\n"
               "refused.",
    .run = merge};
