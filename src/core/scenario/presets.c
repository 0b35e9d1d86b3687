#include "core/scenario/presets.h"

#include <string.h>
#include <strings.h>

const hc_embedded_file *hc_preset_find(const char *name) {
    for (const hc_embedded_file *preset = hc_preset_files; preset->name; preset++)
        if (strcasecmp(preset->name, name) == 0) return preset;
    return NULL;
}

const char *hc_preset_description(const hc_embedded_file *preset, int *length) {
    const char *const start = preset->text + strspn(preset->text, "# ");
    *length = (int)strcspn(start, "\r\n");
    return start;
}
