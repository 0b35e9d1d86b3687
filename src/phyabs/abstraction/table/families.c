#include "phyabs/abstraction/table/contents.h"

const hc_family_kind hc_family_kinds[HC_TABLE_FAMILIES] = {
    {HC_HARQ_NONE, 1},    {HC_HARQ_IR, 2},     {HC_HARQ_IR, 3},    {HC_HARQ_IR, 4},
    {HC_HARQ_TYPE3, 2},   {HC_HARQ_TYPE3, 3},  {HC_HARQ_TYPE3, 4}, {HC_HARQ_PARTIAL, 2},
    {HC_HARQ_PARTIAL, 3}, {HC_HARQ_PARTIAL, 4}};

bool hc_family_find(hc_harq_kind harq, size_t sends, size_t *family) {
    for (*family = 0; *family < HC_TABLE_FAMILIES; ++*family) {
        const hc_family_kind kind = hc_family_kinds[*family];
        if (kind.sends == sends && (sends == 1 || kind.harq == harq)) return true;
    }
    return false;
}
