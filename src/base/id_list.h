#ifndef HC_BASE_ID_LIST_H
#define HC_BASE_ID_LIST_H
#include <stddef.h>
#include <stdint.h>

/* Rising, and each once. */
typedef struct {
    const uint32_t *ids;
    size_t count;
} hc_id_list;

#endif
