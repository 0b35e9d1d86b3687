#ifndef HC_CORE_SCENARIO_KEYS_REFERENCE_H
#define HC_CORE_SCENARIO_KEYS_REFERENCE_H
#include "base/text.h"

typedef enum { HC_REFERENCE_PLAIN, HC_REFERENCE_MARKDOWN } hc_reference_format;

/* Appends unit, range, default and meaning of the keys whose names start with `prefix`, and refuses
 * a prefix that none has. Every key in Markdown is docs/keys.md. */
bool hc_key_reference(const char *prefix, hc_reference_format format, hc_text *text,
                      hc_error *error);

#endif
