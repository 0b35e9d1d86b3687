#ifndef HC_PHYABS_CODING_LDPC_LDPC_H
#define HC_PHYABS_CODING_LDPC_LDPC_H
#include "phyabs/coding/code.h"

/* The shared-channel transport chain of TS 38.212 7.2.1 to 7.2.6.
 * Not modelled: limited-buffer rate matching and code-block groups. */
extern const hc_code hc_ldpc_code;

#endif
