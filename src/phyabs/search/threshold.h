#ifndef HC_PHYABS_SEARCH_THRESHOLD_H
#define HC_PHYABS_SEARCH_THRESHOLD_H
#include <stdint.h>

/* The length that a sum of unit phasors with independent, uniform phases exceeds with the given
 * probability: Pearson's random walk. For 9 to 600 steps, and probabilities down to 1e-11. */
double hc_random_walk_threshold(uint32_t steps, double probability);

#endif
