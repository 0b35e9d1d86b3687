#include "core/studies/code_hopping/chain.h"

#include <math.h>

#include "phyabs/utra/codes/scrambling.h"

typedef struct {
    hc_chip_channel *channel;
    hc_tdd_block *block;
    hc_symbols symbols;
    uint32_t midamble;
} sender;

struct hc_tdd_chain {
    const hc_tdd_link_plan *plan;
    hc_cpu_path path;
    double noise;
    uint32_t iterations;
    sender senders[HC_TDD_MAX_USERS];
    hc_ovsf_code allocated[HC_TDD_MAX_USERS];
    hc_tdd_user actual[HC_TDD_MAX_USERS], estimated[HC_TDD_MAX_USERS];
    hc_midambles *midambles;
    hc_joint_detector *detector;
    hc_symbols chips, antennas[HC_CHIP_MAX_ANTENNAS], detected;
    float *gain;
};

hc_tdd_chain *hc_tdd_chain_create(const hc_tdd_link_plan *plan, double snr, uint32_t iterations,
                                  hc_arena *arena) {
    hc_tdd_chain *const chain = HC_NEW(arena, hc_tdd_chain, 1);
    if (!chain) return NULL;
    const size_t antennas = plan->common.channel.format.antennas;
    chain->plan = plan;
    chain->path = hc_cpu_chosen_path();
    chain->noise = 1 / snr;
    chain->iterations = iterations;
    for (size_t user = 0; user < plan->common.grant_count; user++) {
        chain->senders[user].channel =
            hc_chip_channel_create(&plan->common.channel, chain->path, arena);
        chain->senders[user].block = hc_tdd_block_create(plan->formats[user], chain->path, arena);
    }
    chain->midambles = hc_midambles_create(plan->common.burst, antennas, arena);
    chain->detector =
        hc_joint_detector_create((hc_joint_rule)plan->config->detector, antennas, arena);
    chain->chips = hc_signal_alloc(arena, HC_SLOT_CHIPS);
    for (size_t antenna = 0; antenna < antennas; antenna++)
        chain->antennas[antenna] = hc_signal_alloc(arena, HC_SLOT_CHIPS);
    chain->detected = hc_signal_alloc(arena, plan->formats[0].symbols);
    chain->gain = HC_NEW(arena, float, plan->formats[0].symbols);
    return arena->failed ? NULL : chain;
}

static void respond(hc_tdd_chain *chain, size_t user, size_t slot) {
    const double middle =
        hc_tdd_slot_start_chips(&chain->plan->common, slot, 0) + HC_SLOT_CHIPS / 2.0;
    hc_chip_channel_respond(chain->senders[user].channel, middle, &chain->actual[user].response);
}

static void start_user(hc_tdd_chain *chain, size_t user, hc_random_origin origin, uint32_t number) {
    const hc_tdd_plan *const plan = &chain->plan->common;
    sender *const from = &chain->senders[user];
    hc_tdd_user *const actual = &chain->actual[user];
    hc_random fading = hc_random_stream(origin, HC_RANDOM_LINK_CHANNEL, number, (uint32_t)user);
    hc_random payload = hc_random_stream(origin, HC_RANDOM_PAYLOAD, number, (uint32_t)user);
    hc_chip_channel_draw(from->channel, &fading);
    hc_chip_channel_set_delay(from->channel, hc_tdd_draw_delay_chips(plan, &fading));
    from->symbols = hc_tdd_block_draw(from->block, &payload);
    actual->amplitude = 1;
    double gain = chain->plan->config->power_control ? 0 : 1;
    for (size_t slot = 0; chain->plan->config->power_control && slot < plan->slot_count; slot++) {
        respond(chain, user, slot);
        gain += hc_tdd_chip_power(actual) / (double)plan->slot_count;
    }
    const double factor = (double)hc_tdd_frame_symbols(plan, 1) / (double)from->symbols.count;
    actual->amplitude = 1 / sqrt(factor * gain);
}

static void send_burst(hc_tdd_chain *chain, size_t user, size_t slot, uint32_t cfn, uint32_t cell) {
    const hc_tdd_plan *const plan = &chain->plan->common;
    sender *const from = &chain->senders[user];
    hc_tdd_user *const actual = &chain->actual[user];
    const hc_tdd_burst_codes codes =
        hc_tdd_burst_codes_of(chain->plan, user, chain->allocated[user], slot, cfn);
    const size_t symbols = from->symbols.count / plan->slot_count;
    from->midamble = codes.midamble;
    actual->signature = hc_tdd_signature_of(codes.code, cell);
    hc_tdd_spread(plan->burst, &actual->signature, actual->amplitude,
                  hc_signal_part(from->symbols, slot * symbols, symbols), chain->chips);
    hc_midambles_write(chain->midambles, from->midamble, actual->amplitude, chain->chips);
    hc_chip_channel_add(from->channel, hc_tdd_slot_start_chips(plan, slot, 0), chain->chips,
                        chain->antennas);
    respond(chain, user, slot);
}

static const hc_tdd_user *estimate(hc_tdd_chain *chain) {
    const hc_tdd_link_plan *const plan = chain->plan;
    if (plan->config->estimation == HC_TDD_IDEAL_ESTIMATES) return chain->actual;
    hc_midambles_observe(chain->midambles, chain->antennas);
    for (size_t user = 0; user < plan->common.grant_count; user++) {
        hc_tdd_user *const estimated = &chain->estimated[user];
        estimated->signature = chain->actual[user].signature;
        estimated->amplitude = 1;
        hc_midambles_respond(chain->midambles, chain->senders[user].midamble,
                             hc_midamble_window_chips(&plan->midambles), chain->noise,
                             &estimated->response);
    }
    return chain->estimated;
}

static void cancel_midamble(hc_tdd_chain *chain, uint32_t midamble, const hc_tdd_user *user) {
    const hc_tdd_burst *const burst = chain->plan->common.burst;
    hc_chip_taps response = user->response;
    hc_midambles_write(chain->midambles, midamble, -user->amplitude, chain->chips);
    const hc_comb sent = {hc_signal_part(chain->chips, burst->field_chips, burst->midamble_chips),
                          -response.first_chip, 1};
    for (size_t antenna = 0; antenna < response.format.antennas; antenna++)
        hc_filter_add(chain->path, hc_chip_taps_row(&response, antenna), sent,
                      (hc_comb){chain->antennas[antenna], (ptrdiff_t)burst->field_chips, 1},
                      burst->midamble_chips + HC_TDD_MAX_TAPS);
}

static void receive_slot(hc_tdd_chain *chain, size_t slot) {
    const hc_tdd_plan *const plan = &chain->plan->common;
    const hc_tdd_users known = {estimate(chain), plan->grant_count};
    for (size_t user = 0; user < known.count; user++)
        cancel_midamble(chain, chain->senders[user].midamble, &known.users[user]);
    hc_joint_prepare(chain->detector, known, plan->burst->field_chips, chain->noise);
    const size_t symbols = chain->detected.count / plan->slot_count / 2;
    for (size_t field = 0; field < 2; field++) {
        const size_t first = (2 * slot + field) * symbols;
        hc_joint_detect(chain->detector, chain->antennas, hc_tdd_field_start(plan->burst, field), 0,
                        hc_signal_part(chain->detected, first, symbols), chain->gain + first);
    }
}

hc_tdd_frame_result hc_tdd_chain_run(hc_tdd_chain *chain, hc_random_origin origin,
                                     uint32_t number) {
    const hc_tdd_plan *const plan = &chain->plan->common;
    const int32_t given = chain->plan->config->cell_parameter;
    hc_random codes = hc_random_stream(origin, HC_RANDOM_SIGNATURE, number, 0);
    hc_random noise = hc_random_stream(origin, HC_RANDOM_NOISE, number, 0);
    hc_tdd_allocate(plan, &codes, chain->allocated);
    const uint32_t cell = hc_tdd_cycled(
        given == HC_AUTO ? hc_random_below(&codes, HC_TDD_CELL_PARAMETERS) : (uint32_t)given,
        number);
    hc_midambles_tune(chain->midambles, hc_tdd_basic_midamble(chain->plan, cell));
    for (size_t user = 0; user < plan->grant_count; user++) start_user(chain, user, origin, number);

    hc_tdd_sinrs assessed[HC_TDD_MAX_USERS] = {0};
    for (size_t slot = 0; slot < plan->slot_count; slot++) {
        for (size_t antenna = 0; antenna < plan->channel.format.antennas; antenna++)
            hc_signal_clear(chain->antennas[antenna]);
        for (size_t user = 0; user < plan->grant_count; user++)
            send_burst(chain, user, slot, number, cell);
        hc_chip_noise_add(chain->path, plan->channel.format, chain->noise, &noise, chain->antennas);
        receive_slot(chain, slot);
        if (chain->plan->config->audit)
            hc_joint_assess(chain->detector, (hc_tdd_users){chain->actual, plan->grant_count},
                            (hc_tdd_users){0}, chain->noise, assessed);
    }
    const hc_tdd_outcome outcome = hc_tdd_block_decode(chain->senders[0].block, chain->detected,
                                                       chain->gain, chain->iterations);
    for (size_t s = 0; s < chain->detected.count; s++) chain->gain[s] *= chain->gain[s];
    return (hc_tdd_frame_result){outcome, chain->gain, assessed[0]};
}
