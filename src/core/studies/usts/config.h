#ifndef HC_CORE_STUDIES_USTS_CONFIG_H
#define HC_CORE_STUDIES_USTS_CONFIG_H
#include <stdbool.h>
#include <stdint.h>

/* Section `usts` of a scenario; keys.inc describes each field. */
typedef struct {
    bool is_empty;
} hc_usts_config;

#endif
