#ifndef HC_SCHEDULER_GRANT_H
#define HC_SCHEDULER_GRANT_H
#include "phyabs/abstraction/block_model.h"
#include "phyabs/frame/block_set.h"

typedef enum {
    HC_ONE_STREAM,
    HC_LAYERS,    /* one codeword over several streams */
    HC_PAIR_HOST, /* two UEs on the host's blocks, each from its first antenna */
    HC_PAIR_GUEST
} hc_streams;

/* Of each one's usual power, so that a pair disturbs other cells as much as one UE. */
#define HC_PAIRED_POWER 0.5F

static inline bool hc_is_paired(hc_streams streams) { return streams >= HC_PAIR_HOST; }

enum { HC_TWELFTHS = 12 };

/* Leave to send one transport block in one sub-frame. */
typedef struct {
    hc_block_set blocks;
    const hc_block_model *format;
    uint32_t ue, partner; /* the other UE of a pair */
    hc_streams streams;
    float predicted_sinr; /* from the reports, without the outer loop; 0 before the first */
    uint16_t block_count;
    uint16_t twelfths; /* of blocks: each is shared equally among the grants on it */
    uint16_t repeats;  /* as in hc_plan */
    uint8_t phase;     /* of the regions */
    bool is_resend;
    bool is_pinned;            /* at the lowest or the highest MCS */
    bool may_raise, may_lower; /* the outer loop's offset, when the answer comes */
} hc_grant;

/* All that the scheduler needs to hear of a send. */
typedef struct {
    bool decoded, moves_offset, shared_blocks;
} hc_answer;

static inline hc_answer hc_answer_to(const hc_grant *grant, bool decoded) {
    return (hc_answer){decoded,
                       !grant->is_resend && (decoded ? grant->may_raise : grant->may_lower),
                       grant->streams != HC_ONE_STREAM};
}

/* What one block carries under a scheme with modes. */
typedef struct {
    uint8_t mode, used; /* a bit for each stream; a lone codeword has only the first */
    /* By stream: the UE, its grant's place among that UE's, and the step of its report. */
    uint8_t codeword[HC_MAX_ANTENNAS], step[HC_MAX_ANTENNAS];
    uint32_t holder[HC_MAX_ANTENNAS];
} hc_block_streams;

static inline bool hc_has_stream(uint8_t streams, size_t stream) { return streams >> stream & 1; }
static inline uint32_t hc_stream_count(uint8_t streams) {
    return (uint32_t)(0x4332322132212110U >> 4 * streams) & 7;
}

#endif
