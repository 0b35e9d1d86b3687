#ifndef HC_OUTPUT_REPORT_RECIPE_H
#define HC_OUTPUT_REPORT_RECIPE_H
#include "output/analysis/runs.h"

/* Scenario files and commands that give the runs again, in their order and with their labels.
 * Neighbouring runs that form a sweep share a command. */

typedef struct {
    const char *name, *yaml;
} hc_recipe_file;

typedef struct {
    hc_recipe_file *files;
    size_t file_count;
    const char *commands; /* a line each */
} hc_recipe;

hc_recipe hc_recipe_for(hc_results *results);

#endif
