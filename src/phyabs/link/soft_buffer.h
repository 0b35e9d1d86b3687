#ifndef HC_PHYABS_LINK_SOFT_BUFFER_H
#define HC_PHYABS_LINK_SOFT_BUFFER_H
#include "phyabs/link/channel.h"
#include "phyabs/link/link.h"

/* The inside of a soft buffer, for link.c. */

typedef struct {
    hc_arena arena;
    size_t capacity;
    hc_equalised rows;
} hc_symbol_store;

/* Growing loses the contents. */
bool hc_symbol_store_reserve(hc_symbol_store *store, size_t count, hc_error *error);

struct hc_soft_buffer {
    hc_transport transport;
    hc_block_shape shape;
    hc_bulk_key payload_key, scrambling_key; /* each send draws the same bits from them again */
    hc_arena arena;
    size_t capacity;
    int16_t *soft;
    /* Under HARQ: */
    uint32_t sends, symbols, bits_per_symbol, erased_symbols;
    hc_harq_kind kind;
    hc_send latest;
    hc_symbol_store kept;
    bool has_bare_llrs; /* some send left no symbols to keep */
};

/* Sets `latest` to the next send. Refuses a kind or size other than the first send's. */
bool hc_soft_buffer_plan_send(hc_soft_buffer *buffer, hc_harq_kind kind, uint32_t symbols,
                              uint32_t bits_per_symbol, hc_error *error);
/* Counts that send, and gets ready for its LLRs. Under Chase, adds earlier symbols to `received`.
 */
bool hc_soft_buffer_accept(hc_soft_buffer *buffer, hc_equalised received, hc_error *error);

#endif
