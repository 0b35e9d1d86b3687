#ifndef HC_PHYABS_MODEL_LINK_MODEL_H
#define HC_PHYABS_MODEL_LINK_MODEL_H
#include "base/random.h"
#include "base/tone_matrix.h"
#include "phyabs/abstraction/block_model.h"

/* The link-model seam: whether a transport block decodes. */

/* One send of a transport block, as it reached the receiver. */
typedef struct {
    /* At the antennas, from the send's lowest tone on: the wanted signal's channel and power, and
     * the covariance of all else, in units of the noise. */
    hc_tone_matrix channel, covariance;
    float power;
    /* After the receiver: modulation symbol i has sinr[i mod sinr_count], linear. */
    const float *sinr;
    size_t sinr_count;
} hc_reception;

/* What the receiver keeps between the sends of one transport block. Zero it for a new one. */
typedef struct {
    hc_harq_memory memory;
    float luck; /* uniform, drawn at the first send */
} hc_soft_state;

typedef struct {
    bool decoded;
    float effective_sinr; /* of this send alone */
} hc_decoding;

typedef struct {
    const char *name;
    hc_decoding (*decode)(const hc_block_model *format, const hc_reception *reception,
                          hc_soft_state *state, hc_random *random);
} hc_link_model;

/* Each is NULL past the end. */
const hc_link_model *hc_link_model_at(size_t index);
const char *hc_link_model_name(size_t index);

#endif
