#include "cli/dispatch.h"

#include <stdio.h>
#include <string.h>

#include "base/cpu.h"
#include "base/suggest.h"
#include "hexcell/hexcell.h"

#define HC_ENTRY(name) extern const hc_command hc_command_##name;
#include "command_list.h"
#undef HC_ENTRY

const hc_command *const hc_commands[] = {
#define HC_ENTRY(name) &hc_command_##name,
#include "command_list.h" // NOLINT(readability-duplicate-include)
    NULL};

const char *const hc_group_titles[HC_GROUPS] = {"Scenarios", "Results", "Link level", "Set-up"};

static void print_overview(FILE *stream) {
    fprintf(stream, "Usage: hexcell COMMAND [ARGUMENTS]\n\n"
                    "A system-level simulator of multi-cell radio networks. To start:\n\n"
                    "  hexcell run 3gpp-case1\n"
                    "  hexcell plot 3gpp-case1.db --cdf throughput_mbps -o throughput.png\n");
    for (hc_command_group group = 0; group < HC_GROUPS; group++) {
        fprintf(stream, "\n%s:\n", hc_group_titles[group]);
        for (size_t i = 0; hc_commands[i]; i++)
            if (hc_commands[i]->group == group)
                fprintf(stream, "  %-9s %s\n", hc_commands[i]->name, hc_commands[i]->summary);
    }
    fprintf(stream, "\n'hexcell COMMAND --help' lists a command's options.\n");
}

static const hc_command *find_command(const char *name, hc_error *error) {
    hc_suggestion suggestion = {.given = name};
    for (size_t i = 0; hc_commands[i]; i++) {
        if (strcmp(name, hc_commands[i]->name) == 0) return hc_commands[i];
        hc_suggestion_offer(&suggestion, hc_commands[i]->name);
    }
    if (suggestion.nearest)
        hc_error_set(error, HC_BAD_INPUT, "unknown command '%s'; did you mean '%s'?", name,
                     suggestion.nearest);
    else
        hc_error_set(error, HC_BAD_INPUT, "unknown command '%s'; see 'hexcell --help'", name);
    return NULL;
}

bool hc_dispatch(int count, char **words, hc_error *error) {
    if (!hc_cpu_check_choice(error)) return false;
    if (count < 2) {
        print_overview(stderr);
        return hc_refuse(error, "no command given");
    }
    const char *const first = words[1];
    if (strcmp(first, "--version") == 0) {
        printf("hexcell %s (CPU path %s)\n", hexcell_version(),
               hc_cpu_path_name(hc_cpu_chosen_path()));
        return true;
    }
    const bool wants_help =
        strcmp(first, "help") == 0 || strcmp(first, "--help") == 0 || strcmp(first, "-h") == 0;
    if (wants_help && count == 2) {
        print_overview(stdout);
        return true;
    }
    const hc_command *const command = find_command(words[wants_help ? 2 : 1], error);
    if (!command) return false;
    if (wants_help) return hc_command_execute(command, 2, (char *[]){words[2], "--help", 0}, error);
    return hc_command_execute(command, count - 1, words + 1, error);
}
