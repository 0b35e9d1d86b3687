#include "layout/propagation/model.h"

#include "base/error.h"

static const hc_channel_model *const models[] = {&hc_tr25814_macro, &hc_m2135_uma, &hc_m2135_umi,
                                                 &hc_m2135_rma,     &hc_m2135_sma, &hc_tr38901_uma,
                                                 &hc_tr38901_umi};

const hc_channel_model *hc_channel_model_at(size_t index) {
    return index < HC_COUNT(models) ? models[index] : NULL;
}

const char *hc_channel_model_name(size_t index) {
    return index < HC_COUNT(models) ? models[index]->name : NULL;
}
