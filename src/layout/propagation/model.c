#include "layout/propagation/model.h"

#include "base/error.h"

#define HC_ENTRY(stem) extern const hc_channel_model hc_channel_models_##stem[];
#include "channel_model_list.h"
#undef HC_ENTRY

static const hc_channel_model *const families[] = {
#define HC_ENTRY(stem) hc_channel_models_##stem,
#include "channel_model_list.h" // NOLINT(readability-duplicate-include)
};

const hc_channel_model *hc_channel_model_at(size_t index) {
    for (size_t family = 0; family < HC_COUNT(families); family++)
        for (const hc_channel_model *model = families[family]; model->name; model++)
            if (index-- == 0) return model;
    return NULL;
}

const char *hc_channel_model_name(size_t index) {
    const hc_channel_model *const model = hc_channel_model_at(index);
    return model ? model->name : NULL;
}
