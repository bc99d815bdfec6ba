/* Between floats and integers: by the FPU where there is one, and otherwise on the bits. */
#include "backend/routine/steps.h"

#include "support/bits.h"

enum { EXPONENT_BIAS = 127 };

StepId add_bits_of(Routine *routine, StepId a)
{
    const bool is_admitted = routine->steps[a].kind == STEP_ADMIT;
    const StepId earlier =
        find_step(routine, is_admitted ? STEP_ADMITTED_BITS : STEP_BITS_OF, a, 0);
    return earlier != NO_STEP ? earlier
                              : with_role(routine,
                                          add_step(routine, STEP_BITS_OF, TYPE_UINT32,
                                                   number_types[TYPE_UINT32].range, OPERANDS(a)),
                                          "bits");
}

static StepId float_from(Routine *routine, StepId bits, Range range)
{
    bits = add_cast(routine, bits, TYPE_UINT32);
    return add_step(routine, STEP_FLOAT_FROM, TYPE_FLOAT, range, OPERANDS(bits));
}

static StepId has_sign_bit(Routine *routine, StepId bits)
{
    return add_comparison(routine, STEP_AT_LEAST, bits, add_integer(routine, 0x1p31));
}

static StepId float_scaled(Routine *routine, StepId a, int shift)
{
    if (shift == 0) {
        return a;
    }
    const StepId factor = add_float(routine, power_of_two(shift));
    return add_step(routine, STEP_MULTIPLY, TYPE_FLOAT,
                    range_scale(step_range(routine, a), power_of_two(shift)), OPERANDS(a, factor));
}

StepId add_float_toward(Routine *routine, double value, float direction)
{
    const float nearest = (float)value;
    return add_float(routine, ((double)nearest - value) * direction >= 0
                                  ? nearest
                                  : nextafterf(nearest, direction * INFINITY));
}

static StepId to_fixed_by_fpu(Routine *routine, StepId a, const Instruction *conversion)
{
    const Range limits = conversion->limits;
    const StepId admitted = admitted_for(routine, a, conversion);
    if (admitted != NO_STEP) {
        return add_step(routine, STEP_CONVERT, word_type(limits), limits,
                        OPERANDS(float_scaled(routine, admitted, conversion->shift)));
    }
    const StepId scaled = with_role(routine, float_scaled(routine, a, conversion->shift), "scaled");
    const StepId above_low =
        add_comparison(routine, STEP_ABOVE, scaled, add_float_toward(routine, limits.low, -1));
    const StepId below_high =
        add_comparison(routine, STEP_BELOW, scaled, add_float_toward(routine, limits.high, 1));
    const StepId cut = add_step(routine, STEP_CONVERT, word_type(limits), limits, OPERANDS(scaled));
    const StepId held =
        add_select(routine, below_high, cut, add_integer(routine, limits.high), limits);
    return add_select(routine, above_low, held, add_integer(routine, limits.low), limits);
}

static StepId to_fixed_by_bits(Routine *routine, StepId a, const Instruction *conversion)
{
    const Range limits = conversion->limits;
    const StepId bits = add_bits_of(routine, a);
    const StepId shift = add_integer(routine, conversion->shift);
    const StepId size = with_role(routine,
                                  add_step(routine, STEP_MAGNITUDE, TYPE_UINT32,
                                           number_types[TYPE_UINT32].range, OPERANDS(bits, shift)),
                                  "size");
    const StepId negative = add_negation(
        routine, add_minimum(routine, size, add_integer(routine, greater(-limits.low, 0))));
    const StepId positive =
        add_minimum(routine, size, add_integer(routine, greater(limits.high, 0)));
    const StepId cut =
        add_select(routine, has_sign_bit(routine, bits), negative, positive, ANY_VALUE);
    const StepId raised = add_maximum(routine, cut, add_integer(routine, limits.low));
    return add_minimum(routine, raised, add_integer(routine, limits.high));
}

/* The bits of size 2^-shift, where `size` is within a positive range. */
static StepId positive_float_bits(Routine *routine, StepId size, Range range, int shift)
{
    const StepId mantissa = add_normalized(routine, size, range, FLOAT_FRACTION_BITS);
    /* The mantissa's top bit adds one to the exponent. */
    const int least_exponent = EXPONENT_BIAS - shift + bit_length(range.low) - 2;
    const StepId exponent =
        add_offset(routine, add_octave(routine, size, range), least_exponent, ANY_VALUE);
    return add_sum(routine, add_shift(routine, exponent, FLOAT_FRACTION_BITS), mantissa);
}

static StepId to_float_by_bits(Routine *routine, StepId a, const Instruction *conversion)
{
    const Range range = step_range(routine, a);
    const Range sizes = {range_least_magnitude(range), range_magnitude(range)};
    if (sizes.high == 0) {
        return add_float(routine, 0);
    }
    const StepId zero = add_integer(routine, 0);
    StepId size = a;
    if (range.low < 0) {
        const StepId is_negative = add_comparison(routine, STEP_BELOW, a, zero);
        size = with_role(
            routine, add_select(routine, is_negative, add_negation(routine, a), a, sizes), "size");
    }
    /* Only the arm for a size above 0 reads this copy, so it is computed in that arm alone. */
    const Range above_zero = {greater(sizes.low, 1), sizes.high};
    const StepId positive = sizes.low > 0 ? size
                                          : add_step(routine, STEP_VIEW, routine->steps[size].type,
                                                     above_zero, OPERANDS(size));
    StepId bits = positive_float_bits(routine, positive, above_zero, conversion->shift);
    if (range.low < 0) {
        const StepId sign_bit = add_integer(routine, 0x1p31);
        const StepId word = add_cast(routine, a, TYPE_UINT32);
        bits = add_sum(routine, bits,
                       add_step(routine, STEP_MASK, TYPE_UINT32, (Range){0, 0x1p31},
                                OPERANDS(word, sign_bit)));
    }
    if (sizes.low == 0) {
        bits = add_select(routine, add_comparison(routine, STEP_ABOVE, size, zero), bits, zero,
                          ANY_VALUE);
    }
    return float_from(routine, with_role(routine, bits, "bits"), conversion->range);
}

static StepId to_float(Routine *routine, StepId a)
{
    return add_step(routine, STEP_CONVERT, TYPE_FLOAT, ANY_VALUE, OPERANDS(a));
}

static StepId float_order(Routine *routine, StepId a, Range range)
{
    const StepId bits = add_bits_of(routine, a);
    const StepId size = with_role(routine, add_low_bits(routine, bits, 31), "size");
    return add_select(routine, has_sign_bit(routine, bits), add_negation(routine, size), size,
                      range);
}

StepId add_float_arithmetic(Routine *routine, StepId a, StepId b, const Instruction *instruction)
{
    static const StepKind kinds[OP_COUNT] = {
        [OP_ADD] = STEP_ADD, [OP_SUBTRACT] = STEP_SUBTRACT, [OP_MULTIPLY] = STEP_MULTIPLY};
    return add_step(routine, kinds[instruction->operation], TYPE_FLOAT, instruction->range,
                    OPERANDS(a, b));
}

static StepId order_of(Routine *routine, StepId a)
{
    const double value = routine->steps[a].constant;
    return step_is_constant(routine, a)
               ? add_integer(routine, copysign(float_bits(fabs(value)), value))
               : with_role(routine, float_order(routine, a, ANY_VALUE), "order");
}

/* Bits compare with a positive float as int32_t; with a negative one as uint32_t, reversed. */
StepId add_comparison_of_bits(Routine *routine, StepKind kind, StepId a, StepId b)
{
    const double limit = routine->steps[b].constant;
    if (!step_is_constant(routine, b) || step_is_constant(routine, a) || limit == 0) {
        const StepId first = order_of(routine, a);
        return add_comparison(routine, kind, first, order_of(routine, b));
    }
    const StepId bits = add_bits_of(routine, a);
    const StepId limit_bits = add_integer(routine, float_bits(limit));
    if (limit < 0) {
        return add_comparison(routine, reversed_comparison(kind), bits, limit_bits);
    }
    const StepId as_signed =
        add_step(routine, STEP_CAST, TYPE_INT32, number_types[TYPE_INT32].range, OPERANDS(bits));
    return add_comparison(routine, kind, as_signed, limit_bits);
}

StepId add_conversion(Routine *routine, StepId a, const Instruction *conversion)
{
    const bool has_fpu = routine->target->floating_point;
    const Range range = conversion->range;
    switch (conversion->operation) {
    case OP_FLOAT_TO_FIXED:
        return has_fpu ? to_fixed_by_fpu(routine, a, conversion)
                       : to_fixed_by_bits(routine, a, conversion);
    case OP_FIXED_TO_FLOAT:
        return has_fpu && range_magnitude(step_range(routine, a)) <= 0x1p24
                   ? float_scaled(routine, to_float(routine, a), -conversion->shift)
                   : to_float_by_bits(routine, a, conversion);
    case OP_FLOAT_ORDER:
        return float_order(routine, a, range);
    case OP_FLOAT_BITS:
        return add_step(routine, STEP_CAST, TYPE_INT32, range, OPERANDS(add_bits_of(routine, a)));
    case OP_BITS_FLOAT:
        return float_from(routine, a, range);
    case OP_TO_FLOAT:
        return to_float(routine, a);
    default:
        return add_step(routine, STEP_CONVERT, word_type(range), range, OPERANDS(a));
    }
}
