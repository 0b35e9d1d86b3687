#ifndef HC_TESTS_PHYABS_ABSTRACTION_TABLE_FIXTURE_H
#define HC_TESTS_PHYABS_ABSTRACTION_TABLE_FIXTURE_H
#include "base/units.h"
#include "phyabs/abstraction/block_model.h"
#include "phyabs/abstraction/table/contents.h"
#include "support/testing.h"

/* The built-in table, for the length of one test program. */
static hc_link_table *shipped;

static inline int open_shipped(void **state) {
    (void)state;
    hc_error error;
    shipped = hc_link_table_builtin("ldpc", &error);
    if (!shipped) print_error("%s\n", error.text);
    return shipped ? 0 : -1;
}

static inline int close_shipped(void **state) {
    (void)state;
    hc_link_table_destroy(shipped);
    return 0;
}

static inline hc_block_model model_from(const hc_link_table *table, size_t mcs, uint32_t symbols,
                                        hc_harq_kind harq, hc_mapping mapping) {
    hc_block_model model;
    hc_error error;
    assert_ok(hc_block_model_init(&model, table, mcs, symbols, harq, mapping, &error), error);
    return model;
}

static inline hc_block_model model_of(size_t mcs, uint32_t symbols, hc_harq_kind harq) {
    return model_from(shipped, mcs, symbols, harq, HC_MAPPING_EESM);
}

/* Counts through every MCS, HARQ kind and mapping. */
static inline hc_block_model model_in_turn(size_t turn, uint32_t symbols) {
    return model_from(shipped, turn % 29, symbols, (hc_harq_kind)(turn % 5),
                      (hc_mapping)(turn / 2 % 2));
}

static inline double threshold_db(const hc_block_model *model) {
    return hc_to_db(hc_block_threshold_sinr(model, 0.1));
}

#endif
