#include "phyabs/mimo/modes.h"

#include "phyabs/mimo/codebook.h"

static uint32_t full_rank(const hc_mimo_config *config) {
    return config->tx_antennas < config->rx_antennas ? config->tx_antennas : config->rx_antennas;
}

static void add_closed_loop(hc_mode_set *set, hc_mode_kind kind, uint32_t rank, hc_precoder w) {
    set->at[set->count++] = (hc_mode){kind, rank, {w, w}};
}

/* Streams are spread evenly over the antennas. If some are spare, odd tones take the next ones. */
static void add_open_loop(hc_mode_set *set, hc_mode_kind kind, uint32_t rank) {
    const uint32_t tx = set->config.tx_antennas;
    uint32_t antennas = 0;
    for (uint32_t stream = 0; stream < rank; stream++) antennas |= 1U << (stream * (tx / rank));
    set->at[set->count++] = (hc_mode){
        kind, rank, {hc_antenna_precoder(antennas), hc_antenna_precoder(antennas << (rank < tx))}};
}

/* For precoders of one rank r, |A* B|^2 reaches 1 / r only if they span the same space. */
static bool span_the_same(const hc_precoder *a, const hc_precoder *b, uint32_t rank) {
    float overlap = 0;
    for (uint32_t i = 0; i < rank; i++)
        for (uint32_t j = 0; j < rank; j++) {
            float re = 0, im = 0;
            for (uint32_t k = 0; k < HC_MAX_ANTENNAS; k++) {
                re += a->re[k][i] * b->re[k][j] + a->im[k][i] * b->im[k][j];
                im += a->re[k][i] * b->im[k][j] - a->im[k][i] * b->re[k][j];
            }
            overlap += re * re + im * im;
        }
    return overlap * (float)rank > 0.999F;
}

/* With cancellation the rate depends only on the space that a precoder spans. */
static void add_codebook(hc_mode_set *set, uint32_t most_rank) {
    const uint32_t tx = set->config.tx_antennas;
    for (uint32_t rank = 1; rank <= most_rank; rank++) {
        const uint32_t first = set->count;
        /* The identity on two antennas is not for closed loops. */
        for (uint32_t index = tx == 2 && rank == 2; index < hc_codebook_size(tx, rank); index++) {
            const hc_precoder w = hc_codebook_precoder(tx, rank, index);
            uint32_t twin = first;
            while (twin < set->count && !span_the_same(&w, set->at[twin].precoder, rank)) twin++;
            if (twin == set->count) add_closed_loop(set, HC_MODE_ONE_UE, rank, w);
        }
    }
}

static void add_unitary(hc_mode_set *set, hc_mode_kind kind) {
    const uint32_t tx = set->config.tx_antennas;
    for (uint32_t index = 0; index < set->config.precoders; index++)
        add_closed_loop(set, kind, tx, hc_unitary_precoder(tx, index));
}

static void add_sttd(hc_mode_set *set) { add_open_loop(set, HC_MODE_ALAMOUTI, 2); }
static void add_sm(hc_mode_set *set) {
    add_open_loop(set, HC_MODE_LAYERS, full_rank(&set->config));
}
static void add_precoding(hc_mode_set *set) { add_codebook(set, full_rank(&set->config)); }
static void add_pu2rc(hc_mode_set *set) { add_unitary(set, HC_MODE_ANY); }
static void add_s_pusrc(hc_mode_set *set) { add_unitary(set, HC_MODE_PREFIXES); }

static void add_parc(hc_mode_set *set) {
    const uint32_t all = (1U << set->config.tx_antennas) - 1;
    for (uint32_t antennas = set->config.selects_antennas ? 1 : all; antennas <= all; antennas++) {
        const uint32_t rank = (uint32_t)__builtin_popcount(antennas);
        if (rank <= set->config.rx_antennas)
            add_closed_loop(set, HC_MODE_ONE_UE, rank, hc_antenna_precoder(antennas));
    }
}

/* At the rank of the transmit antennas, S-PUSRC can do all that precoding can. */
static void add_adaptive(hc_mode_set *set) {
    const uint32_t rank = full_rank(&set->config);
    add_sttd(set);
    if (rank > 1) add_sm(set);
    add_codebook(set, rank - (rank == set->config.tx_antennas));
    add_s_pusrc(set);
}

static const struct {
    const char *name;
    void (*add_modes)(hc_mode_set *set);
    bool has_unitary_precoders;
} schemes[] = {[HC_MIMO_SINGLE] = {"single", NULL, false},
               [HC_MIMO_STTD] = {"sttd", add_sttd, false},
               [HC_MIMO_SM] = {"sm", add_sm, false},
               [HC_MIMO_PRECODING] = {"precoding", add_precoding, false},
               [HC_MIMO_PARC] = {"parc", add_parc, false},
               [HC_MIMO_PU2RC] = {"pu2rc", add_pu2rc, true},
               [HC_MIMO_S_PUSRC] = {"s_pusrc", add_s_pusrc, true},
               [HC_MIMO_ADAPTIVE] = {"adaptive", add_adaptive, true}};

const char *hc_mimo_scheme_name(size_t index) {
    return index < HC_COUNT(schemes) ? schemes[index].name : NULL;
}

bool hc_mimo_check_keys(const hc_mimo_config *config, const char *section, hc_error *error) {
    const char *const name = schemes[config->scheme].name;
    const uint32_t tx = config->tx_antennas, rx = config->rx_antennas;
    if (config->scheme == HC_MIMO_SINGLE ? tx != 1 : tx != 2 && tx != 4)
        return hc_refuse(error, "%s.tx_antennas is %u; allowed with %s.mimo %s: %s", section, tx,
                         section, name, config->scheme == HC_MIMO_SINGLE ? "1" : "2, 4");
    if (config->scheme == HC_MIMO_SM && rx < 2)
        return hc_refuse(error, "%s.rx_antennas is %u; allowed with %s.mimo sm: 2 to 4", section,
                         rx, section);
    if (config->scheme == HC_MIMO_PARC && rx < tx && !config->selects_antennas)
        return hc_refuse(error,
                         "%s.rx_antennas is %u; allowed with %s.mimo parc on %u transmit antennas: "
                         "%s, or any with %s.antenna_selection true",
                         section, rx, section, tx, tx == 2 ? "2 to 4" : "4", section);
    return !schemes[config->scheme].has_unitary_precoders ||
           (config->precoders >= 1 && config->precoders <= hc_most_precoders(tx)) ||
           hc_refuse(error, "%s.precoders is %u; allowed with %s.tx_antennas %u: 1 to %u", section,
                     config->precoders, section, tx, hc_most_precoders(tx));
}

bool hc_mimo_check(const hc_mimo_config *config, hc_error *error) {
    return hc_mimo_check_keys(config, "downlink", error);
}

void hc_mode_set_init(hc_mode_set *set, const hc_mimo_config *config) {
    set->config = *config;
    set->count = 0;
    schemes[config->scheme].add_modes(set);
}

uint8_t hc_first_mode(const hc_mode_set *set, hc_mode_kind kind) {
    uint8_t mode = 0;
    while (mode < set->count && set->at[mode].kind != kind) mode++;
    return mode;
}
