#include "base/lanes_math.h"
#include "phyabs/receiver/combiner.h"

static inline hc_vf add_power(hc_vf sum, hc_power_row source, size_t tone) {
    return hc_vf_fma(hc_vf_set(source.gain), hc_vf_load(source.row + tone), sum);
}

static void sum_powers(const hc_power_row *sources, size_t source_count, size_t tones, float *sum) {
    for (size_t tone = 0; tone < tones; tone += HC_LANES) {
        hc_vf part[4] = {0}; /* four chains hide the latency */
        size_t source = 0;
        for (; source + 4 <= source_count; source += 4)
            for (size_t k = 0; k < 4; k++) part[k] = add_power(part[k], sources[source + k], tone);
        for (; source < source_count; source++) part[0] = add_power(part[0], sources[source], tone);
        hc_vf_store(sum + tone, (part[0] + part[1]) + (part[2] + part[3]));
    }
}

static void add_level(float *row, float level, size_t tones) {
    for (size_t tone = 0; tone < tones; tone += HC_LANES)
        hc_vf_store(row + tone, hc_vf_load(row + tone) +
                                    hc_vf_first(tones - tone, hc_vf_set(level), hc_vf_set(0)));
}

HC_INLINE void start_all(size_t antennas, hc_tone_matrix covariance, const float *flat,
                         size_t tones) {
    const hc_vf zero = hc_vf_set(0);
    covariance.columns = (uint16_t)antennas;
    for (size_t tone = 0; tone < tones; tone += HC_LANES) {
        const hc_vf level = 1.0F + hc_vf_load(flat + tone);
        for (size_t i = 0; i < antennas; i++)
            for (size_t j = 0; j <= i; j++)
                hc_vc_store(covariance, i, j, tone, (hc_vc){i == j ? level : zero, zero});
    }
}

static void start_covariance(hc_tone_matrix covariance, const float *flat, size_t tones) {
    HC_WITH_ANTENNAS(covariance.rows, start_all, covariance, flat, tones);
}

HC_INLINE void add_outer_product(size_t antennas, hc_vc r[][HC_MAX_ANTENNAS], hc_vf power,
                                 hc_tone_matrix channel, size_t column, size_t tone) {
    hc_vc h[HC_MAX_ANTENNAS];
    for (size_t i = 0; i < antennas; i++) {
        h[i] = hc_vc_load(channel, i, column, tone);
        const hc_vc weighted = hc_vc_scale(h[i], power);
        for (size_t j = 0; j < i; j++)
            r[i][j] = hc_vc_add_conjugate_product(r[i][j], weighted, h[j]);
        r[i][i].re = hc_vc_add_dot(r[i][i].re, weighted, h[i]);
    }
}

HC_INLINE void add_all(size_t antennas, hc_tone_matrix covariance, hc_tone_matrix channels,
                       const hc_power_row *powers, size_t count, size_t tones) {
    covariance.columns = channels.rows = (uint16_t)antennas;
    for (size_t tone = 0; tone < tones; tone += HC_LANES) {
        const hc_vf inside = hc_vf_first(tones - tone, hc_vf_set(1), hc_vf_set(0));
        hc_vc r[HC_MAX_ANTENNAS][HC_MAX_ANTENNAS];
        hc_load_covariance(antennas, covariance, tone, r);
        for (size_t k = 0; k < count; k++) {
            const hc_vf power = inside * powers[k].gain * hc_vf_load(powers[k].row + tone);
            for (size_t column = 0; column < channels.columns; column++)
                add_outer_product(antennas, r, power, hc_tone_matrix_at(channels, k), column, tone);
        }
        hc_store_covariance(antennas, covariance, tone, r);
    }
}

static void add_interferers(hc_tone_matrix covariance, hc_tone_matrix channels,
                            const hc_power_row *powers, size_t count, size_t tones) {
    HC_WITH_ANTENNAS(covariance.rows, add_all, covariance, channels, powers, count, tones);
}

HC_INLINE void add_one(size_t antennas, hc_tone_matrix covariance, hc_stream stream, size_t tones) {
    covariance.columns = (uint16_t)antennas;
    for (size_t tone = 0; tone < tones; tone += HC_LANES) {
        const hc_vf power = hc_vf_first(tones - tone, hc_vf_set(stream.power), hc_vf_set(0));
        hc_vc r[HC_MAX_ANTENNAS][HC_MAX_ANTENNAS];
        hc_load_covariance(antennas, covariance, tone, r);
        add_outer_product(antennas, r, power, stream.channel, stream.column, tone);
        hc_store_covariance(antennas, covariance, tone, r);
    }
}

static void add_stream(hc_tone_matrix covariance, const hc_stream *stream, size_t tones) {
    HC_WITH_ANTENNAS(covariance.rows, add_one, covariance, *stream, tones);
}

HC_INLINE void add_each(size_t antennas, hc_tone_matrix covariance, hc_tone_matrix channels,
                        const hc_narrow_source *sources, size_t count) {
    channels.rows = (uint16_t)antennas;
    for (size_t k = 0; k < count; k++)
        for (size_t column = 0; column < sources[k].antennas; column++)
            add_one(antennas, hc_tone_matrix_from(covariance, sources[k].first_tone),
                    (hc_stream){hc_tone_matrix_at(channels, k), column, sources[k].power},
                    sources[k].tone_count);
}

static void add_narrow(hc_tone_matrix covariance, hc_tone_matrix channels,
                       const hc_narrow_source *sources, size_t count) {
    HC_WITH_ANTENNAS(covariance.rows, add_each, covariance, channels, sources, count);
}

static void sound(hc_tone_matrix channel, float power, const float *disturbance, size_t tones,
                  float *sinr) {
    const float column_power = power / (float)channel.columns;
    for (size_t tone = 0; tone < tones; tone += HC_LANES) {
        hc_vf gain = hc_vf_set(0);
        for (size_t i = 0; i < channel.rows; i++)
            for (size_t column = 0; column < channel.columns; column++)
                gain += hc_vc_norm(hc_vc_load(channel, i, column, tone));
        hc_vf_store(sinr + tone, column_power * gain / hc_vf_load(disturbance + tone));
    }
}

/* As mean(sinr / (1 + sinr)) / mean(1 / (1 + sinr)), which keeps its precision at low SINR. */
static float despread(const float *sinr, size_t tones) {
    const hc_vf zero = hc_vf_set(0);
    hc_lane_sum signal = {0}, error = {0};
    for (size_t tone = 0; tone < tones; tone += HC_LANES) {
        const hc_vf ratio = hc_vf_first(tones - tone, hc_vf_load(sinr + tone), zero);
        const hc_vf squared_error = hc_vf_first(tones - tone, 1.0F / (1.0F + ratio), zero);
        hc_lane_sum_add(&signal, tone, ratio * squared_error);
        hc_lane_sum_add(&error, tone, squared_error);
    }
    return hc_lane_sum_total(&signal) / hc_lane_sum_total(&error);
}

static void log2_one_plus(const float *ratio, size_t tones, float *result) {
    for (size_t tone = 0; tone < tones; tone += HC_LANES)
        hc_vf_store(result + tone, hc_vf_log2(1.0F + hc_vf_load(ratio + tone)));
}

static void quantise(const hc_cqi_quantiser *quantiser, size_t count, float *values) {
    for (size_t i = 0; i < count; i += HC_LANES) {
        const hc_vf mean = hc_vf_load(values + i);
        size_t level = (1U << quantiser->bits) - 1;
        hc_vf sinr = hc_vf_set(quantiser->level_sinr[level]);
        for (; level > 0; level--)
            sinr = hc_vf_if_less(mean, hc_vf_set(quantiser->level_start[level]),
                                 hc_vf_set(quantiser->level_sinr[level - 1]), sinr);
        hc_vf_store(values + i, sinr);
    }
}

const hc_receiver_kernels HC_TWIN(hc_receiver_kernels) = {
    .sum_powers = sum_powers,
    .add_level = add_level,
    .start_covariance = start_covariance,
    .add_interferers = add_interferers,
    .add_stream = add_stream,
    .add_narrow = add_narrow,
    .combine = HC_TWIN(hc_combine),
    .combine_alamouti = HC_TWIN(hc_combine_alamouti),
    .separate = HC_TWIN(hc_separate),
    .sound = sound,
    .despread = despread,
    .log2_one_plus = log2_one_plus,
    .quantise = quantise};
