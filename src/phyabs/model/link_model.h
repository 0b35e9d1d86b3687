#ifndef HC_PHYABS_MODEL_LINK_MODEL_H
#define HC_PHYABS_MODEL_LINK_MODEL_H
#include "base/random.h"
#include "base/tone_matrix.h"
#include "phyabs/abstraction/block_model.h"
#include "phyabs/model/audit.h"
#include "phyabs/repetition/virtual_channel.h"

/* The link-model seam: whether a transport block decodes. The abstraction judges every send. Some
 * blocks also go through the bit-exact chain, and each of those is entered in the audit. */

typedef struct {
    const char *name;
    hc_mapping mapping; /* of the abstraction, which link adaptation uses in every mode */
    bool bits_decide;   /* every block runs exactly, and its CRC is the verdict */
} hc_link_mode;

/* Each is NULL past the end. */
const hc_link_mode *hc_link_mode_at(size_t index);
const char *hc_link_mode_name(size_t index);

/* One send of a transport block, as it reached the receiver. */
typedef struct {
    /* After the receiver: modulation symbol i has sinr[i mod sinr_count], linear. */
    const float *sinr;
    size_t sinr_count;
    /* Or NULL. Real bits pass through it, while the abstraction goes on using `sinr`. */
    const hc_virtual_channel *virtual_channel;
    /* So many of the send's symbols, evenly spread, carry nothing, and the receiver knows which. */
    uint32_t erased_symbols;
} hc_reception;

/* What the receiver keeps between the sends of one transport block. Zero it for a new one. */
typedef struct {
    struct hc_held_bits *bits; /* while the block runs exactly and has not decoded */
    float luck;                /* uniform, drawn at the first send */
    hc_harq_memory memory;
} hc_soft_state;

/* One UE's random streams. They are apart so that an audit changes no result. */
typedef struct {
    hc_random luck, bits;
} hc_link_random;

typedef struct {
    bool decoded;
    float effective_sinr; /* of this send alone, with its erased symbols */
} hc_verdict;

typedef struct {
    const hc_link_mode *mode;
    const hc_link_table *table;
    double audit_fraction;
    uint32_t max_sends;
    hc_cpu_path cpu_path;
    size_t most_stream_tones; /* of a reception of streams.h; 0 if there will be none */
} hc_link_model_config;

/* One thread's model. A block's sends may come to different ones, as long as all still exist. */
typedef struct hc_link_model hc_link_model;

/* NULL when memory runs out. */
hc_link_model *hc_link_model_create(const hc_link_model_config *config, hc_arena *arena);
hc_verdict hc_link_model_decode(hc_link_model *model, const hc_block_model *format,
                                const hc_reception *reception, hc_soft_state *state,
                                hc_link_random *random);
/* For a block that is given up before its last send. */
void hc_link_model_abandon(hc_link_model *model, hc_soft_state *state);
/* False if memory has run out, or a reception was refused, since the start. */
bool hc_link_model_ok(const hc_link_model *model, hc_error *error);
hc_audit *hc_link_model_audit(hc_link_model *model);

#endif
