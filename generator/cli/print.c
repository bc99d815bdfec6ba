#include "cli/frame.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static bool json_printed;
static bool progress_shown;

void print_json(json_t *document)
{
    /* main notices a failed write when it flushes. */
    json_dumpf(document, stdout, JSON_INDENT(2) | JSON_ENCODE_ANY);
    putchar('\n');
    json_decref(document);
    json_printed = true;
}

void print_text(char *text)
{
    fputs(text, stdout);
    free(text);
}

void wipe_progress(void)
{
    if (progress_shown) {
        fputs("\r\033[K", stderr);
        progress_shown = false;
    }
}

void print_chip(const Chip *chip)
{
    if (chip != NULL) {
        fprintf(stderr, "%s: the core is %s\n", chip->summary, chip->core);
        if (chip->note != NULL) {
            fprintf(stderr, "%s\n", chip->note);
        }
    }
}

void print_warning(const char *format, ...)
{
    wipe_progress();
    va_list arguments;
    va_start(arguments, format);
    fputs("psychrogen: warning: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
}

void warn_unused(const Options *options, const char *name, const char *when)
{
    if (options_value(options, name)) {
        print_warning("--%s is unused %s", name, when);
    }
}

void print_progress(const char *format, ...)
{
    wipe_progress();
    if (isatty(STDERR_FILENO)) {
        va_list arguments;
        va_start(arguments, format);
        progress_shown = vfprintf(stderr, format, arguments) > 0;
        va_end(arguments);
    }
}

void print_activity(const char *sentence)
{
    print_progress("%s", sentence);
}

void print_percent_done(const char *task, double done)
{
    print_progress("%s: %.0f %%", task, 100 * done);
}

void print_failure(const Failure *failure, bool as_json)
{
    wipe_progress();
    if (failure->message[0]) {
        fflush(stdout);
        fprintf(stderr, "psychrogen: %s\n", failure->message);
    }
    if (as_json && !json_printed) {
        print_json(json_pack("{s:b, s:i, s:o}", "ok", false, "status", (int)failure->status,
                             "message", json_text(failure->message)));
    }
}
