#include "phyabs/repetition/detector.h"

extern const hc_virtual_kernels hc_virtual_kernels_c, hc_virtual_kernels_avx2,
    hc_virtual_kernels_avx512;

const char *hc_detector_name(size_t index) {
    static const char *const names[] = {[HC_DETECTOR_ZF] = "zf",
                                        [HC_DETECTOR_MMSE] = "mmse",
                                        [HC_DETECTOR_PIC] = "pic",
                                        [HC_DETECTOR_SIC] = "sic",
                                        [HC_DETECTOR_ML] = "ml"};
    return index < HC_COUNT(names) ? names[index] : NULL;
}

const hc_virtual_kernels *hc_virtual_kernels_for(hc_cpu_path path) {
    return HC_TWIN_FOR(path, hc_virtual_kernels);
}
