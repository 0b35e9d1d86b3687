#ifndef HC_OUTPUT_TEXT_SHELL_H
#define HC_OUTPUT_TEXT_SHELL_H
#include "base/text.h"

/* Appends a space, and `word` as one word of a POSIX shell, in quotes if it needs them. */
void hc_shell_add_word(hc_text *command, const char *word);

#endif
