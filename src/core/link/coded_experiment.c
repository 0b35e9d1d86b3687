/* Real blocks whose symbols each meet the gain of one sub-carrier. */
#include "core/link/block_trials.h"
#include "core/link/experiment.h"
#include "core/link/link_channel.h"
#include "core/link/link_rules.h"

static void draw(void *channel, hc_random_origin origin, uint32_t trial) {
    hc_trial_channel_draw(channel, origin, trial);
}

static bool send(void *channel, const hc_block_sender *sender, uint32_t number, hc_random *noise,
                 hc_medium *met, hc_error *error) {
    *met = hc_trial_channel_medium(channel, number, sender->snr);
    return hc_link_harq_send_through(sender->link, sender->buffer, sender->harq,
                                     sender->format.symbols, sender->format.bits_per_symbol, *met,
                                     noise, error);
}

static bool compute(hc_job *job, hc_arena *arena, hc_error *error) {
    const hc_block_route route = {hc_trial_channel_create(job->scenario, arena), draw, send};
    return route.state ? hc_measure_blocks(job, route, error) : hc_out_of_memory(error);
}

static bool check(const hc_scenario *scenario, hc_error *error) {
    return hc_link_has_one_stream(&scenario->link, error) &&
           hc_link_needs_no_samples(&scenario->link, error);
}

const hc_link_experiment hc_coded_experiment = {.name = "coded",
                                                .sweeps_snr = true,
                                                .check = check,
                                                .work = hc_blocks_work,
                                                .bytes = hc_blocks_bytes,
                                                .compute = compute};
