#ifndef HC_CORE_SCENARIO_SCENARIO_FILE_H
#define HC_CORE_SCENARIO_SCENARIO_FILE_H
#include <sys/types.h>

#include "base/arena.h"
#include "base/embedded.h"
#include "core/scenario/yaml/document.h"

enum { HC_MAX_SCENARIO_BYTES = 8 << 20, HC_MAX_EXTENDS_DEPTH = 16 };

/* A file or a preset, as one link in a chain of `extends`. */
typedef struct hc_scenario_file {
    const hc_node *root;
    const char *base_name; /* without folder or extension, in UTF-8 */
    const char *path;      /* a preset's is its name */
    const hc_embedded_file *preset;
    dev_t device;
    ino_t inode;
    size_t bytes; /* these two with the files that extend it */
    hc_yaml_size size;
    const struct hc_scenario_file *child; /* the file that extends this one, or NULL */
} hc_scenario_file;

/* A file wins over a preset of the same name. */
bool hc_scenario_file_open(const char *file_or_preset, hc_arena *arena, hc_scenario_file *file,
                           hc_error *error);
/* What `child` names in `extends`: a file relative to it, or a preset. Refuses a cycle. */
bool hc_scenario_file_open_parent(const hc_scenario_file *child, const hc_node *extends,
                                  hc_arena *arena, hc_scenario_file *file, hc_error *error);

#endif
