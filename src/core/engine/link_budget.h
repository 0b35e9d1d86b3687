#ifndef HC_CORE_ENGINE_LINK_BUDGET_H
#define HC_CORE_ENGINE_LINK_BUDGET_H
#include "core/engine/events/camping.h"
#include "output/records.h"

/* Fills the record's UEs and interferers from the network as it is now. */
bool hc_describe_ues(const hc_network *network, const hc_camping *camping, hc_drop_record *record,
                     hc_arena *arena);

#endif
