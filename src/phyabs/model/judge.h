#ifndef HC_PHYABS_MODEL_JUDGE_H
#define HC_PHYABS_MODEL_JUDGE_H
#include "phyabs/link/link.h"
#include "phyabs/link/stream_link.h"
#include "phyabs/model/link_model.h"

/* The inside of a link model, and the steps that every send takes: admit, then judge. Between them,
 * the symbols of a block that has `bits` travel to its soft buffer. */

/* Only blocks that have failed hold a soft buffer for long, so a few serve all HARQ processes. */
struct hc_held_bits {
    hc_soft_buffer *buffer;
    struct hc_held_bits *next_spare;
};

struct hc_link_model {
    hc_link_model_config config;
    hc_arena arena; /* grows with the soft buffers */
    hc_link *link;  /* NULL when no block runs exactly */
    hc_stream_receiver *stream_receiver;
    hc_stream_link *stream_link; /* NULL when no stream runs exactly */
    struct hc_held_bits *spare;
    hc_audit audit;
    hc_error fault;
};

/* Before a first send, draws the block's luck and whether it runs exactly. */
void hc_link_model_admit(hc_link_model *model, const hc_block_model *format, hc_soft_state *state,
                         hc_link_random *random);
/* `has_arrived` is false after a fault on the symbols' way. A soft buffer that is given back stays
 * as it is until the next admission. */
hc_verdict hc_link_model_judge(hc_link_model *model, const hc_block_model *format,
                               hc_stream_sinrs tones, uint32_t erased_symbols, bool has_arrived,
                               hc_soft_state *state);

#endif
