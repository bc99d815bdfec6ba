/* The state while one function's body is written. */
#ifndef HEADER_EMIT_WRITER_H
#define HEADER_EMIT_WRITER_H

#include "header/emit/draft.h"

typedef struct {
    const char *name; /* null where there is none */
    int block;
} RowPointer;

typedef struct {
    Draft *draft;
    Script *script;
    const Function *function;
    Routine routine;
    Scope scope;
    /* For each step: its variable, ready for m4; null where it is written inside its reader. */
    const char **names;
    /* For each table of one row: the pointer to that row, while it is in scope. */
    RowPointer only_rows[MAX_TABLES];
    bool headed[MAX_INSTRUCTIONS]; /* the stage that ends in this value has its heading */
    const char *results;           /* where a pair's results go, ready for m4 */
} Writer;

/* variables.c: chooses the steps that get a variable, and names them. */
void name_variables(Writer *writer);

/* Whether it is a load from a table of one row, which is written where it is used. */
bool is_coefficient(const Routine *routine, StepId id);

/* Whether a selection needs `if` and `else`, because one of its arms has statements. */
bool selection_branches(const Writer *writer, StepId select);

/* heading.c: the comment that opens the step's stage; empty where it is written already. */
const char *take_heading(Writer *writer, StepId id);

/* The heading of the stage of each value, in plain text; null where it belongs to none. */
void list_headings(Script *script, const Program *program, const char *headings[]);

/* expression.c: a step's expression; and its variable, or that expression if it has none. */
const char *computation_text(Writer *writer, StepId id);
const char *value_text(Writer *writer, StepId id);
const char *operand_text(Writer *writer, StepId id); /* in parentheses, unless it is simple */

/* A value, by the name of its macro where it is an end of the range of the argument `compared`. */
const char *limit_text(Writer *writer, StepId compared, StepId with);

/* block.c: the expression of a STEP_PAIR, and the statement that declares its variable. */
const char *pair_text(Writer *writer, const Step *step);
const char *pair_statement(Writer *writer, StepId id);

/* The array of one of the program's tables, which thereby counts as read. */
const Array *array_of(const Writer *writer, int table);

#endif
