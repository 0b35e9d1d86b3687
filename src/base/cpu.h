#ifndef HC_BASE_CPU_H
#define HC_BASE_CPU_H
#include <stddef.h>

#include "base/error.h"

/* Each hot kernel has a plain C reference and vector twins that give the same bits. */
typedef enum { HC_CPU_C, HC_CPU_AVX2, HC_CPU_AVX512, HC_CPU_PATHS } hc_cpu_path;

/* The widest path that this machine runs. It runs every narrower one too. */
hc_cpu_path hc_cpu_widest_path(void);
/* The path to use: the widest, or a narrower one named by the environment variable HEXCELL_CPU.
 * Ask when an object is created, not in a loop. */
hc_cpu_path hc_cpu_chosen_path(void);
/* Refuses a HEXCELL_CPU that names no path. */
bool hc_cpu_check_choice(hc_error *error);
const char *hc_cpu_path_name(hc_cpu_path path);

/* The one of name_c, name_avx2 and name_avx512 that serves `path`. */
#ifdef HC_X86_TWINS
#define HC_TWIN_FOR(path, name)                                                                    \
    ((path) == HC_CPU_AVX512 ? &name##_avx512 : (path) == HC_CPU_AVX2 ? &name##_avx2 : &name##_c)
#else
#define HC_TWIN_FOR(path, name) ((void)(path), &name##_c)
#endif

/* Asks for memory that is about to be read. */
static inline void hc_prefetch(const void *start, size_t bytes) {
    for (size_t at = 0; at < bytes; at += 64) __builtin_prefetch((const char *)start + at);
    if (bytes > 1) __builtin_prefetch((const char *)start + bytes - 1);
    __asm__ volatile(""); /* or GCC drops the calls of a function that only prefetches */
}

/* Floats in the widest vector. Rows that lane kernels work on are padded to a multiple of it. */
enum { HC_MAX_LANES = 16 };
#define HC_PAD_TO_LANES(count) (((count) + HC_MAX_LANES - 1) / HC_MAX_LANES * HC_MAX_LANES)

#endif
