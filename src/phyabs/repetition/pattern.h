#ifndef HC_PHYABS_REPETITION_PATTERN_H
#define HC_PHYABS_REPETITION_PATTERN_H
#include <stddef.h>
#include <stdint.h>

/* Where the G copies of a symbol lie. A unit is the G resources that carry one symbol. Of M units,
 * unit m has its copy g, both counted from 0, on resource: */
typedef enum {
    HC_REPETITION_CLUSTER, /* G m + g */
    HC_REPETITION_COMB,    /* M g + m */
    HC_REPETITION_RANDOM,  /* M g + p_g(m), with a fixed permutation p_g for each copy */
} hc_repetition_pattern;

enum { HC_MAX_REPETITION = 8 };

/* NULL past the end. */
const char *hc_repetition_pattern_name(size_t index);

/* Fills position[unit * factor + copy] with a permutation of 0 .. units * factor - 1. It depends on
 * the arguments alone, and so is the same in all cells. */
void hc_repetition_positions(hc_repetition_pattern pattern, uint32_t units, uint32_t factor,
                             uint32_t *position);

#endif
