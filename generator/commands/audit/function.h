/* A user's function as the subject of an audit. This compiles and runs the user's code. */
#ifndef COMMANDS_AUDIT_FUNCTION_H
#define COMMANDS_AUDIT_FUNCTION_H

#include "commands/audit/findings.h"
#include "io/report/report.h"
#include "support/progress.h"

/*
 * From --source, --include, --function or --call, --cc, --cflags and the formats. With --target the
 * function runs in that core's emulator, and otherwise on this machine. A crash or a hang is
 * STATUS_MISSED.
 */
bool subject_of_function(AuditSubject *subject, const char *quantity, const Options *options,
                         Failure *failure);

/* What follows takes such a subject. */

/* Of the file in which it is called. */
const char *function_file(const AuditSubject *subject);
const char *function_language(const AuditSubject *subject);
const Request *function_request(const AuditSubject *subject);

/* Whether the formats, and the order of the arguments, are what the function means. */
typedef struct {
    bool doubtful; /* they are probably wrong */
    char *hint;    /* or null */
    Strings
        options; /* the words that give a reading which fits; none if there is no such reading */
} ReadingCheck;

ReadingCheck reading_check(const AuditSubject *subject, const Scope *scope);
void reading_check_clear(ReadingCheck *check);

/* The function's cost, and the header that can replace it. Starts as {0}. */
typedef struct {
    const Target *target; /* null where nothing was timed */
    size_t timed_inputs;
    CostReport function;
    CostReport header;
    Failure refusal; /* why there is no header; its status is STATUS_OK otherwise */
    char *command;   /* that generates the header; null where there is none */
    Budget budget;
    Bound bound;
    Phrase ranges;
    /* With --output: */
    bool written;
    char *call;
    Strings advice; /* on putting it in */
} CostComparison;

/* With --target or --output. The caller clears the comparison, whatever the outcome. */
bool comparison_run(CostComparison *comparison, const AuditSubject *subject,
                    const Findings *findings, const ReadingCheck *reading, ShowActivity progress,
                    Failure *failure);
void comparison_clear(CostComparison *comparison);

#endif
