#include "base/error.h"
#include "phyabs/link/harq_kind.h"

static const char *const names[] = {"none", "chase", "ir", "type3", "partial"};

const char *hc_harq_name(size_t kind) { return kind < HC_COUNT(names) ? names[kind] : NULL; }

uint32_t hc_harq_request_bits(hc_harq_kind kind) { return kind == HC_HARQ_PARTIAL ? 3 : 0; }
