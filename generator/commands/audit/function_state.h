/* What the files that deal with a user's function share. */
#ifndef COMMANDS_AUDIT_FUNCTION_STATE_H
#define COMMANDS_AUDIT_FUNCTION_STATE_H

#include "commands/audit/function.h"
#include "commands/audit/sources.h"
#include "run/host.h"

/* The user's code, compiled around one expression. */
typedef struct {
    Request request; /* a shallow copy, with the types that are passed and returned */
    Host *host;      /* one of these two is null */
    Firmware *firmware;
} Callable;

typedef struct {
    Options options;
    Request request;
    Sources sources;
    char *name;                   /* of --function, with its scope; null with --call */
    char *call;                   /* the expression that is audited */
    const Definition *definition; /* of --function, or null where none was found */
    Callable *callable;
} UserFunction;

typedef enum {
    CALL_AS_GIVEN,   /* in the request's formats */
    CALL_IN_FLOATS,  /* which carry any integer of up to 24 bits, whatever the formats */
    CALL_FOR_MESSAGE /* on a target: each result is a letter of what a failing call prints */
} CallKind;

enum { MESSAGE_LETTERS = 160 };

/* `declarations` go before the expression, in the called file's language. Null on failure. */
Callable *callable_build(const UserFunction *function, CallKind kind, const char *declarations,
                         const char *expression, Failure *failure);
void callable_free(Callable *callable);

/* `arguments` holds `count` tuples, one after another. */
bool callable_run(const Callable *callable, const double arguments[], size_t count,
                  double results[], Failure *failure);

/* Turns a compiler's or a linker's complaint into what the user can do. */
void explain_build_failure(const UserFunction *function, Failure *failure);

/* These names show in such a complaint. */
#define CALL_PLACE "the audit's call"
#define FLOAT_MARK "psychrogen_result_is_a_float"

/* "name(t, rh)". The caller frees it. */
char *call_text(const char *name, const Request *request);

/* The stored arguments at each place, one tuple after another. The caller frees them. */
double *function_arguments(const Scope *scope, const Place places[], size_t count);

/* Changes each format whose numbers the declared argument cannot all hold, such as an int16 for a
 * uint16_t. They would wrap around on their way in. */
void adapt_formats(Options *wanted, const UserFunction *function);

/* Gives a generated header the audited function's types and linkage, and says in `comparison` what
 * its callers must change. The header is replaced. */
bool adapt_header(char **header, const Request *request, const UserFunction *function,
                  CostComparison *comparison, Failure *failure);

#endif
