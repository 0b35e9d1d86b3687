#ifndef HC_BASE_MEMORY_H
#define HC_BASE_MEMORY_H

/* In bytes. A limit that is not set is infinite. */

/* The machine's memory, or what a container or a batch job allows all of its processes. */
double hc_shared_memory_bytes(void);
/* What 'ulimit -v' and 'ulimit -d' allow this process. */
double hc_process_memory_bytes(void);

/* The least limit of the control groups, and their parents, that `membership` lists in the form of
 * /proc/self/cgroup. `mount` is the folder of the groups. */
double hc_control_group_bytes(const char *membership, const char *mount);

#endif
