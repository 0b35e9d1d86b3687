/* A link table is refused, or gives error probabilities from 0 to 1. */
#include "phyabs/abstraction/block_model.h"
#include "phyabs/abstraction/table/records.h"
#include "target.h"

static void expect_probabilities(const hc_link_table *table, uint32_t symbols, hc_harq_kind harq,
                                 hc_mapping mapping) {
    hc_block_model model;
    hc_error error = {0};
    if (!hc_block_model_init(&model, table, 0, symbols, harq, mapping, &error)) {
        expect_refusal(&error);
        return;
    }
    expect(hc_block_threshold_sinr(&model, 0.1) >= 0, "a threshold is not a number");
    hc_harq_memory memory = {0};
    for (int send = 0; send < 4; send++) {
        const float probability = hc_block_receive(&model, &memory, &(float){0.5F}, 1);
        expect(probability >= 0 && probability <= 1, "a probability is out of range");
    }
}

static void try_table(const hc_text *text) {
    hc_error error = {0};
    hc_link_table *const table =
        hc_link_table_parse("input", hc_text_string(text), text->length, &error);
    if (!table) expect_refusal(&error);
    for (uint32_t symbols = 100; table && symbols <= 10000; symbols *= 10)
        for (hc_harq_kind harq = 0; hc_harq_name(harq); harq++)
            for (hc_mapping mapping = 0; hc_mapping_name(mapping); mapping++)
                expect_probabilities(table, symbols, harq, mapping);
    hc_link_table_destroy(table);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    hc_text text = {0};
    hc_text_append(&text, (const char *)data, size);
    try_table(&text);
    hc_records_end(&text); /* no mutation would find the checksum */
    try_table(&text);
    hc_text_free(&text);
    return 0;
}
