#ifndef HC_CORE_LINK_BLOCK_TRIALS_H
#define HC_CORE_LINK_BLOCK_TRIALS_H
#include "core/study/job.h"
#include "phyabs/abstraction/mcs.h"
#include "phyabs/link/link.h"

/* Real blocks through the real code, with HARQ, until an SNR point has its errors or its trials.
 * An experiment says how their symbols travel. */

typedef struct {
    hc_link *link;
    hc_soft_buffer *buffer;
    hc_block_format format;
    hc_harq_kind harq;
    double snr;
} hc_block_sender;

typedef struct {
    void *state;
    void (*draw)(void *state, hc_random_origin origin, uint32_t trial);
    /* Adds the block's send of this number to its buffer, and tells the SINRs that it met. */
    bool (*send)(void *state, const hc_block_sender *sender, uint32_t number, hc_random *noise,
                 hc_medium *met, hc_error *error);
} hc_block_route;

/* Measures and stores the job's point. */
bool hc_measure_blocks(hc_job *job, hc_block_route route, hc_error *error);

/* As in hc_link_experiment. */
double hc_blocks_work(const hc_scenario *scenario);
double hc_blocks_bytes(const hc_scenario *scenario);

#endif
