#include "phyabs/mimo/report_format.h"

#include "phyabs/mimo/reporter.h"

static uint8_t bits_to_choose(size_t choices) {
    uint8_t bits = 0;
    while (((size_t)1 << bits) < choices) bits++;
    return bits;
}

/* Without cancellation the order follows from the SINRs, and only the set of streams is named. */
static size_t stream_choices(const hc_mode *mode, uint32_t steps) {
    size_t choices = 1;
    for (uint32_t step = 0; step < steps; step++)
        choices = choices * (mode->rank - step) / (mode->kind == HC_MODE_ANY ? step + 1 : 1);
    return choices;
}

hc_report_format hc_report_format_of(const hc_mode_set *modes) {
    size_t open = 0, one_ue = 0;
    for (size_t i = 0; i < modes->count; i++) {
        open += modes->at[i].kind == HC_MODE_ALAMOUTI || modes->at[i].kind == HC_MODE_LAYERS;
        one_ue += modes->at[i].kind == HC_MODE_ONE_UE;
    }
    const size_t closed = modes->count - open;
    const uint8_t loop_bits = open && closed;
    hc_report_format format = {.open_loop = {0, open},
                               .one_ue = {open, one_ue},
                               .shared = {open + one_ue, closed - one_ue}};
    for (size_t i = 0; i < open; i++) {
        format.steps[i] = 1;
        format.band_bits[i] = (uint8_t)(loop_bits + bits_to_choose(open));
    }
    for (size_t i = open; i < modes->count; i++) {
        const hc_mode *const mode = &modes->at[i];
        const uint32_t most = i < format.shared.first ? mode->rank : modes->config.reported_streams;
        format.steps[i] = (uint8_t)(most < mode->rank ? most : mode->rank);
        format.band_bits[i] = loop_bits;
        format.subband_bits[i] = (uint8_t)(bits_to_choose(closed) +
                                           bits_to_choose(stream_choices(mode, format.steps[i])));
    }
    return format;
}

static uint32_t subband_bits(const hc_report_format *format, size_t mode, uint32_t cqi_bits) {
    return format->subband_bits[mode] + format->steps[mode] * cqi_bits;
}

uint32_t hc_report_bits(const hc_report_format *format, const hc_stream_report *reports,
                        size_t subbands, uint32_t cqi_bits) {
    uint32_t bits = format->band_bits[reports->mode];
    for (size_t i = 0; i < subbands; i++) bits += subband_bits(format, reports[i].mode, cqi_bits);
    return bits;
}

uint32_t hc_most_report_bits(const hc_mode_set *modes, size_t subbands, uint32_t cqi_bits) {
    const hc_report_format format = hc_report_format_of(modes);
    uint32_t most = 0;
    for (size_t mode = 0; mode < modes->count; mode++) {
        const uint32_t bits =
            format.band_bits[mode] + (uint32_t)subbands * subband_bits(&format, mode, cqi_bits);
        if (bits > most) most = bits;
    }
    return most;
}
