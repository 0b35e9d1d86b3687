#include "base/lanes_complex.h"
#include "base/lanes_math.h"
#include "layout/fading/clustered/ray_kernels.h"

/* Two rays of every tap fill whole vectors. */
enum { ROW = 2 * HC_RAY_TAPS, CELL_STEP_MASK = (1 << HC_CELL_STEP_BITS) - 1 };
_Static_assert(ROW % HC_MAX_LANES == 0 && HC_RAY_PLACES % ROW == 0, "rows are whole vectors");

static inline hc_vf turns_of(hc_vu fraction) { return hc_vf_from_int((hc_vi)fraction) * 0x1p-32F; }

static inline hc_vf amplitude_of(hc_vu word) { return hc_vf_from_bits(word & HC_AMPLITUDE_MASK); }

/* exp(j 2 pi turns) for |turns| <= 1/2, by Chebyshev fits: error below 5e-5. */
static inline hc_vc phasor(hc_vf turns) {
    const hc_vf square = turns * turns;
    hc_vf re = hc_vf_fma(square, hc_vf_set(45.621051F), hc_vf_set(-82.390806F));
    hc_vf im = hc_vf_fma(square, hc_vf_set(32.768903F), hc_vf_set(-74.470978F));
    re = hc_vf_fma(square, re, hc_vf_set(64.671442F));
    im = hc_vf_fma(square, im, hc_vf_set(81.365499F));
    re = hc_vf_fma(square, re, hc_vf_set(-19.730942F));
    im = hc_vf_fma(square, im, hc_vf_set(-41.331123F));
    return (hc_vc){hc_vf_fma(square, re, hc_vf_set(0.99995902F)),
                   turns * hc_vf_fma(square, im, hc_vf_set(6.2830541F))};
}

static inline hc_vf within_half_turn(hc_vf turns) { return turns - hc_vf_round(turns); }

static inline hc_vf azimuth_of(hc_vu departure, float direct_turns) {
    return within_half_turn(turns_of(departure << 16) + direct_turns);
}

static void mount(hc_rays *rays, float azimuth_turns, float spacing_wavelengths) {
    for (size_t i = 0; i < HC_RAY_PLACES; i += HC_LANES) {
        const hc_vf sine = phasor(azimuth_of(hc_vu_load(rays->departure + i), azimuth_turns)).im;
        const hc_vu step =
            (hc_vu)hc_vi_truncate(hc_vf_round(sine * (spacing_wavelengths * (CELL_STEP_MASK + 1))));
        hc_vu_store(rays->wave + i, (hc_vu_load(rays->wave + i) & ~(uint32_t)CELL_STEP_MASK) |
                                        (step & CELL_STEP_MASK));
    }
}

static inline hc_vf loss_at(hc_vf azimuth_turns, hc_ray_pattern pattern) {
    return hc_vf_min(azimuth_turns * azimuth_turns * pattern.curvature, hc_vf_set(pattern.most));
}

static void aim(hc_rays *rays, hc_ray_pattern pattern) {
    const hc_vf direct_loss = loss_at(within_half_turn(hc_vf_set(pattern.azimuth_turns)), pattern);
    for (size_t i = 0; i < HC_RAY_PLACES; i += HC_LANES) {
        const hc_vu departure = hc_vu_load(rays->departure + i);
        const hc_vf loss = loss_at(azimuth_of(departure, pattern.azimuth_turns), pattern);
        const hc_vu amplitude =
            hc_vf_bits(amplitude_of(departure) * hc_vf_exp2(direct_loss - loss));
        hc_vu_store(rays->wave + i, ((amplitude + HC_AMPLITUDE_ROUNDING) & HC_AMPLITUDE_MASK) |
                                        (hc_vu_load(rays->wave + i) & ~HC_AMPLITUDE_MASK));
    }
}

static inline hc_vu phase_over(hc_vu arrival, hc_displacement displacement) {
    return (hc_vu)((hc_vi)arrival >> 16) * displacement.along +
           (hc_vu)((hc_vi)(arrival << 16) >> 16) * displacement.across;
}

typedef struct {
    float re[ROW], im[ROW];
} row_sum;

/* With constant antenna counts, the sums stay in registers. */
HC_INLINE void sum_column(const hc_rays *rays, const hc_ray_arrays *arrays, size_t cell_antennas,
                          size_t ue_antennas, hc_displacement travelled, size_t column,
                          row_sum *rows) {
    hc_vc sums[HC_MAX_ANTENNAS][HC_MAX_ANTENNAS];
    for (size_t c = 0; c < cell_antennas; c++)
        for (size_t u = 0; u < ue_antennas; u++) sums[c][u] = (hc_vc){hc_vf_set(0), hc_vf_set(0)};
    for (size_t i = column; i < HC_RAY_PLACES; i += ROW) {
        const hc_vu arrival = hc_vu_load(rays->arrival + i), wave = hc_vu_load(rays->wave + i);
        const hc_vu ue_step = phase_over(arrival, arrays->ue_step);
        const hc_vf amplitude = amplitude_of(wave);
        hc_vu first = (wave & ~(uint32_t)CELL_STEP_MASK) << 16;
        first += phase_over(arrival, travelled);
        for (size_t c = 0; c < cell_antennas; c++, first += wave << (32 - HC_CELL_STEP_BITS)) {
            hc_vu phase = first;
            for (size_t u = 0; u < ue_antennas; u++, phase += ue_step) {
                const hc_vc ray = phasor(turns_of(phase));
                sums[c][u] = (hc_vc){hc_vf_fma(amplitude, ray.re, sums[c][u].re),
                                     hc_vf_fma(amplitude, ray.im, sums[c][u].im)};
            }
        }
    }
    for (size_t c = 0; c < cell_antennas; c++)
        for (size_t u = 0; u < ue_antennas; u++) {
            row_sum *const row = &rows[c * arrays->cell.path_stride + u * arrays->ue.path_stride];
            hc_vf_store(row->re + column, sums[c][u].re);
            hc_vf_store(row->im + column, sums[c][u].im);
        }
}

static void sum(const hc_rays *rays, const hc_ray_arrays *arrays, hc_displacement travelled,
                hc_ray_taps *restrict taps) {
    const size_t cell_antennas = arrays->cell.count, ue_antennas = arrays->ue.count;
    _Alignas(64) row_sum rows[HC_MAX_ANTENNAS * HC_MAX_ANTENNAS];
    for (size_t column = 0; column < ROW; column += HC_LANES)
        if (cell_antennas == 2 && ue_antennas == 1)
            sum_column(rays, arrays, 2, 1, travelled, column, rows);
        else if (cell_antennas == 1 && ue_antennas == 2)
            sum_column(rays, arrays, 1, 2, travelled, column, rows);
        else
            sum_column(rays, arrays, cell_antennas, ue_antennas, travelled, column, rows);
    for (size_t path = 0; path < cell_antennas * ue_antennas; path++)
        for (size_t tap = 0; tap < HC_RAY_TAPS; tap++) {
            taps[path].re[tap] = rows[path].re[tap] + rows[path].re[tap + HC_RAY_TAPS];
            taps[path].im[tap] = rows[path].im[tap] + rows[path].im[tap + HC_RAY_TAPS];
        }
}

HC_INLINE void steer(const hc_rays *rays, const hc_ray_taps *taps, size_t paths, hc_vf tones,
                     float *response, size_t stride) {
    hc_vc sums[HC_MAX_ANTENNAS * HC_MAX_ANTENNAS];
    for (size_t path = 0; path < paths; path++) sums[path] = (hc_vc){hc_vf_set(0), hc_vf_set(0)};
    for (size_t tap = 0; tap < rays->tap_count; tap++) {
        const hc_vc advance = phasor(within_half_turn(tones * rays->turns_per_tone[tap]));
        for (size_t path = 0; path < paths; path++)
            sums[path] = hc_vc_add_conjugate_product(
                sums[path], (hc_vc){hc_vf_set(taps[path].re[tap]), hc_vf_set(taps[path].im[tap])},
                advance);
    }
    for (size_t path = 0; path < paths; path++) {
        hc_vf_store(response + 2 * path * stride, sums[path].re);
        hc_vf_store(response + (2 * path + 1) * stride, sums[path].im);
    }
}

static void respond(const hc_rays *rays, const hc_ray_taps *taps, const float *tone_offsets,
                    size_t tone_count, hc_tone_matrix response) {
    const size_t paths = (size_t)response.rows * response.columns;
    for (size_t tone = 0; tone < tone_count; tone += HC_LANES) {
        const hc_vf tones = hc_vf_load(tone_offsets + tone);
        if (paths == 2)
            steer(rays, taps, 2, tones, response.values + tone, response.stride);
        else
            steer(rays, taps, paths, tones, response.values + tone, response.stride);
    }
}

const hc_ray_kernels HC_TWIN(hc_ray_kernels) = {mount, aim, sum, respond};
