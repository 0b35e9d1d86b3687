#include "phyabs/model/link_model.h"

/* One draw serves all sends: a block that has failed once was unlucky, and stays so. */
static hc_decoding decode_by_table(const hc_block_model *format, const hc_reception *reception,
                                   hc_soft_state *state, hc_random *random) {
    if (state->memory.sends == 0) state->luck = (float)hc_random_uniform(random) * 0x1.fffffep-1F;
    const float error_probability =
        hc_block_receive(format, &state->memory, reception->sinr, reception->sinr_count);
    return (hc_decoding){state->luck >= error_probability, state->memory.last_sinr};
}

static const hc_link_model models[] = {{"eesm", decode_by_table}};

const hc_link_model *hc_link_model_at(size_t index) {
    return index < HC_COUNT(models) ? &models[index] : NULL;
}

const char *hc_link_model_name(size_t index) {
    return index < HC_COUNT(models) ? models[index].name : NULL;
}
