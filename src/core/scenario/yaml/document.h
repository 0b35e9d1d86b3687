#ifndef HC_CORE_SCENARIO_YAML_DOCUMENT_H
#define HC_CORE_SCENARIO_YAML_DOCUMENT_H
#include "base/arena.h"
#include "core/scenario/yaml/node.h"

/* Depth and values are counted with every alias expanded. */
enum { HC_YAML_MAX_DEPTH = 32, HC_YAML_MAX_VALUES = 500000 };
enum { HC_YAML_MAX_ANCHORS = 256, HC_YAML_MAX_DIRECTIVES = 256 };

/* The one document in `bytes`, in any encoding of encoding.h, with its aliases resolved. It is a
 * null scalar if there is none. `source` must last as long as the arena. */
const hc_node *hc_yaml_read(const char *bytes, size_t length, const hc_source *source,
                            hc_arena *arena, hc_error *error);

#endif
