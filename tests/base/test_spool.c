#include <pthread.h>

#include "base/spool.h"
#include "support/sandbox.h"
#include "support/testing.h"

enum { THREADS = 4, EACH = 5000, CHUNK = 777 };

static void *add_numbers(void *spool) {
    for (int64_t i = 1; i <= EACH; i++) hc_spool_add(spool, (int64_t[]){i, -i, i * i});
    return NULL;
}

TEST(records_of_several_threads_come_back_whole) {
    hc_arena arena = {0};
    hc_error error;
    hc_spool *const spool = hc_spool_create(3 * sizeof(int64_t), &arena);
    setenv("TMPDIR", ".", 1);
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++)
        require(!pthread_create(&threads[i], NULL, add_numbers, spool));
    for (int i = 0; i < THREADS; i++) pthread_join(threads[i], NULL);
    int64_t records[CHUNK][3], sum = 0;
    for (size_t first = 0, count = 1; count; first += count) {
        assert_ok(hc_spool_read(spool, first, CHUNK, records, &count, &error), error);
        for (size_t i = 0; i < count; i++) {
            require(records[i][2] == -records[i][0] * records[i][1]);
            sum += records[i][0];
        }
    }
    assert_int_equal(sum, THREADS * EACH * (EACH + 1) / 2);
    assert_string_equal(shell_ok("ls -A"), "");
    hc_arena_free(&arena);
}

TEST(a_missing_folder_matters_only_once_there_is_a_record) {
    hc_arena arena = {0};
    hc_error error;
    char record = 0;
    size_t count = 1;
    hc_spool *const spool = hc_spool_create(1, &arena);
    setenv("TMPDIR", "nowhere", 1);
    assert_ok(hc_spool_read(spool, 0, 1, &record, &count, &error), error);
    assert_int_equal(count, 0);
    hc_spool_add(spool, &record);
    assert_false(hc_spool_read(spool, 0, 1, &record, &count, &error));
    assert_contains(error.text, "'nowhere'");
    hc_arena_free(&arena);
}

static int leave(void **state) {
    unsetenv("TMPDIR");
    return sandbox_leave(state);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(records_of_several_threads_come_back_whole, sandbox_enter,
                                        leave),
        cmocka_unit_test_setup_teardown(a_missing_folder_matters_only_once_there_is_a_record,
                                        sandbox_enter, leave),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
