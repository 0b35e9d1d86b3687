#ifndef HC_PHYABS_ABSTRACTION_MEASURE_TEST_CHANNEL_H
#define HC_PHYABS_ABSTRACTION_MEASURE_TEST_CHANNEL_H
#include "base/random.h"
#include "layout/fading/delay_profile.h"
#include "phyabs/abstraction/block_model.h"

/* The SINRs that the sends of a block meet, up to a common gain. */

enum { HC_TEST_MAX_TONES = 48, HC_TEST_SYMBOL_STEP = 120 }; /* a multiple of each kind's tones */

typedef struct {
    size_t sends, tones;
    float sinr[HC_MAX_SENDS][HC_TEST_MAX_TONES + 16];
} hc_test_channel;

hc_test_channel hc_test_channel_awgn(size_t sends);
/* One send on Rayleigh fading, after maximum-ratio combining of 1 or 2 antennas. */
hc_test_channel hc_test_channel_single(const hc_delay_profile *profile, size_t tones,
                                       size_t antennas, bool interfered, hc_random *random);
/* Rayleigh fading as a cell's blocks meet it. `kind` counts through the combinations that the text
 * lists: 24 for one send, and 20 for more. */
hc_test_channel hc_test_channel_faded(const hc_delay_profile *profile, size_t kind, size_t sends,
                                      hc_random *random);
extern const char hc_test_channel_text[];

hc_test_channel hc_test_channel_scaled(const hc_test_channel *channel, double gain_db);
/* The gain at which the model has the block fail with probability `bler` after all the sends. */
double hc_test_channel_predict_db(const hc_test_channel *channel, const hc_block_model *model,
                                  double bler);

#endif
