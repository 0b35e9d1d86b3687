#ifndef HC_PHYABS_FRAME_CAMPING_GRID_H
#define HC_PHYABS_FRAME_CAMPING_GRID_H
#include "phyabs/frame/block_set.h"
#include "phyabs/frame/numerology.h"

/* Where a UE that is narrower than its cell may tune (R1-061705). */

typedef struct {
    int32_t subcarrier; /* from the carrier's centre */
    hc_span window;     /* of the carrier's blocks */
} hc_camp;

/* Writes the positions in rising order, and returns their number. A UE as wide as the carrier has
 * one; one whose window cannot be centred on the grid has none. */
size_t hc_camping_positions(const hc_numerology *numerology, uint32_t carrier_blocks,
                            uint32_t ue_blocks, hc_camp camps[HC_MAX_BLOCKS]);

/* Whether the UE's own DC sub-carrier carries data; it then lies in the window's middle block. */
static inline bool hc_dc_meets_data(const hc_numerology *numerology, hc_camp camp) {
    return camp.subcarrier != 0 && !numerology->reserves_dc;
}

/* Of two middle blocks, the one nearer to the carrier's centre. */
static inline size_t hc_dc_block(hc_camp camp) {
    return camp.window.first + (camp.window.count - (camp.subcarrier > 0)) / 2;
}

#endif
