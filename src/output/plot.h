#ifndef HC_OUTPUT_PLOT_H
#define HC_OUTPUT_PLOT_H
#include "output/results.h"

/* A plot is made in two steps: a gnuplot script from the database, then a picture from that. */

typedef enum { HC_MEDIUM_TERMINAL, HC_MEDIUM_PNG, HC_MEDIUM_SVG, HC_MEDIUM_PDF } hc_medium;

typedef struct {
    hc_medium medium;
    int terminal_columns;
    const char *column;            /* as NAME or TABLE.NAME */
    const char *direction;         /* "dl", "ul", or NULL for those that there are */
    const char *const *references; /* CSV files of curves to lay over a CDF or a waterfall */
    size_t reference_count;
} hc_plot_request;

/* By the file name's ending. */
bool hc_medium_of_file(const char *path, hc_medium *medium, hc_error *error);

/* One curve per run, and one panel per direction. */
bool hc_script_cdf(hc_results *results, const hc_plot_request *request, hc_text *script,
                   hc_error *error);
/* One curve per link run, against SNR or PAPR. The request's column is one of curve_kinds.h; NULL
 * takes the first that the runs have, or else their spectra, or else their first metric.
 * For networks, NULL gives the CDF of their main result. */
bool hc_script_waterfall(hc_results *results, const hc_plot_request *request, hc_text *script,
                         hc_error *error);
/* One power spectrum per run. The request needs no column. */
bool hc_script_spectrum(hc_results *results, const hc_plot_request *request, hc_text *script,
                        hc_error *error);
/* Cell-edge against mean throughput, with a line for each value of `key`, which may be "auto". The
 * request needs no column. */
bool hc_script_frontier(hc_results *results, const hc_plot_request *request, const char *key,
                        hc_text *script, hc_error *error);
/* A metric of the summary against a key that differs between the runs, or against another metric.
 * The request needs no column. */
bool hc_script_metric(hc_results *results, const hc_plot_request *request, const char *metric,
                      const char *against, hc_text *script, hc_error *error);
/* The first metric that the runs have, against the key with most values. */
bool hc_script_first_metric(hc_results *results, const hc_plot_request *request, hc_text *script,
                            hc_error *error);
/* One traced UE against time. The request needs no column. */
bool hc_script_trace(hc_results *results, const hc_plot_request *request, hc_drop_choice choice,
                     int64_t ue_id, hc_text *script, hc_error *error);
/* The regions of the band against time, with a panel per direction. The request needs no column.
 * Unless a run is chosen, takes the first whose band is divided. */
bool hc_script_partition(hc_results *results, const hc_plot_request *request, hc_drop_choice choice,
                         hc_text *script, hc_error *error);
/* The UEs' windows across the band. The request needs no column. Unless a run is chosen, takes the
 * first with a UE that is narrower than the carrier. */
bool hc_script_camping(hc_results *results, const hc_plot_request *request, hc_drop_choice choice,
                       hc_text *script, hc_error *error);
bool hc_script_map(hc_results *results, const hc_plot_request *request, hc_drop_choice choice,
                   hc_text *script, hc_error *error);

/* Appends the bytes of the picture. Fails, saying what to install, without gnuplot. */
bool hc_gnuplot_draw(const hc_text *script, hc_text *picture, hc_error *error);
bool hc_gnuplot_is_installed(void);

/* A script that draws into a file, and the file of its data. Start from {0}. */
typedef struct {
    hc_text script, data;
} hc_plot_export;

/* Moves out the data of each '-' in `script`. The three files must share a folder. */
bool hc_plot_export_make(hc_plot_export *export, const hc_text *script, const char *picture_path,
                         const char *data_path, hc_error *error);
void hc_plot_export_free(hc_plot_export *export);

#endif
