#include "cli/notes.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "output/text/printable.h"

enum { MAX_NOTE_BYTES = 8192 };

void hc_note(const char *format, ...) {
    char note[MAX_NOTE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(note, sizeof note, format, arguments);
    va_end(arguments);

    hc_text shown = {0};
    for (char *line = note, *next; line; line = next) {
        next = strstr(line, "\n  ");
        if (next) *next++ = '\0';
        hc_text_add_printable(&shown, line);
        hc_text_add(&shown, "\n");
    }
    fputs(shown.failed ? "hexcell: out of memory\n" : shown.data, stderr);
    hc_text_free(&shown);
}
