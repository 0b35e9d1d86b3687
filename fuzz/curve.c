/* A CSV file is refused, or gives a reference curve of finite points by rising x. */
#include <math.h>

#include "output/plots/reference.h"
#include "target.h"

static void expect_plottable(const hc_reference *curve) {
    expect(curve->title && curve->count, "an empty curve");
    for (size_t i = 0; i < curve->count; i++) {
        const hc_reference_point *const point = &curve->points[i];
        expect(isfinite(point->x) && isfinite(point->y), "a point is not finite");
        expect(i == 0 || point[-1].x <= point->x, "x falls");
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const path = "input.csv";
    const hc_plot_request request = {
        .column = "geometry_db", .references = &path, .reference_count = 1};
    save(path, data, size);
    for (hc_reference_kind kind = HC_REFERENCE_CDF; kind <= HC_REFERENCE_AMOUNT; kind++) {
        hc_arena arena = {0};
        hc_error error = {0};
        const hc_reference *const curve =
            hc_references_read(&request, kind, "Geometry (dB)", &arena, &error);
        if (curve)
            expect_plottable(curve);
        else
            expect_refusal(&error);
        hc_arena_free(&arena);
    }
    return 0;
}
