#ifndef HC_CORE_SCENARIO_YAML_DOCUMENT_H
#define HC_CORE_SCENARIO_YAML_DOCUMENT_H
#include "base/arena.h"
#include "core/scenario/yaml/node.h"

/* Depth, values and their text are counted with every alias expanded. */
enum { HC_YAML_MAX_DEPTH = 32, HC_YAML_MAX_VALUES = 500000, HC_YAML_MAX_TEXT_MIB = 8 };
enum { HC_YAML_MAX_ANCHORS = 256, HC_YAML_MAX_DIRECTIVES = 256 };

typedef struct {
    size_t values, text_bytes;
} hc_yaml_size;

/* The one document in `bytes`, in any encoding of encoding.h, with its aliases resolved. It is a
 * null scalar if there is none. `source` must last as long as the arena. The document's size is
 * added to `size`, and the limits hold for the sum. */
const hc_node *hc_yaml_read(const char *bytes, size_t length, const hc_source *source,
                            hc_yaml_size *size, hc_arena *arena, hc_error *error);

#endif
