#ifndef HC_TESTS_SUPPORT_TESTING_H
#define HC_TESTS_SUPPORT_TESTING_H
#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "base/error.h"
#include "base/random.h"

/* cmocka's own checks return in the eyes of the static analyser; these are seen not to. */
#define fail_test(...)                                                                             \
    do {                                                                                           \
        fail_msg(__VA_ARGS__);                                                                     \
        abort();                                                                                   \
    } while (0)

#define require(condition)                                                                         \
    do {                                                                                           \
        if (!(condition)) fail_test("%s", #condition);                                             \
    } while (0)

/* For a call that takes an hc_error: shows its message. */
#define assert_ok(call, error)                                                                     \
    do {                                                                                           \
        if (!(call)) fail_test("%s: %s", #call, (error).text);                                     \
    } while (0)

#define assert_near(actual, expected, tolerance)                                                   \
    do {                                                                                           \
        const double actual_ = (actual), expected_ = (expected), tolerance_ = (tolerance);         \
        if (!(fabs(actual_ - expected_) <= tolerance_))                                            \
            fail_test("%s is %.9g, not %.9g +- %g", #actual, actual_, expected_, tolerance_);      \
    } while (0)

#define assert_contains(text, part)                                                                \
    do {                                                                                           \
        if (!strstr(text, part)) fail_test("\"%s\" is not in: %s", part, text);                    \
    } while (0)

#define TEST(name) static void name(void **state __attribute__((unused)))

static inline hc_random test_random(uint32_t stream) {
    return hc_random_stream((hc_random_origin){.seed = 12345}, HC_RANDOM_PAYLOAD, stream, 0);
}

#endif
