#include "scheduler/priority.h"

#include "base/error.h"

#define HC_ENTRY(name) extern const hc_priority hc_priority_##name;
#include "priority_list.h"
#undef HC_ENTRY

static const hc_priority *const priorities[] = {
#define HC_ENTRY(name) &hc_priority_##name,
#include "priority_list.h" // NOLINT(readability-duplicate-include)
};

const hc_priority *hc_priority_at(size_t index) {
    return index < HC_COUNT(priorities) ? priorities[index] : NULL;
}

const char *hc_priority_name(size_t index) {
    return index < HC_COUNT(priorities) ? priorities[index]->name : NULL;
}
