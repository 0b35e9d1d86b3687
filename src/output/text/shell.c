#include "output/text/shell.h"

#include <string.h>

#define PLAIN "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=./"

void hc_shell_add_word(hc_text *command, const char *word) {
    const char *const quote = *word && !word[strspn(word, PLAIN)] ? "" : "'";
    hc_text_printf(command, " %s", quote);
    for (; *word; word++)
        if (*word == '\'')
            hc_text_add(command, "'\\''");
        else
            hc_text_append(command, word, 1);
    hc_text_add(command, quote);
}
