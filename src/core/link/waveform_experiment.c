/* Real blocks as samples, through the chain of phyabs/waveform. */
#include "core/link/block_trials.h"
#include "core/link/experiment.h"
#include "core/link/link_config.h"
#include "core/link/waveform_config.h"

typedef struct {
    hc_chain *chain;
    uint32_t round_trip_subframes;
    hc_equalised received;
    float *sinr;
} route;

static void draw(void *state, hc_random_origin origin, uint32_t trial) {
    hc_chain_draw(((route *)state)->chain, origin, trial);
}

static bool send(void *state, const hc_block_sender *sender, uint32_t number, hc_random *noise,
                 hc_medium *met, hc_error *error) {
    const route *const at = state;
    hc_symbols sent;
    if (!hc_link_harq_transmit(sender->link, sender->buffer, sender->harq, sender->format.symbols,
                               sender->format.bits_per_symbol, &sent, error))
        return false;
    hc_chain_carry(at->chain, sent, number * at->round_trip_subframes, sender->snr, noise,
                   at->received);
    for (size_t i = 0; i < sent.count; i++)
        at->sinr[i] = at->received.gain[i] * at->received.gain[i];
    *met = (hc_medium){.sinr = at->sinr, .tones = sent.count};
    return hc_link_harq_receive(sender->link, sender->buffer, at->received, error);
}

static bool measure(hc_job *job, size_t symbols, hc_arena *arena, hc_error *error) {
    const hc_subframe_plan *const plan = hc_link_plan(job->scenario, true, arena);
    if (!plan) return hc_out_of_memory(error);
    const hc_chain_config config = hc_link_chain_config(job->scenario, plan);
    const uint32_t further_subframes = (uint32_t)((symbols - 1) / plan->data.count);
    route at = {.chain = hc_chain_create(&config, arena),
                .round_trip_subframes =
                    (uint32_t)job->scenario->phy.harq_round_trip_subframes + further_subframes,
                .received = {HC_NEW(arena, float, symbols), HC_NEW(arena, float, symbols),
                             HC_NEW(arena, float, symbols)},
                .sinr = HC_NEW(arena, float, symbols)};
    return arena->failed ? hc_out_of_memory(error)
                         : hc_measure_blocks(job, (hc_block_route){&at, draw, send}, error);
}

static bool compute(hc_job *job, hc_arena *arena, hc_error *error) {
    hc_block_format format;
    return hc_link_format(job->scenario, &format, error) &&
           measure(job, format.symbols, arena, error);
}

const hc_link_experiment hc_waveform_experiment = {.name = "waveform",
                                                   .sweeps_snr = true,
                                                   .check = hc_link_samples_suit,
                                                   .work = hc_blocks_work,
                                                   .bytes = hc_blocks_bytes,
                                                   .compute = compute};
