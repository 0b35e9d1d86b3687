#include "core/encode.h"
#include "cli/command.h"

static const hc_option options[] = {
    {.name = "code", .value_name = "NAME", .help = "the channel code: ldpc or ctc"},
    {.name = "rate",
     .value_name = "R",
     .help = "nominal code rate, such as 0.48; chooses the LDPC base graph"},
    {.name = "modulation", .value_name = "NAME", .help = "qpsk, 16qam or 64qam"},
    {.name = "coded-bits",
     .value_name = "G",
     .help = "bits to send: a multiple of bits per symbol x layers"},
    {.name = "rv", .value_name = "N", .help = "redundancy version, 0 to 3"},
    {.name = "layers", .value_name = "N", .help = "1 to 4 (default 1)"},
    {0},
};

static bool check_required(const hc_arguments *arguments, hc_error *error) {
    static const char *const required[] = {"code", "rate", "modulation", "coded-bits", "rv"};
    for (size_t i = 0; i < HC_COUNT(required); i++)
        if (!hc_option_value(arguments, required[i]))
            return hc_refuse(error, "encode needs --%s; see 'hexcell encode --help'", required[i]);
    return true;
}

static bool read_request(const hc_arguments *arguments, hc_encode_request *request,
                         hc_error *error) {
    static const char *const modulations[] = {"qpsk", "16qam", "64qam", NULL};
    size_t modulation = 0;
    int64_t coded_bits = 0, version = 0, layers = 1;
    if (!check_required(arguments, error) ||
        !hc_option_choice(arguments, "modulation", modulations, &modulation, error) ||
        !hc_option_integer(arguments, "coded-bits", 1, HC_ENCODE_MAX_CODED_BITS, &coded_bits,
                           error) ||
        !hc_option_integer(arguments, "rv", 0, 3, &version, error) ||
        !hc_option_integer(arguments, "layers", 1, 4, &layers, error))
        return false;
    *request = (hc_encode_request){.code = hc_option_value(arguments, "code"),
                                   .bits_per_symbol = 2 * ((uint32_t)modulation + 1),
                                   .coded_bits = (uint32_t)coded_bits,
                                   .redundancy_version = (uint32_t)version,
                                   .layers = (uint32_t)layers};
    const char *const rate = hc_option_value(arguments, "rate");
    return (hc_parse_number(rate, &request->rate) && request->rate > 0 && request->rate < 1) ||
           hc_refuse(error, "--rate is '%s'; allowed: a decimal fraction above 0 and below 1",
                     rate);
}

static bool run(const hc_arguments *arguments, hc_error *error) {
    hc_encode_request request;
    hc_text coded = {0};
    const bool done =
        read_request(arguments, &request, error) && hc_encode(&request, stdin, &coded, error);
    if (done) puts(hc_text_string(&coded));
    hc_text_free(&coded);
    return done;
}

const hc_command hc_command_encode = {
    .name = "encode",
    .group = HC_GROUP_LINK,
    .operands = "",
    .summary = "Encode one transport block with the LDPC or the turbo code",
    .details =
        "Reads the block as 0s and 1s on standard input, ignoring white space, and prints the\n"
        "G coded bits, before scrambling. ldpc follows TS 38.212 bit for bit; ctc is the turbo\n"
        "code of IEEE 802.16e. Every option but --layers is required:\n\n"
        "  echo 10110010 | hexcell encode --code ldpc --rate 0.3 --modulation qpsk \\\n"
        "      --coded-bits 80 --rv 0",
    .options = options,
    .run = run,
};
