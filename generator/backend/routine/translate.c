/* A program's instructions, one by one, into steps. */
#include "backend/routine/translate.h"

#include "backend/routine/row.h"
#include "backend/routine/steps.h"
#include "support/bits.h"

#include <stdlib.h>

void translation_start(Translation *translation, Routine *routine)
{
    const Program *program = routine->program;
    *translation = (Translation){
        .routine = routine, .instructions = program->instructions, .saturation.clamp = NO_VALUE};
    for (Value value = 0; value < program->count; value++) {
        const Instruction *instruction = &program->instructions[value];
        const Value operands[] = {instruction->a, instruction->b, instruction->c, instruction->d};
        for (int i = 0; i < 4; i++) {
            if (operands[i] != NO_VALUE) {
                translation->readers[operands[i]]++;
            }
        }
    }
}

static void add_arguments(Translation *translation, const Program *program)
{
    Routine *routine = translation->routine;
    for (int i = 0; i < program->argument_count; i++) {
        const NumberType type = program->argument_types[i];
        const Range range = type == TYPE_FLOAT ? ANY_VALUE : number_types[type].range;
        const StepId argument = add_step(routine, STEP_ARGUMENT, type, range, OPERANDS(NO_STEP));
        routine->steps[argument].index = i;
        if (type == TYPE_FLOAT) {
            add_admission(routine, argument);
        }
        translation->arguments[i] =
            type == TYPE_FLOAT ? argument : add_cast(routine, argument, word_type(range));
    }
}

/* Loads from one row, or from two neighbours, share a pointer to it. */
static bool shares_its_row(const Translation *translation, const Instruction *load)
{
    const Program *program = translation->routine->program;
    for (Value value = load->a + 1; value < program->count; value++) {
        const Instruction *other = &program->instructions[value];
        if (other != load && other->operation == OP_LOAD && other->a == load->a &&
            other->index == load->index) {
            return true;
        }
    }
    return load->constant != 0;
}

static StepId add_load(Translation *translation, const Instruction *load)
{
    Routine *routine = translation->routine;
    StepId row = translation->step_of[load->a];
    if (row_is_pair(&routine->program->tables[load->index], routine->target)) {
        return add_half_of_pair(routine, row, load);
    }
    StepId pointer = find_step(routine, STEP_ROW, row, load->index);
    if (range_width(step_range(routine, row)) == 0) {
        row = add_integer(routine, step_range(routine, row).low);
    } else if (pointer == NO_STEP && shares_its_row(translation, load)) {
        pointer = add_step(routine, STEP_ROW, TYPE_UINT32, ANY_VALUE, OPERANDS(row));
        routine->steps[pointer].index = load->index;
    }
    row = pointer != NO_STEP ? pointer : add_offset(routine, row, load->constant, ANY_VALUE);
    const Range range = routine->program->tables[load->index].column_ranges[load->column];
    const StepId entry = add_step(
        routine, STEP_LOAD, load->is_float ? TYPE_FLOAT : word_type(range), range, OPERANDS(row));
    routine->steps[entry].index = load->index;
    routine->steps[entry].column = load->column;
    routine->steps[entry].constant = pointer != NO_STEP ? load->constant : 0;
    return entry;
}

static StepId add_addition(Translation *translation, const Instruction *sum)
{
    Routine *routine = translation->routine;
    const Value terms[] = {sum->a, sum->b};
    for (int i = 0; i < 2 && routine->target->dsp; i++) {
        const StepId fused = translation->readers[terms[i]] > 1
                                 ? NO_STEP
                                 : add_accumulation(routine, translation->step_of[terms[i]],
                                                    translation->step_of[terms[1 - i]], sum->range);
        if (fused != NO_STEP) {
            return fused;
        }
    }
    const bool swaps = routine->steps[translation->step_of[sum->a]].kind == STEP_NEGATE &&
                       !step_is_constant(routine, translation->step_of[sum->b]);
    const StepId a = translation->step_of[terms[swaps]];
    const StepId b = translation->step_of[terms[!swaps]];
    if (routine->steps[b].kind == STEP_NEGATE) {
        return add_arithmetic(routine, STEP_SUBTRACT, a, routine->steps[b].operands[0], sum->range);
    }
    return step_is_constant(routine, b)
               ? add_offset(routine, a, step_range(routine, b).low, sum->range)
               : add_arithmetic(routine, STEP_ADD, a, b, sum->range);
}

/* The clamp of an unsigned argument to a range from 0 arrives as a minimum. */
static StepId add_lesser(Translation *translation, const Instruction *minimum)
{
    Routine *routine = translation->routine;
    const StepId a = translation->step_of[minimum->a];
    const StepId b = translation->step_of[minimum->b];
    if (minimum->rarely_acts && step_range(routine, a).low == 0 && step_is_constant(routine, b)) {
        const Instruction clamp = {.limits = {0, step_range(routine, b).low}};
        return add_clamp(routine, a, &clamp, true);
    }
    return add_minimum(routine, a, b);
}

static StepId add_limited(Translation *translation, const Instruction *clamp, StepId a)
{
    Routine *routine = translation->routine;
    if (!clamp->rarely_acts || clamp->is_float) {
        return add_clamp(routine, a, clamp, clamp->rarely_acts);
    }
    return routine->origin == translation->saturation.clamp
               ? add_clamp_for_saturation(routine, a, clamp, translation->saturation.threshold,
                                          &translation->is_usual)
               : add_argument_clamp(routine, a, clamp);
}

static StepId add_choice(const Translation *translation, const Instruction *select)
{
    Routine *routine = translation->routine;
    const StepId *step_of = translation->step_of;
    const StepId condition =
        routine->origin == routine->program->result && translation->saturation.clamp != NO_VALUE
            ? translation->is_usual
            : add_threshold_test(routine, step_of[select->a], step_of[select->b]);
    return add_select(routine, condition, step_of[select->c], step_of[select->d], select->range);
}

/* Whether all that reads the value takes a run of its bits. */
static bool is_read_in_fields(const Translation *translation, const Instruction *instruction)
{
    const Program *program = translation->routine->program;
    const Value value = (Value)(instruction - program->instructions);
    int fields = 0;
    for (Value later = value + 1; later < program->count; later++) {
        const Instruction *reader = &program->instructions[later];
        fields += reader->a == value &&
                  (reader->operation == OP_LOW_BITS || reader->operation == OP_SHIFT_RIGHT);
    }
    return fields == translation->readers[value];
}

static StepId add_one_or_zero(Routine *routine, StepId condition)
{
    const StepId one = add_integer(routine, 1);
    return add_select(routine, condition, one, add_integer(routine, 0), ANY_VALUE);
}

/* The condition for a value that is 1 or 0. */
static StepId condition_of(Routine *routine, StepId truth)
{
    const Step *step = &routine->steps[truth];
    const bool is_plain = step->kind == STEP_SELECT &&
                          step_range(routine, step->operands[1]).low == 1 &&
                          step_range(routine, step->operands[2]).high == 0;
    return is_plain ? step->operands[0]
                    : add_comparison(routine, STEP_ABOVE, truth, add_integer(routine, 0));
}

static StepId add_logic(Routine *routine, StepKind kind, StepId a, StepId b)
{
    if (a == NO_STEP || b == NO_STEP) {
        return a == NO_STEP ? b : a;
    }
    return add_step(routine, kind, TYPE_INT32, (Range){0, 1}, OPERANDS(a, b));
}

/* A limit moves inward to the nearest number of its type: `inward` is 1 or -1. */
static StepId add_limit(Routine *routine, StepId model, double limit, float inward)
{
    return routine->steps[model].type == TYPE_FLOAT
               ? add_float_toward(routine, limit, inward)
               : add_integer(routine, inward > 0 ? ceil(limit) : floor(limit));
}

static StepId add_test(Routine *routine, StepId a, const Instruction *test)
{
    const bool within = test->operation == OP_WITHIN;
    const Range range = step_range(routine, a);
    StepId low = NO_STEP;
    StepId high = NO_STEP;
    if (range.low < test->limits.low) {
        low = add_comparison(routine, within ? STEP_AT_LEAST : STEP_BELOW, a,
                             add_limit(routine, a, test->limits.low, 1));
    }
    if (range.high > test->limits.high) {
        high = add_comparison(routine, within ? STEP_AT_MOST : STEP_ABOVE, a,
                              add_limit(routine, a, test->limits.high, -1));
    }
    const StepId condition = add_logic(routine, within ? STEP_BOTH : STEP_EITHER, low, high);
    return condition == NO_STEP ? add_integer(routine, within)
                                : add_one_or_zero(routine, condition);
}

static StepId add_integer_operation(Translation *translation, const Instruction *instruction,
                                    StepId a, StepId b)
{
    Routine *routine = translation->routine;
    const Range known = instruction->range;
    const Range a_range = translation->instructions[instruction->a].range;
    switch (instruction->operation) {
    case OP_ADD:
        return add_addition(translation, instruction);
    case OP_SUBTRACT:
        return range_magnitude(a_range) == 0 ? add_negation(routine, b)
                                             : add_difference(routine, a, b, known);
    case OP_MULTIPLY:
        return add_product(routine, a, b, instruction->constant, instruction->shift, known);
    case OP_SHIFT_LEFT:
        return step_is_constant(routine, b)
                   ? add_product(
                         routine, a,
                         add_integer(routine, power_of_two((int)step_range(routine, b).low)), 0, 0,
                         known)
                   : add_arithmetic(routine, STEP_SHIFT_LEFT, a, b, known);
    case OP_SHIFT_RIGHT:
        return add_right_shift(routine, a, b, known);
    case OP_LOW_BITS:
        return add_low_bits(routine, a, instruction->shift);
    case OP_NORMALIZE:
        return is_read_in_fields(translation, instruction)
                   ? add_normalized_for_fields(routine, a, a_range, instruction->shift)
                   : add_normalized(routine, a, a_range, instruction->shift);
    case OP_OCTAVE:
        return add_octaves(routine, a, a_range, instruction->constant, known);
    default: {
        const StepId first = condition_of(routine, a);
        return add_one_or_zero(routine,
                               add_logic(routine, STEP_BOTH, first, condition_of(routine, b)));
    }
    }
}

static StepId add_operation(Translation *translation, const Instruction *instruction)
{
    Routine *routine = translation->routine;
    const StepId *step_of = translation->step_of;
    const StepId a = instruction->a == NO_VALUE ? NO_STEP : step_of[instruction->a];
    const StepId b = instruction->b == NO_VALUE ? NO_STEP : step_of[instruction->b];
    const Operation operation = instruction->operation;
    switch (operation) {
    case OP_ARGUMENT:
        return translation->arguments[instruction->index];
    case OP_CONSTANT:
        return instruction->is_float ? add_float(routine, instruction->constant)
                                     : add_integer(routine, instruction->constant);
    case OP_LOAD:
        return add_load(translation, instruction);
    case OP_MINIMUM:
        return add_lesser(translation, instruction);
    case OP_MAXIMUM:
        return add_maximum(routine, a, b);
    case OP_CLAMP:
        return admitted_for(routine, a, instruction) != NO_STEP
                   ? admitted_for(routine, a, instruction)
                   : add_limited(translation, instruction, a);
    case OP_SELECT:
        return add_choice(translation, instruction);
    case OP_TRIAL: {
        const Range range = {1, power_of_two(instruction->shift) - 1};
        const StepId trial = add_step(routine, STEP_TRIAL, TYPE_INT32, range, OPERANDS(NO_STEP));
        routine->steps[trial].constant = instruction->shift;
        return trial;
    }
    case OP_FOUND:
        return add_step(
            routine, STEP_FOUND, TYPE_INT32, instruction->range,
            OPERANDS(add_comparison(routine, STEP_BELOW, a, b), step_of[instruction->c]));
    case OP_WITHIN:
    case OP_OUTSIDE:
        return add_test(routine, a, instruction);
    default:
        break;
    }
    if (operation >= OP_FLOAT_TO_FIXED && operation <= OP_TO_INTEGER) {
        return add_conversion(routine, a, instruction);
    }
    return instruction->is_float ? add_float_arithmetic(routine, a, b, instruction)
                                 : add_integer_operation(translation, instruction, a, b);
}

/* Copies the instruction's range and name to the step that has its value. */
static StepId finish(Routine *routine, StepId id, Value value)
{
    const Instruction *instruction = &routine->program->instructions[value];
    if (step_is_constant(routine, id)) {
        return id;
    }
    const Range range = range_clamped(step_range(routine, id), instruction->range);
    routine->steps[id].range = range;
    if (!instruction->is_float) {
        id = add_cast(routine, id, word_type(range));
    }
    Step *step = &routine->steps[id];
    if (instruction->stage != NULL && instruction->operation != OP_ARGUMENT &&
        step->stands_for == NO_VALUE && step->kind != STEP_ARGUMENT) {
        step->stands_for = value;
    }
    return id;
}

void translate_value(Translation *translation, Value value, StepId step)
{
    translation->routine->origin = value;
    step = step != NO_STEP ? step : add_operation(translation, &translation->instructions[value]);
    translation->step_of[value] = finish(translation->routine, step, value);
}

void routine_translate(Routine *routine, const Program *program, const Target *target)
{
    *routine = (Routine){.program = program, .target = target, .origin = NO_VALUE};
    Translation translation;
    translation_start(&translation, routine);
    translation.saturation = find_saturation(program);
    add_arguments(&translation, program);
    for (Value value = 0; value < program->count; value++) {
        translate_value(&translation, value, NO_STEP);
    }
    routine->result = translation.step_of[program->result];
    routine_place(routine);
    find_lone_byte_mask(routine);
    routine_pin(routine);
}

void routine_free(Routine *routine)
{
    free(routine->steps);
    routine->steps = NULL;
}
