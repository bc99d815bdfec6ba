/* The values of an expression over a box of its variables, by MPFI, and where it has none. */
#ifndef REFERENCE_ENCLOSURE_H
#define REFERENCE_ENCLOSURE_H

#include "reference/expression.h"
#include "support/range.h"

#include <mpfi.h>

/* In rising order of weight. */
typedef enum {
    FAULT_NONE,
    FAULT_POSSIBLE, /* an argument may pass the end of its function's domain */
    FAULT_POLE,     /* a term may be infinite */
    FAULT_CERTAIN   /* an argument is outside the domain, throughout the box */
} Fault;

typedef struct {
    Range range;
    Fault fault;
    int term;           /* the one with that fault */
    Range argument;     /* what that term is given: for a quotient, its divisor */
    unsigned variables; /* a bit for each one that the fault, or else the range, depends on */
    bool is_in_branch;  /* the fault is in a branch of an `if` on a variable */
} Enclosure;

/* Only the variables in use are read. A branch that is not taken has no faults. */
Enclosure expression_enclose_exactly(const Expression *expression, int term,
                                     const mpfi_srcptr variables[]);
Enclosure expression_enclose(const Expression *expression, int term, const Range variables[]);

#endif
