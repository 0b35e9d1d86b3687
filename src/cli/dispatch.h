#ifndef HC_CLI_DISPATCH_H
#define HC_CLI_DISPATCH_H
#include "cli/command.h"

/* In order of name, then NULL. */
extern const hc_command *const hc_commands[];
extern const char *const hc_group_titles[HC_GROUPS];

/* Runs the command that `words` (the program's arguments, its own name first) asks for. */
bool hc_dispatch(int count, char **words, hc_error *error);

#endif
