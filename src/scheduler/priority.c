#include "scheduler/priority.h"

#include <stdatomic.h>

#include "base/text.h"

#define HC_ENTRY(name) extern const hc_priority hc_priority_##name;
#include "priority_list.h"
#undef HC_ENTRY

static const hc_priority *const built_in[] = {
#define HC_ENTRY(name) &hc_priority_##name,
#include "priority_list.h" // NOLINT(readability-duplicate-include)
};

static struct {
    const hc_priority *priority;
    const char *version;
} added[HC_MAX_ADDED_PRIORITIES];
static atomic_size_t added_count;

const hc_priority *hc_priority_at(size_t index) {
    if (index < HC_COUNT(built_in)) return built_in[index];
    index -= HC_COUNT(built_in);
    return index < added_count ? added[index].priority : NULL;
}

const char *hc_priority_name(size_t index) {
    const hc_priority *const priority = hc_priority_at(index);
    return priority ? priority->name : NULL;
}

void hc_priority_add(const hc_priority *priority, const char *version) {
    added[added_count].priority = priority;
    added[added_count].version = version;
    added_count++; /* last, so that readers see whole entries */
}

const char *hc_priority_version(size_t index) {
    return index < HC_COUNT(built_in) ? NULL : added[index - HC_COUNT(built_in)].version;
}

/* An idle UE, then 2^-6 to 2^8 blocks of 4 to 4096 bits each; all at urgencies from 0 to 1. */
uint64_t hc_priority_fingerprint(const hc_priority *priority, float fairness) {
    enum { BLOCK_STEPS = 15, RATE_STEPS = 10, URGENCY_STEPS = 16 };
    uint64_t hash = hc_hash_bytes(HC_HASH_START, &priority->follows_channel, sizeof(bool));
    for (unsigned b = 0; b <= BLOCK_STEPS; b++)
        for (unsigned r = 0; r <= RATE_STEPS; r++)
            for (unsigned u = 0; u <= URGENCY_STEPS; u++) {
                const float blocks = b ? (float)(1U << b) / 128 : 0;
                const hc_service service = {blocks * (float)(4U << r), blocks,
                                            (float)u / URGENCY_STEPS};
                const float weight = hc_weigh(priority, &service, fairness);
                hash = hc_hash_bytes(hash, &weight, sizeof weight);
            }
    return hash;
}
