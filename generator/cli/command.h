/* What a command is, and how it prints. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "request/options.h"
#include "support/json.h"
#include "target/chip.h"

enum { MAX_OPTION_TABLES = 7 };

typedef struct {
    const char *name;
    const char *summary;     /* one line, for the list of commands */
    const char *usage;       /* a line for each form, without "psychrogen " */
    const char *description; /* wrapped for the terminal; "\n" ends a paragraph */
    const char *examples;    /* a line each, without "psychrogen " */
    /* --help and --json are added to these. */
    const Option *options[MAX_OPTION_TABLES];
    /*
     * On false, the failure's status is the exit status and its message, unless empty, goes to
     * standard error. With --json it is also printed as JSON, unless print_json was called.
     */
    bool (*run)(const Options *options, Failure *failure);
} Command;

/* Each is defined in cli/NAME.c as NAME_command. */
#define COMMAND(name) extern const Command name##_command;
#include "cli/commands.def"
#undef COMMAND

/* Each prints its argument on standard output, and frees it. */
void print_json(json_t *document);
void print_text(char *text);

/* A line on standard error. */
void print_warning(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Warns, if the option is given, that it is unused. `when` ends that sentence. */
void warn_unused(const Options *options, const char *name, const char *when);

/* Says on standard error which core a chip's name chose. Nothing where `chip` is null. */
void print_chip(const Chip *chip);

/* Rewrites one line on standard error, if that is a terminal. */
void print_progress(const char *format, ...) __attribute__((format(printf, 1, 2)));
void print_activity(const char *sentence);
void print_percent_done(const char *task, double done);
void wipe_progress(void);

#endif
