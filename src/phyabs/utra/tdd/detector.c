#include "phyabs/utra/tdd/detector.h"

#include <math.h>

#include "phyabs/utra/receiver/cholesky.h"

enum {
    PERIOD = HC_TDD_PERIOD_CHIPS,
    MAX_COLUMN_CHIPS = PERIOD + HC_TDD_MAX_TAPS,
    MAX_BAND = MAX_COLUMN_CHIPS + PERIOD,
    ASSESSED_PERIODS = 7,
    ASSESSED_CHIPS = ASSESSED_PERIODS * PERIOD + HC_TDD_MAX_TAPS,
};
#define NEGLIGIBLE_TAP 3e-3

/* Of a symbol in the first period. It is zero outside `first` to `end`. */
typedef struct {
    size_t first, end;
    double complex chips[HC_CHIP_MAX_ANTENNAS][MAX_COLUMN_CHIPS];
} column;

struct hc_joint_detector {
    hc_joint_rule rule;
    size_t antennas;
    double noise, loading;
    size_t per_period; /* columns, in the order of their symbols' starts */
    column columns[PERIOD];
    size_t symbols[HC_TDD_MAX_USERS], places[HC_TDD_MAX_USERS][PERIOD]; /* in a period */
    hc_band_matrix factor, inverse;
    double complex vector[HC_TDD_MAX_FIELD_CHIPS];
    double complex received[HC_CHIP_MAX_ANTENNAS][HC_TDD_MAX_FIELD_CHIPS + HC_TDD_MAX_TAPS];
    double complex weights[PERIOD][HC_CHIP_MAX_ANTENNAS][ASSESSED_CHIPS];
};

hc_joint_detector *hc_joint_detector_create(hc_joint_rule rule, size_t antennas, hc_arena *arena) {
    const hc_band_matrix factor = hc_band_alloc(arena, HC_TDD_MAX_FIELD_CHIPS, MAX_BAND);
    const hc_band_matrix inverse = hc_band_alloc(arena, HC_TDD_MAX_FIELD_CHIPS, MAX_BAND);
    hc_joint_detector *const detector = HC_NEW(arena, hc_joint_detector, 1);
    if (!detector) return NULL;
    detector->rule = rule;
    detector->antennas = antennas;
    detector->factor = factor;
    detector->inverse = inverse;
    return detector;
}

static double tap_energy(const hc_tdd_user *user, size_t tap) {
    const hc_chip_taps *const response = &user->response;
    double energy = 0;
    for (size_t antenna = 0; antenna < response->format.antennas; antenna++)
        energy +=
            hc_energy_of(hc_complex_of(response->re[antenna][tap], response->im[antenna][tap]));
    return user->amplitude * user->amplitude * energy;
}

double hc_tdd_chip_power(const hc_tdd_user *user) {
    double energy = 0;
    for (size_t tap = 0; tap < user->response.span_chips; tap++) energy += tap_energy(user, tap);
    return energy / (double)user->response.format.antennas;
}

static void fill_column(const hc_tdd_user *user, size_t start, double noise, column *to) {
    const hc_chip_taps *const response = &user->response;
    size_t first = 0, end = response->span_chips;
    while (first + 1 < end && tap_energy(user, first) < NEGLIGIBLE_TAP * noise) first++;
    while (first + 1 < end && tap_energy(user, end - 1) < NEGLIGIBLE_TAP * noise) end--;
    const size_t origin = start + (size_t)response->first_chip;
    to->first = origin + first;
    to->end = origin + end + user->signature.factor - 1;
    for (size_t antenna = 0; antenna < response->format.antennas; antenna++) {
        double complex *const chips = to->chips[antenna];
        for (size_t n = to->first; n < to->end; n++) chips[n] = 0;
        for (size_t l = first; l < end; l++) {
            const double complex mirrored =
                user->amplitude *
                hc_complex_of(response->re[antenna][l], -response->im[antenna][l]);
            for (size_t p = 0; p < user->signature.factor; p++)
                chips[origin + l + p] +=
                    hc_times_conjugate(user->signature.chips[start + p], mirrored);
        }
    }
}

/* The sum of a conj(b) */
static double complex inner(const double complex *a, const double complex *b, size_t count) {
    double complex sum = 0;
    for (size_t n = 0; n < count; n++) sum += hc_times_conjugate(a[n], b[n]);
    return sum;
}

/* later^H earlier, where `later` belongs so many chips further on. */
static double complex overlap(const column *later, const column *earlier, size_t shift,
                              size_t antennas) {
    const size_t first =
        later->first + shift > earlier->first ? later->first + shift : earlier->first;
    const size_t end = later->end + shift < earlier->end ? later->end + shift : earlier->end;
    double complex sum = 0;
    for (size_t antenna = 0; first < end && antenna < antennas; antenna++)
        sum += inner(earlier->chips[antenna] + first, later->chips[antenna] + first - shift,
                     end - first);
    return sum;
}

static void order_columns(hc_joint_detector *detector, hc_tdd_users users) {
    detector->per_period = 0;
    memset(detector->symbols, 0, sizeof detector->symbols);
    for (size_t start = 0; start < PERIOD; start++)
        for (size_t user = 0; user < users.count; user++) {
            if (start % users.users[user].signature.factor) continue;
            detector->places[user][detector->symbols[user]++] = detector->per_period;
            fill_column(&users.users[user], start, detector->noise,
                        &detector->columns[detector->per_period++]);
        }
}

/* rows[i][d] is the element of A^H A that lies d to the left of the diagonal. Returns the band. */
static size_t correlate(const hc_joint_detector *detector, double complex rows[][MAX_BAND + 1]) {
    const size_t count = detector->per_period;
    size_t band = 0;
    for (size_t i = 0; i < count; i++)
        for (size_t d = 0, j = i, shift = 0; d <= MAX_BAND; d++, j--) {
            rows[i][d] =
                overlap(&detector->columns[i], &detector->columns[j], shift, detector->antennas);
            if (rows[i][d] != 0 && d > band) band = d;
            if (j == 0) j = count, shift += PERIOD;
        }
    return band;
}

void hc_joint_prepare(hc_joint_detector *detector, hc_tdd_users users, size_t field_chips,
                      double noise) {
    detector->noise = noise;
    order_columns(detector, users);
    const size_t count = detector->per_period;
    double complex rows[PERIOD][MAX_BAND + 1];
    hc_band_matrix *const matrix = &detector->factor;
    matrix->band = detector->inverse.band = correlate(detector, rows);
    matrix->size = detector->inverse.size = count * field_chips / PERIOD;

    /* Never so little that rounding could leave the matrix indefinite. */
    detector->loading = detector->rule == HC_JOINT_MMSE ? noise : 1e-10 * noise;
    for (size_t i = 0; i < count; i++)
        detector->loading = fmax(detector->loading, 1e-10 * creal(rows[i][0]));
    for (size_t i = 0; i < count; i++) {
        rows[i][0] += detector->loading;
        for (size_t row = i; row < matrix->size; row += count)
            for (size_t j = hc_band_first(*matrix, row); j <= row; j++)
                hc_band_row(*matrix, row)[j] = rows[i][row - j];
    }
    (void)hc_cholesky_factor(*matrix);
    hc_cholesky_invert(*matrix, detector->inverse);
}

static size_t row_of(const hc_joint_detector *detector, size_t user, size_t symbol) {
    const size_t symbols = detector->symbols[user];
    return symbol / symbols * detector->per_period + detector->places[user][symbol % symbols];
}

/* An estimate is  gain d + e,  and e has the variance `disturbance`. */
typedef struct {
    double gain, disturbance;
} quality;

static quality quality_at(const hc_joint_detector *detector, size_t row) {
    const double diagonal = creal(hc_band_row(detector->inverse, row)[row]);
    const double gain = fmax(1 - detector->loading * diagonal, 1e-12);
    return (quality){gain, gain * detector->noise * diagonal};
}

static double sinr_of(quality of) { return of.gain * of.gain / of.disturbance; }

double hc_joint_sinr(const hc_joint_detector *detector, size_t user, size_t symbol) {
    return sinr_of(quality_at(detector, row_of(detector, user, symbol)));
}

/* column^H chips, on one antenna */
static double complex match(const column *with, size_t antenna, const double complex *chips) {
    return inner(chips + with->first, with->chips[antenna] + with->first, with->end - with->first);
}

void hc_joint_detect(hc_joint_detector *detector, const hc_symbols *antennas, size_t first_chip,
                     size_t user, hc_symbols symbols, float *gain) {
    const size_t count = detector->per_period, periods = detector->factor.size / count;
    memset(detector->vector, 0, detector->factor.size * sizeof *detector->vector);
    for (size_t antenna = 0; antenna < detector->antennas; antenna++) {
        double complex *const chips = detector->received[antenna];
        for (size_t n = 0; n < periods * PERIOD + HC_TDD_MAX_TAPS; n++)
            chips[n] = hc_signal_at(antennas[antenna], first_chip + n);
        for (size_t period = 0; period < periods; period++)
            for (size_t i = 0; i < count; i++)
                detector->vector[period * count + i] +=
                    match(&detector->columns[i], antenna, chips + period * PERIOD);
    }
    hc_cholesky_solve(detector->factor, detector->vector);
    for (size_t symbol = 0; symbol < symbols.count; symbol++) {
        const size_t row = row_of(detector, user, symbol);
        const quality found = quality_at(detector, row);
        const double scale = 1 / sqrt(found.disturbance);
        hc_signal_set(symbols, symbol, scale * detector->vector[row]);
        gain[symbol] = (float)(scale * found.gain);
    }
}

/* The estimate of a row's symbol is w^H r, with w = A (A^H A + l I)^-1 e. Returns w^H w. */
static double find_weights(hc_joint_detector *detector, size_t row,
                           double complex weights[][ASSESSED_CHIPS]) {
    const size_t count = detector->per_period;
    for (size_t i = 0; i < detector->factor.size; i++) detector->vector[i] = i == row;
    hc_cholesky_solve(detector->factor, detector->vector);
    double energy = 0;
    for (size_t antenna = 0; antenna < detector->antennas; antenna++) {
        memset(weights[antenna], 0, sizeof weights[antenna]);
        for (size_t period = 0; period < ASSESSED_PERIODS; period++)
            for (size_t i = 0; i < count; i++) {
                const column *const of = &detector->columns[i];
                const double complex mirrored = conj(detector->vector[period * count + i]);
                for (size_t n = of->first; n < of->end; n++)
                    weights[antenna][period * PERIOD + n] +=
                        hc_times_conjugate(of->chips[antenna][n], mirrored);
            }
        energy += creal(inner(weights[antenna], weights[antenna], ASSESSED_CHIPS));
    }
    return energy;
}

static void add_leakage(const hc_joint_detector *detector, const hc_tdd_user *stranger,
                        quality *qualities) {
    column symbol;
    for (size_t start = 0; start < PERIOD; start += stranger->signature.factor) {
        fill_column(stranger, start, detector->noise, &symbol);
        for (size_t i = 0; i < detector->per_period; i++)
            for (size_t period = 0; period < ASSESSED_PERIODS; period++) {
                double complex sum = 0;
                for (size_t antenna = 0; antenna < detector->antennas; antenna++)
                    sum += match(&symbol, antenna, detector->weights[i][antenna] + period * PERIOD);
                qualities[i].disturbance += hc_energy_of(sum);
            }
    }
}

void hc_joint_assess(hc_joint_detector *detector, hc_tdd_users users, hc_tdd_users strangers,
                     double noise, hc_tdd_sinrs *sinrs) {
    double as_noise = 0;
    for (size_t i = 0; i < strangers.count; i++) as_noise += hc_tdd_chip_power(&strangers.users[i]);
    hc_joint_prepare(detector, users, (size_t)ASSESSED_PERIODS * PERIOD, noise + as_noise);
    quality qualities[PERIOD] = {0};
    for (size_t i = 0; i < detector->per_period; i++) {
        const size_t row = ASSESSED_PERIODS / 2 * detector->per_period + i;
        qualities[i] = quality_at(detector, row);
        if (!strangers.count) continue;
        const double energy = find_weights(detector, row, detector->weights[i]);
        /* The floor is the white noise's part, which rounding must not undercut. */
        qualities[i].disturbance =
            fmax(qualities[i].disturbance - as_noise * energy, fmax(noise * energy, 1e-20));
    }
    for (size_t i = 0; i < strangers.count; i++)
        add_leakage(detector, &strangers.users[i], qualities);
    for (size_t user = 0; user < users.count; user++)
        for (size_t symbol = 0; symbol < detector->symbols[user]; symbol++)
            sinrs[user].values[sinrs[user].count++] =
                (float)sinr_of(qualities[detector->places[user][symbol]]);
}
