#ifndef HC_PHYABS_UTRA_SCALABLE_WAVEFORM_H
#define HC_PHYABS_UTRA_SCALABLE_WAVEFORM_H
#include "base/cpu.h"
#include "phyabs/utra/chips/signal.h"
#include "phyabs/utra/codes/ovsf.h"

/* Scalable UMTS by enhanced filtering. With a dilation N of 1, 2 or 4, only the chips with
 * n mod N = 0 are sent, and their pulse lasts N chips. Every row starts at such a chip. */

/* Keeps sample s where floor(s / M) mod N = 0, for M samples per chip, and zeroes the rest. */
void hc_chip_mask(size_t dilation, size_t samples_per_chip, hc_symbols samples);

/* As hc_spread_add, on each of the N codes C(SF, k xor q SF / N). Their sum is N times the masked
 * code. SF is at least N. */
void hc_spread_paired_add(hc_ovsf_code code, size_t dilation, float gain, hc_symbols symbols,
                          hc_symbols chips);

/* Only the first 1/N of the tree is usable, since the mask makes every other code one of those. */
static inline hc_ovsf_code hc_masked_tree_root(size_t dilation) {
    return (hc_ovsf_code){(uint32_t)dilation, 0};
}
/* That one. SF is at least N. */
static inline hc_ovsf_code hc_masked_twin(hc_ovsf_code code, size_t dilation) {
    return (hc_ovsf_code){code.factor, code.index % (code.factor / (uint32_t)dilation)};
}

typedef enum {
    HC_SHAPE_DIRECT,    /* all taps of the dilated filter, over chips and zeros alike */
    HC_SHAPE_POLYPHASE, /* only the taps that meet a sent chip */
    HC_SHAPE_DECIMATED  /* the taps of UMTS, clocked N times slower, and then an interpolator */
} hc_shaping_form;

enum { HC_SHAPED_SAMPLES_PER_CHIP = 4 };

/* Gives masked chips the dilated root-raised-cosine pulse, of unit energy. `samples` and `scratch`
 * have 4 for each chip, and sample 4 n is the centre of chip n. The forms agree except within
 * 2 N chips of the row's ends. */
void hc_shape_chips(hc_cpu_path path, hc_shaping_form form, size_t dilation, hc_symbols chips,
                    hc_symbols scratch, hc_symbols samples);

#endif
