#ifndef HC_LAYOUT_COLOURING_H
#define HC_LAYOUT_COLOURING_H
#include "layout/grid.h"

/* Reuse patterns on a hexagonal lattice. Its points are the sites, whose sectors share a colour, or
 * with `by_sector` and three sectors the cells' centres, ISD / 3 along each boresight. Two points
 * of one colour conflict when they are less than sqrt(pattern) lattice steps apart, across the
 * wrap-around if it is on. A point's own images do not count, as no cell disturbs itself.
 * The point x steps along one axis and y along the next has the exact colour
 *     3: 2 x + y mod 3 (by sector, the sector's index)     4: (x mod 2, y mod 2)
 *     7: x + 3 y mod 7, or its mirror image x + 5 y mod 7
 * Where none of them repeats with the cluster, a search lowers, in this order: the adjacent
 * conflicts; the others, with those at sqrt(3) steps counting twice as much as those at 2; and the
 * colours' unequal use. It gives the same colours every time, and proves no minimum. */

typedef struct {
    uint32_t pattern; /* 3, 4 or 7 colours */
    bool by_sector;
} hc_colouring_config;

typedef struct {
    const uint8_t *cell_colours; /* NULL when memory runs out */
    size_t conflicts;            /* pairs of points */
} hc_colouring;

hc_colouring hc_colour_cells(const hc_grid *grid, hc_colouring_config config, hc_arena *arena);
/* Whether there are no conflicts: without wrap-around, with fewer points than colours, or when the
 * pattern divides the number of points. */
bool hc_has_exact_colouring(const hc_grid_config *layout, hc_colouring_config config);

#endif
