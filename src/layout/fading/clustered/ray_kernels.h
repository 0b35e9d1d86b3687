#ifndef HC_LAYOUT_FADING_CLUSTERED_RAY_KERNELS_H
#define HC_LAYOUT_FADING_CLUSTERED_RAY_KERNELS_H
#include "base/tone_matrix.h"
#include "layout/fading/clustered/rays.h"

/* The taps of one path, an antenna pair. */
typedef struct {
    float re[HC_RAY_TAPS], im[HC_RAY_TAPS];
} hc_ray_taps;

/* A displacement of the UE, towards the site and to the left of that. Its product with a ray's
 * direction is a phase in 2^-32 turns, so both may wrap around and no run is too long. */
typedef struct {
    uint32_t along, across;
} hc_displacement;
#define HC_DISPLACEMENT_PER_WAVELENGTH (0x1p32 * HC_DIRECTION_UNIT)

typedef struct {
    size_t count;
    size_t path_stride; /* from one antenna's paths to the next one's */
} hc_array_end;

typedef struct {
    hc_array_end cell, ue;
    hc_displacement ue_step; /* from one antenna to the next */
} hc_ray_arrays;

/* The cell's loss is min(curvature x (turns from the boresight)^2, most), in factors of 2 of the
 * amplitude. */
typedef struct {
    float azimuth_turns; /* of the direct path */
    float curvature, most;
} hc_ray_pattern;

typedef struct {
    /* Sets each ray's phase step between the cell's antennas: spacing x sin(azimuth). */
    void (*mount)(hc_rays *rays, float azimuth_turns, float spacing_wavelengths);
    /* Sets each ray's amplitude behind the pattern, relative to the direct path. */
    void (*aim)(hc_rays *rays, hc_ray_pattern pattern);
    /* Adds up the rays of each tap, for each path. */
    void (*sum)(const hc_rays *rays, const hc_ray_arrays *arrays, hc_displacement travelled,
                hc_ray_taps *taps);
    /* Each path's sum over taps of tap x exp(-j 2 pi f delay). Each tone's offset is in
     * spacings above the carrier; whole vectors of them are read. */
    void (*respond)(const hc_rays *rays, const hc_ray_taps *taps, const float *tone_offsets,
                    size_t tone_count, hc_tone_matrix response);
} hc_ray_kernels;

extern const hc_ray_kernels hc_ray_kernels_c, hc_ray_kernels_avx2, hc_ray_kernels_avx512;

#endif
