#ifndef HC_TESTS_SUPPORT_SMALL_STUDY_H
#define HC_TESTS_SUPPORT_SMALL_STUDY_H

/* For tests in a sandbox that run one study in several ways. */

/* Writes small.yaml, 2 runs of 3 short drops with rows in most tables; link.yaml, 2 runs of 4 SNR
 * points; and many.yaml, 2 runs of 30 drops of geometry, which spend their time in the database. */
void write_small_studies(void);

/* What the sqlite3 shell prints. Lasts until the next shell command. */
const char *sql_answer(const char *database, const char *sql);
/* The second is sound, and every row of every table is the same to the last bit. */
void assert_same_databases(const char *first, const char *second);

/* Shell words that wait until cut.db holds this many drops, or the last background job has ended.
 */
#define AWAIT_DROPS(count)                                                                         \
    "while kill -0 $! && ! hexcell query cut.db 'SELECT 4711 AS n FROM drops LIMIT 1 "             \
    "OFFSET " count " - 1' | grep -q 4711; do sleep 0.01; done 2>/dev/null; "

#endif
