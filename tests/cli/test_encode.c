#include <stdio.h>

#include "base/cpu.h"
#include "support/reference_bits.h"
#include "support/reference_data.h"
#include "support/sandbox.h"
#include "support/testing.h"

#define ENCODE "hexcell encode --code ldpc --rate 0.5 --modulation 16qam "

/* The caller frees the line. */
static char *line_of_bits(const reference_data *row, const char *hex_column,
                          const char *count_column) {
    const size_t count = (size_t)reference_number(row, count_column);
    const char *const hex = reference_text(row, hex_column);
    char *const line = calloc(count + 2, 1);
    require(line);
    for (size_t i = 0; i < count; i++) line[i] = hex_bit(hex, i) ? '1' : '0';
    line[count] = '\n';
    return line;
}

TEST(every_cpu_path_reproduces_the_outside_vectors) {
    static const char *const modulations[] = {"qpsk", "16qam", "64qam"};
    reference_data *const row = reference_open("link/ldpc_vectors.csv");
    int vectors = 0;
    for (; reference_next(row); vectors++) {
        char *const input = line_of_bits(row, "input_hex", "tb_size");
        char *const expected = line_of_bits(row, "output_hex", "g");
        sandbox_write("block", input);
        for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++) {
            const char *const coded = shell_ok(
                "export HEXCELL_CPU=%s; hexcell encode --code ldpc --rate %.10f --modulation %s "
                "--coded-bits %s --rv %s --layers %s < block",
                hc_cpu_path_name(path), reference_number(row, "target_rate_x1024") / 1024,
                modulations[(int)reference_number(row, "qm") / 2 - 1], reference_text(row, "g"),
                reference_text(row, "rv"), reference_text(row, "layers"));
            if (strcmp(coded, expected) != 0)
                fail_test("vector %s differs on %s", reference_text(row, "id"),
                          hc_cpu_path_name(path));
        }
        free(input);
        free(expected);
    }
    reference_close(row);
    assert_true(vectors >= 19);
}

/* 16 bits give Zc = 6. The first 12 are punctured, and the next 4 lead the first bit plane. */
TEST(white_space_is_ignored_and_the_code_is_systematic) {
    sandbox_write("block", " 0000 0000\t0000\r\n\n10 11");
    const char *const coded = shell_ok(ENCODE "--coded-bits 64 --rv 0 < block");
    assert_int_equal(strlen(coded), 64 + 1);
    for (size_t i = 0; i < 4; i++) assert_int_equal(coded[4 * i], "1011"[i]);
}

/* The first 48 bits sent are the 32 of the block and their CRC: for all ones, 0x99cf, with 10 ones.
 */
TEST(the_turbo_code_is_systematic) {
    const char *const coded = shell_ok("yes 1 | head -32 | hexcell encode --code ctc --rate 0.5 "
                                       "--modulation qpsk --coded-bits 96 --rv 0");
    assert_int_equal(strlen(coded), 96 + 1);
    int ones = 0;
    for (size_t symbol = 0; symbol < 48; symbol++) ones += coded[2 * symbol] == '1';
    assert_int_equal(ones, 32 + 10);
}

TEST(bad_input_is_refused_with_its_cause) {
    static const char *const cases[][2] = {
        {"echo 0120 | " ENCODE "--coded-bits 64 --rv 0", "character 3 of the input is '2'"},
        {"printf '1\\000' | " ENCODE "--coded-bits 64 --rv 0", "byte 0x00"},
        {"echo | " ENCODE "--coded-bits 64 --rv 0", "empty"},
        {ENCODE "--coded-bits 64 --rv 0 < .", "cannot read"},
        {"yes 1 | " ENCODE "--coded-bits 64 --rv 0", "limit of 2097152 bits"},
        {"yes 1 | head -8427 | " ENCODE "--coded-bits 64 --rv 0", "that does is 8426 bits"},
        {"yes 1 | head -8426 | " ENCODE "--coded-bits 4 --rv 0", "allowed: 8 "},
        {"echo 1 | " ENCODE "--coded-bits 64 --rv 0 --layers 3", "not a multiple of 12"},
        {"echo 1 | " ENCODE "--coded-bits 0 --rv 0", "--coded-bits is '0'"},
        {"echo 1 | " ENCODE "--coded-bits 64 --rv 4", "--rv is '4'"},
        {"echo 1 | " ENCODE "--coded-bits 80 --rv 0 --layers 5", "--layers is '5'"},
        {"echo 1 | " ENCODE "--coded-bits 64", "needs --rv"},
        {"echo 1 | hexcell encode --code polar --rate 0.5 --modulation qpsk --coded-bits 8 --rv 0",
         "'polar'; allowed: ldpc, ctc"},
        {"echo 1 | hexcell encode --code ldpc --rate 490 --modulation qpsk --coded-bits 8 --rv 0",
         "--rate is '490'"},
        {"echo 1 | hexcell encode --code ldpc --rate 0.5 --modulation bpsk --coded-bits 8 --rv 0",
         "allowed: qpsk, 16qam, 64qam"},
    };
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        const shell_result result = shell("%s", cases[i][0]);
        assert_contains(result.err, cases[i][1]);
        assert_int_equal(result.status, 2);
        assert_string_equal(result.out, "");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(every_cpu_path_reproduces_the_outside_vectors),
        sandbox_test(white_space_is_ignored_and_the_code_is_systematic),
        sandbox_test(the_turbo_code_is_systematic),
        sandbox_test(bad_input_is_refused_with_its_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
