#ifndef HC_PHYABS_ABSTRACTION_TABLE_CONTENTS_H
#define HC_PHYABS_ABSTRACTION_TABLE_CONTENTS_H
#include "phyabs/abstraction/link_table.h"
#include "phyabs/abstraction/mcs.h"
#include "phyabs/link/harq_kind.h"

/* The inside of a link table, for those who read, build or interpolate one. */

enum { HC_TABLE_MAX_CURVES = 32, HC_TABLE_FAMILIES = 10, HC_MAPPING_COUNT = HC_MAPPING_MIESM + 1 };

/* The sends that each family of curves is measured after. The first, one send, serves every HARQ
 * kind; a kind with no others reads it after any number of sends. */
typedef struct {
    hc_harq_kind harq;
    uint32_t sends;
} hc_family_kind;
extern const hc_family_kind hc_family_kinds[HC_TABLE_FAMILIES];
bool hc_family_find(hc_harq_kind harq, size_t sends, size_t *family);

/* One code block's error rate on AWGN: Q((SINR in dB - median_db) / spread_db). */
typedef struct {
    double median_db, spread_db;
} hc_waterfall;

typedef struct {
    uint32_t block_bits, coded_bits; /* with CRCs; of one send */
    hc_waterfall waterfall;
    uint32_t payload_bits, trials;
} hc_curve;

typedef struct {
    double beta; /* over the tones of a first send; over the buffer's parts after more sends */
    double rms_db;
} hc_beta;

/* One MCS after a number of sends at equal SINR. The curves are in pairs, by rising size. A pair
 * has one size, at the lowest and then the highest true rate that occurs near that size. */
typedef struct {
    hc_beta fits[HC_MAPPING_COUNT];
    uint32_t channels; /* that the betas were fitted on */
    size_t curve_count;
    hc_curve curves[HC_TABLE_MAX_CURVES];
} hc_curve_family;

typedef struct {
    uint32_t index; /* in hc_standard_mcs */
    hc_mcs mcs;
    hc_curve_family families[HC_TABLE_FAMILIES];
} hc_table_row;

struct hc_link_table {
    const hc_code *code;
    uint32_t iterations, seed;
    uint64_t fingerprint;
    size_t mcs_count;
    hc_table_row rows[HC_STANDARD_MCS_COUNT];
};

/* Linear in 1 / sqrt(size), the order of a finite block's loss, and in ln(rate / (1 - rate)).
 * Sizes beyond the family's take its nearest. */
hc_waterfall hc_curve_family_at(const hc_curve_family *family, uint32_t block_bits, double rate);

#endif
