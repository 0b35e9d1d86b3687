#ifndef HC_CLI_METER_H
#define HC_CLI_METER_H
#include "base/progress.h"

/* Progress and time left on standard error: one line redrawn on a terminal, and a line every few
 * seconds elsewhere. While it runs, SIGINT and SIGTERM stop the work in good order; another, two
 * seconds later, ends the process. */
typedef struct {
    const char *task;
    bool quiet, on_terminal, drawn;
    double start_s, last_shown_s;
} hc_meter;

hc_progress hc_meter_start(hc_meter *meter, const char *task, bool quiet);
/* Clears the line, and returns the seconds since the start. */
double hc_meter_stop(hc_meter *meter);

#endif
