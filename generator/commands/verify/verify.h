/* Checks that a header on disk does what its record promises, by running its code. */
#ifndef COMMANDS_VERIFY_VERIFY_H
#define COMMANDS_VERIFY_VERIFY_H

#include "io/report/report.h"
#include "support/progress.h"

/* {0} gives the defaults. */
typedef struct {
    bool host_only;       /* no cross-compiler or emulator, and so no cycles or flash */
    bool cost_only;       /* only cycles, flash, RAM and stack: the error is not checked */
    bool full;            /* every input, on this machine and in the emulator */
    bool quick;           /* fewer inputs and callers, and the proof above 2^22 inputs */
    const char *compiler; /* in place of the target's; with host_only, of this machine's */
    const char *flags;    /* more for that compiler, separated by spaces */
    const char *plot;     /* a file for a picture of the error, or null */
    /* Each may be null. A notice says how long a long run will take. */
    ShowProgress progress;
    void (*notice)(const char *sentence);
} VerifyOptions;

/*
 * True where the header could be judged: the verdict is report_ok, and the caller clears the
 * report. False, with nothing to clear, for a file that cannot be read or a tool that is missing.
 */
bool verify_header(const char *path, const VerifyOptions *options, HeaderReport *report,
                   Failure *failure);

/* The same for a header that is not on disk. Messages call it `name`. */
bool verify_text(const char *name, const char *header, const VerifyOptions *options,
                 HeaderReport *report, Failure *failure);

#endif
