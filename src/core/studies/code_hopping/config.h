#ifndef HC_CORE_STUDIES_CODE_HOPPING_CONFIG_H
#define HC_CORE_STUDIES_CODE_HOPPING_CONFIG_H
#include <stdbool.h>
#include <stdint.h>

/* Section `code_hopping` of a scenario; keys.inc describes each field. */
typedef struct {
    bool is_empty;
} hc_code_hopping_config;

#endif
