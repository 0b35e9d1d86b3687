#ifndef HC_PHYABS_UTRA_TDD_DETECTOR_H
#define HC_PHYABS_UTRA_TDD_DETECTOR_H
#include "phyabs/utra/tdd/midamble.h"

/* Linear joint detection of one data field,  r = A d + n.  A column of A is a symbol's chips after
 * its user's channel, and  d' = (A^H A + l I)^-1 A^H r,  with l the noise's variance for MMSE and
 * next to nothing for zero forcing. A^H A has a band, and repeats every 16 chips. */
typedef struct hc_joint_detector hc_joint_detector;

typedef enum { HC_JOINT_MMSE, HC_JOINT_ZF } hc_joint_rule;

/* The response has one sample per chip and lags from 0 to below HC_TDD_MAX_TAPS. */
typedef struct {
    hc_tdd_signature signature;
    double amplitude;
    hc_chip_taps response;
} hc_tdd_user;

/* As it arrives on one antenna, in the mean. */
double hc_tdd_chip_power(const hc_tdd_user *user);

typedef struct {
    const hc_tdd_user *users;
    size_t count;
} hc_tdd_users;

/* NULL if the arena fails. */
hc_joint_detector *hc_joint_detector_create(hc_joint_rule rule, size_t antennas, hc_arena *arena);

/* For users whose codes do not conflict, a field of whole periods, and a positive variance of the
 * noise. Taps at the ends of a response are ignored if they are 25 dB under the noise. */
void hc_joint_prepare(hc_joint_detector *detector, hc_tdd_users users, size_t field_chips,
                      double noise);
double hc_joint_sinr(const hc_joint_detector *detector, size_t user, size_t symbol);
/* From a field that starts at `first_chip` of each antenna's row, free of the midambles' echoes.
 * Gives one user's symbols as qam.h demaps them: gain x, plus a disturbance of unit variance. */
void hc_joint_detect(hc_joint_detector *detector, const hc_symbols *antennas, size_t first_chip,
                     size_t user, hc_symbols symbols, float *gain);

/* Without any chips: appends to sinr[user] the SINRs of its symbols in one period, far from the
 * field's ends. The detector takes the `strangers`, the users of other cells, for more white noise,
 * but they disturb it as their codes and channels have it. Undoes hc_joint_prepare. */
typedef struct {
    size_t count;
    float values[HC_TDD_SLOTS * HC_TDD_PERIOD_CHIPS + 16]; /* a vector may read past the count */
} hc_tdd_sinrs;

void hc_joint_assess(hc_joint_detector *detector, hc_tdd_users users, hc_tdd_users strangers,
                     double noise, hc_tdd_sinrs *sinrs);

#endif
