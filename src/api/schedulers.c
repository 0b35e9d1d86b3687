#include "api/schedulers.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>

#include "api/call.h"
#include "core/scenario/scenario.h"

enum { MAX_NAME_BYTES = 32, MAX_VERSION_BYTES = 64 };
/* Between these, a weight times a rate, and sums of those, stay normal floats. */
static const double least_weight = 1e-30, most_weight = 1e30;

typedef struct {
    hc_priority priority;
    hexcell_weight_fn *weight;
    void *context;
    char name[MAX_NAME_BYTES + 1], version[MAX_VERSION_BYTES + 1];
    _Atomic uint64_t faults;
    hexcell_ue fault_ue; /* of the last fault, as is its weight */
    double fault_weight;
} slot;

static slot slots[HC_MAX_ADDED_PRIORITIES];
static size_t slot_count;
/* For `slot_count`, and a fault's details. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

static void record_fault(slot *scheduler, const hexcell_ue *ue, double weight) {
    pthread_mutex_lock(&lock);
    scheduler->fault_ue = *ue;
    scheduler->fault_weight = weight;
    scheduler->faults++;
    pthread_mutex_unlock(&lock);
}

static float weigh(const hc_service *service, hc_priority_settings settings) {
    slot *const scheduler = settings.context;
    const hexcell_ue ue = {service->new_bits, service->blocks, service->urgency, settings.fairness};
    const double weight = scheduler->weight(&ue, scheduler->context);
    if (!(weight >= 0)) record_fault(scheduler, &ue, weight);
    return (float)(weight > most_weight    ? most_weight
                   : weight > least_weight ? weight
                                           : least_weight);
}

static bool check_texts(const char *name, const char *version, hc_error *error) {
    const size_t length = strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789_");
    if (*name < 'a' || name[length] || length > MAX_NAME_BYTES)
        return hc_refuse(error,
                         "the scheduler's name is '%.80s'; allowed: a letter, then up to %d of "
                         "a-z, 0-9 and _",
                         name, MAX_NAME_BYTES - 1);
    if (!*version || strlen(version) > MAX_VERSION_BYTES)
        return hc_refuse(error, "the version of scheduler '%s' has %zu bytes; allowed: 1 to %d",
                         name, strlen(version), MAX_VERSION_BYTES);
    return true;
}

static bool check_ranking(hexcell_ranking ranking, hc_error *error) {
    return ranking == HEXCELL_WEIGHT_TIMES_RATE || ranking == HEXCELL_WEIGHT_ALONE ||
           hc_refuse(error,
                     "the ranking is %d; allowed: HEXCELL_WEIGHT_TIMES_RATE, HEXCELL_WEIGHT_ALONE",
                     (int)ranking);
}

static bool check_room(const char *name, hc_error *error) {
    for (size_t i = 0; hc_priority_name(i); i++)
        if (strcmp(name, hc_priority_name(i)) == 0)
            return hc_refuse(error, "scheduler '%s' is %s; choose another name", name,
                             hc_priority_version(i) ? "already registered" : "built in");
    return slot_count < HC_COUNT(slots) ||
           hc_refuse(error,
                     "scheduler '%s' passes the limit of %zu; vary one through its context or "
                     "the key fairness",
                     name, HC_COUNT(slots));
}

hexcell_status hexcell_register_scheduler(const char *name, const char *version,
                                          hexcell_ranking ranking, hexcell_weight_fn *weight,
                                          void *context) {
    hc_call call;
    hc_error *const error = &call.error;
    pthread_mutex_lock(&lock);
    const bool allowed = hc_call_begin(&call) && hc_given(name, error) &&
                         hc_given(version, error) && hc_given(weight, error) &&
                         check_texts(name, version, error) && check_ranking(ranking, error) &&
                         check_room(name, error);
    if (allowed) {
        slot *const added = &slots[slot_count++];
        snprintf(added->name, sizeof added->name, "%s", name);
        snprintf(added->version, sizeof added->version, "%s", version);
        added->weight = weight;
        added->context = context;
        added->priority =
            (hc_priority){added->name, ranking == HEXCELL_WEIGHT_TIMES_RATE, weigh, added};
        hc_priority_add(&added->priority, added->version);
    }
    pthread_mutex_unlock(&lock);
    return hc_call_end(&call, allowed);
}

static void watch_direction(hc_weight_watch *watch, const hc_direction_config *direction) {
    if (!hc_priority_version(direction->scheduler)) return;
    const hc_priority *const priority = hc_priority_at(direction->scheduler);
    watch->is_used[(const slot *)priority->context - slots] = true;
    hc_priority_fingerprint(priority, (float)direction->fairness);
}

void hc_weight_watch_start(hc_weight_watch *watch, const hc_study *study) {
    *watch = (hc_weight_watch){0};
    for (size_t i = 0; i < HC_COUNT(slots); i++) watch->earlier_faults[i] = slots[i].faults;
    for (size_t i = 0; i < hc_study_run_count(study); i++) {
        const hc_scenario *const scenario = hc_study_run_at(study, i)->scenario;
        if (scenario->kind != HC_KIND_SYSTEM) continue;
        watch_direction(watch, &scenario->downlink.common);
        watch_direction(watch, &scenario->uplink.common);
    }
}

bool hc_weight_watch_check(const hc_weight_watch *watch, hc_error *error) {
    for (size_t i = 0; i < HC_COUNT(slots); i++) {
        if (!watch->is_used[i] || slots[i].faults == watch->earlier_faults[i]) continue;
        pthread_mutex_lock(&lock);
        const hexcell_ue *const ue = &slots[i].fault_ue;
        hc_error_set(error, HC_BAD_INPUT,
                     "scheduler '%s' returned the weight %g for mean_bits %g, mean_blocks %g, "
                     "urgency %g and fairness %g; allowed: 0 to infinity",
                     slots[i].name, slots[i].fault_weight, ue->mean_bits, ue->mean_blocks,
                     ue->urgency, ue->fairness);
        pthread_mutex_unlock(&lock);
        return false;
    }
    return true;
}
