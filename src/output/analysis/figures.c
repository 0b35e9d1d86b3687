#include "output/analysis/figures.h"

#include <math.h>

enum { VALUE_WIDTH = 8, MAX_DECIMALS = 5 };

int hc_metric_decimals(const hc_metric *metric, double value) {
    int decimals = metric->decimals;
    while (value != 0 && decimals < MAX_DECIMALS && fabs(value) * pow(10, decimals) < 9.5)
        decimals++;
    return decimals;
}

void hc_sheet_figure(hc_sheet *sheet, hc_figure figure) {
    const int decimals = figure.decimals;
    if (isnan(figure.value))
        hc_sheet_printf(sheet, "%*s", VALUE_WIDTH, "-");
    else if (isnan(figure.ci95))
        hc_sheet_printf(sheet, figure.is_change ? "%+*.*f" : "%*.*f", VALUE_WIDTH, decimals,
                        figure.value);
    else
        hc_sheet_printf(sheet, figure.is_change ? "%+*.*f ± %.*f" : "%*.*f ± %.*f", VALUE_WIDTH,
                        decimals, figure.value, decimals, figure.ci95);
}

void hc_sheet_figure_heading(hc_sheet *sheet, const char *heading) {
    sheet->column_count++;
    hc_sheet_printf(sheet, "%*s", VALUE_WIDTH, heading);
}
