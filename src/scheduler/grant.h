#ifndef HC_SCHEDULER_GRANT_H
#define HC_SCHEDULER_GRANT_H
#include "phyabs/abstraction/block_model.h"
#include "phyabs/frame/block_set.h"

/* Leave to send one transport block in one sub-frame. */
typedef struct {
    hc_block_set blocks;
    const hc_block_model *format;
    uint32_t ue;
    uint16_t block_count;
    bool is_resend;
    bool is_pinned;            /* at the lowest or the highest MCS */
    bool may_raise, may_lower; /* the outer loop's offset, when the answer comes */
} hc_grant;

#endif
