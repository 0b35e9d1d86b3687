#ifndef HC_CORE_ENGINE_AIR_TONE_MAP_H
#define HC_CORE_ENGINE_AIR_TONE_MAP_H
#include "scheduler/coordination/regions.h"

/* Where logical blocks lie in frequency (the E-UTRA proposal, 2.3). The band is a row of chunks,
 * one block wide. The distributed blocks together take as many chunks, evenly spread, and each is a
 * comb over all of those. The localized blocks take the other chunks, in their order. */

/* Fills position[tone], a permutation of the band's tones. */
void hc_map_tones(const hc_regions *regions, size_t tones_per_block, uint16_t *position);

#endif
