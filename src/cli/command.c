#include "cli/command.h"

#include <getopt.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/arena.h"
#include "base/suggest.h"
#include "base/text.h"

enum { MAX_OPTIONS = 24, FIRST_CODE = 256, OPERAND_CODE = 1, HELP_CODE = 'h' };

typedef struct {
    const char **words;
    size_t count;
} word_list;

struct hc_arguments {
    const hc_command *command;
    size_t option_count;
    word_list operands, values[MAX_OPTIONS];
    bool wants_help;
};

const char *hc_operand(const hc_arguments *arguments, size_t index) {
    return index < arguments->operands.count ? arguments->operands.words[index] : NULL;
}

const char *const *hc_option_values(const hc_arguments *arguments, const char *name,
                                    size_t *count) {
    *count = 0;
    for (size_t i = 0; i < arguments->option_count; i++) {
        if (strcmp(arguments->command->options[i].name, name) != 0) continue;
        *count = arguments->values[i].count;
        return arguments->values[i].words;
    }
    return NULL;
}

const char *hc_option_value(const hc_arguments *arguments, const char *name) {
    size_t count = 0;
    const char *const *const values = hc_option_values(arguments, name, &count);
    return count ? values[0] : NULL;
}

bool hc_option_integer(const hc_arguments *arguments, const char *name, int64_t min, int64_t max,
                       int64_t *value, hc_error *error) {
    const char *const word = hc_option_value(arguments, name);
    double number = 0;
    if (!word) return true;
    if (!hc_parse_number(word, &number) || number != floor(number) || fabs(number) > 0x1p53 ||
        (int64_t)number < min || (int64_t)number > max)
        return hc_refuse(error,
                         "--%s is '%s'; allowed: a whole number from %" PRId64 " to %" PRId64, name,
                         word, min, max);
    *value = (int64_t)number;
    return true;
}

bool hc_option_choice(const hc_arguments *arguments, const char *name, const char *const *choices,
                      size_t *index, hc_error *error) {
    const char *const word = hc_option_value(arguments, name);
    if (!word) return true;
    for (size_t i = 0; choices[i]; i++) {
        if (strcasecmp(word, choices[i]) != 0) continue;
        *index = i;
        return true;
    }
    hc_text allowed = {0};
    for (size_t i = 0; choices[i]; i++) hc_text_printf(&allowed, "%s%s", i ? ", " : "", choices[i]);
    hc_error_set(error, HC_BAD_INPUT, "--%s is '%s'; allowed: %s", name, word,
                 hc_text_string(&allowed));
    hc_text_free(&allowed);
    return false;
}

size_t hc_option_count(const hc_command *command) {
    size_t count = 0;
    while (command->options && command->options[count].name) count++;
    return count;
}

static void print_help(const hc_arguments *arguments) {
    const hc_command *const command = arguments->command;
    printf("Usage: hexcell %s%s%s%s\n\n%s\n", command->name, *command->operands ? " " : "",
           command->operands, arguments->option_count ? " [OPTIONS]" : "", command->summary);
    if (command->details) printf("\n%s\n", command->details);
    if (arguments->option_count) printf("\nOptions:\n");
    for (size_t i = 0; i < arguments->option_count; i++) {
        const hc_option *const option = &command->options[i];
        char form[64];
        snprintf(form, sizeof form, "--%s %s", option->name,
                 option->value_name ? option->value_name : "");
        if (option->letter)
            printf("  -%c, ", option->letter);
        else
            printf("      ");
        printf("%-22s %s\n", form, option->help);
    }
}

static bool refuse_option(const hc_arguments *arguments, const char *word, hc_error *error) {
    const hc_command *const command = arguments->command;
    hc_suggestion suggestion = {.given = word + strspn(word, "-")};
    for (size_t i = 0; i < arguments->option_count; i++)
        hc_suggestion_offer(&suggestion, command->options[i].name);
    if (suggestion.nearest)
        return hc_refuse(error, "unknown option '%s'; did you mean '--%s'?", word,
                         suggestion.nearest);
    return hc_refuse(error, "unknown option '%s'; see 'hexcell %s --help'", word, command->name);
}

static bool take_option(hc_arguments *arguments, int code, const char *value, hc_error *error) {
    for (size_t i = 0; i < arguments->option_count; i++) {
        const hc_option *const option = &arguments->command->options[i];
        if (code != FIRST_CODE + (int)i && code != option->letter) continue;
        word_list *const values = &arguments->values[i];
        if (values->count && option->value_name && !option->repeats)
            return hc_refuse(error, "--%s is given twice", option->name);
        values->words[values->count++] = value ? value : "";
    }
    return true;
}

static bool parse(hc_arguments *arguments, int count, char **words, hc_error *error) {
    struct option long_options[MAX_OPTIONS + 2] = {{"help", no_argument, NULL, HELP_CODE}};
    char letters[2 * MAX_OPTIONS + 4] = "-:h"; /* operands in order; no messages from getopt */
    size_t letter_count = strlen(letters);
    for (size_t i = 0; i < arguments->option_count; i++) {
        const hc_option *const option = &arguments->command->options[i];
        long_options[i + 1] =
            (struct option){option->name, option->value_name ? required_argument : no_argument,
                            NULL, FIRST_CODE + (int)i};
        if (option->letter) letters[letter_count++] = option->letter;
        if (option->letter && option->value_name) letters[letter_count++] = ':';
    }
    word_list *const operands = &arguments->operands;
    for (;;) {
        const char *const word = optind < count ? words[optind] : "";
        const int code = getopt_long(count, words, letters, long_options, NULL);
        if (code == -1) break;
        if (code == '?') return refuse_option(arguments, word, error);
        if (code == ':') return hc_refuse(error, "option '%s' needs a value", word);
        if (code == HELP_CODE)
            arguments->wants_help = true;
        else if (code == OPERAND_CODE)
            operands->words[operands->count++] = optarg;
        else if (!take_option(arguments, code, optarg, error))
            return false;
    }
    while (optind < count) operands->words[operands->count++] = words[optind++];
    return true;
}

static bool check_operands(const hc_arguments *arguments, hc_error *error) {
    const hc_command *const command = arguments->command;
    if (arguments->operands.count > command->max_operands)
        return hc_refuse(error, "unexpected argument '%s'; see 'hexcell %s --help'",
                         hc_operand(arguments, command->max_operands), command->name);
    if (arguments->operands.count < command->min_operands)
        return hc_refuse(error, "%s needs %s; see 'hexcell %s --help'", command->name,
                         command->operands, command->name);
    return true;
}

bool hc_command_execute(const hc_command *command, int count, char **words, hc_error *error) {
    hc_arena arena = {0};
    hc_arguments arguments = {.command = command, .option_count = hc_option_count(command)};
    size_t most_words = 0; /* in "-qqq", each letter counts */
    for (int i = 0; i < count; i++) most_words += strlen(words[i]) + 1;
    arguments.operands.words = HC_NEW(&arena, const char *, (size_t)count);
    for (size_t i = 0; i < arguments.option_count; i++)
        arguments.values[i].words = HC_NEW(&arena, const char *, most_words);

    bool done = arena.failed ? hc_out_of_memory(error) : parse(&arguments, count, words, error);
    if (done && arguments.wants_help)
        print_help(&arguments);
    else if (done)
        done = check_operands(&arguments, error) && command->run(&arguments, error);
    hc_arena_free(&arena);
    return done;
}
