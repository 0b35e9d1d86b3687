#ifndef HC_CORE_SCENARIO_OVERRULED_H
#define HC_CORE_SCENARIO_OVERRULED_H
#include "core/scenario/settings.h"

/* Some keys take the place of another, as ues.speed_mix does that of ues.speed_kmh. */

enum { HC_OVERRULED_KEYS = 9 };
/* A warning if that key was given in vain. NULL if not, or if memory runs out. */
const char *hc_overruled_warning(const hc_settings *settings, size_t index, hc_arena *arena);

#endif
