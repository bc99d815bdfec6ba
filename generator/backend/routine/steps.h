/*
 * Adds steps to a routine. An integer step is computed in int32_t where its range allows, and
 * otherwise in uint32_t, which is exact modulo 2^32. Casts are added as they are needed.
 */
#ifndef BACKEND_ROUTINE_STEPS_H
#define BACKEND_ROUTINE_STEPS_H

#include "backend/routine/routine.h"

#define ANY_VALUE ((Range){-INFINITY, INFINITY})

static inline Range step_range(const Routine *routine, StepId step)
{
    return routine->steps[step].range;
}

static inline bool step_is_constant(const Routine *routine, StepId step)
{
    return routine->steps[step].kind == STEP_CONSTANT;
}

static inline StepId without_casts(const Routine *routine, StepId a)
{
    while (routine->steps[a].kind == STEP_CAST) {
        a = routine->steps[a].operands[0];
    }
    return a;
}

static inline bool range_fits(Range range, NumberType type)
{
    return range.low >= number_types[type].range.low && range.high <= number_types[type].range.high;
}

static inline bool range_fits_word(Range range)
{
    return range_fits(range, TYPE_INT32) || range_fits(range, TYPE_UINT32);
}

static inline NumberType word_type(Range range)
{
    return range_fits(range, TYPE_INT32) ? TYPE_INT32 : TYPE_UINT32;
}

/* A step as it is given. The list of operands is ended by NO_STEP, or full. */
StepId add_step(Routine *routine, StepKind kind, NumberType type, Range range,
                const StepId operands[]);

#define OPERANDS(...) ((const StepId[]){__VA_ARGS__, NO_STEP})

/* An earlier step of this kind that reads `a` first and has this index, or NO_STEP. */
StepId find_step(const Routine *routine, StepKind kind, StepId a, int index);

StepId add_integer(Routine *routine, double value);
StepId add_float(Routine *routine, double value);
StepId add_like(Routine *routine, StepId model, double value);
StepId add_in_register(Routine *routine, StepId a); /* an int32_t that the compiler knows */
StepId add_cast(Routine *routine, StepId a, NumberType type);

/* Integer arithmetic. `known` is a range that the caller knows the result to lie in. */
StepId add_arithmetic(Routine *routine, StepKind kind, StepId a, StepId b, Range known);
StepId add_sum(Routine *routine, StepId a, StepId b);
StepId add_offset(Routine *routine, StepId a, double offset, Range known);
StepId add_negation(Routine *routine, StepId a);
StepId add_shift(Routine *routine, StepId a, int left); /* right where negative */
StepId add_low_bits(Routine *routine, StepId a, int count);

/* The comparison that means the same with its operands swapped. */
StepKind reversed_comparison(StepKind kind);

/* These take integers or floats. */
StepId add_comparison(Routine *routine, StepKind kind, StepId a, StepId b);
StepId add_select(Routine *routine, StepId condition, StepId if_so, StepId otherwise, Range known);
StepId add_minimum(Routine *routine, StepId a, StepId b);
StepId add_maximum(Routine *routine, StepId a, StepId b);

/* Gives a step that has none a role, for its name. Returns it. */
StepId with_role(Routine *routine, StepId step, const char *role);

/* multiply.c: floor((a b + bias) / 2^shift), which lies in `known`, by the core's best means. */
StepId add_product(Routine *routine, StepId a, StepId b, double bias, int shift, Range known);

/* The sum as one multiply-accumulate of the DSP extension, or NO_STEP. */
StepId add_accumulation(Routine *routine, StepId product, StepId addend, Range known);

/* octaves.c: OP_NORMALIZE to any top bit, and OP_OCTAVE with a unit of 1. `range` is a's. */
StepId add_normalized(Routine *routine, StepId a, Range range, int top_bit);
StepId add_octave(Routine *routine, StepId a, Range range);
StepId add_octaves(Routine *routine, StepId a, Range range, double unit,
                   Range known); /* any unit */

/* clamp.c */
StepId add_clamp(Routine *routine, StepId a, const Instruction *clamp, bool rarely_acts);

/* The same for an instruction of the routine's program that clamps an integer argument. */
StepId add_argument_clamp(Routine *routine, StepId a, const Instruction *clamp);

/* The same for the clamp of a Saturation, with the condition that it is below the threshold. */
StepId add_clamp_for_saturation(Routine *routine, StepId a, const Instruction *clamp,
                                double threshold, StepId *is_usual);

/* fields.c: a >> b and a - b, in the forms that lead to a bit field where the core has those. */
StepId add_right_shift(Routine *routine, StepId a, StepId b, Range known);
StepId add_difference(Routine *routine, StepId a, StepId b, Range known);

/* An OP_NORMALIZE whose readers all take runs of its bits. */
StepId add_normalized_for_fields(Routine *routine, StepId a, Range range, int top_bit);

/* An OP_LOAD from a table whose rows are pairs. */
StepId add_half_of_pair(Routine *routine, StepId row, const Instruction *load);

/* admit.c: a STEP_GUARD or a STEP_ADMIT for a float argument. */
void add_admission(Routine *routine, StepId argument);

/* The STEP_ADMIT of a, if it does the instruction's clamping; otherwise NO_STEP. */
StepId admitted_for(const Routine *routine, StepId a, const Instruction *instruction);

/* a < b, of integers or floats. It reads an admitted argument's bits where it can. */
StepId add_threshold_test(Routine *routine, StepId a, StepId b);

/* Once the uses are counted. At -Os, GCC does best by itself with a mask that it needs once. */
void find_lone_byte_mask(Routine *routine);

/* floats.c. A conversion is one of the operations from OP_FLOAT_TO_FIXED to OP_TO_INTEGER. */
StepId add_conversion(Routine *routine, StepId a, const Instruction *conversion);
StepId add_float_arithmetic(Routine *routine, StepId a, StepId b, const Instruction *instruction);
StepId add_bits_of(Routine *routine, StepId a);
StepId add_float_toward(Routine *routine, double value, float direction); /* 1 up, -1 down */
StepId add_comparison_of_bits(Routine *routine, StepKind kind, StepId a, StepId b);

#endif
