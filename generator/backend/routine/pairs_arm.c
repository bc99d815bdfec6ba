/*
 * Pairs of halfwords, by Arm's DSP extension. They pay for the clamps at the start of a program
 * and for the limits at its end, which would each take a comparison and a branch. In between, the
 * core has too few registers for two samples, so one is finished before the other starts.
 */
#include "backend/routine/pairing.h"
#include "backend/routine/row.h"

static bool fit_alike(Range a, Range b)
{
    const Range both = range_hull(a, b);
    return range_fits(both, TYPE_INT16) || range_fits(both, TYPE_UINT16);
}

static bool fits_half(Range range)
{
    return fit_alike(range, range);
}

static StepId constant(Pairing *pairing, double number)
{
    return add_pair(pairing, HALVES_CONSTANT, number, OPERANDS(NO_STEP));
}

static bool is_sum(const Instruction *instruction)
{
    return instruction->operation == OP_ADD || instruction->operation == OP_SUBTRACT;
}

/* Whether its pair can be had without work on each sample. */
static bool is_at_hand(const Pairing *pairing, Value value)
{
    const Instruction *instruction = &pairing->instructions[value];
    return fits_half(instruction->range) &&
           (pairing->is_paired[value] || pairing_is_constant(pairing, value) ||
            (is_sum(instruction) && is_at_hand(pairing, instruction->a) &&
             is_at_hand(pairing, instruction->b)));
}

/* A selection of pairs computes both arms, so one must be rare and cheap, or needed anyway. */
static bool can_compute_both_arms(const Pairing *pairing, const Instruction *select)
{
    const Value rare = rare_arm(pairing->routine->program, select);
    return (is_at_hand(pairing, select->c) && is_at_hand(pairing, select->d)) ||
           (rare != NO_VALUE && (is_at_hand(pairing, rare) || pairing_readers(pairing, rare) > 1));
}

static bool has_instruction(const Pairing *pairing, const Instruction *instruction)
{
    switch (fits_half(instruction->range) ? instruction->operation : OP_COUNT) {
    case OP_CLAMP:
        return fit_alike(
            pairing_range(pairing, instruction->a),
            range_clamped(pairing_range(pairing, instruction->a), instruction->limits));
    case OP_MINIMUM:
    case OP_MAXIMUM:
        return fit_alike(pairing_range(pairing, instruction->a),
                         pairing_range(pairing, instruction->b));
    case OP_SELECT:
        return fit_alike(pairing_range(pairing, instruction->a),
                         pairing_range(pairing, instruction->b)) &&
               can_compute_both_arms(pairing, instruction);
    default:
        return false;
    }
}

static bool adds_a_constant(const Pairing *pairing, const Instruction *instruction)
{
    return is_sum(instruction) && fits_half(instruction->range) &&
           (pairing_is_constant(pairing, instruction->a) ||
            pairing_is_constant(pairing, instruction->b));
}

/* Whether only work on pairs lies between the value and the store of both results. */
static bool stays_paired(const Pairing *pairing, Value value)
{
    const Program *program = pairing->routine->program;
    bool stays = number_types[program->result_type].bytes == 2;
    for (Value later = value + 1; stays && later < program->count; later++) {
        const Instruction *reader = &pairing->instructions[later];
        stays = !instruction_reads(reader, value) ||
                ((has_instruction(pairing, reader) || adds_a_constant(pairing, reader)) &&
                 stays_paired(pairing, later));
    }
    return stays;
}

static bool operands_are_at_hand(const Pairing *pairing, Value value)
{
    bool are = true;
    for (Value earlier = 0; are && earlier < value; earlier++) {
        are = !instruction_reads(&pairing->instructions[value], earlier) ||
              is_at_hand(pairing, earlier);
    }
    return are;
}

static StepId add_choice(Pairing *pairing, Range compared, const StepId operands[])
{
    return add_pair(pairing,
                    range_fits(compared, TYPE_INT16) ? HALVES_SELECT_SIGNED : HALVES_SELECT, 0,
                    operands);
}

static StepId add_constant(Pairing *pairing, StepId a, double number)
{
    return number == 0 ? a : add_binary(pairing, HALVES_ADD, a, constant(pairing, number));
}

/* With both differences stopped at 0, span - (high - a) is the clamped a minus its lower limit. */
static StepId add_paired_clamp(Pairing *pairing, const Instruction *clamp)
{
    const Range range = pairing_range(pairing, clamp->a);
    const Range limits = range_clamped(range, clamp->limits);
    const StepId a = pair_of(pairing, clamp->a);
    const StepId high = constant(pairing, limits.high);
    if (range.low < 0 && !range_fits(range_point(range_width(limits)), TYPE_INT16)) {
        /* The signed difference would saturate within the span. */
        const StepId low = constant(pairing, limits.low);
        const StepId raised =
            range.low < limits.low ? add_choice(pairing, range, OPERANDS(a, low, low, a)) : a;
        const StepId held = range.high > limits.high
                                ? add_choice(pairing, range, OPERANDS(raised, high, raised, high))
                                : raised;
        return add_constant(pairing, held, -clamp->constant);
    }
    const StepId room =
        range.low >= 0
            ? add_binary(pairing, HALVES_EXCESS, high, a)
            : add_pair(pairing, HALVES_POSITIVE, 0,
                       OPERANDS(add_binary(pairing, HALVES_SUBTRACT_SATURATED, high, a)));
    const StepId above =
        add_binary(pairing, HALVES_EXCESS, constant(pairing, range_width(limits)), room);
    return add_constant(pairing, above, limits.low - clamp->constant);
}

static StepId compute(Pairing *pairing, Value value)
{
    const Instruction *instruction = &pairing->instructions[value];
    if (instruction->operation == OP_ARGUMENT &&
        number_types[pairing->routine->program->argument_types[instruction->index]].bytes == 2) {
        return add_pair(pairing, HALVES_LOAD, 0, OPERANDS(pairing->buffers[instruction->index]));
    }
    if (!has_instruction(pairing, instruction) ||
        !(operands_are_at_hand(pairing, value) || stays_paired(pairing, value))) {
        return NO_STEP;
    }
    if (instruction->operation == OP_CLAMP) {
        return add_paired_clamp(pairing, instruction);
    }
    const Range compared =
        range_hull(pairing_range(pairing, instruction->a), pairing_range(pairing, instruction->b));
    const bool selects = instruction->operation == OP_SELECT;
    const bool is_minimum = instruction->operation == OP_MINIMUM;
    const StepId a = pair_of(pairing, instruction->a);
    const StepId b = pair_of(pairing, instruction->b);
    const StepId if_less = selects ? pair_of(pairing, instruction->c) : is_minimum ? a : b;
    const StepId otherwise = selects ? pair_of(pairing, instruction->d) : is_minimum ? b : a;
    return add_choice(pairing, compared, OPERANDS(a, b, if_less, otherwise));
}

static StepId join(Pairing *pairing, Value value)
{
    const Instruction *instruction = &pairing->instructions[value];
    if (pairing_is_constant(pairing, value)) {
        return constant(pairing, instruction->constant);
    }
    if (is_at_hand(pairing, value)) {
        const StepId a = pair_of(pairing, instruction->a);
        return add_binary(pairing, instruction->operation == OP_ADD ? HALVES_ADD : HALVES_SUBTRACT,
                          a, pair_of(pairing, instruction->b));
    }
    const StepId first = sample_of(pairing, value, 0);
    return add_binary(pairing, HALVES_JOIN, first, sample_of(pairing, value, 1));
}

static StepId add_half(Pairing *pairing, StepId pair, bool is_high, Range range)
{
    const PairOperation low = range.low < 0 ? HALVES_LOW_SIGNED : HALVES_LOW;
    const PairOperation high = range.low < 0 ? HALVES_HIGH_SIGNED : HALVES_HIGH;
    return add_part(pairing, is_high ? high : low, pair, range);
}

/* Whether it reads one of two halfwords in a row or, as knots, in two rows, and both are needed. */
static bool shares_a_word(const Pairing *pairing, const Instruction *load)
{
    const Program *program = pairing->routine->program;
    const Table *table = &program->tables[load->index];
    if (table->columns > 2 || (table->columns == 2 && load->constant != 0) ||
        range_width(pairing_range(pairing, load->a)) == 0) {
        return false;
    }
    const RowLayout layout = row_layout(table, pairing->routine->target);
    if (layout.cells[0].bytes != 2 || layout.cells[table->columns - 1].bytes != 2) {
        return false;
    }
    for (const Instruction *other = program->instructions;
         other < program->instructions + program->count; other++) {
        if (other->operation == OP_LOAD && other->a == load->a && other->index == load->index &&
            other->constant + other->column == 1 - (load->constant + load->column)) {
            return true;
        }
    }
    return false;
}

/* One UBFX takes a row's number or a fraction out of a pair, so a shift up is best done after it.
 */
static StepId add_field(Pairing *pairing, const Instruction *field, int sample)
{
    const Instruction *scaled = &pairing->instructions[field->a];
    if (scaled->operation != OP_SHIFT_LEFT || !pairing_is_constant(pairing, scaled->b) ||
        !pairing->is_paired[scaled->a] || scaled->range.low < 0 ||
        (field->operation == OP_SHIFT_RIGHT && !pairing_is_constant(pairing, field->b))) {
        return NO_STEP;
    }
    Routine *routine = pairing->routine;
    const StepId half = sample_of(pairing, scaled->a, sample);
    const int lift = (int)pairing->instructions[scaled->b].constant;
    if (field->operation == OP_SHIFT_RIGHT) {
        return add_shift(routine, half, lift - (int)pairing->instructions[field->b].constant);
    }
    if (field->shift <= lift) {
        return NO_STEP;
    }
    const StepId bits = add_low_bits(routine, half, field->shift - lift);
    routine->steps[bits].pinned = true; /* or GCC shifts first */
    return add_shift(routine, bits, lift);
}

static StepId single(Pairing *pairing, Value value, int sample)
{
    const Instruction *instruction = &pairing->instructions[value];
    if (pairing->is_paired[value]) {
        return add_half(pairing, pairing->pairs[value], sample == 1, instruction->range);
    }
    if (instruction->operation == OP_SHIFT_RIGHT || instruction->operation == OP_LOW_BITS) {
        return add_field(pairing, instruction, sample);
    }
    if (instruction->operation != OP_LOAD || !shares_a_word(pairing, instruction)) {
        return NO_STEP;
    }
    const StepId row = sample_of(pairing, instruction->a, sample);
    const StepId entries =
        add_table_pair(pairing, HALVES_ENTRIES, instruction->index, 0, OPERANDS(row));
    const Table *table = &pairing->routine->program->tables[instruction->index];
    return add_half(pairing, with_role(pairing->routine, entries, "entries"),
                    instruction->constant + instruction->column != 0,
                    table->column_ranges[instruction->column]);
}

static StepId store(Pairing *pairing)
{
    const Program *program = pairing->routine->program;
    return number_types[program->result_type].bytes == 2
               ? add_pair(pairing, HALVES_STORE, 0, OPERANDS(pair_of(pairing, program->result)))
               : NO_STEP;
}

const PairRules halfword_rules = {compute, join, single, store};
