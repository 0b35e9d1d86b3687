#ifndef HC_PHYABS_CODING_CTC_ENCODER_H
#define HC_PHYABS_CODING_CTC_ENCODER_H
#include "phyabs/coding/ctc/layout.h"

/* `word` starts with the 2 N bits of A and B, in their places. Appends the 4 N parity bits. */
void hc_ctc_encode(const hc_ctc_layout *layout, uint8_t *word);

#endif
