/* gnuplot gets no shell, no start-up file and no file name. Its three streams are nameless
 * temporary files, which cannot fill up and block as pipes do. */
#include <errno.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>

#include "output/plot.h"

extern char **environ;

enum { INPUT, OUTPUT, MESSAGES, STREAMS };

static bool read_back(FILE *file, hc_text *text) {
    char chunk[8192];
    size_t length = 0;
    rewind(file);
    while ((length = fread(chunk, 1, sizeof chunk, file)) > 0) hc_text_append(text, chunk, length);
    return !ferror(file) && !text->failed;
}

/* Returns an errno value. */
static int start(FILE *const streams[STREAMS], pid_t *child) {
    posix_spawn_file_actions_t actions;
    int cause = posix_spawn_file_actions_init(&actions);
    if (cause) return cause;
    for (int i = 0; i < STREAMS && !cause; i++)
        cause = posix_spawn_file_actions_adddup2(&actions, fileno(streams[i]), i);
    char *const words[] = {"gnuplot", "--default-settings", NULL};
    if (!cause) cause = posix_spawnp(child, words[0], &actions, NULL, words, environ);
    posix_spawn_file_actions_destroy(&actions);
    return cause;
}

static bool succeeds(pid_t child) {
    int status = 0;
    while (waitpid(child, &status, 0) < 0)
        if (errno != EINTR) return false;
    return WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

static bool report_failure(FILE *messages, hc_error *error) {
    hc_text text = {0};
    read_back(messages, &text);
    while (text.length && strchr(" \n", text.data[text.length - 1]))
        text.data[--text.length] = '\0';
    const char *const last_break = strrchr(hc_text_string(&text), '\n');
    const char *const line = last_break ? last_break + 1 : hc_text_string(&text);
    hc_error_set(error, HC_FAILED, "gnuplot failed: %s",
                 *line ? line + strspn(line, " \t") : "it gave no picture and no reason");
    hc_text_free(&text);
    return false;
}

static bool draw(FILE *const streams[STREAMS], const hc_text *script, hc_text *picture,
                 hc_error *error) {
    if (!streams[INPUT] || !streams[OUTPUT] || !streams[MESSAGES] ||
        fwrite(hc_text_string(script), 1, script->length, streams[INPUT]) != script->length ||
        fflush(streams[INPUT]) != 0 || fseek(streams[INPUT], 0, SEEK_SET) != 0)
        return hc_fail(error, "cannot write a temporary file for gnuplot: %s", strerror(errno));
    pid_t child = 0;
    const int cause = start(streams, &child);
    if (cause == ENOENT)
        return hc_fail(error, "plots need gnuplot, which is not on the PATH; on Debian or Ubuntu, "
                              "install it with 'sudo apt install gnuplot-nox'");
    if (cause) return hc_fail(error, "cannot start gnuplot: %s", strerror(cause));
    if (!succeeds(child)) return report_failure(streams[MESSAGES], error);
    if (!read_back(streams[OUTPUT], picture))
        return hc_fail(error, "cannot read gnuplot's picture: %s", strerror(errno));
    return picture->length || report_failure(streams[MESSAGES], error);
}

bool hc_gnuplot_draw(const hc_text *script, hc_text *picture, hc_error *error) {
    FILE *const streams[STREAMS] = {tmpfile(), tmpfile(), tmpfile()};
    const bool done = draw(streams, script, picture, error);
    for (int i = 0; i < STREAMS; i++)
        if (streams[i]) fclose(streams[i]);
    return done;
}

bool hc_gnuplot_is_installed(void) {
    FILE *const nothing = tmpfile();
    if (!nothing) return true; /* drawing will name the fault */
    pid_t child = 0;
    const int cause = start((FILE *const[]){nothing, nothing, nothing}, &child);
    if (!cause) succeeds(child);
    fclose(nothing);
    return cause != ENOENT;
}
