#include "base/suggest.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

enum { MAX_LENGTH = 63 };

static bool same_letter(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

static size_t least(size_t a, size_t b) { return a < b ? a : b; }

/* Insertions, deletions, replacements and swaps of neighbours, ignoring letter case. */
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length) {
    unsigned char cost[MAX_LENGTH + 1][MAX_LENGTH + 1] = {{0}};
    for (size_t i = 0; i <= a_length; i++)
        for (size_t j = 0; j <= b_length; j++) {
            size_t best = i + j;
            if (i && j) {
                best = least(cost[i - 1][j], cost[i][j - 1]) + 1;
                best = least(best, cost[i - 1][j - 1] + (size_t)!same_letter(a[i - 1], b[j - 1]));
            }
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1]))
                best = least(best, cost[i - 2][j - 2] + (size_t)1);
            cost[i][j] = (unsigned char)best;
        }
    return cost[a_length][b_length];
}

void hc_suggestion_offer(hc_suggestion *suggestion, const char *name) {
    const size_t given_length = strlen(suggestion->given), length = strlen(name);
    if (given_length > MAX_LENGTH || length > MAX_LENGTH) return;
    const size_t edits = edit_distance(suggestion->given, given_length, name, length);
    /* A name that only lacks its unit or its section is nearer than any with two typing errors. */
    const bool is_part = given_length >= 3 && strstr(name, suggestion->given);
    if (!is_part && edits > 1 + given_length / 4) return;
    const size_t cost = is_part ? MAX_LENGTH + edits : edits * (MAX_LENGTH + 2);
    if (suggestion->nearest && cost >= suggestion->cost) return;
    suggestion->nearest = name;
    suggestion->cost = cost;
}
