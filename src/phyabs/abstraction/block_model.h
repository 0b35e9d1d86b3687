#ifndef HC_PHYABS_ABSTRACTION_BLOCK_MODEL_H
#define HC_PHYABS_ABSTRACTION_BLOCK_MODEL_H
#include "phyabs/abstraction/link_table.h"

/* Whether a transport block decodes, from the SINRs that it met. All SINRs are linear. */

typedef enum { HC_HARQ_NONE, HC_HARQ_CHASE, HC_HARQ_IR } hc_harq_kind;
enum { HC_MAX_SENDS = 8 };

/* One MCS on one number of modulation symbols. Read-only once made, and independent of the table.
 */
typedef struct {
    uint32_t payload_bits; /* TS 38.214 5.1.3.2, with N_RE = symbols */
    uint32_t symbols;
    uint8_t mcs, bits_per_symbol;
} hc_block_model;

/* What the receiver holds of one transport block. Zero it for a new one. */
typedef struct {
    uint32_t sends;
} hc_harq_memory;

bool hc_block_model_init(hc_block_model *model, const hc_link_table *table, size_t mcs,
                         uint32_t symbols, hc_harq_kind harq, hc_error *error);

/* The SINR at which a first send of the whole transport block fails with probability `bler`.
 * Rounding the size up lifts a few blocks of the highest MCS above code rate 0.95, where a first
 * send is not decoded (TS 38.214 5.1.3): their threshold is about 1e30. */
float hc_block_threshold_sinr(const hc_block_model *model, double bler);

/* EESM: -beta ln(mean(exp(-sinr / beta))). May read, and ignores, 16 floats past the end. */
float hc_block_effective_sinr(const hc_block_model *model, const float *sinr, size_t count);

/* Adds a send. Returns the probability that the block is still undecodable after all its sends so
 * far, which never rises: draw one uniform number per block, and compare it after each send. */
float hc_block_error_probability(const hc_block_model *model, hc_harq_memory *memory,
                                 float effective_sinr);

#endif
