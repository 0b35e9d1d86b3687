#ifndef HC_PHYABS_ABSTRACTION_BLOCK_MODEL_H
#define HC_PHYABS_ABSTRACTION_BLOCK_MODEL_H
#include "phyabs/abstraction/link_table.h"
#include "phyabs/abstraction/mapping.h"
#include "phyabs/link/buffer_parts.h"

/* Whether a transport block decodes, from the SINRs that it met. All SINRs are linear. */

enum { HC_MAX_SENDS = 8 };
enum { HC_MIN_BLOCK_SYMBOLS = 72, HC_MAX_BLOCK_SYMBOLS = 1 << 18 };
enum { HC_BLOCK_STAGES = 4, HC_KEPT_TONES = 16 };

/* The decoder's view once it holds 1, 2, ... different sends. */
typedef struct {
    float beta;
    float median_sinr, slope; /* a code block fails with Q(slope (SINR - median) / sqrt(SINR)) */
} hc_block_stage;

/* One MCS on one number of modulation symbols. Read-only once made; it outlives the table. */
typedef struct {
    uint32_t payload_bits; /* TS 38.214 5.1.3.2, with N_RE = symbols */
    uint32_t symbols;
    uint8_t mcs, bits_per_symbol; /* mcs is the index in TS 38.214 table 5.1.3.1-1 */
    uint16_t code_blocks;
    hc_harq_kind harq;
    const hc_mapping_kernels *kernels;
    const hc_information_curve *information;
    hc_block_stage stages[HC_BLOCK_STAGES];
    hc_buffer_parts parts;
    hc_transport transport;
} hc_block_model;

/* Over the sends of each choice in hc_buffer_parts. */
typedef struct {
    float effective_sinr[HC_HARQ_CHOICES], mean_sinr[HC_HARQ_CHOICES];
} hc_choice_sums;

/* Over all sends, for bits that stay on their symbols. */
typedef struct {
    float effective_sinr, kept_effective_sinr, kept_sinr[HC_KEPT_TONES];
} hc_aligned_sums;

/* What the receiver holds of one transport block. Zero it for a new one. */
typedef struct {
    uint32_t sends;
    float error_probability;
    float last_sinr;     /* the effective SINR of the last send alone */
    float combined_sinr; /* and of all the sends, at the code rate that they give together */
    hc_choice_sums choices;
    hc_aligned_sums aligned;
} hc_harq_memory;

/* `position` counts through the table's MCSs. */
bool hc_block_model_init(hc_block_model *model, const hc_link_table *table, size_t position,
                         uint32_t symbols, hc_harq_kind harq, hc_mapping mapping, hc_error *error);

/* The SINR at which a first send of the whole transport block fails with probability `bler`.
 * Rounding the size up lifts a few blocks of MCS 27 and 28 above code rate 0.95, where a first
 * send is not decoded (TS 38.214 5.1.3): their threshold is about 1e30. */
float hc_block_threshold_sinr(const hc_block_model *model, double bler);

/* By the model's mapping (mapping.h). May read, and ignores, 16 floats past the end. */
float hc_block_effective_sinr(const hc_block_model *model, const float *sinr, size_t count);

/* Adds a send. Returns the probability that the block is still undecodable after all its sends so
 * far, which never rises: draw one uniform number per block, and compare it after each send.
 *     none    each send is a try of its own
 *     Chase   SINRs add
 *     others  SINRs add on bits that are sent again; new bits lower the code rate
 * The memory also keeps how the tones spread, without which a retransmission on a selective channel
 * can come out 4 dB too good. */
float hc_block_receive(const hc_block_model *model, hc_harq_memory *memory, const float *sinr,
                       size_t count);
/* The same where the tones' effective SINR is at hand. */
float hc_block_add_send(const hc_block_model *model, hc_harq_memory *memory, const float *sinr,
                        size_t count, float effective_sinr);
/* The block's error probability on one stage's curve. A first send is on stage 0. */
float hc_block_stage_error(const hc_block_model *model, size_t stage, float combined_sinr);

#endif
