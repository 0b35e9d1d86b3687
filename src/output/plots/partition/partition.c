/* The regions of the band against time: for each direction, a panel over its own legend. */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "output/analysis/settings.h"
#include "output/analysis/study_tables.h"
#include "output/database/schema.h"
#include "output/plots/categories.h"
#include "output/plots/legend.h"
#include "output/plots/partition/stack.h"
#include "output/text/printable.h"

enum { Y_TICK_CHARACTERS = 3, LABEL_PLACES = 41 };

typedef struct {
    double width, left, right, below, above, character, line;
    double most_per_block, most_height;
} measures;

typedef struct {
    hc_stack stack;
    hc_legend legend;
    hc_frame frame;
} panel;

static bool on_paper(const hc_canvas *canvas) { return canvas->medium != HC_MEDIUM_TERMINAL; }

static double duration_s(const hc_stack *stack) { return stack->times_s[stack->step_count]; }

static void add_colour(const hc_canvas *canvas, const hc_layer *layer) {
    hc_canvas_add_colour(canvas, hc_category_colour(layer->band),
                         layer->is_distributed ? 0.22 : 0.55);
}

/* A line so thick that it shows the fill. */
static hc_pen pen_of(hc_results *results, const hc_stack *stack, size_t layer) {
    static const char marks[] = ":#/=o%~*\\@";
    hc_text style = {0};
    hc_text_add(&style, "linewidth 8 linecolor ");
    add_colour(&(hc_canvas){.script = &style}, &stack->layers[layer]);
    return (hc_pen){hc_keep_text(results, &style), marks[layer % (sizeof marks - 1)]};
}

static bool make_legend(hc_results *results, hc_medium medium, double room, panel *place) {
    const hc_stack *const stack = &place->stack;
    const char **const titles = HC_NEW(&results->arena, const char *, stack->layer_count);
    hc_pen *const pens = HC_NEW(&results->arena, hc_pen, stack->layer_count);
    if (!hc_sql_check_memory(&results->db, results->arena.failed)) return false;
    for (size_t i = 0; i < stack->layer_count; i++) {
        hc_text title = {0};
        hc_text_printf(&title, "%s%s", stack->layers[i].label,
                       stack->layers[i].is_distributed ? " (distributed)" : "");
        titles[i] = hc_keep_text(results, &title);
        pens[i] = pen_of(results, stack, i);
    }
    place->legend = hc_legend_lay_out(medium, titles, stack->layer_count, room);
    place->legend.pens = pens;
    return true;
}

/* Where the layer is thickest over the label's whole width; of such places, the most central. */
static void label_layer(const hc_canvas *canvas, const measures *page, const panel *place,
                        size_t layer) {
    const hc_stack *const stack = &place->stack;
    const hc_frame frame = place->frame;
    const char *const label = stack->layers[layer].label;
    const double half = (double)(hc_text_width(label) + 1) * page->character / frame.width / 2;
    hc_range best = {0, 0};
    double best_share = 0;
    for (int i = 0; half < 0.5 && i < LABEL_PLACES; i++) {
        const double share = 0.5 + (i % 2 ? -i - 1 : i) * (0.5 - half) / (LABEL_PLACES - 1);
        const hc_range held = hc_stack_held(
            stack, layer,
            (hc_range){(share - half) * duration_s(stack), (share + half) * duration_s(stack)});
        if (held.high - held.low > best.high - best.low) best = held, best_share = share;
    }
    const double per_block = frame.height / stack->blocks;
    if ((best.high - best.low) * per_block >= page->line)
        hc_canvas_label(canvas, label, frame.left + best_share * frame.width,
                        frame.bottom + (best.low + best.high) / 2 * per_block, "center front");
}

static void add_outline(hc_text *script, const hc_stack *stack, size_t layer) {
    hc_text_add(script, "0 0\n");
    for (size_t step = 0; step < stack->step_count; step++) {
        const double top = hc_stack_extent(stack, step, layer).high;
        hc_text_printf(script, "%.9g %g\n%.9g %g\n", stack->times_s[step], top,
                       stack->times_s[step + 1], top);
    }
    hc_text_printf(script, "%.9g 0\ne\n", duration_s(stack));
}

/* From the highest down, each layer covers all below its top, so no seams show between steps. */
static void paint_layers(const hc_canvas *canvas, const hc_stack *stack) {
    hc_text_add(canvas->script, "plot ");
    for (size_t layer = stack->layer_count; layer-- > 0;) {
        hc_text_add(canvas->script, "'-' with filledcurves closed fillcolor rgb ");
        add_colour(canvas, &stack->layers[layer]);
        hc_text_printf(canvas->script,
                       " fillstyle solid 1 border linecolor 'white' linewidth 0.4%s",
                       layer ? ", " : "\n");
    }
    for (size_t layer = stack->layer_count; layer-- > 0;) add_outline(canvas->script, stack, layer);
}

/* Each character inside the frame shows the layer at its middle. */
static void type_layers(const hc_canvas *canvas, const panel *place) {
    const hc_stack *const stack = &place->stack;
    const int columns = (int)place->frame.width - 1, lines = (int)place->frame.height - 1;
    for (int line = 0; line < lines; line++) {
        const double block = (line + 0.5) / lines * stack->blocks;
        hc_text marks = {0};
        size_t step = 0;
        for (int column = 0; column < columns; column++) {
            const double time_s = (column + 0.5) / columns * duration_s(stack);
            while (step + 1 < stack->step_count && stack->times_s[step + 1] <= time_s) step++;
            size_t layer = 0;
            while (layer + 1 < stack->layer_count &&
                   hc_stack_extent(stack, step, layer).high <= block)
                layer++;
            hc_text_append(&marks, &place->legend.pens[layer].mark, 1);
        }
        hc_canvas_label(canvas, hc_text_string(&marks), place->frame.left + 1,
                        place->frame.bottom + 1 + line, "left");
        hc_text_free(&marks);
    }
    hc_text_add(canvas->script, "plot -1\n"); /* below the axes */
}

static void draw_panel(const hc_canvas *canvas, const measures *page, const panel *place) {
    enum { LEAST_FOR_WHOLE_TICKS = 5 };
    const hc_stack *const stack = &place->stack;
    char title[40];
    snprintf(title, sizeof title, "%s%s", hc_direction_titles[stack->direction],
             on_paper(canvas) ? "" : ": logical blocks");
    /* On a terminal, gnuplot places a frame's top as if the screen had one line less. */
    hc_frame frame = place->frame;
    if (!on_paper(canvas)) frame.height += (frame.bottom + frame.height) / (canvas->height - 1);
    hc_canvas_frame(canvas, frame);
    hc_canvas_x_axis(canvas, place->frame, (hc_range){0, duration_s(stack)});
    hc_canvas_y_axis(canvas, (hc_range){0, fmax(stack->blocks, LEAST_FOR_WHOLE_TICKS)});
    hc_text_printf(canvas->script, "set xrange [0:%.9g]\nset yrange [0:%g]\n", duration_s(stack),
                   stack->blocks);
    hc_canvas_captions(canvas, place->frame, title, "Time (s)", "Logical blocks",
                       Y_TICK_CHARACTERS);
    hc_legend_draw(canvas, &place->legend);
    if (on_paper(canvas)) {
        for (size_t i = 0; i < stack->layer_count; i++) label_layer(canvas, page, place, i);
        paint_layers(canvas, stack);
    } else {
        type_layers(canvas, place);
    }
    hc_text_add(canvas->script, "unset label\nunset arrow\n");
}

/* From the last panel up. Returns the height of all. */
static double place_panels(const hc_canvas *canvas, const measures *page, panel *panels,
                           size_t count) {
    double top = 0;
    for (panel *place = panels + count; place-- > panels;) {
        const double height = fmin(page->most_per_block * place->stack.blocks, page->most_height);
        place->legend.height += top;
        place->frame =
            (hc_frame){page->left, place->legend.height + page->below,
                       canvas->width - page->left - page->right, height + !on_paper(canvas)};
        top = floor(place->frame.bottom + place->frame.height + page->above);
    }
    return top;
}

static void draw(hc_results *results, const hc_stored_drop *drop, const hc_plot_request *request,
                 panel *panels, size_t count, hc_text *script) {
    hc_canvas canvas = {.script = script, .medium = request->medium};
    const measures page = on_paper(&canvas)
                              ? (measures){500, 48, 16, 38, 22, HC_CHARACTER_PT, 9, 30, 240}
                              : (measures){request->terminal_columns, 7, 4, 3.5, 2, 1, 1, 1, 25};
    hc_text text = {0};
    hc_text_printf(&text, "%s, drop %" PRId64, drop->run->title, drop->id);
    const char *const title = hc_keep_text(results, &text);
    canvas.width = fmax(
        page.width, page.left + ceil((double)hc_text_width(title) * page.character) + page.right);
    for (size_t i = 0; i < count; i++) {
        if (!make_legend(results, canvas.medium, canvas.width, &panels[i])) return;
        canvas.width = fmax(canvas.width, panels[i].legend.width);
    }
    const double top = place_panels(&canvas, &page, panels, count);
    canvas.height = top + 2 * page.line;
    hc_canvas_begin(&canvas);
    hc_text_add(script, "set multiplot\n");
    hc_canvas_label(&canvas, title, (canvas.width + page.left - page.right) / 2,
                    top + page.line / 2, "center");
    for (size_t i = 0; i < count; i++) draw_panel(&canvas, &page, &panels[i]);
    hc_text_add(script, "unset multiplot\n");
}

static bool refuse_undivided(const hc_stored_run *run, const char *direction, hc_error *error) {
    char subject[40] = "no run has a";
    if (run) snprintf(subject, sizeof subject, "run %" PRId64 " has no", run->id);
    return hc_refuse(error,
                     "nothing to plot: %s divided band%s%s; it needs a finished drop, a duration_s "
                     "above 0, and a scheme with regions in frequency, such as --set "
                     "%s.coordination=ffr",
                     subject, direction ? " for --direction " : "", direction ? direction : "",
                     direction && *direction == 'u' ? "uplink" : "downlink");
}

bool hc_script_partition(hc_results *results, const hc_plot_request *request, hc_drop_choice choice,
                         hc_text *script, hc_error *error) {
    char id[24];
    if (!choice.run) {
        const double first =
            hc_sql_number(&results->db,
                          "SELECT run_id FROM partitions WHERE direction = coalesce(%Q, direction) "
                          "GROUP BY run_id ORDER BY max(region) > 0 DESC, run_id LIMIT 1",
                          request->direction);
        if (isnan(first))
            return hc_sql_ok(&results->db, error) &&
                   hc_check_unicast(results, NULL, "--partition", error) &&
                   refuse_undivided(NULL, request->direction, error);
        snprintf(id, sizeof id, "%.0f", first);
        choice.run = id;
    }
    hc_stored_drop drop;
    if (!hc_find_drop(results, choice, &drop, error) ||
        !hc_check_unicast(results, drop.run, "--partition", error))
        return false;
    panel panels[HC_RECORD_DIRECTIONS];
    size_t count = 0;
    for (hc_record_direction direction = 0; direction < HC_RECORD_DIRECTIONS; direction++)
        if (!request->direction || strcmp(request->direction, hc_direction_names[direction]) == 0)
            count += hc_stack_read(results, &drop, direction, &panels[count].stack);
    if (!hc_results_ok(results, script, error)) return false;
    if (count == 0) return refuse_undivided(drop.run, request->direction, error);
    draw(results, &drop, request, panels, count, script);
    return hc_results_ok(results, script, error);
}
