#include "phyabs/mimo/kernels.h"

extern const hc_mimo_kernels hc_mimo_kernels_c, hc_mimo_kernels_avx2, hc_mimo_kernels_avx512;

const hc_mimo_kernels *hc_mimo_kernels_for(hc_cpu_path path) {
    return HC_TWIN_FOR(path, hc_mimo_kernels);
}
