#ifndef HC_TESTS_SUPPORT_MADE_UP_STUDY_H
#define HC_TESTS_SUPPORT_MADE_UP_STUDY_H
#include "output/store.h"

/* Results with closed-form statistics: one site, 3 cells and 21 UEs, on 10 MHz. In drop d, UE u has
 *     geometry       u - 5 + d dB
 *     throughput     gain (u + 1 + d) + bonus Mbit/s in the downlink, and half that in the uplink
 *     first errors   u of 100 first sends, with 1 block lost
 * UE 0 has no SINR. */
enum { MADE_UP_UES = 21, MADE_UP_CELLS = 3 };

typedef enum { BOTH_DIRECTIONS, UPLINK_ONLY, GEOMETRY_ONLY } made_up_content;

/* A field left out means: name "study", no label, seed 0, no settings, gain 1, and 4 drops. */
typedef struct {
    const char *name, *label;
    hc_param_record settings[5];
    int64_t seed, drops, missing_drops; /* the last `missing_drops` are not written */
    double gain, bonus_mbps;
    made_up_content content;
} made_up_run;

typedef struct {
    hc_drop_record record;
    hc_ue_record ues[MADE_UP_UES];
    hc_ue_kpi_record ue_kpis[2 * MADE_UP_UES];
    hc_cell_kpi_record cell_kpis[2 * MADE_UP_CELLS];
} made_up_drop;

hc_store *made_up_open(const char *path);
void made_up_close(hc_store *store);
int64_t made_up_add_run(hc_store *store, made_up_run run);
void made_up_fill(made_up_drop *drop, made_up_run run, int64_t drop_id);
void made_up_add_drop(hc_store *store, int64_t run_id, made_up_run run, int64_t drop_id);
/* All of the above, for one run. */
void made_up_write(const char *path, made_up_run run);

/* Through plain SQLite, the first value that the SQL yields: as text, which lasts until the next
 * call and is "NULL" for NULL; or as a number. */
const char *stored_text(const char *path, const char *sql);
double stored_number(const char *path, const char *sql);

/* The script that `hexcell WORDS` hands to gnuplot, without comments. Lasts until the next shell
 * command. */
const char *made_up_script(const char *words);

/* For a shell_result: status 2, a message with this part, and no output. */
#define assert_refused(call, part)                                                                 \
    do {                                                                                           \
        const shell_result result_ = (call);                                                       \
        assert_contains(result_.err, part);                                                        \
        assert_int_equal(result_.status, 2);                                                       \
        assert_string_equal(result_.out, "");                                                      \
    } while (0)

#endif
