#include "core/scenario/overruled.h"

#include <string.h>

/* The second wins, unless it has its default. */
static const char *const pairs[][2] = {{"layout.sites", "layout.sites_file"},
                                       {"layout.isd_m", "layout.sites_file"},
                                       {"layout.wrap_around", "layout.sites_file"},
                                       {"ues.per_cell", "ues.positions_m"},
                                       {"ues.speed_kmh", "ues.speed_mix"},
                                       {"ues.bandwidth_mhz", "ues.bandwidth_mix"},
                                       {"ues.camping", "ues.camping_subcarrier"},
                                       {"link.modulation", "link.mcs"},
                                       {"link.code_rate", "link.mcs"}};
_Static_assert(HC_COUNT(pairs) == HC_OVERRULED_KEYS, "one per pair");

static bool is_ever_default(hc_axis axis) {
    for (size_t i = 0; i < axis.count; i++)
        if (strcmp(axis.values[i].text, axis.key->default_yaml) == 0) return true;
    return false;
}

/* An inherited value is overruled on purpose, and a file may spell out every default. */
static bool is_meant(const hc_settings *settings, hc_axis loser, hc_axis winner) {
    const size_t layer = settings->layers[hc_key_index(loser.key)],
                 winning_layer = settings->layers[hc_key_index(winner.key)];
    return loser.count > 1 || layer > winning_layer ||
           (layer == winning_layer && !is_ever_default(loser));
}

const char *hc_overruled_warning(const hc_settings *settings, size_t index, hc_arena *arena) {
    const hc_axis loser = hc_settings_values(settings, hc_key_find(pairs[index][0])),
                  winner = hc_settings_values(settings, hc_key_find(pairs[index][1]));
    if (is_ever_default(winner) || !loser.values->node || !is_meant(settings, loser, winner))
        return NULL;
    hc_text text = {0};
    hc_text_printf(&text, "%s has no effect, since %s from %s takes its place; set that to %s",
                   loser.key->name, winner.key->name, hc_node_place(winner.values->node).text,
                   winner.key->default_yaml);
    const char *const warning =
        text.failed ? NULL : hc_arena_copy_text(arena, text.data, text.length);
    hc_text_free(&text);
    return warning;
}
