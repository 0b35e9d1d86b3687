#ifndef HC_PHYABS_UTRA_CODES_SCRAMBLING_H
#define HC_PHYABS_UTRA_CODES_SCRAMBLING_H
#include <stdint.h>

/* The FDD scrambling codes of TS 25.213. Each restarts with the frame. */

#define HC_CHIP_RATE_HZ 3.84e6
enum { HC_SLOT_CHIPS = 2560, HC_FRAME_SLOTS = 15, HC_FRAME_CHIPS = HC_FRAME_SLOTS * HC_SLOT_CHIPS };

/* S = i + j q, each +1 or -1. */
typedef struct {
    int8_t i[HC_FRAME_CHIPS], q[HC_FRAME_CHIPS];
} hc_scrambling_code;

/* The 25 bits that start the long code's x register: the 24 of the code number, then a one. */
static inline uint32_t hc_uplink_long_start(uint32_t number) {
    return (number & 0xffffffU) | 1U << 24;
}

/* 4.3.2.2 and 4.3.2.3. `number` has 24 bits. */
void hc_scrambling_uplink_long(uint32_t number, hc_scrambling_code *code);
void hc_scrambling_uplink_short(uint32_t number, hc_scrambling_code *code);
/* 5.2.2. Primary code p is number 16 p, and its secondary codes are the next 15. */
void hc_scrambling_downlink(uint32_t number, hc_scrambling_code *code);

#endif
