#ifndef HC_CLI_RESULTS_H
#define HC_CLI_RESULTS_H
#include "cli/command.h"

/* Prints what `hexcell summary` does, for these runs of the database only. */
bool hc_print_summary(const char *path, const int64_t *run_ids, size_t count, hc_error *error);

#endif
