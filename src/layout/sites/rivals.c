#include "layout/sites/rivals.h"

#include "base/units.h"
#include "layout/colour_search.h"
#include "layout/sites/site_list.h"

enum { USUAL_WEIGHT = 256, GREATEST_WEIGHT = 1 << 16 };

/* A cell's centre lies a third of its site's spacing along the boresight, as among hexagons. */
static hc_point centre_of(const hc_grid *grid, const hc_cell *cell) {
    const hc_point site = grid->sites[cell->site];
    if (isnan(cell->azimuth_deg)) return site;
    const double length_m = grid->site_count > 1 ? grid->config.list->spacing_m[cell->site] / 3 : 1;
    return (hc_point){site.x_m + length_m * cos(hc_radians(cell->azimuth_deg)),
                      site.y_m + length_m * sin(hc_radians(cell->azimuth_deg))};
}

static bool are_rivals(const hc_rivals *of, uint32_t other) {
    for (size_t i = 0; i < of->count; i++)
        if (of->points[i] == other) return true;
    return false;
}

static void add_nearest(const hc_point *points, size_t count, uint32_t point, size_t wanted,
                        hc_rivals *rivals) {
    struct {
        double square;
        uint32_t point;
    } nearest[HC_MAX_RIVALS + 1];
    size_t found = 0;
    for (uint32_t other = 0; other < count; other++) {
        if (other == point) continue;
        const double x = points[other].x_m - points[point].x_m,
                     y = points[other].y_m - points[point].y_m, square = 1 + x * x + y * y;
        size_t place = found;
        for (; place > 0 && square < nearest[place - 1].square; place--)
            nearest[place] = nearest[place - 1];
        nearest[place].square = square;
        nearest[place].point = other;
        found += found < wanted;
    }
    for (size_t i = 0; i < found; i++) {
        hc_rivals *const own = &rivals[point], *const other = &rivals[nearest[i].point];
        if (own->count == HC_MAX_RIVALS || other->count == HC_MAX_RIVALS ||
            are_rivals(own, nearest[i].point))
            continue;
        const double closeness = nearest[found > 2 ? 2 : found - 1].square / nearest[i].square;
        const uint32_t weight =
            (uint32_t)fmin(ceil(USUAL_WEIGHT * closeness * closeness), GREATEST_WEIGHT);
        hc_add_rival(own, nearest[i].point, weight);
        hc_add_rival(other, point, weight);
    }
}

/* Each point takes the colour that costs least beside those before it. */
static void colour_greedily(const hc_rivals *rivals, size_t count, uint32_t pattern,
                            uint8_t *colours) {
    for (size_t point = 0; point < count; point++) {
        uint64_t cost[HC_MAX_COLOURS] = {0};
        for (size_t i = 0; i < rivals[point].count; i++)
            if (rivals[point].points[i] < point)
                cost[colours[rivals[point].points[i]]] += rivals[point].weights[i];
        colours[point] = (uint8_t)(point % pattern);
        for (uint32_t colour = 0; colour < pattern; colour++)
            if (cost[colour] < cost[colours[point]]) colours[point] = (uint8_t)colour;
    }
}

static bool colour_points(const hc_grid *grid, hc_colouring_config config, uint8_t *colours,
                          hc_arena *scratch) {
    const size_t count = config.by_sector ? grid->cell_count : grid->site_count;
    hc_point *const points = HC_NEW(scratch, hc_point, count);
    hc_rivals *const rivals = HC_NEW(scratch, hc_rivals, count);
    if (scratch->failed) return false;
    for (size_t i = 0; i < count; i++)
        points[i] = config.by_sector ? centre_of(grid, &grid->cells[i]) : grid->sites[i];
    for (uint32_t i = 0; i < count; i++)
        add_nearest(points, count, i, config.pattern > 4 ? 12 : 6, rivals);
    colour_greedily(rivals, count, config.pattern, colours);
    return hc_search_colours(rivals, count, config.pattern, colours, scratch);
}

hc_colouring hc_colour_real_cells(const hc_grid *grid, hc_colouring_config config,
                                  hc_arena *arena) {
    uint8_t *const of_points = HC_NEW(arena, uint8_t, grid->cell_count);
    uint8_t *const of_cells = HC_NEW(arena, uint8_t, grid->cell_count);
    hc_arena scratch = {0};
    if (!arena->failed && !colour_points(grid, config, of_points, &scratch)) arena->failed = true;
    hc_arena_free(&scratch);
    if (arena->failed) return (hc_colouring){0};
    for (size_t cell = 0; cell < grid->cell_count; cell++)
        of_cells[cell] = of_points[config.by_sector ? cell : hc_cell_site(grid, cell)];
    return (hc_colouring){.cell_colours = of_cells};
}
