#include "output/analysis/figures.h"

#include <math.h>

enum { VALUE_WIDTH = 8, MAX_DECIMALS = 5 };

int hc_metric_decimals(const hc_metric *metric, double value) {
    int decimals = metric->decimals;
    while (value != 0 && decimals < MAX_DECIMALS && fabs(value) * pow(10, decimals) < 9.5)
        decimals++;
    return decimals;
}

static void add_padded(hc_text *text, hc_figure figure, int width) {
    if (isnan(figure.value)) {
        hc_text_printf(text, "%*s", width, "-");
        return;
    }
    hc_text_printf(text, figure.is_change ? "%+*.*f" : "%*.*f", width, figure.decimals,
                   figure.value);
    if (!isnan(figure.ci95)) hc_text_printf(text, " ± %.*f", figure.decimals, figure.ci95);
}

void hc_text_add_figure(hc_text *text, hc_figure figure) { add_padded(text, figure, 0); }

void hc_sheet_figure(hc_sheet *sheet, hc_figure figure) {
    hc_text cell = {0};
    add_padded(&cell, figure, VALUE_WIDTH);
    hc_sheet_text(sheet, hc_text_string(&cell));
    sheet->cells.failed |= cell.failed;
    hc_text_free(&cell);
}

void hc_sheet_figure_heading(hc_sheet *sheet, const char *heading) {
    sheet->column_count++;
    hc_sheet_printf(sheet, "%*s", VALUE_WIDTH, heading);
}
