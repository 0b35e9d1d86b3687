#ifndef HC_API_CALL_H
#define HC_API_CALL_H
#include <fenv.h>
#include <locale.h>

#include "base/error.h"
#include "hexcell/hexcell.h"

/* One call from the host program. Between begin and end, this thread has the C locale and the
 * default floating-point modes, as in the hexcell program. End it even if it could not begin. */
typedef struct {
    hc_error error;
    locale_t locale, host_locale;
    fenv_t host_modes;
} hc_call;

bool hc_call_begin(hc_call *call);
/* Unless `done`, keeps the error for hexcell_error. */
hexcell_status hc_call_end(hc_call *call, bool done);

/* Refuses an argument that is NULL, by its name. */
#define hc_given(argument, error)                                                                  \
    ((argument) || hc_refuse(error, "the argument '%s' is NULL", #argument))

#endif
