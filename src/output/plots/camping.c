/* The windows of one drop's UEs across the band: a row for each, under a heading per capability. */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>

#include "output/analysis/drops.h"
#include "output/analysis/settings.h"
#include "output/analysis/study_tables.h"
#include "output/plots/categories.h"
#include "output/text/printable.h"

#define WINDOW "bandwidth_mhz, camping_subcarrier, window_low_mhz, camping_mhz, window_high_mhz"

typedef struct {
    double capability_mhz, low_mhz, camping_mhz, high_mhz;
    int64_t subcarrier, ues;
} window;

/* The windows of one capability, from the lowest position up. */
typedef struct {
    const window *windows;
    size_t count;
    int64_t ues, most_ues; /* in all, and on one window */
} group;

typedef struct {
    group *groups;
    size_t group_count;
    int64_t ues;
    double half_band_mhz;
} band;

typedef struct {
    double width, left, right, below, above, character;
    double row, least_row, group_height; /* rows shrink so that a group is no higher */
} measures;

typedef struct {
    hc_canvas canvas;
    measures size;
    hc_frame frame;
    const band *band;
} picture;

static bool on_paper(const picture *page) { return page->canvas.medium != HC_MEDIUM_TERMINAL; }

static void add_window(band *all, const window *next) {
    if (!all->group_count || next[-1].capability_mhz != next->capability_mhz)
        all->groups[all->group_count++].windows = next;
    group *const last = &all->groups[all->group_count - 1];
    last->count++;
    last->ues += next->ues;
    all->ues += next->ues;
    if (next->ues > last->most_ues) last->most_ues = next->ues;
    all->half_band_mhz = fmax(all->half_band_mhz, fmax(-next->low_mhz, next->high_mhz));
}

static band read_band(hc_results *results, const hc_stored_drop *drop) {
    const size_t most =
        (size_t)hc_sql_integer(drop->db, "SELECT count(*) + 1 FROM ues WHERE %s", drop->rows);
    window *next = HC_NEW(&results->arena, window, most);
    band all = {.groups = HC_NEW(&results->arena, group, most),
                .half_band_mhz = hc_drop_setting(drop, "carrier.bandwidth_mhz") / 2};
    if (!hc_sql_check_memory(drop->db, results->arena.failed)) return all;
    for (sqlite3_stmt *row = hc_sql_prepare(drop->db,
                                            "SELECT " WINDOW ", count(*) FROM ues WHERE %s AND "
                                            "window_high_mhz > window_low_mhz GROUP BY " WINDOW
                                            " ORDER BY " WINDOW " LIMIT %lld",
                                            drop->rows, (long long)most);
         hc_sql_next(drop->db, row); next++) {
        *next = (window){.capability_mhz = hc_sql_number_at(row, 0),
                         .subcarrier = sqlite3_column_int64(row, 1),
                         .low_mhz = hc_sql_number_at(row, 2),
                         .camping_mhz = hc_sql_number_at(row, 3),
                         .high_mhz = hc_sql_number_at(row, 4),
                         .ues = sqlite3_column_int64(row, 5)};
        add_window(&all, next);
    }
    return all;
}

static double row_height(const measures *size, const group *of) {
    return fmin(size->row, fmax(size->least_row, size->group_height / (double)of->count));
}

static double x_of(const picture *page, double mhz) {
    return page->frame.left + page->frame.width * (1 + mhz / page->band->half_band_mhz) / 2;
}

static void paint_box(const picture *page, hc_frame box, uint32_t rgb, double strength) {
    const hc_canvas *const canvas = &page->canvas;
    hc_text_printf(canvas->script,
                   "set object rectangle from screen %g,%g to screen %g,%g front "
                   "fillstyle solid 1 noborder fillcolor rgb ",
                   box.left / canvas->width, box.bottom / canvas->height,
                   (box.left + box.width) / canvas->width,
                   (box.bottom + box.height) / canvas->height);
    hc_canvas_add_colour(canvas, rgb, strength);
    hc_text_add(canvas->script, "\n");
}

/* The window, its position, and right of the band a bar as long as its number of UEs. */
static void paint_window(const picture *page, const group *of, const window *shown, double y,
                         double row) {
    const double height = 0.76 * row, bottom = y - height / 2, mark = 1.6, longest_bar = 34;
    const double left = x_of(page, shown->low_mhz);
    const double bar = longest_bar * (double)shown->ues / (double)of->most_ues;
    const uint32_t rgb = hc_category_colour(of - page->band->groups);
    paint_box(page, (hc_frame){left, bottom, x_of(page, shown->high_mhz) - left, height}, rgb, 0.5);
    paint_box(page, (hc_frame){x_of(page, shown->camping_mhz) - mark / 2, bottom, mark, height}, 0,
              1);
    paint_box(page, (hc_frame){page->frame.left + page->frame.width + 6, bottom, bar, height}, rgb,
              1);
}

static void type_window(const picture *page, const window *shown, double y) {
    const int first = (int)fmax(x_of(page, shown->low_mhz), page->frame.left + 1);
    const int last =
        (int)fmin(x_of(page, shown->high_mhz), page->frame.left + page->frame.width - 1);
    const int position = (int)x_of(page, shown->camping_mhz);
    hc_text marks = {0};
    for (int column = first; column <= last; column++)
        hc_text_add(&marks, column == position ? "#" : "=");
    hc_canvas_label(&page->canvas, hc_text_string(&marks), first, y, "left");
    hc_text_free(&marks);
}

static double percent_of(const picture *page, int64_t ues) {
    return 100 * (double)ues / (double)page->band->ues;
}

static void label_sides(const picture *page, const char *left, const char *right, double y) {
    const double gap = page->size.character;
    hc_canvas_label(&page->canvas, left, page->frame.left - gap, y, "right");
    hc_canvas_label(&page->canvas, right, page->canvas.width - 2 * gap, y, "right");
}

static void label_window(const picture *page, const window *shown, double y) {
    char index[24], share[48];
    snprintf(index, sizeof index, "%" PRId64, shown->subcarrier);
    snprintf(share, sizeof share, "%" PRId64 " (%.1f %%)", shown->ues,
             percent_of(page, shown->ues));
    label_sides(page, index, share, y);
}

/* From `top` down. Returns where it ends. Of thin rows, as many are labelled as have room. */
static double draw_group(const picture *page, size_t index, double top) {
    const group *const shown = &page->band->groups[index];
    const double row = row_height(&page->size, shown);
    const size_t labelled_every = (size_t)ceil(0.7 * page->size.row / row);
    char heading[96];
    snprintf(heading, sizeof heading, "%g MHz UEs: %" PRId64 " (%.1f %%) on %zu window%s",
             shown->windows->capability_mhz, shown->ues, percent_of(page, shown->ues), shown->count,
             shown->count == 1 ? "" : "s");
    hc_canvas_label(&page->canvas, heading, page->frame.left + page->size.character,
                    top - page->size.row / 2, "left front");
    top -= page->size.row;
    for (size_t i = 0; i < shown->count; i++) {
        const double y = top - ((double)i + 0.5) * row;
        if (on_paper(page))
            paint_window(page, shown, &shown->windows[i], y, row);
        else
            type_window(page, &shown->windows[i], y);
        if (i % labelled_every == 0) label_window(page, &shown->windows[i], y);
    }
    return top - (double)shown->count * row;
}

static picture lay_out(const hc_plot_request *request, const band *all, const char *title,
                       hc_text *script) {
    picture page = {.canvas = {.script = script, .medium = request->medium}, .band = all};
    const measures size = page.size =
        on_paper(&page)
            ? (measures){510, 62, 124, 38, 34, HC_CHARACTER_PT, 16, 1.5, 200}
            : (measures){fmax(request->terminal_columns, 64), 13, 17, 3.5, 3, 1, 1, 1, 1};
    double height = on_paper(&page) ? size.row / 4 : 1;
    for (const group *each = all->groups; each < all->groups + all->group_count; each++)
        height += size.row + (double)each->count * row_height(&size, each);
    page.canvas.width = fmax(size.width, ceil((double)(hc_text_width(title) + 4) * size.character));
    page.canvas.height = floor(size.below + height + size.above);
    page.frame =
        (hc_frame){size.left, size.below, page.canvas.width - size.left - size.right, height};
    return page;
}

static void draw(const picture *page, const char *title) {
    const hc_canvas *const canvas = &page->canvas;
    const double half_mhz = page->band->half_band_mhz, row = page->size.row;
    const double top = page->frame.bottom + page->frame.height;
    /* On a terminal, gnuplot places a frame's top as if the screen had one line less. */
    hc_frame frame = page->frame;
    if (!on_paper(page)) frame.height += top / (canvas->height - 1);
    hc_canvas_begin(canvas);
    hc_canvas_frame(canvas, frame);
    hc_canvas_x_axis(canvas, page->frame, (hc_range){-half_mhz, half_mhz});
    hc_text_printf(canvas->script, "set xrange [%g:%g]\nset yrange [0:1]\nunset ytics\n", -half_mhz,
                   half_mhz);
    hc_canvas_captions(canvas, page->frame, NULL, "Frequency from the carrier’s centre (MHz)", "",
                       0);
    hc_canvas_label(canvas, title, canvas->width / 2, top + row, "center");
    double y = on_paper(page) ? top : top - 0.5;
    label_sides(page, "Sub-carrier", "UEs", y - row / 2);
    for (size_t i = 0; i < page->band->group_count; i++) y = draw_group(page, i, y);
    hc_text_add(canvas->script, "plot -1\n"); /* below the axes */
}

bool hc_script_camping(hc_results *results, const hc_plot_request *request, hc_drop_choice choice,
                       hc_text *script, hc_error *error) {
    char id[24];
    if (!choice.run) {
        const double first = hc_sql_number(
            &results->db, "SELECT min(run_id) FROM ues JOIN run_params USING (run_id) "
                          "WHERE key = 'carrier.bandwidth_mhz' AND bandwidth_mhz < value");
        if (isnan(first))
            return hc_sql_ok(&results->db, error) &&
                   hc_check_unicast(results, NULL, "--camping", error) &&
                   hc_refuse(error,
                             "nothing to plot: no run has a finished drop with a UE narrower "
                             "than its carrier; set ues.bandwidth_mhz or ues.bandwidth_mix, "
                             "or run the preset camping");
        snprintf(id, sizeof id, "%.0f", first);
        choice.run = id;
    }
    hc_stored_drop drop;
    if (!hc_find_drop(results, choice, &drop, error)) return false;
    const band all = read_band(results, &drop);
    hc_text text = {0};
    hc_text_printf(&text, "%s, drop %" PRId64, drop.run->title, drop.id);
    const char *const title = hc_keep_text(results, &text);
    if (!hc_results_ok(results, script, error)) return false;
    if (!all.ues)
        return hc_refuse(error, "nothing to plot: run %" PRId64 " has no UEs yet", drop.run->id);
    const picture page = lay_out(request, &all, title, script);
    draw(&page, title);
    return hc_results_ok(results, script, error);
}
