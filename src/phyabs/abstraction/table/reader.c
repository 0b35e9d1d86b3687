#include <stdlib.h>
#include <string.h>

#include "phyabs/abstraction/table/contents.h"
#include "phyabs/abstraction/table/records.h"

static bool read_code(hc_link_table *table, const char *line, hc_error *error) {
    hc_record_value name;
    if (!hc_record_word(line, "name", &name, error)) return false;
    table->code = hc_code_find(name.text);
    if (!table->code) return hc_refuse(error, "this hexcell has no code '%s'", name.text);
    return hc_record_count(line, "max_iterations", 1, 100, &table->iterations, error);
}

static bool read_mcs(hc_link_table *table, const char *line, hc_error *error) {
    if (table->mcs_count == HC_TABLE_MAX_MCS)
        return hc_refuse(error, "more than %d MCSs", HC_TABLE_MAX_MCS);
    hc_mcs *const mcs = &table->rows[table->mcs_count].mcs;
    uint32_t index = (uint32_t)table->mcs_count++;
    table->rows[index].index = index;
    return hc_record_count(line, "index", index, index, &index, error) &&
           hc_record_count(line, "bits_per_symbol", 2, 6, &mcs->bits_per_symbol, error) &&
           hc_record_count(line, "rate_x1024", 16, 1023, &mcs->rate_x1024, error) &&
           (mcs->bits_per_symbol % 2 == 0 ||
            hc_refuse(error, "bits_per_symbol is '%u'; allowed: 2, 4, 6", mcs->bits_per_symbol));
}

/* Leaves `family` NULL for an order of redundancy versions that no model here uses. */
static bool find_family(hc_link_table *table, const char *line, hc_curve_family **family,
                        hc_error *error) {
    uint32_t mcs = 0;
    hc_record_value versions;
    if (!hc_record_count(line, "mcs", 0, HC_TABLE_MAX_MCS - 1, &mcs, error) ||
        !hc_record_word(line, "versions", &versions, error))
        return false;
    if (mcs >= table->mcs_count) return hc_refuse(error, "MCS %u is not declared above", mcs);
    for (size_t i = 0; i < HC_REDUNDANCY_VERSIONS; i++)
        if (strcmp(versions.text, hc_records_versions(i + 1)) == 0)
            *family = &table->rows[mcs].after[i];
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
    if (!hc_record_count(line, "block_bits", 1, HC_MAX_PAYLOAD_BITS, &curve.block_bits, error) ||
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

static bool read_eesm(hc_link_table *table, const char *line, hc_error *error) {
    hc_curve_family *family = NULL;
    return find_family(table, line, &family, error) &&
           (!family || hc_record_number(line, "beta", 0.01, 1e4, &family->beta, error));
}

/* Other records are provenance, or additions of a later hexcell. */
static bool read_line(hc_link_table *table, const char *line, hc_error *error) {
    static const struct {
        const char *name;
        bool (*read)(hc_link_table *, const char *, hc_error *);
    } records[] = {
        {"code", read_code}, {"mcs", read_mcs}, {"curve", read_curve}, {"eesm", read_eesm}};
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

static bool check_complete(const hc_link_table *table, hc_error *error) {
    if (!table->code) return hc_refuse(error, "it names no code");
    if (table->mcs_count == 0) return hc_refuse(error, "it has no MCS");
    for (size_t mcs = 0; mcs < table->mcs_count; mcs++)
        for (size_t i = 0; i < HC_REDUNDANCY_VERSIONS; i++) {
            const hc_curve_family *const family = &table->rows[mcs].after[i];
            if (family->curve_count && family->curve_count % 2 == 0 && family->beta > 0) continue;
            return hc_refuse(error, "MCS %zu lacks %s for versions=%s", mcs,
                             family->beta > 0 ? "a curve" : "a beta", hc_records_versions(i + 1));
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
