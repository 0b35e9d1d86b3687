#include "api/call.h"

static _Thread_local hc_error last_error;

const char *hexcell_error(void) { return last_error.text; }

bool hc_call_begin(hc_call *call) {
    *call = (hc_call){.locale = newlocale(LC_ALL_MASK, "C", (locale_t)0)};
    fegetenv(&call->host_modes);
    fesetenv(FE_DFL_ENV);
    if (!call->locale) return hc_out_of_memory(&call->error);
    call->host_locale = uselocale(call->locale);
    return true;
}

hexcell_status hc_call_end(hc_call *call, bool done) {
    fesetenv(&call->host_modes);
    if (call->locale) {
        uselocale(call->host_locale);
        freelocale(call->locale);
    }
    if (done) return HEXCELL_OK;
    last_error = call->error;
    return call->error.status == HC_BAD_INPUT ? HEXCELL_BAD_INPUT : HEXCELL_FAILED;
}
