/* What may stand in a place follows from its name in the command's declaration: an operand's or a
 * value's name in capitals is looked up in `kinds`, and one in lower case stands for itself. */
#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "cli/dispatch.h"
#include "core/scenario/keys/key.h"
#include "core/scenario/presets.h"
#include "output/analysis/metrics.h"
#include "output/text/sheet.h"

/* Prints the candidate if it continues what is typed. */
static void offer(const char *typed, const char *format, ...) HC_PRINTF(2);
static void offer(const char *typed, const char *format, ...) {
    char candidate[256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(candidate, sizeof candidate, format, arguments);
    va_end(arguments);
    if (strncmp(candidate, typed, strlen(typed)) == 0) puts(candidate);
}

static void offer_files(const char *typed) {
    (void)typed;
    puts(":files");
}

static void offer_scenarios(const char *typed) {
    for (const hc_embedded_file *preset = hc_preset_files; preset->name; preset++)
        offer(typed, "%s", preset->name);
    offer_files(typed);
}

static void offer_keys(const char *typed) {
    for (size_t i = 0; i < hc_key_count; i++) offer(typed, "%s", hc_keys[i].name);
}

static void offer_values(const char *typed, const hc_key *key) {
    for (size_t i = 0; key->type == HC_KEY_CHOICE && hc_key_choice(key, i); i++)
        offer(typed, "%s=%s", key->name, hc_key_choice(key, i));
    for (int truth = 0; key->type == HC_KEY_BOOLEAN && truth < 2; truth++)
        offer(typed, "%s=%s", key->name, truth ? "true" : "false");
    if (key->allows_auto) offer(typed, "%s=auto", key->name);
}

static void offer_settings(const char *typed) {
    const bool has_key = strchr(typed, '='), is_sweep = strncmp(typed, "sw", 2) == 0;
    for (const hc_key *key = hc_keys; key < hc_keys + hc_key_count; key++)
        if (has_key)
            offer_values(typed, key);
        else if (!is_sweep || hc_key_can_be_swept(key))
            offer(typed, "%s%s=", is_sweep ? "sweep." : "", key->name);
}

static void offer_metrics(const char *typed) {
    for (size_t i = 0; i < hc_metric_count; i++) offer(typed, "%s", hc_metrics[i].name);
}

static void offer_columns(const char *typed) {
    for (const hc_table *table = hc_tables; table < hc_tables + HC_TABLES; table++)
        for (size_t i = table->key_count; i < table->column_count; i++) {
            const hc_column *const column = &table->columns[i];
            if (column->type != HC_COLUMN_REAL && column->type != HC_COLUMN_REAL_OR_NULL) continue;
            if (strchr(typed, '.'))
                offer(typed, "%s.%s", table->name, column->name);
            else
                offer(typed, "%s", column->name);
        }
}

static void offer_formats(const char *typed) {
    for (size_t i = 0; hc_format_names[i]; i++) offer(typed, "%s", hc_format_names[i]);
}

static const struct {
    const char *name;
    void (*offer)(const char *typed);
} kinds[] = {{"SCENARIO", offer_scenarios}, {"DB", offer_files},       {"FILE", offer_files},
             {"FOLDER", offer_files},       {"KEY", offer_keys},       {"PREFIX", offer_keys},
             {"KEY=VALUE", offer_settings}, {"METRIC", offer_metrics}, {"COLUMN", offer_columns},
             {"FORMAT", offer_formats}};

static void offer_named(const char *typed, const char *name, size_t length) {
    if (islower((unsigned char)*name))
        offer(typed, "%.*s", (int)length, name);
    else if (strcspn(name, ".") < length && isalpha((unsigned char)name[strcspn(name, ".") + 1]))
        offer_files(typed); /* such as OUT.db */
    else
        for (size_t i = 0; i < HC_COUNT(kinds); i++)
            if (strcspn(name, ".|] ") == strlen(kinds[i].name) &&
                strncmp(name, kinds[i].name, strlen(kinds[i].name)) == 0)
                kinds[i].offer(typed);
}

/* `usage` is such as "DB SQL", "dl|ul" or "build | verify [FILE...]". Its last place repeats. */
static void offer_place(const char *typed, const char *usage, size_t wanted) {
    for (size_t place = 0; *(usage += strspn(usage, "["));) {
        const size_t length = strcspn(usage, "|] "), gap = strspn(usage + length, "|] ");
        const char *const next = usage + length + gap;
        if (place == wanted || (!*next && place < wanted)) offer_named(typed, usage, length);
        place += !memchr(usage + length, '|', gap);
        usage = next;
    }
}

/* The option whose value follows this word, or NULL. */
static const hc_option *option_before_value(const hc_command *command, const char *word) {
    for (size_t i = 0; *word == '-' && i < hc_option_count(command); i++) {
        const hc_option *const option = &command->options[i];
        if (word[1] == '-' ? strcmp(word + 2, option->name) == 0
                           : option->letter && word[strlen(word) - 1] == option->letter)
            return option->value_name ? option : NULL;
    }
    return NULL;
}

static void offer_arguments(const hc_command *command, const hc_arguments *line, size_t last) {
    const char *const typed = hc_operand(line, last);
    const hc_option *pending = NULL;
    size_t operands = 0;
    for (size_t i = 1; i < last; i++) {
        const char *const word = hc_operand(line, i);
        operands += !pending && *word != '-';
        pending = pending ? NULL : option_before_value(command, word);
    }
    if (pending) {
        offer_place(typed, pending->value_name, 0);
    } else if (*typed != '-' && operands < command->max_operands) {
        offer_place(typed, command->operands, operands);
    } else {
        for (size_t i = 0; i < hc_option_count(command); i++)
            offer(typed, "--%s", command->options[i].name);
        offer(typed, "--help");
    }
}

static bool complete(const hc_arguments *line, hc_error *error) {
    (void)error;
    size_t last = 0;
    while (hc_operand(line, last + 1)) last++;
    const char *const first = hc_operand(line, 0), *const typed = hc_operand(line, last);
    for (size_t i = 0; hc_commands[i]; i++)
        if (last == 0 || (last == 1 && strcmp(first, "help") == 0))
            offer(typed, "%s", hc_commands[i]->name);
        else if (strcmp(first, hc_commands[i]->name) == 0)
            offer_arguments(hc_commands[i], line, last);
    if (last == 0 && *typed == '-') {
        offer(typed, "--help");
        offer(typed, "--version");
    }
    return true;
}

const hc_command hc_command_complete = {
    .name = "complete",
    .group = HC_GROUP_SETUP,
    .operands = "WORD...",
    .min_operands = 1,
    .max_operands = SIZE_MAX,
    .summary = "List what the last word of a command line may become, for shells",
    .details = "The completion scripts of bash, zsh and fish call it, as in\n\n"
               "  hexcell complete -- run 3gpp-case1 --set downlink.sch\n\n"
               "A line ':files' asks the shell to add the names of files.",
    .run = complete,
};
