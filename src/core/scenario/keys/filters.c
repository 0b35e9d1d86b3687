#include "core/scenario/keys/filters.h"

#include "layout/hex_grid.h"
#include "phyabs/repetition/pattern.h"

static bool is_cluster_size(double sites) { return hc_is_cluster_size((int32_t)sites); }

static void describe_cluster_sizes(hc_text *text) {
    hc_text_printf(text, "i*i + i*j + j*j (1, 3, 4, 7, 9, 12, 13, 16, 19, 21, ...) up to %g",
                   hc_key_find("layout.sites")->max);
}

const hc_key_filter hc_cluster_sizes = {is_cluster_size, describe_cluster_sizes};

static bool is_sector_count(double sectors) { return sectors == 1 || sectors == 3; }
static void describe_sector_counts(hc_text *text) { hc_text_add(text, "1, 3"); }

const hc_key_filter hc_sector_counts = {is_sector_count, describe_sector_counts};

static bool is_reuse_pattern(double colours) {
    return colours == 3 || colours == 4 || colours == 7;
}
static void describe_reuse_patterns(hc_text *text) { hc_text_add(text, "3, 4, 7"); }

const hc_key_filter hc_reuse_patterns = {is_reuse_pattern, describe_reuse_patterns};

static bool is_antenna_count(double antennas) { return antennas != 3; }
static void describe_antenna_counts(hc_text *text) { hc_text_add(text, "1, 2, 4"); }

const hc_key_filter hc_antenna_counts = {is_antenna_count, describe_antenna_counts};

static bool is_data_factor(double factor) { return factor != 1; }
static void describe_data_factors(hc_text *text) {
    hc_text_printf(text, "0, or 2 to %d", HC_MAX_REPETITION);
}

const hc_key_filter hc_data_factors = {is_data_factor, describe_data_factors};

static bool is_spacing(double khz) { return khz == 15 || khz == 30; }
static void describe_spacings(hc_text *text) { hc_text_add(text, "15, 30"); }

const hc_key_filter hc_spacings = {is_spacing, describe_spacings};

void hc_add_channel_widths(hc_text *text, const hc_numerology *numerology) {
    for (const hc_channel_width *width = numerology->widths; width->blocks; width++)
        hc_text_printf(text, "%s%g", width == numerology->widths ? "" : ", ", width->bandwidth_mhz);
}
