/*
 * Pairs of words, by Hexagon's vector instructions. Only two of a packet's four slots can shift,
 * multiply or take a minimum, so those are done on pairs. Masks and sums with a constant fit any
 * slot and hold their constant, so those are done for each sample, and spare two registers.
 */
#include "backend/routine/pairing.h"

#include "support/bits.h"

enum { HALF_BITS = 16 };

static bool fits(const Pairing *pairing, Value value)
{
    return value == NO_VALUE || range_fits(pairing_range(pairing, value), TYPE_INT32);
}

static StepId constant(Pairing *pairing, double number)
{
    return add_pair(pairing, WORDS_CONSTANT, number, OPERANDS(NO_STEP));
}

static StepId add_on_values(Pairing *pairing, PairOperation operation, const Instruction *binary)
{
    const StepId a = pair_of(pairing, binary->a);
    return add_binary(pairing, operation, a, pair_of(pairing, binary->b));
}

static StepId shifted(Pairing *pairing, StepId a, int left)
{
    return left == 0 ? a
                     : add_pair(pairing, left > 0 ? WORDS_SHIFT_LEFT : WORDS_SHIFT_RIGHT,
                                fabs((double)left), OPERANDS(a));
}

static StepId joined(Pairing *pairing, Value value, double offset)
{
    Routine *routine = pairing->routine;
    StepId parts[2];
    for (int sample = 0; sample < 2; sample++) {
        const StepId sum =
            add_offset(routine, sample_of(pairing, value, sample), offset, ANY_VALUE);
        parts[sample] = add_cast(routine, sum, TYPE_INT32);
    }
    return add_binary(pairing, WORDS_JOIN, parts[0], parts[1]);
}

/* The offset comes first. Then most clamps start at 0, and share that constant. */
static StepId add_paired_clamp(Pairing *pairing, const Instruction *clamp)
{
    const Range range = pairing_range(pairing, clamp->a);
    const Range limits = range_clamped(range, clamp->limits);
    const double offset = -clamp->constant;
    const bool moves_first =
        offset != 0 && range_fits((Range){range.low + offset, range.high + offset}, TYPE_INT32);
    if (offset != 0 && !moves_first && !range_fits(range_point(offset), TYPE_INT32)) {
        return NO_STEP;
    }
    const double moved = moves_first ? offset : 0;
    StepId held = moves_first ? joined(pairing, clamp->a, offset) : pair_of(pairing, clamp->a);
    if (range.low < limits.low) {
        held = add_binary(pairing, WORDS_MAXIMUM, held, constant(pairing, limits.low + moved));
    }
    if (range.high > limits.high) {
        held = add_binary(pairing, WORDS_MINIMUM, held, constant(pairing, limits.high + moved));
    }
    return moved == offset ? held : add_binary(pairing, WORDS_ADD, held, constant(pairing, offset));
}

/* A product as (word 2^word_lift) (half 2^half_lift) / 2^16, where the second fits a halfword. */
typedef struct {
    Value word;
    Value half;
    int word_lift;
    int half_lift;
    bool fits;
} Scaling;

static bool fits_lifted(Range range, int lift, NumberType type)
{
    return range_fits((Range){ldexp(range.low, lift), ldexp(range.high, lift)}, type);
}

static Scaling scaling_of(const Pairing *pairing, Value word, Value half, int shift)
{
    const Range range = pairing_range(pairing, half);
    const NumberType type = range.low < 0 ? TYPE_INT16 : TYPE_UINT16;
    const int lift = shift < HALF_BITS ? HALF_BITS - shift : 0;
    int half_lift = lift;
    while (half_lift > 0 && !fits_lifted(range, half_lift, type)) {
        half_lift--;
    }
    if (half_lift < lift && !pairing_is_constant(pairing, half) &&
        fits_lifted(pairing_range(pairing, word), lift, TYPE_INT32)) {
        half_lift = 0; /* one shift, and not two */
    }
    return (Scaling){word, half, lift - half_lift, half_lift,
                     fits_lifted(range, half_lift, type) &&
                         fits_lifted(pairing_range(pairing, word), lift - half_lift, TYPE_INT32)};
}

/* A fraction needs no mask where the shift moves all other bits out of the halfword. */
static Value unmasked(const Pairing *pairing, const Scaling *scaling)
{
    const Instruction *half = &pairing->instructions[scaling->half];
    return half->operation == OP_LOW_BITS && half->shift + scaling->half_lift == HALF_BITS
               ? half->a
               : scaling->half;
}

/* In instructions, less the mask that it makes needless. */
static int scaling_price(const Pairing *pairing, const Scaling *scaling)
{
    return !scaling->fits
               ? INT_MAX
               : (scaling->word_lift > 0 && !pairing_is_constant(pairing, scaling->word)) +
                     (scaling->half_lift > 0 && !pairing_is_constant(pairing, scaling->half)) -
                     (unmasked(pairing, scaling) != scaling->half);
}

static StepId lifted(Pairing *pairing, Value value, int lift)
{
    return pairing_is_constant(pairing, value)
               ? constant(pairing, ldexp(pairing->instructions[value].constant, lift))
               : shifted(pairing, pair_of(pairing, value), lift);
}

static StepId add_paired_product(Pairing *pairing, const Instruction *product)
{
    const Scaling given = scaling_of(pairing, product->a, product->b, product->shift);
    const Scaling swapped = scaling_of(pairing, product->b, product->a, product->shift);
    const Scaling *best =
        scaling_price(pairing, &given) <= scaling_price(pairing, &swapped) ? &given : &swapped;
    if (product->constant != 0 || product->shift == 0 || product->shift > HALF_BITS + 31 ||
        !best->fits) {
        return NO_STEP;
    }
    const StepId word = lifted(pairing, best->word, best->word_lift);
    const StepId half = lifted(pairing, unmasked(pairing, best), best->half_lift);
    const StepId scaled = add_binary(
        pairing, pairing_range(pairing, best->half).low < 0 ? WORDS_SCALE_SIGNED : WORDS_SCALE,
        word, half);
    return product->shift > HALF_BITS ? shifted(pairing, scaled, HALF_BITS - product->shift)
                                      : scaled;
}

/* One instruction shifts or multiplies a single word and adds it to another. */
static bool joins_a_sum(const Pairing *pairing, Value value)
{
    const Operation operation = pairing->instructions[value].operation;
    if (pairing_readers(pairing, value) != 1 ||
        (operation != OP_MULTIPLY && operation != OP_SHIFT_RIGHT)) {
        return false;
    }
    const Instruction *reader = &pairing->instructions[value + 1];
    while (!instruction_reads(reader, value)) {
        reader++;
    }
    return reader->operation == OP_ADD || (reader->operation == OP_SUBTRACT && reader->b == value);
}

/* The sum as one multiply-accumulate, or NO_STEP. */
static StepId add_scaled_sum(Pairing *pairing, Value product, Value addend)
{
    if (!pairing->is_paired[product] || pairing_readers(pairing, product) > 1) {
        return NO_STEP;
    }
    const Step step = pairing->routine->steps[pairing->pairs[product]];
    if (step.index != WORDS_SCALE && step.index != WORDS_SCALE_SIGNED) {
        return NO_STEP;
    }
    return add_pair(pairing, step.index == WORDS_SCALE ? WORDS_SCALE_ADD : WORDS_SCALE_SIGNED_ADD,
                    0, OPERANDS(pair_of(pairing, addend), step.operands[0], step.operands[1]));
}

static StepId add_paired_sum(Pairing *pairing, const Instruction *sum)
{
    const Value terms[] = {sum->a, sum->b};
    for (int i = 0; i < 2 && sum->operation == OP_ADD; i++) {
        const StepId fused = add_scaled_sum(pairing, terms[i], terms[1 - i]);
        if (fused != NO_STEP) {
            return fused;
        }
    }
    for (int i = 0; i < 2; i++) {
        if (pairing_is_constant(pairing, terms[i]) ||
            (!pairing->is_paired[terms[i]] && joins_a_sum(pairing, terms[i]))) {
            return NO_STEP;
        }
    }
    return add_on_values(pairing, sum->operation == OP_ADD ? WORDS_ADD : WORDS_SUBTRACT, sum);
}

static StepId add_paired_shift(Pairing *pairing, Value value)
{
    const Instruction *shift = &pairing->instructions[value];
    const double amount = pairing_range(pairing, shift->b).low;
    if (!pairing_is_constant(pairing, shift->b) || amount > 31 || joins_a_sum(pairing, value)) {
        return NO_STEP;
    }
    return shifted(pairing, pair_of(pairing, shift->a),
                   (int)(shift->operation == OP_SHIFT_LEFT ? amount : -amount));
}

static StepId add_paired_select(Pairing *pairing, const Instruction *select)
{
    const StepId a = pair_of(pairing, select->a);
    const StepId b = pair_of(pairing, select->b);
    const StepId if_less = pair_of(pairing, select->c);
    return add_pair(pairing, WORDS_SELECT, 0, OPERANDS(a, b, if_less, pair_of(pairing, select->d)));
}

static StepId compute(Pairing *pairing, Value value)
{
    const Instruction *instruction = &pairing->instructions[value];
    if (!fits(pairing, value) || !fits(pairing, instruction->a) || !fits(pairing, instruction->b) ||
        !fits(pairing, instruction->c) || !fits(pairing, instruction->d)) {
        return NO_STEP;
    }
    switch (instruction->operation) {
    case OP_ADD:
    case OP_SUBTRACT:
        return add_paired_sum(pairing, instruction);
    case OP_MULTIPLY:
        return add_paired_product(pairing, instruction);
    case OP_MINIMUM:
        return add_on_values(pairing, WORDS_MINIMUM, instruction);
    case OP_MAXIMUM:
        return add_on_values(pairing, WORDS_MAXIMUM, instruction);
    case OP_CLAMP:
        return add_paired_clamp(pairing, instruction);
    case OP_SELECT:
        return add_paired_select(pairing, instruction);
    case OP_SHIFT_LEFT:
    case OP_SHIFT_RIGHT:
        return add_paired_shift(pairing, value);
    default:
        return NO_STEP;
    }
}

static StepId join(Pairing *pairing, Value value)
{
    return pairing_is_constant(pairing, value)
               ? constant(pairing, pairing->instructions[value].constant)
               : joined(pairing, value, 0);
}

/* With its table's address in a register, a load scales and adds the row's number by itself. */
static StepId add_entry(Pairing *pairing, const Instruction *load, int sample)
{
    Routine *routine = pairing->routine;
    const Table *table = &routine->program->tables[load->index];
    if (table->columns > 1 || range_width(pairing_range(pairing, load->a)) == 0) {
        return NO_STEP;
    }
    const StepId start =
        add_table_pair(pairing, WORDS_TABLE, load->index, load->constant, OPERANDS(NO_STEP));
    routine->steps[start].pinned = true;
    with_role(routine, start, load->constant != 0 ? "next_entries" : "entries");
    const StepId entry = add_table_pair(pairing, WORDS_ENTRY, load->index, 0,
                                        OPERANDS(start, sample_of(pairing, load->a, sample)));
    routine->steps[entry].range = table->column_ranges[0];
    routine->steps[entry].type = word_type(table->column_ranges[0]);
    return entry;
}

static StepId single(Pairing *pairing, Value value, int sample)
{
    const Instruction *instruction = &pairing->instructions[value];
    if (pairing->is_paired[value]) {
        return add_part(pairing, sample == 0 ? WORDS_LOW : WORDS_HIGH, pairing->pairs[value],
                        instruction->range);
    }
    return instruction->operation == OP_LOAD ? add_entry(pairing, instruction, sample) : NO_STEP;
}

static StepId store(Pairing *pairing)
{
    (void)pairing;
    return NO_STEP;
}

const PairRules word_rules = {compute, join, single, store};
