#ifndef HC_CLI_DISPATCH_H
#define HC_CLI_DISPATCH_H
#include "base/error.h"

/* Runs the command that `words` (the program's arguments, its own name first) asks for. */
bool hc_dispatch(int count, char **words, hc_error *error);

#endif
