#ifndef HC_PHYABS_CODING_CTC_CTC_H
#define HC_PHYABS_CODING_CTC_CTC_H
#include "phyabs/coding/code.h"

/* The convolutional turbo code of IEEE 802.16e 8.4.9.2.3, within the CRCs, segmentation and bit
 * interleaving of TS 38.212. A shuffle of the symbols stands in for the subcarrier permutation.
 * Not modelled: the randomiser and the subpacket identifiers. */
extern const hc_code hc_ctc_code;

#endif
