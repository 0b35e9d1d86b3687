#include <stdlib.h>
#include <string.h>

#include "phyabs/abstraction/table/contents.h"
#include "phyabs/abstraction/table/records.h"

static bool read_code(hc_link_table *table, const char *line, hc_error *error) {
    hc_record_value name;
    if (!hc_record_word(line, "name", &name, error)) return false;
    table->code = hc_code_find(name.text);
    if (!table->code) return hc_refuse(error, "this hexcell has no code '%s'", name.text);
    return hc_record_count(line, "max_iterations", 1, HC_TABLE_MAX_ITERATIONS, &table->iterations,
                           error);
}

static bool read_random(hc_link_table *table, const char *line, hc_error *error) {
    return hc_record_count(line, "seed", 0, UINT32_MAX, &table->seed, error);
}

static bool read_mcs(hc_link_table *table, const char *line, hc_error *error) {
    uint32_t index = 0, value = 0;
    if (!hc_record_count(line, "index", 0, HC_STANDARD_MCS_COUNT - 1, &index, error)) return false;
    if (table->mcs_count && index <= table->rows[table->mcs_count - 1].index)
        return hc_refuse(error, "MCS %u is out of order; they must come by rising index", index);
    hc_table_row *const row = &table->rows[table->mcs_count++];
    row->index = index;
    const hc_mcs mcs = row->mcs = hc_standard_mcs[index];
    return hc_record_count(line, "bits_per_symbol", mcs.bits_per_symbol, mcs.bits_per_symbol,
                           &value, error) &&
           hc_record_count(line, "rate_x1024", mcs.rate_x1024, mcs.rate_x1024, &value, error);
}

/* Leaves `family` NULL for sends that no model here uses. */
static bool find_family(hc_link_table *table, const char *line, hc_curve_family **family,
                        hc_error *error) {
    uint32_t mcs = 0, sends = 0;
    size_t position = 0;
    hc_record_value harq;
    if (!hc_record_count(line, "mcs", 0, HC_STANDARD_MCS_COUNT - 1, &mcs, error) ||
        !hc_record_word(line, "harq", &harq, error) ||
        !hc_record_count(line, "sends", 1, UINT32_MAX, &sends, error))
        return false;
    if (!hc_link_table_find_mcs(table, mcs, &position))
        return hc_refuse(error, "MCS %u is not declared above", mcs);
    for (size_t i = 0; i < HC_TABLE_FAMILIES; i++)
        if (sends == hc_family_kinds[i].sends &&
            strcmp(harq.text, hc_harq_name(hc_family_kinds[i].harq)) == 0)
            *family = &table->rows[position].families[i];
    return true;
}

static bool is_in_order(const hc_curve_family *family, const hc_curve *curve) {
    if (curve->coded_bits <= curve->block_bits + curve->block_bits / 64) return false;
    if (family->curve_count == 0) return true;
    const hc_curve *const before = &family->curves[family->curve_count - 1];
    if (family->curve_count % 2 == 0) return curve->block_bits > before->block_bits;
    return curve->block_bits == before->block_bits && curve->coded_bits < before->coded_bits;
}

static bool read_curve(hc_link_table *table, const char *line, hc_error *error) {
    hc_curve_family *family = NULL;
    if (!find_family(table, line, &family, error)) return false;
    if (!family) return true;
    hc_curve curve;
    if (!hc_record_count(line, "payload_bits", 1, HC_MAX_PAYLOAD_BITS, &curve.payload_bits,
                         error) ||
        !hc_record_count(line, "blocks", 1, UINT32_MAX, &curve.trials, error) ||
        !hc_record_count(line, "block_bits", 1, HC_MAX_PAYLOAD_BITS, &curve.block_bits, error) ||
        !hc_record_count(line, "coded_bits", 1, HC_MAX_CODED_BITS, &curve.coded_bits, error) ||
        !hc_record_number(line, "median_db", -50, 50, &curve.waterfall.median_db, error) ||
        !hc_record_number(line, "spread_db", 0.001, 10, &curve.waterfall.spread_db, error))
        return false;
    if (family->curve_count == HC_TABLE_MAX_CURVES)
        return hc_refuse(error, "more than %d curves of one kind", HC_TABLE_MAX_CURVES);
    if (!is_in_order(family, &curve))
        return hc_refuse(error, "curves must come by rising size, each at two rising code rates "
                                "below 64/65");
    family->curves[family->curve_count++] = curve;
    return true;
}

static bool read_faded(hc_link_table *table, const char *line, hc_error *error) {
    hc_curve_family *family = NULL;
    return find_family(table, line, &family, error) &&
           (!family || hc_record_count(line, "channels", 1, 1000, &family->channels, error));
}

static bool read_fit(hc_link_table *table, const char *line, hc_error *error) {
    hc_curve_family *family = NULL;
    hc_record_value mapping;
    if (!find_family(table, line, &family, error) ||
        !hc_record_word(line, "mapping", &mapping, error))
        return false;
    for (size_t i = 0; family && i < HC_MAPPING_COUNT; i++)
        if (strcmp(mapping.text, hc_mapping_name(i)) == 0)
            return hc_record_number(line, "beta", 0.001, 1e4, &family->fits[i].beta, error) &&
                   hc_record_number(line, "rms_db", 0, 100, &family->fits[i].rms_db, error);
    return true;
}

/* Other records are provenance, or additions of a later hexcell. */
static bool read_line(hc_link_table *table, const char *line, hc_error *error) {
    static const struct {
        const char *name;
        bool (*read)(hc_link_table *, const char *, hc_error *);
    } records[] = {{"curve", read_curve}, {"code", read_code},   {"random", read_random},
                   {"mcs", read_mcs},     {"faded", read_faded}, {"fit", read_fit}};
    for (size_t i = 0; i < HC_COUNT(records); i++)
        if (hc_record_is(line, records[i].name)) return records[i].read(table, line, error);
    return true;
}

/* Cuts `text` into lines, and leaves `number` at a bad one. */
static bool read_lines(hc_link_table *table, char *text, size_t *number, hc_error *error) {
    for (*number = 1;; ++*number) {
        char *const end = strchr(text, '\n');
        if (!end) return true;
        *end = '\0';
        if (!read_line(table, text, error)) return false;
        text = end + 1;
    }
}

/* NULL when it is complete. */
static const char *missing_from(const hc_curve_family *family) {
    if (family->curve_count == 0 || family->curve_count % 2) return "a curve";
    for (size_t i = 0; i < HC_MAPPING_COUNT; i++)
        if (family->fits[i].beta == 0) return "a beta";
    return family->channels ? NULL : "its faded channels";
}

static bool check_complete(const hc_link_table *table, hc_error *error) {
    if (!table->code) return hc_refuse(error, "it names no code");
    if (table->mcs_count == 0) return hc_refuse(error, "it has no MCS");
    for (const hc_table_row *row = table->rows; row < table->rows + table->mcs_count; row++)
        for (size_t i = 0; i < HC_TABLE_FAMILIES; i++) {
            const char *const missing = missing_from(&row->families[i]);
            if (!missing) continue;
            return hc_refuse(error, "MCS %u lacks %s for harq=%s sends=%u", row->index, missing,
                             hc_harq_name(hc_family_kinds[i].harq), hc_family_kinds[i].sends);
        }
    return true;
}

static bool read_text(hc_link_table *table, const char *name, hc_text *text, hc_error *error) {
    size_t line = 0;
    if (hc_records_check(hc_text_string(text), text->length, &table->fingerprint, error)) {
        if (!read_lines(table, text->data, &line, error)) {
            hc_error_prefix(error, "%s:%zu: ", name, line);
            return false;
        }
        if (check_complete(table, error)) return true;
    }
    hc_error_prefix(error, "%s: ", name);
    return false;
}

hc_link_table *hc_link_table_parse(const char *name, const char *text, size_t length,
                                   hc_error *error) {
    hc_link_table *const table = calloc(1, sizeof *table);
    hc_text copy = {0};
    hc_text_append(&copy, text, length);
    const bool read =
        table && !copy.failed ? read_text(table, name, &copy, error) : hc_out_of_memory(error);
    hc_text_free(&copy);
    if (read) return table;
    free(table);
    return NULL;
}
