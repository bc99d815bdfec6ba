/*
 * A reading says what a function's numbers mean: the order of its arguments, and the unit and step
 * of each and of the result. Where a function is far off in everyday air, other readings are tried.
 */
#ifndef COMMANDS_AUDIT_READING_H
#define COMMANDS_AUDIT_READING_H

#include "commands/audit/function_state.h"

#include <string.h>

/* One number's meaning. Without a unit it is the one that the user gave. */
typedef struct {
    const Unit *unit;
    double step;
    Scale scale;
} Scaling;

typedef struct {
    int order[MAX_INPUTS]; /* the input that each argument takes */
    Scaling inputs[MAX_INPUTS];
    Scaling result;
    double misfit;
    double rank; /* the misfit, and more for a reading that is unlikely: the least wins */
} Reading;

static inline bool reading_is_swapped(const Reading *reading)
{
    return memcmp(reading->order, (const int[]){0, 1, 2, 3}, sizeof reading->order) != 0;
}

/* Sets the check's hint and options. */
void reading_describe(ReadingCheck *check, const Reading *reading, const UserFunction *function,
                      const Scope *scope);

#endif
