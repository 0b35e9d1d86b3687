#ifndef HC_CORE_SCENARIO_YAML_QUOTE_H
#define HC_CORE_SCENARIO_YAML_QUOTE_H
#include "base/text.h"

/* Appends UTF-8 `string` on one line, in a form that any YAML reader takes as that very text. */
void hc_yaml_add_string(hc_text *yaml, const char *string);

#endif
