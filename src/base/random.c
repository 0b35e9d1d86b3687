#include "base/random.h"

#include <Random123/philox.h>
#include <string.h>

#include "base/units.h"

hc_random hc_random_stream(hc_random_origin origin, hc_random_purpose purpose, uint32_t entity,
                           uint32_t part) {
    return (hc_random){.key = {(uint32_t)origin.seed, (uint32_t)(origin.seed >> 32)},
                       .counter = {0, entity, (uint32_t)purpose << 24 | part, origin.drop}};
}

uint32_t hc_random_bits(hc_random *random) {
    if (random->words_left == 0) {
        const philox4x32_key_t key = {{random->key[0], random->key[1]}};
        philox4x32_ctr_t counter;
        memcpy(counter.v, random->counter, sizeof counter.v);
        const philox4x32_ctr_t block = philox4x32(counter, key);
        memcpy(random->words, block.v, sizeof random->words);
        random->counter[0]++;
        random->words_left = 4;
    }
    return random->words[4 - random->words_left--];
}

double hc_random_uniform(hc_random *random) { return (hc_random_bits(random) + 0.5) * 0x1p-32; }

uint32_t hc_random_below(hc_random *random, uint32_t count) {
    return (uint32_t)((uint64_t)hc_random_bits(random) * count >> 32);
}

/* Box-Muller. */
double hc_random_normal(hc_random *random) {
    const double radius = sqrt(-2.0 * log(hc_random_uniform(random)));
    return radius * cos(2.0 * HC_PI * hc_random_uniform(random));
}
