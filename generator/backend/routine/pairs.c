#include "backend/routine/pairing.h"

#include "support/memory.h"

#include <stdlib.h>
#include <string.h>

/* A case that takes no more of a range than this, such as 100 %RH, is not worth a branch. */
static const double rare_share = 1.0 / 32;

/* With more of its work in branches, as in the heat index, a plain loop is faster on average. */
static const double most_conditional_share = 0.25;

bool target_has_pairs(const Target *target)
{
    return target->family == FAMILY_HEXAGON || (target->family == FAMILY_ARM && target->dsp);
}

/* The values that are usual: for an argument, those that its clamp leaves as they are. */
static Range usual_range(const Program *program, Value value)
{
    const Range range = program->instructions[value].range;
    for (Value later = value + 1; later < program->count; later++) {
        const Instruction *clamp = &program->instructions[later];
        if (clamp->operation == OP_CLAMP && clamp->a == value && clamp->rarely_acts) {
            return range_clamped(range, clamp->limits);
        }
    }
    return range;
}

Value rare_arm(const Program *program, const Instruction *select)
{
    const Range a = usual_range(program, select->a);
    const Range b = program->instructions[select->b].range;
    const double edge = range_width(a) * rare_share;
    return b.low >= a.high - edge ? select->d : b.high <= a.low + edge ? select->c : NO_VALUE;
}

/* How many of its values the plain function computes only for some of the usual arguments. */
static int count_conditional(const Program *program)
{
    bool is_usual[MAX_INSTRUCTIONS] = {false};
    is_usual[program->result] = true;
    int count = 0;
    for (Value value = program->result; value >= 0; value--) {
        const Instruction *instruction = &program->instructions[value];
        const Value operands[] = {instruction->a, instruction->b, instruction->c, instruction->d};
        const bool branches =
            instruction->operation == OP_SELECT && rare_arm(program, instruction) == NO_VALUE;
        for (int i = 0; is_usual[value] && i < (branches ? 2 : 4); i++) {
            if (operands[i] != NO_VALUE) {
                is_usual[operands[i]] = true;
            }
        }
        count += !is_usual[value] && instruction->operation != OP_CONSTANT;
    }
    return count;
}

bool program_suits_pairs(const Program *program)
{
    bool suits = program->instructions[program->result].operation != OP_CONSTANT;
    for (int i = 0; i < program->argument_count; i++) {
        suits = suits && program->argument_types[i] != TYPE_FLOAT;
    }
    for (Value value = 0; value < program->count; value++) {
        const Instruction *instruction = &program->instructions[value];
        suits = suits && !instruction->is_float && instruction->operation != OP_TRIAL;
    }
    return suits && count_conditional(program) <= most_conditional_share * program->count;
}

bool instruction_reads(const Instruction *instruction, Value value)
{
    return instruction->a == value || instruction->b == value || instruction->c == value ||
           instruction->d == value;
}

StepId add_table_pair(Pairing *pairing, PairOperation operation, int table, double number,
                      const StepId operands[])
{
    Routine *routine = pairing->routine;
    const StepId id =
        add_step(routine, STEP_PAIR, TYPE_UINT32, number_types[TYPE_UINT32].range, operands);
    Step *step = &routine->steps[id];
    step->index = (int)operation;
    step->column = table;
    step->constant = number;
    for (const Step *earlier = routine->steps; earlier < step; earlier++) {
        if (earlier->kind == STEP_PAIR && earlier->index == step->index &&
            earlier->column == table && earlier->constant == number &&
            memcmp(earlier->operands, step->operands, sizeof step->operands) == 0) {
            routine->count--;
            return (StepId)(earlier - routine->steps);
        }
    }
    return id;
}

StepId add_pair(Pairing *pairing, PairOperation operation, double number, const StepId operands[])
{
    return add_table_pair(pairing, operation, 0, number, operands);
}

StepId add_part(Pairing *pairing, PairOperation operation, StepId pair, Range range)
{
    const StepId part = add_pair(pairing, operation, 0, OPERANDS(pair));
    pairing->routine->steps[part].type = TYPE_INT32;
    pairing->routine->steps[part].range = range;
    return part;
}

static StepId add_sample(Pairing *pairing, int argument, int sample)
{
    Routine *routine = pairing->routine;
    const NumberType type = routine->program->argument_types[argument];
    const StepId id = add_pair(pairing, PAIR_SAMPLE, sample, OPERANDS(pairing->buffers[argument]));
    routine->steps[id].type = type;
    routine->steps[id].range = number_types[type].range;
    return add_cast(routine, id, word_type(number_types[type].range));
}

static void translate_next(Pairing *pairing, int sample)
{
    Translation *translation = &pairing->samples[sample];
    const Value value = pairing->translated[sample]++;
    const Instruction *instruction = &pairing->instructions[value];
    pairing->routine->origin = value;
    StepId step = pairing->rules->single(pairing, value, sample);
    if (step == NO_STEP && instruction->operation == OP_ARGUMENT) {
        step = add_sample(pairing, instruction->index, sample);
    }
    if (pairing->is_paired[value]) {
        translation->step_of[value] =
            with_role(pairing->routine, step, sample == 0 ? "first" : "second");
    } else {
        translate_value(translation, value, step);
    }
}

/* A sample is translated only as far as it is needed. So few values of both are live at once. */
StepId sample_of(Pairing *pairing, Value value, int sample)
{
    const Value origin = pairing->routine->origin;
    while (pairing->translated[sample] <= value) {
        translate_next(pairing, sample);
    }
    pairing->routine->origin = origin;
    return pairing->samples[sample].step_of[value];
}

StepId pair_of(Pairing *pairing, Value value)
{
    if (pairing->pairs[value] == NO_STEP) {
        pairing->pairs[value] = pairing->rules->join(pairing, value);
    }
    return pairing->pairs[value];
}

static void compute_pair(Pairing *pairing, Value value)
{
    pairing->routine->origin = value;
    const StepId id = pairing->rules->compute(pairing, value);
    const Instruction *instruction = &pairing->instructions[value];
    pairing->pairs[value] = id;
    pairing->is_paired[value] = id != NO_STEP;
    if (id != NO_STEP && instruction->stage != NULL && instruction->operation != OP_ARGUMENT &&
        pairing->routine->steps[id].stands_for == NO_VALUE) {
        pairing->routine->steps[id].stands_for = value;
    }
}

static StepId store_each(Pairing *pairing)
{
    Routine *routine = pairing->routine;
    StepId results[2];
    for (int sample = 0; sample < 2; sample++) {
        results[sample] = add_cast(routine, sample_of(pairing, routine->program->result, sample),
                                   routine->program->result_type);
    }
    return add_pair(pairing, PAIR_STORE_EACH, 0, OPERANDS(results[0], results[1]));
}

void routine_translate_pair(Routine *routine, const Program *program, const Target *target)
{
    *routine = (Routine){.program = program, .target = target, .origin = NO_VALUE};
    Pairing *pairing = allocate(1, sizeof *pairing);
    pairing->routine = routine;
    pairing->instructions = program->instructions;
    pairing->rules = target->family == FAMILY_HEXAGON ? &word_rules : &halfword_rules;
    translation_start(&pairing->samples[0], routine);
    translation_start(&pairing->samples[1], routine);
    for (int i = 0; i < program->argument_count; i++) {
        pairing->buffers[i] =
            add_step(routine, STEP_ARGUMENT, TYPE_UINT32, ANY_VALUE, OPERANDS(NO_STEP));
        routine->steps[pairing->buffers[i]].index = i;
    }
    for (Value value = 0; value < program->count; value++) {
        compute_pair(pairing, value);
    }
    const StepId store = pairing->rules->store(pairing);
    routine->result = store != NO_STEP ? store : store_each(pairing);
    free(pairing);
    routine_place(routine);
    routine_pin(routine);
}
