/* What the parts of the emitter share while they write one header. */
#ifndef HEADER_EMIT_DRAFT_H
#define HEADER_EMIT_DRAFT_H

#include "backend/routine/pairs.h"
#include "backend/routine/row.h"
#include "header/emit/emit.h"
#include "header/emit/scope.h"

/* Names here are plain text: they go through script_literal on their way to m4. */
typedef struct {
    const Table *table;
    RowLayout layout;
    const Request *owner; /* null where several functions read it */
    bool is_read;         /* by the code as it is written, which may have folded it away */
    const char *name;
    const char *row_type; /* null where it has one column */
    const char *members[MAX_COLUMNS];
} Array;

typedef struct {
    const Request *request;
    const Design *design;
    Scope scope; /* holds the arguments */
    int argument_count;
    const RequestInput *inputs[MAX_INPUTS];
    const char *arguments[MAX_INPUTS];
    const char *least[MAX_INPUTS]; /* the macros for the ends of each range */
    const char *greatest[MAX_INPUTS];
    const char *invalid; /* the macro for the result of a NaN, or null */
} Function;

typedef struct {
    const HeaderPlan *plan;
    const Target *target;
    Script script;
    Scope scope;
    Function *functions;
    Array *arrays;
    size_t array_count;
    bool uses[STEP_KIND_COUNT];
    bool uses_pair[PAIR_OPERATION_COUNT];
    bool pins;         /* some function uses the macro that pins a value */
    bool pins_clamps;  /* its clamps do so too */
    bool has_assembly; /* some function has a body in AVR assembly */
} Draft;

/* emit.c: fails if the header has that name already. */
bool claim_exactly(Draft *draft, const char *start, const char *ending, Failure *failure);

/* The macro's text for each argument, from its type, its name and `index`, with commas between. */
const char *for_each_argument(Script *script, const Function *function, const char *macro,
                              const char *index);

/* arrays.c */
void arrays_collect(Draft *draft);
Array *array_find(const Draft *draft, const Table *table); /* or null */
const char *cell_type(Script *script, const Array *array, int column);
const char *pair_type(const Array *array); /* of a whole row */
const char *arrays_text(Draft *draft);     /* once the bodies are written */

/* body.c: the statements of the function or of its NAME_in_range. */
const char *body_text(Draft *draft, const Function *function, const Program *program);
const char *pair_body_text(Draft *draft, const Function *function, const char *results);
const char *step_name(StepKind kind);

/* block.c: NAME_block; and what its pairs need before the tables, and after them (null on failure).
 */
const char *block_function_text(Draft *draft, const Function *function, bool with_body);
const char *pair_switch_text(Draft *draft);
const char *pair_helpers_text(Draft *draft, Failure *failure);

/* contract.c */
const char *contract_text(Draft *draft, const Function *function);
const char *summary_text(Script *script, const Request *request);

/* guard.c: the guards of the header and the source. Different `contents` give different ones. */
typedef struct {
    const char *header;
    const char *source;
} Guards;

Guards guards_for(Draft *draft, const char *record);

/* example.c */
const char *example_text(Script *script, const Function *function);
double result_at(const Function *function, const double arguments[]);

#endif
