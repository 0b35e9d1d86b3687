#include "base/units.h"
#include "layout/colouring.h"
#include "layout/hex_grid.h"
#include "support/testing.h"

#define ISD_M 500.0
enum { MOST_POINTS = 300, ADJACENT = 1000 };
static const uint32_t patterns[] = {3, 4, 7};

/* The coloured points, sites or cells' centres, and their squared distances in lattice steps. */
typedef struct {
    size_t count, conflicts;
    uint32_t pattern;
    uint8_t colours[MOST_POINTS], apart[MOST_POINTS][MOST_POINTS];
} map;

static hc_point centre_of(const hc_grid *grid, size_t cell, double reach_m) {
    const hc_point site = grid->sites[hc_cell_site(grid, cell)];
    const double azimuth_rad = hc_radians(hc_cell_azimuth_deg(grid, cell));
    return (hc_point){site.x_m + reach_m * cos(azimuth_rad), site.y_m + reach_m * sin(azimuth_rad)};
}

/* By trying the images one by one. */
static double squared_distance_m2(const hc_grid *grid, hc_point a, hc_point b) {
    const int reach = grid->config.wrap_around ? 2 : 0;
    double least = INFINITY;
    for (int i = -reach; i <= reach; i++)
        for (int j = -reach; j <= reach; j++) {
            const double x_m = a.x_m - b.x_m + i * grid->repeat[0].x_m + j * grid->repeat[1].x_m;
            const double y_m = a.y_m - b.y_m + i * grid->repeat[0].y_m + j * grid->repeat[1].y_m;
            if (x_m * x_m + y_m * y_m < least) least = x_m * x_m + y_m * y_m;
        }
    return least;
}

static void draw_map(map *made, hc_grid_config layout, hc_colouring_config config) {
    hc_arena arena = {0};
    const hc_grid *const grid = hc_grid_create(&layout, &arena);
    require(grid);
    const hc_colouring colouring = hc_colour_cells(grid, config, &arena);
    require(colouring.cell_colours);
    const bool fine = config.by_sector && layout.sectors == 3;
    const size_t cells_per_point = fine ? 1 : (size_t)layout.sectors;
    made->count = grid->cell_count / cells_per_point;
    made->conflicts = colouring.conflicts;
    made->pattern = config.pattern;
    hc_point centres[MOST_POINTS];
    for (size_t a = 0; a < made->count; a++) {
        centres[a] = centre_of(grid, a * cells_per_point, fine ? ISD_M / 3 : 0);
        made->colours[a] = colouring.cell_colours[a * cells_per_point];
        require(made->colours[a] < config.pattern);
        for (size_t k = 1; k < cells_per_point; k++)
            assert_int_equal(colouring.cell_colours[a * cells_per_point + k], made->colours[a]);
        for (size_t b = 0; b <= a; b++)
            made->apart[a][b] = made->apart[b][a] =
                (uint8_t)fmin(255, round(squared_distance_m2(grid, centres[a], centres[b]) *
                                         (fine ? 3 : 1) / (ISD_M * ISD_M)));
    }
    hc_arena_free(&arena);
}

static hc_grid_config wrapped(int32_t sites, int32_t sectors) {
    return (hc_grid_config){sites, sectors, ISD_M, true, 35};
}

static bool conflict(const map *on, size_t a, size_t b) {
    return on->colours[a] == on->colours[b] && on->apart[a][b] < on->pattern;
}

static void assert_counts(const map *on) {
    size_t conflicts = 0;
    for (size_t a = 0; a < on->count; a++)
        for (size_t b = 0; b < a; b++) conflicts += conflict(on, a, b);
    assert_int_equal(on->conflicts, conflicts);
}

static void assert_balance(const map *on) {
    size_t uses[7] = {0};
    for (size_t point = 0; point < on->count; point++) uses[on->colours[point]]++;
    const double share = (double)on->count / on->pattern;
    for (size_t colour = 0; colour < on->pattern; colour++)
        assert_near((double)uses[colour], share, 2 + share / 10);
}

TEST(a_colouring_is_exact_when_the_closed_form_says_so) {
    static map at;
    for (int32_t sites = 1; sites <= 100; sites++)
        for (size_t i = 0; hc_is_cluster_size(sites) && i < 4 * HC_COUNT(patterns); i++) {
            const hc_colouring_config config = {patterns[i / 4], i & 1};
            const hc_grid_config layout = {sites, 3, ISD_M, i & 2, 35};
            const bool exact = hc_has_exact_colouring(&layout, config);
            if (!exact && config.by_sector && sites > 25) continue; /* the slow searches */
            draw_map(&at, layout, config);
            assert_counts(&at);
            if (layout.wrap_around) assert_balance(&at);
            assert_int_equal(at.conflicts == 0, exact);
        }
}

TEST(in_pattern_7_the_six_neighbours_have_the_six_other_colours) {
    static map at;
    static const int32_t sizes[] = {7, 21, 28, 49, 63, 91};
    for (size_t i = 0; i < 2 * HC_COUNT(sizes); i++) {
        draw_map(&at, wrapped(sizes[i / 2], i % 2 ? 3 : 1), (hc_colouring_config){7, true});
        for (size_t a = 0; a < at.count; a++) {
            unsigned seen = 0;
            for (size_t b = 0; b < at.count; b++)
                if (at.apart[a][b] <= 1) seen += 1U << at.colours[b];
            assert_int_equal(seen, 0x7f);
        }
    }
}

TEST(pattern_3_by_sector_is_the_sector_index) {
    static map at;
    draw_map(&at, wrapped(19, 3), (hc_colouring_config){3, true});
    for (size_t cell = 0; cell < at.count; cell++) assert_int_equal(at.colours[cell], cell % 3);
}

static unsigned weight_with_earlier(const map *on, size_t point) {
    static const unsigned weights[] = {[1] = ADJACENT, [3] = 2, [4] = 1};
    unsigned sum = 0;
    for (size_t other = 0; other < point; other++)
        if (conflict(on, point, other)) sum += weights[on->apart[point][other]];
    return sum;
}

/* Branch and bound over the points from `point` on. Unused colours are alike: one is tried. */
static bool can_weigh_less(map *on, size_t point, uint8_t colours_used, unsigned limit) {
    if (point == on->count) return true;
    for (uint8_t colour = 0; colour <= colours_used && colour < on->pattern; colour++) {
        on->colours[point] = colour;
        const unsigned weight = weight_with_earlier(on, point);
        if (weight < limit &&
            can_weigh_less(on, point + 1, colours_used + (colour == colours_used), limit - weight))
            return true;
    }
    return false;
}

TEST(exhaustive_search_finds_nothing_better_in_small_clusters) {
    static map at;
    static const struct {
        int32_t sites;
        hc_colouring_config config;
    } cases[] = {{4, {3, false}},  {7, {3, false}}, {13, {3, false}}, {16, {3, false}},
                 {19, {3, false}}, {7, {4, false}}, {9, {4, false}},  {13, {4, false}},
                 {19, {4, false}}, {9, {7, false}}, {12, {7, false}}, {13, {7, false}},
                 {3, {4, true}},   {7, {4, true}},  {3, {7, true}},   {4, {7, true}}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        draw_map(&at, wrapped(cases[i].sites, 3), cases[i].config);
        unsigned weight = 0;
        for (size_t point = 0; point < at.count; point++) weight += weight_with_earlier(&at, point);
        assert_true(can_weigh_less(&at, 0, 0, weight + 1));
        if (can_weigh_less(&at, 0, 0, weight)) fail_test("case %zu is not the least", i);
    }
}

/* Each of 19 sites has the other 18 within two steps, so any two of one colour conflict. The fewest
 * pairs come from five colours on 3 sites and two on 2: 5 x 3 + 2 = 17. */
TEST(nineteen_sites_reach_the_bound_and_repeat) {
    static map at, again;
    draw_map(&at, wrapped(19, 1), (hc_colouring_config){7, false});
    assert_int_equal(at.conflicts, 17);
    for (size_t a = 0; a < at.count; a++)
        for (size_t b = 0; b < a; b++) assert_false(conflict(&at, a, b) && at.apart[a][b] == 1);
    draw_map(&again, wrapped(19, 3), (hc_colouring_config){7, false});
    assert_memory_equal(at.colours, again.colours, 19);
}

TEST(a_failed_arena_gives_no_colours) {
    hc_arena arena = {0};
    const hc_grid_config layout = wrapped(19, 3);
    const hc_grid *const grid = hc_grid_create(&layout, &arena);
    require(grid);
    arena.failed = true;
    assert_null(hc_colour_cells(grid, (hc_colouring_config){7, false}, &arena).cell_colours);
    hc_arena_free(&arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_colouring_is_exact_when_the_closed_form_says_so),
        cmocka_unit_test(in_pattern_7_the_six_neighbours_have_the_six_other_colours),
        cmocka_unit_test(pattern_3_by_sector_is_the_sector_index),
        cmocka_unit_test(exhaustive_search_finds_nothing_better_in_small_clusters),
        cmocka_unit_test(nineteen_sites_reach_the_bound_and_repeat),
        cmocka_unit_test(a_failed_arena_gives_no_colours),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
