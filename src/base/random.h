#ifndef HC_BASE_RANDOM_H
#define HC_BASE_RANDOM_H
#include <stdint.h>

/* Counter-based random streams (Philox 4x32-10). A stream is named by seed, drop, purpose and
 * entity, and shares nothing with any other: results do not depend on threads or order of work. */

/* The values are part of every result: append only. */
typedef enum {
    HC_RANDOM_POSITION,
    HC_RANDOM_SHADOWING,
    HC_RANDOM_ATTACHMENT,
    HC_RANDOM_DOWNLINK_FADING,
    HC_RANDOM_UPLINK_FADING,
    HC_RANDOM_DOWNLINK_DECODING,
    HC_RANDOM_UPLINK_DECODING,
    HC_RANDOM_PAYLOAD,
    HC_RANDOM_NOISE,
    HC_RANDOM_LINK_CHANNEL,
    HC_RANDOM_REPETITION_PATTERN,
    HC_RANDOM_SIGNATURE,
    HC_RANDOM_TRAFFIC = 32,
    HC_RANDOM_VISITORS,
    HC_RANDOM_MOVEMENT,
    HC_RANDOM_MEASUREMENT,
    HC_RANDOM_CLUSTERS,
    HC_RANDOM_PATH_FEEDBACK,
    HC_RANDOM_CAMPING = 64,
} hc_random_purpose;

typedef struct {
    uint64_t seed;
    uint32_t drop;
} hc_random_origin;

typedef struct {
    uint32_t key[2], counter[4], words[4];
    uint32_t words_left;
} hc_random;

/* `part` tells apart several streams of one entity, such as a UE's links; it is below 2^24. */
hc_random hc_random_stream(hc_random_origin origin, hc_random_purpose purpose, uint32_t entity,
                           uint32_t part);
uint32_t hc_random_bits(hc_random *random);
/* In (0, 1), never either end. */
double hc_random_uniform(hc_random *random);
/* In 0 .. count - 1. */
uint32_t hc_random_below(hc_random *random, uint32_t count);
/* Mean 0, deviation 1. */
double hc_random_normal(hc_random *random);

#endif
