#ifndef HC_OUTPUT_PLOTS_REFERENCE_H
#define HC_OUTPUT_PLOTS_REFERENCE_H
#include "base/arena.h"
#include "output/plots/canvas.h"

/* A user's curve from a CSV file, to lay over a plot. */

typedef enum {
    HC_REFERENCE_CDF,        /* values and cumulative probabilities, or a sample */
    HC_REFERENCE_ERROR_RATE, /* SNR and a probability */
    HC_REFERENCE_AMOUNT      /* SNR and any number that is not negative */
} hc_reference_kind;

typedef struct {
    double x, y; /* a probability is a fraction */
    size_t line;
} hc_reference_point;

typedef struct {
    const char *title;
    hc_reference_point *points; /* at least one, by rising x */
    size_t count;
    bool is_sample; /* only x was given */
} hc_reference;

/* One for each of the request's files, or NULL. A header that only repeats the request's column or
 * `label` does not name a curve. */
const hc_reference *hc_references_read(const hc_plot_request *request, hc_reference_kind kind,
                                       const char *label, hc_arena *arena, hc_error *error);

#endif
