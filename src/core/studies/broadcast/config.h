#ifndef HC_CORE_STUDIES_BROADCAST_CONFIG_H
#define HC_CORE_STUDIES_BROADCAST_CONFIG_H
#include <stdbool.h>
#include <stdint.h>

/* Section `broadcast` of a scenario; keys.inc describes each field. */
typedef struct {
    bool is_empty;
} hc_broadcast_config;

#endif
