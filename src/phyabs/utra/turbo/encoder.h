#ifndef HC_PHYABS_UTRA_TURBO_ENCODER_H
#define HC_PHYABS_UTRA_TURBO_ENCODER_H
#include <stddef.h>
#include <stdint.h>

/* The turbo code of TS 25.212 4.2.3.2, for one code block of K bits, held one to a byte. */

enum { HC_TURBO_MIN_BITS = 40, HC_TURBO_MAX_BITS = 5114, HC_TURBO_TAIL_STEPS = 3 };

static inline size_t hc_turbo_word_bits(size_t bits) { return 3 * bits + 12; }

/* Entry i is the input position of the second encoder's bit i. */
void hc_turbo_permutation(size_t bits, uint16_t *permutation);
/* Writes x, z, z' for each bit, then three tail pairs x, z of each encoder. */
void hc_turbo_encode(size_t bits, const uint16_t *permutation, const uint8_t *block, uint8_t *word);

#endif
