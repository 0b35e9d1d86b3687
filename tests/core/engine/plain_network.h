#ifndef HC_TESTS_CORE_ENGINE_PLAIN_NETWORK_H
#define HC_TESTS_CORE_ENGINE_PLAIN_NETWORK_H
#include "base/units.h"
#include "support/simulation.h"
#include "support/testing.h"

/* Omni sites and no shadowing. At 100 m the loss is 128.1 - 37.6 + 27.5 - 14 = 104 dB. */
#define PLAIN                                                                                      \
    "layout.sites=7 layout.sectors=1 antenna.pattern=omni layout.wrap_around=false "               \
    "carrier.numerology=lte channel.shadowing_db=0 channel.penetration_db=27.5 "                   \
    "channel.fading=none ues.positions_m=[[0,100]] ues.attachment_margin_db=0 duration_s=0.4 "     \
    "downlink.scheduler=rr uplink.scheduler=rr uplink.control_blocks=4 "

/* UEs 100 m from sites 0 and 2, and 400 m from each other's site: 37.6 log10(4) dB weaker. */
#define TWO_CELLS PLAIN "ues.positions_m=[[0,100],[0,400]] "
#define ISOLATION_DB 22.637

/* 46 dBm on 50 blocks is 29.01 dBm each, against -174 + 52.55 + 9 dBm of noise. */
#define DOWNLINK_SNR_DB (29.01 - 104 + 112.447)
/* -85 + 0.8 x 104 dBm on each block, against -116.45 dBm. */
#define UPLINK_SNR_DB (-85 - 0.2 * 104 + 116.447)

#endif
