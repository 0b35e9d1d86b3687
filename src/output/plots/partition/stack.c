#include "output/plots/partition/stack.h"

#include <math.h>
#include <stdio.h>

#include "output/analysis/settings.h"
#include "output/database/schema.h"

static void read_layers(hc_results *results, const char *rows, hc_stack *stack) {
    sqlite3_stmt *const row = hc_sql_prepare(
        &results->db,
        "SELECT dense_rank() OVER (ORDER BY lowest) - 1, band || coalesce(', ' || space, "
        "'') || iif(repetition > 1, ', x' || repetition, ''), distributed FROM (SELECT *, "
        "min(region) OVER (PARTITION BY band) AS lowest FROM partitions WHERE %s GROUP BY region) "
        "ORDER BY region",
        rows);
    for (hc_layer *layer = stack->layers; hc_sql_next(&results->db, row); layer++) {
        hc_text label = {0};
        hc_text_add(&label, hc_sql_text_at(row, 1));
        *layer = (hc_layer){sqlite3_column_int64(row, 0), hc_keep_text(results, &label),
                            sqlite3_column_int(row, 2)};
    }
}

static void read_steps(hc_database *db, const char *rows, hc_stack *stack) {
    sqlite3_stmt *const row =
        hc_sql_prepare(db,
                       "SELECT dense_rank() OVER (ORDER BY time_s) - 1, dense_rank() OVER (ORDER "
                       "BY region) - 1, time_s, blocks FROM partitions WHERE %s",
                       rows);
    while (hc_sql_next(db, row)) {
        const size_t step = (size_t)sqlite3_column_int64(row, 0);
        double *const tops = stack->tops + step * stack->layer_count;
        stack->times_s[step] = sqlite3_column_double(row, 2);
        for (size_t layer = (size_t)sqlite3_column_int64(row, 1); layer < stack->layer_count;
             layer++)
            tops[layer] += sqlite3_column_double(row, 3);
        stack->blocks = fmax(stack->blocks, tops[stack->layer_count - 1]);
    }
}

bool hc_stack_read(hc_results *results, const hc_stored_drop *drop, hc_record_direction direction,
                   hc_stack *stack) {
    static const char count[] = "SELECT count(DISTINCT %s) FROM partitions WHERE %s";
    char rows[sizeof drop->rows + 30];
    snprintf(rows, sizeof rows, "%s AND direction = '%s'", drop->rows,
             hc_direction_names[direction]);
    const size_t layers = (size_t)hc_sql_integer(drop->db, count, "region", rows);
    const size_t steps = (size_t)hc_sql_integer(drop->db, count, "time_s", rows);
    if (steps == 0) return false;
    *stack = (hc_stack){.direction = direction,
                        .layer_count = layers,
                        .step_count = steps,
                        .layers = HC_NEW(&results->arena, hc_layer, layers),
                        .times_s = HC_NEW(&results->arena, double, steps + 1),
                        .tops = HC_NEW(&results->arena, double, layers *steps)};
    if (!hc_sql_check_memory(drop->db, results->arena.failed)) return false;
    read_layers(results, rows, stack);
    read_steps(drop->db, rows, stack);
    stack->times_s[steps] = fmax(hc_drop_setting(drop, "duration_s"), stack->times_s[steps - 1]);
    return hc_sql_check_memory(drop->db, results->arena.failed);
}

hc_range hc_stack_extent(const hc_stack *stack, size_t step, size_t layer) {
    const double *const top = stack->tops + step * stack->layer_count + layer;
    return (hc_range){layer ? top[-1] : 0, *top};
}

hc_range hc_stack_held(const hc_stack *stack, size_t layer, hc_range time_s) {
    hc_range held = {0, stack->blocks};
    for (size_t step = 0; step < stack->step_count && stack->times_s[step] <= time_s.high; step++) {
        if (stack->times_s[step + 1] <= time_s.low) continue;
        const hc_range extent = hc_stack_extent(stack, step, layer);
        held = (hc_range){fmax(held.low, extent.low), fmin(held.high, extent.high)};
    }
    return held;
}
