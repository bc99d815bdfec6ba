/* The subject of an audit: anything that gives a number for a place in the scope. */
#ifndef COMMANDS_AUDIT_SUBJECT_H
#define COMMANDS_AUDIT_SUBJECT_H

#include "commands/audit/scope.h"

/* Starts as {0}. */
typedef struct {
    size_t count;
    double *items;
} Numbers;

typedef struct {
    void *state;
    /* The results are in the subject's own terms, which Scope.result decodes. */
    bool (*evaluate)(void *state, const Scope *scope, const Place places[], size_t count,
                     double results[], Failure *failure);
    void (*release)(void *state);
    Numbers landmarks[MAX_INPUTS]; /* inputs that a grid must not pass over */
    Numbers seams;                 /* temperatures at which it is known to switch formulas */
} AuditSubject;

void numbers_add(Numbers *numbers, double value);

/* Into rising order, each once. */
void numbers_sort(Numbers *numbers);

/* The results in the base unit. */
bool subject_evaluate(const AuditSubject *subject, const Scope *scope, const Place places[],
                      size_t count, double results[], Failure *failure);

void subject_clear(AuditSubject *subject);

/* The scope's quantity, as another reference gives it. */
AuditSubject subject_of_reference(const Reference *reference);

#endif
