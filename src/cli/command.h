#ifndef HC_CLI_COMMAND_H
#define HC_CLI_COMMAND_H
#include <stddef.h>
#include <stdint.h>

#include "base/error.h"

/* A command is one file, commands/NAME.c, that defines `const hc_command hc_command_NAME`. Its
 * help, its part of the man page and its shell completion all follow from that. */

typedef struct {
    const char *name;       /* without dashes; NULL ends a list */
    char letter;            /* or 0 */
    const char *value_name; /* NULL for a flag */
    const char *help;
    bool repeats;
} hc_option;

typedef struct hc_arguments hc_arguments;

typedef enum {
    HC_GROUP_SCENARIOS,
    HC_GROUP_RESULTS,
    HC_GROUP_LINK,
    HC_GROUP_SETUP,
    HC_GROUPS
} hc_command_group;

typedef struct {
    const char *name;
    hc_command_group group;
    const char *operands; /* as the usage line shows them, such as "DB SQL" */
    size_t min_operands, max_operands;
    const char *summary; /* one line */
    const char *details; /* for --help, or NULL */
    const hc_option *options;
    bool (*run)(const hc_arguments *arguments, hc_error *error);
} hc_command;

/* NULL when not given. */
const char *hc_operand(const hc_arguments *arguments, size_t index);
/* NULL when not given, and "" for a flag that is. */
const char *hc_option_value(const hc_arguments *arguments, const char *name);
/* Every value of an option that repeats, in order. */
const char *const *hc_option_values(const hc_arguments *arguments, const char *name, size_t *count);
/* These two leave `value` as it is when the option is not given. */
bool hc_option_integer(const hc_arguments *arguments, const char *name, int64_t min, int64_t max,
                       int64_t *value, hc_error *error);
/* `choices` ends with NULL. */
bool hc_option_choice(const hc_arguments *arguments, const char *name, const char *const *choices,
                      size_t *index, hc_error *error);

/* Up to the NULL name; 0 without options. */
size_t hc_option_count(const hc_command *command);

/* Parses the words after the command's name, then runs the command or prints its help. */
bool hc_command_execute(const hc_command *command, int count, char **words, hc_error *error);

#endif
