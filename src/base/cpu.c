#include "base/cpu.h"

#include <stdlib.h>
#include <strings.h>

static const char *const path_names[HC_CPU_PATHS] = {"c", "avx2", "avx512"};

hc_cpu_path hc_cpu_widest_path(void) {
#ifdef HC_X86_TWINS
    const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                      __builtin_cpu_supports("bmi2");
    const bool avx512 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw") &&
                        __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl");
    if (avx2) return avx512 ? HC_CPU_AVX512 : HC_CPU_AVX2;
#endif
    return HC_CPU_C;
}

/* HC_CPU_PATHS when the variable names no path. */
static hc_cpu_path requested_path(void) {
    const char *const name = getenv("HEXCELL_CPU");
    if (!name || !*name) return HC_CPU_AVX512;
    hc_cpu_path path = HC_CPU_C;
    while (path < HC_CPU_PATHS && strcasecmp(name, path_names[path]) != 0) path++;
    return path;
}

hc_cpu_path hc_cpu_chosen_path(void) {
    const hc_cpu_path requested = requested_path(), widest = hc_cpu_widest_path();
    return requested < widest ? requested : widest;
}

bool hc_cpu_check_choice(hc_error *error) {
    return requested_path() != HC_CPU_PATHS ||
           hc_refuse(error, "HEXCELL_CPU is '%s'; allowed: c, avx2, avx512", getenv("HEXCELL_CPU"));
}

const char *hc_cpu_path_name(hc_cpu_path path) { return path_names[path]; }
