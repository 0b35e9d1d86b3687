#ifndef HC_CORE_SCENARIO_KEYS_JSON_SCHEMA_H
#define HC_CORE_SCENARIO_KEYS_JSON_SCHEMA_H
#include "base/text.h"

/* Appends a JSON Schema (draft 7) of scenario files. It judges each key by itself, and accepts
 * every spelling that the reader does. */
bool hc_key_json_schema(hc_text *text, hc_error *error);

#endif
