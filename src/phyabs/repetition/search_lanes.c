/* ML detection: the likelihood of each wanted point is summed over all that the others may send. */
#include "phyabs/repetition/constellation.h"
#include "phyabs/repetition/nulling.h"
#include "phyabs/repetition/symbol_kernels.h"

enum { MAX_POINTS = 1 << 2 * HC_MAX_AXIS_BITS };

/* A sum of exp(-distance), as exp(-least) x weight, which cannot underflow. */
typedef struct {
    hc_vf least, weight;
} likelihood;

static inline likelihood impossible(void) { return (likelihood){hc_vf_set(1e30F), hc_vf_set(0)}; }

static inline likelihood either(likelihood a, likelihood b) {
    const hc_vf ratio = hc_likelihood(hc_vf_abs(a.least - b.least));
    return (likelihood){hc_vf_min(a.least, b.least),
                        hc_vf_if_less(a.least, b.least, hc_vf_fma(b.weight, ratio, a.weight),
                                      hc_vf_fma(a.weight, ratio, b.weight))};
}

typedef struct {
    size_t rows;
    uint32_t axis_bits;
    hc_vc direction[HC_MAX_VIRTUAL_ROWS];  /* the wanted column, at length 1 */
    hc_vf position[1 << HC_MAX_AXIS_BITS]; /* of each level along it */
    likelihood points[MAX_POINTS];         /* by imaginary label, then real label */
} wanted_cell;

static void start_wanted(wanted_cell *wanted, const hc_vc *column) {
    const hc_vf length = hc_vf_sqrt(hc_squared_length(wanted->rows, column));
    for (size_t row = 0; row < wanted->rows; row++)
        wanted->direction[row] = hc_vc_scale(column[row], 1.0F / (length + 1e-15F));
    for (uint32_t label = 0; label < 1U << wanted->axis_bits; label++)
        wanted->position[label] = length * hc_qam_level(wanted->axis_bits, label);
    for (uint32_t p = 0; p < 1U << 2 * wanted->axis_bits; p++) wanted->points[p] = impossible();
}

/* |rest - h x|^2 is a part across h, which all x share, and one for each axis along it. */
static void weigh_points(wanted_cell *wanted, hc_vc *rest) {
    const hc_vc along = hc_inner_product(wanted->rows, wanted->direction, rest);
    hc_add_multiple(wanted->rows, rest, hc_vc_scale(along, hc_vf_set(-1)), wanted->direction);
    const hc_vf across = hc_squared_length(wanted->rows, rest);
    const uint32_t levels = 1U << wanted->axis_bits;
    for (uint32_t im = 0; im < levels; im++)
        for (uint32_t re = 0; re < levels; re++) {
            const hc_vc offset = {along.re - wanted->position[re], along.im - wanted->position[im]};
            likelihood *const point = &wanted->points[im * levels + re];
            *point = either(*point, (likelihood){across + hc_vc_norm(offset), hc_vf_set(1)});
        }
}

/* y less the other cells' symbols, whose labels lie side by side in `labels`. */
static void subtract_others(const hc_observation *seen, size_t unit, const hc_columns *h,
                            uint32_t labels, hc_vc *rest) {
    const size_t rows = seen->channel.rows;
    for (size_t row = 0; row < rows; row++) rest[row] = hc_vc_load(seen->received, row, 0, unit);
    for (size_t cell = 1; cell < seen->channel.columns; cell++) {
        const uint32_t axis_bits = seen->bits_per_symbol[cell] / 2U;
        const hc_vc negated = {hc_vf_set(-hc_qam_level(axis_bits, labels)),
                               hc_vf_set(-hc_qam_level(axis_bits, labels >> axis_bits))};
        hc_add_multiple(rows, rest, negated, h->at[cell]);
        labels >>= 2 * axis_bits;
    }
}

/* A symbol's even bits are on the real axis. */
static hc_vf llr_of(const wanted_cell *wanted, uint32_t bit) {
    const uint32_t place = bit / 2 + bit % 2 * wanted->axis_bits;
    likelihood is[2] = {impossible(), impossible()};
    for (uint32_t p = 0; p < 1U << 2 * wanted->axis_bits; p++)
        is[p >> place & 1] = either(is[p >> place & 1], wanted->points[p]);
    return is[1].least - is[0].least + 0.69314718F * hc_vf_log2(is[0].weight / is[1].weight);
}

void HC_TWIN(hc_search_symbols)(const hc_observation *seen, size_t stride, float *llr) {
    const size_t rows = seen->channel.rows, cells = seen->channel.columns;
    wanted_cell wanted = {.rows = rows, .axis_bits = seen->bits_per_symbol[0] / 2U};
    hc_columns h = {0};
    hc_vc rest[HC_MAX_VIRTUAL_ROWS] = {0};
    uint32_t other_bits = 0;
    for (size_t cell = 1; cell < cells; cell++) other_bits += seen->bits_per_symbol[cell];
    for (size_t unit = 0; unit < seen->count; unit += HC_LANES) {
        hc_load_columns(rows, cells, seen->channel, unit, &h);
        start_wanted(&wanted, h.at[0]);
        for (uint32_t labels = 0; labels < 1U << other_bits; labels++) {
            subtract_others(seen, unit, &h, labels, rest);
            weigh_points(&wanted, rest);
        }
        for (uint32_t bit = 0; bit < seen->bits_per_symbol[0]; bit++)
            hc_vf_store(llr + bit * stride + unit, llr_of(&wanted, bit));
    }
}
