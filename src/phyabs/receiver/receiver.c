#include "phyabs/receiver/receiver.h"

extern const hc_receiver_kernels hc_receiver_kernels_c, hc_receiver_kernels_avx2,
    hc_receiver_kernels_avx512;

const char *hc_combiner_name(size_t index) {
    static const char *const names[] = {[HC_COMBINER_MRC] = "mrc", [HC_COMBINER_MMSE] = "mmse"};
    return index < HC_COUNT(names) ? names[index] : NULL;
}

const hc_receiver_kernels *hc_receiver_kernels_for(hc_cpu_path path) {
    return HC_TWIN_FOR(path, hc_receiver_kernels);
}
