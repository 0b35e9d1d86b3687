#ifndef HC_CORE_STUDIES_SCALABLE_UMTS_CONFIG_H
#define HC_CORE_STUDIES_SCALABLE_UMTS_CONFIG_H
#include <stdbool.h>
#include <stdint.h>

/* Section `scalable_umts` of a scenario; keys.inc describes each field. */
typedef struct {
    bool is_empty;
} hc_scalable_umts_config;

#endif
