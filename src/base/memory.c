#include "base/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "base/file.h"

enum { MAX_FILE_BYTES = 1 << 16 };

/* A missing file, or "max", is no limit. */
static double limit_in(const char *path) {
    hc_text text = {0};
    const bool is_read = hc_file_read(path, MAX_FILE_BYTES, &text, &(hc_error){0});
    const double bytes = is_read ? strtod(hc_text_string(&text), NULL) : 0;
    hc_text_free(&text);
    return bytes > 0 ? bytes : INFINITY;
}

/* `group` ends at a line break. */
static double least_on_path(const char *mount, const char *folder, const char *group,
                            const char *file) {
    double least = INFINITY;
    for (size_t end = 0, length = strcspn(group, "\n"); end <= length; end++) {
        if (end < length && group[end] != '/') continue;
        hc_text path = {0};
        hc_text_printf(&path, "%s%s%.*s/%s", mount, folder, (int)end, group, file);
        least = fmin(least, limit_in(hc_text_string(&path)));
        hc_text_free(&path);
    }
    return least;
}

double hc_control_group_bytes(const char *membership, const char *mount) {
    static const struct {
        const char *mark, *folder, *file;
    } versions[] = {{":memory:", "/memory", "memory.limit_in_bytes"}, {"0::", "", "memory.max"}};
    double least = INFINITY;
    for (size_t i = 0; i < HC_COUNT(versions); i++) {
        const char *const mark = strstr(membership, versions[i].mark);
        if (mark)
            least = fmin(least, least_on_path(mount, versions[i].folder,
                                              mark + strlen(versions[i].mark), versions[i].file));
    }
    return least;
}

double hc_shared_memory_bytes(void) {
    double bytes = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    hc_text membership = {0};
    if (hc_file_read("/proc/self/cgroup", MAX_FILE_BYTES, &membership, &(hc_error){0}))
        bytes = fmin(bytes, hc_control_group_bytes(hc_text_string(&membership), "/sys/fs/cgroup"));
    hc_text_free(&membership);
    return bytes;
}

static double resource_limit(int resource) {
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return INFINITY;
    return (double)limit.rlim_cur;
}

double hc_process_memory_bytes(void) {
    return fmin(resource_limit(RLIMIT_AS), resource_limit(RLIMIT_DATA));
}
