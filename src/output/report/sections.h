#ifndef HC_OUTPUT_REPORT_SECTIONS_H
#define HC_OUTPUT_REPORT_SECTIONS_H
#include "output/analysis/settings.h"
#include "output/text/html.h"

typedef struct {
    hc_results *results; /* has a run */
    const hc_stored_run *baseline;
    const char *file_name; /* of the database, without its folder */
    const char *run_ids;   /* for SQL */
    hc_key_list keys;      /* that differ between the runs */
    bool has_one_name, has_figures;
    hc_text *html;
} hc_report;

/* In a draft, a gnuplot script stands between two of these. No escaped text holds one. */
#define HC_SCRIPT_MARK "\x01"

/* Up to this many runs stand side by side, and have their details unfolded. */
enum { HC_FEW_RUNS = 12 };

extern const char hc_report_style[];

/* Each appends the body of a section, or nothing where it does not apply. */
void hc_report_runs(const hc_report *report);
void hc_report_kpis(const hc_report *report);
void hc_report_differences(const hc_report *report);
void hc_report_sweep(const hc_report *report);
void hc_report_distributions(const hc_report *report);
void hc_report_links(const hc_report *report);
void hc_report_network(const hc_report *report);
void hc_report_audit(const hc_report *report);
void hc_report_reproduction(const hc_report *report);

#endif
