#ifndef HC_PHYABS_ABSTRACTION_BUFFER_PARTS_H
#define HC_PHYABS_ABSTRACTION_BUFFER_PARTS_H
#include "phyabs/abstraction/block_model.h"
#include "phyabs/abstraction/mcs.h"

/* Which bits of a code block's circular buffer each send in hc_version_order carries. */
hc_buffer_parts hc_buffer_parts_of(const hc_block_format *format);

#endif
