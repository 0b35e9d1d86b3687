#ifndef HC_CORE_SCENARIO_PRESETS_H
#define HC_CORE_SCENARIO_PRESETS_H
#include "base/embedded.h"

/* The files of scenarios/, in order of name. */
extern const hc_embedded_file hc_preset_files[];

/* In any letter case. NULL for an unknown name. */
const hc_embedded_file *hc_preset_find(const char *name);
/* The preset's first line, a comment, without its "# ". It is `*length` bytes long. */
const char *hc_preset_description(const hc_embedded_file *preset, int *length);

#endif
