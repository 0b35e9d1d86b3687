#ifndef HC_PHYABS_LINK_LINK_H
#define HC_PHYABS_LINK_LINK_H
#include "base/random.h"
#include "phyabs/coding/code.h"
#include "phyabs/link/harq_kind.h"
#include "phyabs/repetition/symbol_kernels.h"
#include "phyabs/repetition/virtual_channel.h"

/* Carries transport blocks through the bit-exact chain:
 *     payload -> CRC, encoder, rate matcher -> scrambler -> QAM -> y = sqrt(SINR) x + n
 *             -> demapper -> soft buffer -> decoder -> CRC check
 * The receiver knows each SINR, and interference is Gaussian. A virtual channel may take the place
 * of the SINRs: it adds other cells' real symbols, and a detector.
 *
 *     hc_soft_buffer_start(buffer, code, transport, &payload_random, error);
 *     hc_link_harq_send(link, buffer, kind, ...) or hc_link_send(link, buffer, ...);  once or more
 *     hc_link_decode(link, buffer, code->default_iterations).passed
 *
 * Both objects allocate only for a block larger than any they have met. */

/* One transport block in flight, as a HARQ process holds it: its payload and all it received. */
typedef struct hc_soft_buffer hc_soft_buffer;

hc_soft_buffer *hc_soft_buffer_create(void);         /* NULL when memory runs out */
void hc_soft_buffer_destroy(hc_soft_buffer *buffer); /* accepts NULL */
/* Empties the buffer and draws a new payload. Refuses what the code's `shape` refuses. */
bool hc_soft_buffer_start(hc_soft_buffer *buffer, const hc_code *code, hc_transport transport,
                          hc_random *payload_random, hc_error *error);
/* Until the next start or call, each HARQ send loses so many symbols, and the receiver knows which.
 * They are evenly spread, and lie one symbol later in each send. */
void hc_soft_buffer_erase(hc_soft_buffer *buffer, uint32_t symbols);

/* One thread's working memory. It serves any number of soft buffers of its code, in any order. */
typedef struct hc_link hc_link;

typedef struct {
    bool passed;         /* every CRC */
    uint32_t bit_errors; /* in the payload */
    uint32_t iterations; /* summed over the code blocks */
} hc_link_outcome;

/* `path` is usually hc_cpu_chosen_path(). NULL when memory runs out. */
hc_link *hc_link_create(const hc_code *code, hc_cpu_path path);
void hc_link_destroy(hc_link *link); /* accepts NULL */

/* Sends the buffer's block once and adds what arrives to the buffer. Symbol i meets the linear
 * Es/N0 sinr[i mod n_tones], so one tone is AWGN. Refuses what hc_send_check refuses. */
bool hc_link_send(hc_link *link, hc_soft_buffer *buffer, hc_send send, const float *sinr,
                  size_t n_tones, hc_random *noise_random, hc_error *error);

/* What a send's symbols meet: the virtual channel if there is one, else the SINRs. */
typedef struct {
    const float *sinr;
    size_t tones;
    const hc_virtual_channel *virtual_channel;
} hc_medium;

/* The block's next send under `kind`. Refuses a kind or size other than its first send's. The ML
 * detector gives no symbols, so from its first use on Chase adds LLRs. */
bool hc_link_harq_send_through(hc_link *link, hc_soft_buffer *buffer, hc_harq_kind kind,
                               uint32_t symbols, uint32_t bits_per_symbol, hc_medium medium,
                               hc_random *noise_random, hc_error *error);
/* The same through SINRs. */
static inline bool hc_link_harq_send(hc_link *link, hc_soft_buffer *buffer, hc_harq_kind kind,
                                     uint32_t symbols, uint32_t bits_per_symbol, const float *sinr,
                                     size_t n_tones, hc_random *noise_random, hc_error *error) {
    return hc_link_harq_send_through(link, buffer, kind, symbols, bits_per_symbol,
                                     (hc_medium){sinr, n_tones, NULL}, noise_random, error);
}

/* The same send in two halves, for a caller who carries the symbols. Both go to one link, which may
 * serve other buffers between them. `sent` lasts until the link's next use; `received` is spoilt.
 */
bool hc_link_harq_transmit(hc_link *link, hc_soft_buffer *buffer, hc_harq_kind kind,
                           uint32_t symbols, uint32_t bits_per_symbol, hc_symbols *sent,
                           hc_error *error);
bool hc_link_harq_receive(hc_link *link, hc_soft_buffer *buffer, hc_equalised received,
                          hc_error *error);
/* Right after hc_link_decode: the symbols of that send, made again from the decoded bits. */
hc_symbols hc_link_rebuild(hc_link *link, const hc_soft_buffer *buffer);

/* The coded bits of the link's last send whose LLRs have the wrong sign. */
uint32_t hc_link_uncoded_errors(const hc_link *link);
/* What the receiver would now ask for, after at least one hc_link_harq_send: the
 * choice (link/harq.h) whose bits have the least mean |LLR| over all code blocks. */
uint32_t hc_soft_buffer_request(const hc_soft_buffer *buffer);
/* Decodes all that the buffer holds, after at least one send. A code block stops early once its
 * CRC passes. */
hc_link_outcome hc_link_decode(hc_link *link, const hc_soft_buffer *buffer,
                               uint32_t max_iterations);

#endif
