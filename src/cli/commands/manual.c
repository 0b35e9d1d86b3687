#include <stdio.h>
#include <string.h>

#include "cli/dispatch.h"
#include "core/scenario/presets.h"
#include "hexcell/hexcell.h"

/* One line of text, safe from being read as a request. */
static void print_line(const char *text, size_t length) {
    if (length && (*text == '.' || *text == '\'')) fputs("\\&", stdout);
    for (const char *c = text; c < text + length; c++)
        if (*c == '\\' || *c == '-')
            fputs(*c == '-' ? "\\-" : "\\e", stdout);
        else if (*c == '\'' || *c == '`')
            fputs(*c == '`' ? "\\(ga" : "\\(aq", stdout);
        else
            putchar(*c);
    putchar('\n');
}

static void print_string(const char *text) { print_line(text, strlen(text)); }

/* An empty line starts a paragraph, and indented lines are kept as they are. */
static void print_paragraphs(const char *text) {
    bool is_verbatim = false, is_new = true;
    while (*text) {
        const size_t length = strcspn(text, "\n");
        if (is_verbatim && *text != ' ') puts(".fi");
        if (is_new && length) puts(".PP");
        if (!is_verbatim && *text == ' ') puts(".nf");
        if (length) print_line(text, length);
        is_verbatim = *text == ' ';
        is_new = !length;
        text += length + (text[length] != '\0');
    }
    if (is_verbatim) puts(".fi");
}

static void print_option(const hc_option *option) {
    char form[96];
    snprintf(form, sizeof form, "--%s%s%s", option->name, option->value_name ? " " : "",
             option->value_name ? option->value_name : "");
    fputs(".TP\n.B ", stdout);
    if (option->letter) printf("\\-%c, ", option->letter);
    print_string(form);
    print_string(option->help);
}

static void print_command(const hc_command *command) {
    const size_t option_count = hc_option_count(command);
    printf(".SS hexcell %s%s%s%s\n", command->name, *command->operands ? " " : "",
           command->operands, option_count ? " [OPTIONS]" : "");
    print_string(command->summary);
    if (command->details) print_paragraphs(command->details);
    for (size_t i = 0; i < option_count; i++) print_option(&command->options[i]);
}

static void print_presets(void) {
    puts(".SH PRESETS");
    for (const hc_embedded_file *preset = hc_preset_files; preset->name; preset++) {
        int length = 0;
        const char *const description = hc_preset_description(preset, &length);
        fputs(".TP\n.B ", stdout);
        print_string(preset->name);
        print_line(description, (size_t)length);
    }
}

static const char opening[] =
    ".SH NAME\n"
    "hexcell \\- system-level simulator of multi-cell radio networks\n"
    ".SH SYNOPSIS\n"
    ".B hexcell\n.I COMMAND\n.RI [ ARGUMENTS ]\n.br\n"
    ".B hexcell\n.RI [ COMMAND ]\n.B \\-\\-help\n.br\n"
    ".B hexcell \\-\\-version\n"
    ".SH DESCRIPTION\n"
    "hexcell simulates a scenario, which is a YAML file or a preset, into an SQLite database.\n"
    "It then summarises, compares and plots the KPIs.\n"
    "Results go to standard output; progress and errors go to standard error.\n"
    ".PP\n.nf\n"
    "  hexcell run 3gpp\\-case1\n"
    "  hexcell plot 3gpp\\-case1.db \\-\\-cdf throughput_mbps \\-o throughput.png\n"
    ".fi\n";

static const char closing[] =
    ".SH ENVIRONMENT\n"
    ".TP\n.B HEXCELL_CPU\n"
    "c, avx2 or avx512: the widest instructions to use.\nThe results are the same.\n"
    ".TP\n.B HEXCELL_MPI\n"
    "off: run alone, even under mpirun or srun.\n"
    ".TP\n.B TMPDIR\n"
    "The folder for records that wait until their drop is stored.\n"
    ".SH EXIT STATUS\n"
    "0 when done, 2 for bad usage or input, 1 for any other failure, and 130 when interrupted.\n"
    ".SH SEE ALSO\n"
    ".BR gnuplot (1),\n.BR mpirun (1),\n.BR sqlite3 (1)\n"
    ".PP\nThe full manual starts at\n.I share/doc/hexcell/README.md\n"
    "under the prefix of the installation.\n";

static bool print_manual(const hc_arguments *arguments, hc_error *error) {
    (void)arguments, (void)error;
    printf(".TH HEXCELL 1 \"\" \"hexcell %s\" \"User Commands\"\n.nh\n.ad l\n%s", hexcell_version(),
           opening);
    for (hc_command_group group = 0; group < HC_GROUPS; group++) {
        printf(".SH COMMANDS: %s\n", hc_group_titles[group]);
        for (size_t i = 0; hc_commands[i]; i++)
            if (hc_commands[i]->group == group) print_command(hc_commands[i]);
    }
    print_presets();
    fputs(closing, stdout);
    return true;
}

const hc_command hc_command_manual = {
    .name = "manual",
    .group = HC_GROUP_SETUP,
    .operands = "",
    .summary = "Print the man page's source",
    .details = "To read it without installing: hexcell manual | man -l -",
    .run = print_manual,
};
