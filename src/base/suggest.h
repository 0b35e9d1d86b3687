#ifndef HC_BASE_SUGGEST_H
#define HC_BASE_SUGGEST_H
#include <stddef.h>

/* Finds the known name nearest to a mistyped one. Start from `{.given = name}`, offer every known
 * name, then read `nearest`: NULL when none is near enough to be worth saying. */
typedef struct {
    const char *given, *nearest;
    size_t cost;
} hc_suggestion;

/* `name` must outlive the suggestion. */
void hc_suggestion_offer(hc_suggestion *suggestion, const char *name);

#endif
