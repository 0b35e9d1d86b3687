/* The extra SNR that each code needs on AWGN against outside curves, at 10 % and 1 % BLER. */
#include <string.h>

#include "awgn_link.h"

#define DEFAULT_FILE "../shared/reference/link/bler_reference.csv"
#define HEADER "curve,code,k,n,rate,modulation,decoder,iterations,snr_type,snr_db,bler,"
#define STEP_DB 0.1
enum { CURVE, CODE, K, N, RATE, MODULATION, DECODER, ITERATIONS, SNR_TYPE, SNR_DB, BLER, COLUMNS };
enum { MAX_POINTS = 32, MAX_STEPS = 30, POINT_ERRORS = 400, POINT_BITS = 30000000 };

/* A layered iteration counts as two flooding ones. A curve that states none is taken as converged.
 */
static const struct {
    const char *curve, *source, *code;
    uint32_t iterations;
} comparisons[] = {
    {"2", "Sionna", "ldpc", 10},  {"5", "Sionna", "ldpc", 10},  {"8", "Sionna", "ldpc", 10},
    {"11", "Sionna", "ldpc", 10}, {"10", "Sionna", "ldpc", 20}, {"62", "Huawei", "ldpc", 25},
    {"64", "Huawei", "ldpc", 25}, {"70", "srsRAN", "ldpc", 10}, {"65", "srsRAN", "ldpc", 10},
    {"67", "srsRAN", "ldpc", 10}, {"75", "CML", "ctc", 8},      {"74", "CML", "ctc", 8},
    {"73", "CML", "ctc", 8},      {"71", "CML", "ctc", 8},      {"76", "CML", "ctc", 8},
    {"72", "CML", "ctc", 8},
};

typedef struct {
    double snr_db, bler; /* Es/N0 */
} point;

typedef struct {
    uint32_t k, n, bits_per_symbol;
    char decoder[64];
    size_t count;
    point points[MAX_POINTS];
} curve;

/* Keeps empty fields, unlike strtok. */
static bool split_fields(char *line, char *field[COLUMNS]) {
    for (size_t column = 0; column < COLUMNS; column++) {
        field[column] = line;
        line = strchr(line, ',');
        if (!line) return false;
        *line++ = '\0';
    }
    return true;
}

static void add_point(curve *to, char *const field[COLUMNS]) {
    to->k = (uint32_t)strtoul(field[K], NULL, 10);
    to->n = (uint32_t)strtoul(field[N], NULL, 10);
    to->bits_per_symbol = field[MODULATION][0] == 'Q' ? 2 : field[MODULATION][0] == '1' ? 4 : 6;
    snprintf(to->decoder, sizeof to->decoder, "%s", field[DECODER]);
    const double per_bit_db = hc_to_db((double)to->bits_per_symbol * to->k / to->n);
    to->points[to->count++] =
        (point){strtod(field[SNR_DB], NULL) + (strcmp(field[SNR_TYPE], "EbN0") ? 0 : per_bit_db),
                strtod(field[BLER], NULL)};
}

static curve read_curve(const char *path, const char *number) {
    FILE *const file = fopen(path, "r");
    char line[1024], *field[COLUMNS];
    require(file && fgets(line, sizeof line, file) && strncmp(line, HEADER, strlen(HEADER)) == 0,
            "cannot read the outside curves; give the path of bler_reference.csv, or run where "
            "it is " DEFAULT_FILE);
    curve found = {0};
    while (found.count < MAX_POINTS && fgets(line, sizeof line, file))
        if (split_fields(line, field) && strcmp(field[CURVE], number) == 0)
            add_point(&found, field);
    fclose(file);
    require(found.count > 1 && found.k > 24, "an outside curve is missing");
    return found;
}

/* Interpolated in log BLER. NAN where the two points do not enclose the target. */
static double crossing_db(point a, point b, double bler) {
    if ((a.bler - bler) * (b.bler - bler) > 0) return NAN;
    return a.snr_db + (b.snr_db - a.snr_db) * log(bler / a.bler) / log(b.bler / a.bler);
}

static double outside_crossing_db(const curve *outside, double bler) {
    double snr_db = NAN;
    for (size_t i = 1; i < outside->count && isnan(snr_db); i++)
        snr_db = crossing_db(outside->points[i - 1], outside->points[i], bler);
    return snr_db;
}

/* A point without errors is given half of one. */
static point measure(awgn_link *chain, double snr_db, uint32_t iterations) {
    const float sinr = (float)hc_from_db(snr_db);
    uint32_t blocks = 0, errors = 0;
    for (; errors < POINT_ERRORS && blocks < POINT_BITS / chain->transport.payload_bits; blocks++)
        errors += !awgn_carry(chain, sinr, iterations);
    return (point){snr_db, fmax(errors, 0.5) / blocks};
}

/* Walks from `start_db` until two points enclose the target. */
static double our_crossing_db(awgn_link *chain, double start_db, double bler, uint32_t iterations) {
    point last = measure(chain, start_db, iterations);
    double snr_db = NAN;
    for (int step = 0; step < MAX_STEPS && isnan(snr_db); step++) {
        const point next =
            measure(chain, last.snr_db + (last.bler > bler ? STEP_DB : -STEP_DB), iterations);
        snr_db = crossing_db(last, next, bler);
        last = next;
    }
    return snr_db;
}

static void print_gaps(const curve *outside, const char *code, uint32_t iterations) {
    static const double targets[] = {0.1, 0.01};
    const uint32_t crc_bits = outside->k > 3840 ? 24 : 16; /* k includes our CRC */
    awgn_link chain = awgn_open(code, hc_cpu_chosen_path(), outside->k - crc_bits, outside->n,
                                outside->bits_per_symbol);
    double gap_db = 0;
    for (size_t i = 0; i < HC_COUNT(targets); i++) {
        const double theirs_db = outside_crossing_db(outside, targets[i]);
        if (isnan(theirs_db)) {
            printf("%8s", "-");
            continue;
        }
        gap_db = our_crossing_db(&chain, theirs_db + gap_db, targets[i], iterations) - theirs_db;
        printf("%+8.2f", gap_db);
    }
    awgn_close(&chain);
}

/* Each pair is a block of a standard size, then one that is half fillers. */
static void print_turbo_sizes(void) {
    static const uint32_t sizes[] = {480, 488, 960, 968, 1920, 1928};
    static const struct { double rate, start_db; } rates[] = {{0.5, 1.2}, {0.85, 5.9}, {0.93, 7.5}};
    printf("\nTurbo code: Es/N0 in dB for 10 %% BLER with QPSK, by k\nrate");
    for (size_t i = 0; i < HC_COUNT(sizes); i++) printf("%7u", sizes[i]);
    for (size_t r = 0; r < HC_COUNT(rates); r++) {
        double snr_db = rates[r].start_db;
        printf("\n%.2f", rates[r].rate);
        for (size_t i = 0; i < HC_COUNT(sizes); i++) {
            const uint32_t symbols = (uint32_t)lround(sizes[i] / rates[r].rate / 2);
            awgn_link chain = awgn_open("ctc", hc_cpu_chosen_path(), sizes[i] - 16, 2 * symbols, 2);
            snr_db = our_crossing_db(&chain, snr_db, 0.1, chain.code->default_iterations);
            printf("%7.2f", snr_db);
            awgn_close(&chain);
        }
    }
    printf("\n");
}

int main(int argc, char **argv) {
    for (size_t i = 0; i < HC_COUNT(comparisons); i++) {
        const curve outside = read_curve(argc > 1 ? argv[1] : DEFAULT_FILE, comparisons[i].curve);
        if (i == 0)
            puts("Extra SNR in dB against outside curves\n"
                 "code      k  rate  Qm  iterations    10 %     1 %  outside decoder");
        printf("%-4s  %5u  %.2f  %2u  %10u", comparisons[i].code, outside.k,
               (double)outside.k / outside.n, outside.bits_per_symbol, comparisons[i].iterations);
        print_gaps(&outside, comparisons[i].code, comparisons[i].iterations);
        printf("  %s: %s\n", comparisons[i].source, outside.decoder);
        fflush(stdout);
    }
    print_turbo_sizes();
    return 0;
}
