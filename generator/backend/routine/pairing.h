/* The state while a program is translated for two samples, and each family's share of the work. */
#ifndef BACKEND_ROUTINE_PAIRING_H
#define BACKEND_ROUTINE_PAIRING_H

#include "backend/routine/pairs.h"
#include "backend/routine/steps.h"
#include "backend/routine/translate.h"

typedef struct Pairing Pairing;

typedef struct {
    /* A value for both samples by the core's instructions, or NO_STEP where that does not pay. */
    StepId (*compute)(Pairing *pairing, Value value);
    /* The pair of a value that `compute` declined. */
    StepId (*join)(Pairing *pairing, Value value);
    /* One sample's value, or NO_STEP to compute it as the plain function does. */
    StepId (*single)(Pairing *pairing, Value value, int sample);
    /* The step that stores both results, or NO_STEP to store each by itself. */
    StepId (*store)(Pairing *pairing);
} PairRules;

extern const PairRules halfword_rules;
extern const PairRules word_rules;

struct Pairing {
    Routine *routine;
    const Instruction *instructions;
    const PairRules *rules;
    StepId buffers[MAX_INPUTS];
    Translation samples[2];
    Value translated[2]; /* how many values each sample has */
    StepId pairs[MAX_INSTRUCTIONS];
    bool is_paired[MAX_INSTRUCTIONS]; /* it is computed as a pair, and not merely joined */
};

StepId pair_of(Pairing *pairing, Value value);
StepId sample_of(Pairing *pairing, Value value, int sample);

/* A STEP_PAIR, or an earlier one that is the same. `number` is its constant. */
StepId add_pair(Pairing *pairing, PairOperation operation, double number, const StepId operands[]);

/* The same for one that reads a table. */
StepId add_table_pair(Pairing *pairing, PairOperation operation, int table, double number,
                      const StepId operands[]);

/* One sample's number, taken out of a pair. */
StepId add_part(Pairing *pairing, PairOperation operation, StepId pair, Range range);

/* The arm of a selection that serves only one end of the compared range, or NO_VALUE. */
Value rare_arm(const Program *program, const Instruction *select);

bool instruction_reads(const Instruction *instruction, Value value);

static inline StepId add_binary(Pairing *pairing, PairOperation operation, StepId a, StepId b)
{
    return add_pair(pairing, operation, 0, OPERANDS(a, b));
}

static inline Range pairing_range(const Pairing *pairing, Value value)
{
    return pairing->instructions[value].range;
}

static inline bool pairing_is_constant(const Pairing *pairing, Value value)
{
    return pairing->instructions[value].operation == OP_CONSTANT;
}

static inline int pairing_readers(const Pairing *pairing, Value value)
{
    return pairing->samples[0].readers[value];
}

#endif
