#ifndef HC_CORE_STUDY_CLUSTER_AGREEMENT_H
#define HC_CORE_STUDY_CLUSTER_AGREEMENT_H
#include "core/study/cluster/messages.h"

/* Refuses the greeting of a rank that would compute other rows than this one, naming what differs.
 */
bool hc_check_agreement(const hc_message *greeting, const hc_hello *own, const hc_study *study,
                        hc_error *error);

#endif
