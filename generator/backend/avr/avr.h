/* The AVR back end: a program as one inline-assembly statement, and what that costs. */
#ifndef BACKEND_AVR_AVR_H
#define BACKEND_AVR_AVR_H

#include "backend/cost.h"

/*
 * A table is an array of bytes, row after row. Each column takes the 1 to 4 bytes that its range
 * needs, low byte first, in two's complement where the range goes below zero. Floats take 4.
 */
int avr_column_bytes(const Table *table, int column);

/* Where a column starts in its row; for table->columns, the length of a row. */
int avr_column_offset(const Table *table, int column);

int avr_table_flash(const Table *table);

/* Of the assembly or, where avr_assembly gives none, of the plain C. */
Cost avr_cost(const Program *program, const Target *target);
Cost avr_plain_cost(const Program *program, const Target *target);

/* The C names of the program's arguments and tables, and the heading of each value's stage. */
typedef struct {
    const char *arguments[MAX_INPUTS];
    const char *tables[MAX_TABLES];
    const char *headings[MAX_INSTRUCTIONS]; /* null for none */
} AvrNames;

/* The parts of a function's body, for templates/avr.m4. Each is whole lines of C, or empty. */
typedef struct {
    char *variables;    /* declares `result` and the others that are bound to registers */
    char *instructions; /* string literals and comments */
    char *operands;     /* the outputs, inputs and clobbers, each after its colon */
    bool multiplies;    /* needs a core with MUL */
} AvrAssembly;

/* Whether `variables` may declare this name, which an argument therefore cannot have. */
bool avr_may_declare(const char *name);

/* False where the program is left to plain C: it does float arithmetic, or lacks registers. */
bool avr_assembly(const Program *program, const Target *target, const AvrNames *names,
                  AvrAssembly *assembly);

void avr_assembly_free(AvrAssembly *assembly);

#endif
