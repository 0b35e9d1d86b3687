#ifndef HC_PHYABS_UTRA_TURBO_TRANSPORT_H
#define HC_PHYABS_UTRA_TURBO_TRANSPORT_H
#include "base/arena.h"
#include "phyabs/coding/code.h"

/* A transport block through TS 25.212: CRC (4.2.1), code block segmentation (4.2.2.2), turbo code
 * (4.2.3.2), rate matching (4.2.7) and second interleaving (4.2.11). Bits are one to a byte, and
 * LLRs are ln(P(0) / P(1)) on any common scale.
 * Not modelled: several transport channels, the first interleaver, and the HARQ of HS-DSCH. */
typedef struct hc_utra_codec hc_utra_codec;

typedef struct {
    uint32_t payload_bits;
    uint32_t crc_bits;   /* 16 or 24 */
    uint32_t coded_bits; /* after rate matching */
} hc_utra_transport;

/* Refuses sizes out of range, and fewer coded bits than there are systematic ones. */
bool hc_utra_transport_check(hc_utra_transport transport, hc_error *error);
/* One thread's working memory for one checked format. NULL if the arena fails. */
hc_utra_codec *hc_utra_codec_create(hc_utra_transport transport, hc_cpu_path path, hc_arena *arena);

void hc_utra_encode(hc_utra_codec *codec, const uint8_t *payload, uint8_t *coded);
/* Each code block gets up to max_iterations, usually 8. A lone one stops when the CRC passes, and
 * each of several when its two decoders have twice agreed. */
hc_decoding hc_utra_decode(hc_utra_codec *codec, const float *llr, uint32_t max_iterations,
                           uint8_t *payload);

#endif
