#ifndef HC_SCHEDULER_PRIORITY_H
#define HC_SCHEDULER_PRIORITY_H
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The priority seam: how much a UE is worth now. A priority only ranks; the allocators do the rest.
 * Each is one file, priorities/NAME.c, that defines `const hc_priority hc_priority_NAME`. */

/* What a UE has been granted per sub-frame, averaged over the scheduler's window. */
typedef struct {
    float new_bits;
    float blocks;  /* retransmissions included */
    float urgency; /* now: the oldest waiting packet's age over its deadline; 0 without one */
} hc_service;

typedef struct {
    float fairness; /* the scenario's key */
    void *context;  /* the priority's own */
} hc_priority_settings;

typedef struct {
    const char *name;
    /* True: a block is worth weight x the UE's reported rate on it. False: the weight alone. */
    bool follows_channel;
    /* Positive and finite. */
    float (*weight)(const hc_service *service, hc_priority_settings settings);
    void *context;
} hc_priority;

static inline float hc_weigh(const hc_priority *priority, const hc_service *service,
                             float fairness) {
    return priority->weight(service, (hc_priority_settings){fairness, priority->context});
}

/* Each is NULL past the end. */
const hc_priority *hc_priority_at(size_t index);
const char *hc_priority_name(size_t index);

/* A program that uses the library can add priorities, which follow the built-in ones for as long as
 * the process lives. So must the arguments. One thread at a time may add, while others read. */
enum { HC_MAX_ADDED_PRIORITIES = 64 };
void hc_priority_add(const hc_priority *priority, const char *version);
/* NULL for a built-in priority. */
const char *hc_priority_version(size_t index);
/* A hash of the weights on a grid of services. It tells most changed rules from their originals. */
uint64_t hc_priority_fingerprint(const hc_priority *priority, float fairness);

#endif
