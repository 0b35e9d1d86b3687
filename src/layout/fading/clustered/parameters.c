#include "layout/fading/clustered/parameters.h"

#include <string.h>

#include "base/error.h"

/* In the order of the struct's fields. */
// clang-format off
static const hc_cluster_parameters umi_los = {
    true, {-7.19, 0.40}, {1.20, 0.43}, {1.75, 0.19}, {9, 5}, 12, 1.146, 3.2, 3, 17, 3,
    {0.5, 0.8, -0.4, -0.5, -0.4, 0.4, -0.2, -0.3, -0.7, 0.5}};
static const hc_cluster_parameters umi_nlos = {
    false, {-6.89, 0.54}, {1.41, 0.17}, {1.84, 0.15}, {0, 0}, 19, 1.273, 3.0, 10, 22, 3,
    {0, 0.4, -0.4, 0, -0.7, 0, 0, 0, 0, 0}};
static const hc_cluster_parameters umi_indoor = {
    false, {-6.62, 0.32}, {1.25, 0.42}, {1.76, 0.16}, {0, 0}, 12, 1.146, 2.2, 5, 8, 4,
    {0.4, 0.4, 0, 0.2, -0.5, 0, 0, 0, 0, 0}};
static const hc_cluster_parameters uma_los = {
    true, {-7.03, 0.66}, {1.15, 0.28}, {1.81, 0.20}, {9, 3.5}, 12, 1.146, 2.5, 5, 11, 3,
    {0.4, 0.8, -0.5, -0.5, -0.4, 0, 0, -0.2, -0.4, 0}};
static const hc_cluster_parameters uma_nlos = {
    false, {-6.44, 0.39}, {1.41, 0.28}, {1.87, 0.11}, {0, 0}, 20, 1.289, 2.3, 2, 15, 3,
    {0.4, 0.6, 0, -0.6, -0.4, 0.4, 0, 0, 0, 0}};
static const hc_cluster_parameters sma_los = {
    true, {-7.23, 0.38}, {0.78, 0.12}, {1.48, 0.20}, {9, 7}, 15, 1.211, 2.4, 5, 5, 3,
    {0, 0.8, -0.5, -0.5, -0.6, 0, 0, 0, 0, 0}};
static const hc_cluster_parameters sma_nlos = {
    false, {-7.12, 0.33}, {0.90, 0.36}, {1.65, 0.25}, {0, 0}, 14, 1.190, 1.5, 2, 10, 3,
    {0, 0.7, 0, -0.4, -0.4, 0, 0, 0, 0, 0}};
static const hc_cluster_parameters rma_los = {
    true, {-7.49, 0.55}, {0.90, 0.38}, {1.52, 0.24}, {7, 4}, 11, 1.123, 3.8, 2, 3, 3,
    {0, 0, 0, 0, -0.5, 0, 0, 0, 0, 0}};
static const hc_cluster_parameters rma_nlos = {
    false, {-7.43, 0.48}, {0.95, 0.45}, {1.52, 0.13}, {0, 0}, 10, 1.090, 1.7, 2, 3, 3,
    {-0.4, 0, 0, 0.6, -0.5, 0, 0, 0, 0, 0}};
// clang-format on

static const hc_cluster_environment umi = {{&umi_nlos, &umi_los, &umi_indoor}};
static const hc_cluster_environment uma = {{&uma_nlos, &uma_los, NULL}};
static const hc_cluster_environment sma = {{&sma_nlos, &sma_los, NULL}};
static const hc_cluster_environment rma = {{&rma_nlos, &rma_los, NULL}};

const hc_cluster_environment *hc_cluster_environment_of(const char *itu_model) {
    static const struct {
        const char *name;
        const hc_cluster_environment *environment;
    } models[] = {{"itu_uma", &uma}, {"itu_umi", &umi}, {"itu_rma", &rma}, {"itu_sma", &sma}};
    for (size_t i = 0; i < HC_COUNT(models); i++)
        if (strcmp(models[i].name, itu_model) == 0) return models[i].environment;
    return NULL;
}

hc_cluster_state hc_cluster_state_in(const hc_cluster_environment *environment, bool is_los,
                                     bool is_indoor) {
    if (is_indoor && environment->by_state[HC_CLUSTERS_INDOOR]) return HC_CLUSTERS_INDOOR;
    return is_los ? HC_CLUSTERS_LOS : HC_CLUSTERS_NLOS;
}
