/* Steps as C expressions. */
#include "header/emit/literal.h"
#include "header/emit/writer.h"

const char *step_name(StepKind kind)
{
    static const char *const names[STEP_KIND_COUNT] = {
        [STEP_ADD] = "add",
        [STEP_SUBTRACT] = "subtract",
        [STEP_NEGATE] = "negate",
        [STEP_MULTIPLY] = "multiply",
        [STEP_SHIFT_LEFT] = "shift_left",
        [STEP_SHIFT_RIGHT] = "shift_right",
        [STEP_MASK] = "mask",
        [STEP_BELOW] = "below",
        [STEP_ABOVE] = "above",
        [STEP_DIFFERS] = "differs",
        [STEP_AT_LEAST] = "at_least",
        [STEP_AT_MOST] = "at_most",
        [STEP_BOTH] = "both",
        [STEP_EITHER] = "either",
        [STEP_SELECT] = "select",
        [STEP_CLAMP] = "clamp",
        [STEP_CLAMP_ARGUMENT] = "clamp_argument",
        [STEP_CLAMP_IN_PLACE] = "clamp_in_place",
        [STEP_LOW_BYTE] = "low_byte",
        [STEP_LONE_BYTE] = "lone_byte",
        [STEP_LOW_HALF] = "low_half",
        [STEP_IN_REGISTER] = "in_register",
        [STEP_LESSER] = "lesser",
        [STEP_GREATER] = "greater",
        [STEP_CLAMP_SIGNED] = "clamp_signed",
        [STEP_CLAMP_UNSIGNED] = "clamp_unsigned",
        [STEP_LEADING_ZEROS] = "leading_zeros",
        [STEP_SIGNED_PRODUCT] = "signed_product",
        [STEP_MULTIPLY_BY_BITS] = "multiply_by_bits",
        [STEP_MULTIPLY_HALF] = "multiply_half",
        [STEP_MULTIPLY_HALF_ADD] = "multiply_half_add",
        [STEP_MULTIPLY_HIGH_ADD] = "multiply_high_add",
        [STEP_MULTIPLY_ROUND_ADD] = "multiply_round_add",
        [STEP_BITS_OF] = "bits_of",
        [STEP_FLOAT_FROM] = "float_from",
        [STEP_IS_OUTSIDE] = "is_outside",
        [STEP_NEARER_END] = "nearer_end",
        [STEP_MAGNITUDE] = "magnitude"};
    return names[kind];
}

const Array *array_of(const Writer *writer, int table)
{
    Array *array = array_find(writer->draft, &writer->routine.program->tables[table]);
    array->is_read = true;
    return array;
}

/* Without a variable of its own, a narrow entry would be promoted only to `int`. */
static bool needs_widening(const Writer *writer, StepId id)
{
    const Step *step = &writer->routine.steps[id];
    if (step->kind != STEP_LOAD || step->type == TYPE_FLOAT) {
        return false;
    }
    const Cell cell = array_of(writer, step->index)->layout.cells[step->column];
    return cell.bytes < 4 || cell.is_signed != (step->type == TYPE_INT32);
}

const char *value_text(Writer *writer, StepId id)
{
    if (writer->names[id] != NULL) {
        return writer->names[id];
    }
    const char *text = computation_text(writer, id);
    return needs_widening(writer, id)
               ? CALL(writer->script, "cast", number_types[writer->routine.steps[id].type].c_name,
                      text)
               : text;
}

static bool is_simple(const Writer *writer, StepId id)
{
    const Step *step = &writer->routine.steps[id];
    if (writer->names[id] == NULL && step->kind == STEP_VIEW) {
        return is_simple(writer, step->operands[0]);
    }
    return writer->names[id] != NULL || step->kind <= STEP_CONVERT || step->kind == STEP_LOAD ||
           step->kind == STEP_LONG_MULTIPLY || step->kind >= FIRST_HELPER || step->is_extreme;
}

const char *operand_text(Writer *writer, StepId id)
{
    const char *text = value_text(writer, id);
    return is_simple(writer, id) ? text : CALL(writer->script, "group", text);
}

/* An argument needs no cast to be compared with a constant, or handed to a helper. */
static StepId without_widening(const Writer *writer, StepId id)
{
    const Step *steps = writer->routine.steps;
    const bool widens = steps[id].kind == STEP_CAST && steps[id].type == TYPE_INT32 &&
                        steps[steps[id].operands[0]].kind == STEP_ARGUMENT &&
                        steps[steps[id].operands[0]].type != TYPE_UINT32;
    return widens && writer->names[id] == NULL ? steps[id].operands[0] : id;
}

/* The macro for an end of an argument's range, where that is what it is compared with; or null. */
static const char *range_end(const Writer *writer, StepId compared, StepId with)
{
    const Step *argument = &writer->routine.steps[without_widening(writer, compared)];
    if (argument->kind == STEP_ADMIT) {
        argument = &writer->routine.steps[argument->operands[0]];
    }
    const Step *limit = &writer->routine.steps[with];
    if (argument->kind != STEP_ARGUMENT || limit->kind != STEP_CONSTANT) {
        return NULL;
    }
    const Function *function = writer->function;
    const Range stored = function->inputs[argument->index]->stored;
    return limit->constant == stored.low    ? function->least[argument->index]
           : limit->constant == stored.high ? function->greatest[argument->index]
                                            : NULL;
}

const char *limit_text(Writer *writer, StepId compared, StepId with)
{
    const char *end = range_end(writer, compared, with);
    return end != NULL ? script_literal(writer->script, end) : value_text(writer, with);
}

/* Whether the step has the bits of a float, or a number that is counted in them. */
static bool has_float_bits(const Writer *writer, StepId id)
{
    const Step *step = &writer->routine.steps[id];
    return step->kind == STEP_BITS_OF || step->kind == STEP_ADMITTED_BITS ||
           ((step->kind == STEP_CAST || step->kind == STEP_SUBTRACT || step->kind == STEP_MASK) &&
            has_float_bits(writer, step->operands[0]));
}

/* Only chains go without parentheses: a + b - c, and a && b && c. */
static const char *side_text(Writer *writer, const Step *step, int side)
{
    const StepId id = step->operands[side];
    const Step *operand = &writer->routine.steps[id];
    const bool is_logic = step->kind == STEP_BOTH || step->kind == STEP_EITHER;
    const bool shifts = step->kind == STEP_SHIFT_LEFT || step->kind == STEP_SHIFT_RIGHT;
    if ((is_logic && operand->kind == step->kind) ||
        (side == 0 && kind_is_sum(step->kind) && kind_is_sum(operand->kind))) {
        return value_text(writer, id);
    }
    if (operand->kind == STEP_CONSTANT &&
        (step->kind == STEP_MASK ||
         (operand->constant >= 0x1p23 && has_float_bits(writer, step->operands[0])))) {
        return hexadecimal_literal(writer->script, operand->constant, operand->type);
    }
    if (operand->kind == STEP_CONSTANT && shifts && side == 0) {
        return CALL(writer->script, "cast", number_types[operand->type].c_name,
                    operand_text(writer, id));
    }
    return operand_text(writer, id);
}

static const char *operator_text(Writer *writer, const Step *step)
{
    const char *end =
        step_is_condition(step) ? range_end(writer, step->operands[0], step->operands[1]) : NULL;
    const char *sides[MAX_STEP_OPERANDS + 1] = {0};
    if (end != NULL) {
        sides[0] = value_text(writer, without_widening(writer, step->operands[0]));
        sides[1] = script_literal(writer->script, end);
    }
    for (int i = 0; end == NULL && i < MAX_STEP_OPERANDS && step->operands[i] != NO_STEP; i++) {
        sides[i] = side_text(writer, step, i);
    }
    return script_call(writer->script, step_name(step->kind), sides);
}

static const char *helper_text(Writer *writer, const Step *step)
{
    const char *arguments[MAX_STEP_OPERANDS + 2] = {
        script_literal(writer->script, step_name(step->kind))};
    for (int i = 0; i < MAX_STEP_OPERANDS && step->operands[i] != NO_STEP; i++) {
        arguments[i + 1] = value_text(writer, without_widening(writer, step->operands[i]));
    }
    writer->draft->uses[step->kind] = true;
    writer->draft->pins |= step->kind >= STEP_IN_REGISTER && step->kind <= STEP_GREATER;
    return script_call(writer->script, "help", arguments);
}

static const char *load_text(Writer *writer, const Step *load)
{
    Script *script = writer->script;
    const Array *array = array_of(writer, load->index);
    const char *only_row = writer->only_rows[load->index].name;
    const bool has_pointer =
        only_row != NULL || writer->routine.steps[load->operands[0]].kind == STEP_ROW;
    const char *row = only_row != NULL ? only_row : value_text(writer, load->operands[0]);
    const char *member =
        array->row_type == NULL ? "" : script_literal(script, array->members[load->column]);
    const char *entry =
        !has_pointer ? CALL(script, "entry", script_literal(script, array->name), row, member)
        : array->row_type != NULL && load->constant == 0
            ? CALL(script, "entry_at", row, member)
            : CALL(script, "entry", row, number_literal(script, load->constant, TYPE_INT32),
                   member);
    return array->table->is_float
               ? CALL(script, "read_float", entry)
               : CALL(script, "read", cell_type(script, array, load->column), entry);
}

static const char *whole_product_text(Writer *writer, StepId a, StepId b)
{
    const Step *steps = writer->routine.steps;
    if (writer->routine.target->family == FAMILY_HEXAGON && steps[a].type == TYPE_INT32 &&
        steps[b].type == TYPE_INT32) {
        return helper_text(writer,
                           &(Step){.kind = STEP_SIGNED_PRODUCT, .operands = {a, b, NO_STEP}});
    }
    const char *first = operand_text(writer, a);
    return CALL(writer->script, "long_product", first, operand_text(writer, b));
}

static const char *long_product_text(Writer *writer, const Step *step)
{
    Script *script = writer->script;
    const char *product = whole_product_text(writer, step->operands[0], step->operands[1]);
    if (step->constant != 0) {
        product = CALL(script, step->constant < 0 ? "subtract" : "add", product,
                       script_format(script, "%.0f", fabs(step->constant)));
    }
    return CALL(script, "long_multiply", number_types[step->type].c_name,
                step->constant != 0 ? CALL(script, "group", product) : product,
                value_text(writer, step->operands[2]));
}

static const char *cast_text(Writer *writer, const Step *cast)
{
    const StepId operand = cast->operands[0];
    Step product = writer->routine.steps[operand];
    if (cast->kind == STEP_CAST && product.kind == STEP_LONG_MULTIPLY &&
        writer->names[operand] == NULL) {
        product.type = cast->type; /* it ends in a cast of its own */
        return long_product_text(writer, &product);
    }
    return CALL(writer->script, "cast", number_types[cast->type].c_name,
                is_coefficient(&writer->routine, operand) ? computation_text(writer, operand)
                                                          : operand_text(writer, operand));
}

const char *computation_text(Writer *writer, StepId id)
{
    const Step *step = &writer->routine.steps[id];
    if (step->is_extreme) {
        return helper_text(writer,
                           &(Step){.kind = step->index == 0 ? STEP_LESSER : STEP_GREATER,
                                   .operands = {step->operands[1], step->operands[2], NO_STEP}});
    }
    switch (step->kind) {
    case STEP_ARGUMENT:
        return script_literal(writer->script, writer->function->arguments[step->index]);
    case STEP_CONSTANT:
        return number_operand(writer->script, step->constant, step->type);
    case STEP_CAST:
    case STEP_CONVERT:
        return cast_text(writer, step);
    case STEP_VIEW:
        return value_text(writer, step->operands[0]);
    case STEP_LOAD:
        return load_text(writer, step);
    case STEP_PAIR:
        return pair_text(writer, step);
    case STEP_LONG_MULTIPLY:
        return long_product_text(writer, step);
    default:
        return step->kind >= FIRST_HELPER ? helper_text(writer, step) : operator_text(writer, step);
    }
}
