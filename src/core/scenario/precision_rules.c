#include "core/scenario/precision_rules.h"

#include <strings.h>

#include "base/suggest.h"
#include "base/text.h"

/* The choices of precision.direction. */
enum { BOTH, DOWNLINK, UPLINK };

bool hc_seeks_precision(const hc_scenario *scenario) {
    return scenario->kind == HC_KIND_SYSTEM &&
           (scenario->precision.ci95 > 0 || scenario->precision.relative_ci95 > 0);
}

static bool is_of_geometry(const hc_metric *metric) { return metric->table == HC_TABLE_UES; }

static bool is_of_network(const hc_metric *metric) {
    return is_of_geometry(metric) || hc_table_has_direction(&hc_tables[metric->table]);
}

const hc_metric *hc_precision_metric(const hc_scenario *scenario) {
    for (const hc_metric *metric = hc_metrics; metric < hc_metrics + hc_metric_count; metric++)
        if (is_of_network(metric) && strcasecmp(metric->name, scenario->precision.metric) == 0)
            return metric;
    return NULL;
}

bool hc_precision_covers(const hc_scenario *scenario, hc_record_direction direction) {
    return scenario->precision.direction != (direction == HC_RECORD_DL ? UPLINK : DOWNLINK);
}

static bool metric_exists(const hc_scenario *scenario, hc_error *error) {
    if (hc_precision_metric(scenario)) return true;
    hc_suggestion suggestion = {.given = scenario->precision.metric};
    hc_text names = {0};
    for (const hc_metric *metric = hc_metrics; metric < hc_metrics + hc_metric_count; metric++) {
        if (!is_of_network(metric)) continue;
        hc_suggestion_offer(&suggestion, metric->name);
        hc_text_printf(&names, "%s%s", names.length ? ", " : "", metric->name);
    }
    if (suggestion.nearest)
        hc_error_set(
            error, HC_BAD_INPUT,
            "precision.metric is '%s', which is no metric of a network; did you mean '%s'?",
            suggestion.given, suggestion.nearest);
    else
        hc_error_set(error, HC_BAD_INPUT, "precision.metric is '%s'; allowed: %s", suggestion.given,
                     hc_text_string(&names));
    hc_text_free(&names);
    return false;
}

static bool limit_leaves_room(const hc_scenario *scenario, hc_error *error) {
    const int fewest = scenario->drops > 2 ? scenario->drops : 2; /* an interval needs two */
    return scenario->precision.max_drops >= fewest ||
           hc_refuse(error, "precision.max_drops is %d; allowed with drops %d: %d or more",
                     scenario->precision.max_drops, scenario->drops, fewest);
}

static bool metric_is_simulated(const hc_scenario *scenario, hc_error *error) {
    return scenario->duration_s > 0 || is_of_geometry(hc_precision_metric(scenario)) ||
           hc_refuse(error,
                     "precision.metric is %s; allowed with duration_s 0: a metric of geometry, "
                     "such as geometry_p5_db",
                     scenario->precision.metric);
}

static bool direction_is_simulated(const hc_scenario *scenario, hc_error *error) {
    const hc_choice choice = scenario->precision.direction;
    if (choice == BOTH) return true;
    const bool is_down = choice == DOWNLINK;
    const char *const name = hc_direction_names[is_down ? HC_RECORD_DL : HC_RECORD_UL];
    if (is_of_geometry(hc_precision_metric(scenario)))
        return hc_refuse(error, "precision.direction is %s, but %s has no direction; allowed: both",
                         name, scenario->precision.metric);
    return (is_down ? scenario->downlink.common.enabled : scenario->uplink.common.enabled) ||
           hc_refuse(error, "precision.direction is %s, but %s.enabled is false; allowed: both, %s",
                     name, is_down ? "downlink" : "uplink", is_down ? "ul" : "dl");
}

const char *const *hc_precision_conflict(const hc_scenario *scenario, hc_error *error) {
    static const struct {
        bool (*holds)(const hc_scenario *scenario, hc_error *error);
        bool needs_target;
        const char *keys[4];
    } rules[] = {
        {metric_exists, false, {"precision.metric"}},
        {limit_leaves_room, true, {"precision.max_drops", "drops"}},
        {metric_is_simulated, true, {"precision.metric", "duration_s"}},
        {direction_is_simulated, true, {"precision.direction"}},
    };
    for (size_t i = 0; scenario->kind == HC_KIND_SYSTEM && i < HC_COUNT(rules); i++)
        if ((!rules[i].needs_target || hc_seeks_precision(scenario)) &&
            !rules[i].holds(scenario, error))
            return rules[i].keys;
    return NULL;
}
