/* A program as the statements of a function. */
#include "backend/avr/avr.h"
#include "backend/routine/steps.h"
#include "header/emit/literal.h"
#include "header/emit/writer.h"
#include "support/bits.h"

#include <stdlib.h>

static const char *block_text(Writer *writer, int block);

static const char *integer_text(Writer *writer, double value)
{
    return number_literal(writer->script, value, TYPE_INT32);
}

static const char *row_statement(Writer *writer, StepId id)
{
    Script *script = writer->script;
    const Step *step = &writer->routine.steps[id];
    const Array *array = array_of(writer, step->index);
    if (array->layout.is_pair) {
        const char *entry = CALL(script, "entry", script_literal(script, array->name),
                                 value_text(writer, step->operands[0]));
        return CALL(script, step->pinned ? "pin" : "declare", number_types[step->type].c_name,
                    writer->names[id], CALL(script, "read", pair_type(array), entry));
    }
    const char *type = array->row_type != NULL ? script_literal(script, array->row_type)
                                               : cell_type(script, array, 0);
    const char *index = value_text(writer, step->operands[0]);
    const bool is_words =
        writer->draft->target->family == FAMILY_XTENSA && array->layout.bytes % 4 == 0;
    const char *form = is_words ? "word_row" : step->pinned ? "pin_row" : "declare_row";
    return CALL(script, form, type, writer->names[id], script_literal(script, array->name), index);
}

/* The pointer through which the coefficients of a single polynomial are read. */
static const char *only_row_statement(Writer *writer, const Step *load)
{
    Script *script = writer->script;
    const Array *array = array_of(writer, load->index);
    if (array->row_type == NULL || writer->only_rows[load->index].name != NULL) {
        return "";
    }
    const char *name =
        script_literal(script, scope_claim(&writer->scope, array->table->stage, "entry"));
    writer->only_rows[load->index] = (RowPointer){name, load->block};
    return CALL(script, "declare_row", script_literal(script, array->row_type), name,
                script_literal(script, array->name), "0");
}

static void leave_block(Writer *writer, int block)
{
    for (int table = 0; table < writer->routine.program->table_count; table++) {
        if (writer->only_rows[table].block == block) {
            writer->only_rows[table].name = NULL;
        }
    }
}

static const char *arm_text(Writer *writer, StepId select, int arm)
{
    const char *statements = block_text(writer, block_of(select, arm));
    const StepId last = writer->routine.steps[select].operands[arm + 1];
    const char *heading = take_heading(writer, last);
    const char *value = value_text(writer, last);
    leave_block(writer, block_of(select, arm));
    return script_format(writer->script, "%s%s%s", statements, heading,
                         CALL(writer->script, "assign", writer->names[select], value));
}

static const char *branch_statement(Writer *writer, StepId id)
{
    const Step *step = &writer->routine.steps[id];
    const char *if_so = arm_text(writer, id, 0);
    const char *otherwise = arm_text(writer, id, 1);
    return CALL(writer->script, "branch", number_types[step->type].c_name, writer->names[id],
                value_text(writer, step->operands[0]), if_so, otherwise);
}

static const char *bisection_statement(Writer *writer, StepId id)
{
    const Step *step = &writer->routine.steps[id];
    const StepId trial = step->operands[1];
    const double top_bit = power_of_two((int)writer->routine.steps[trial].constant - 1);
    const char *bit = script_literal(writer->script, scope_claim(&writer->scope, "trial", "bit"));
    const char *heading = take_heading(writer, trial);
    const char *body = block_text(writer, block_of(id, 0));
    const char *condition = value_text(writer, step->operands[0]);
    leave_block(writer, block_of(id, 0));
    return CALL(writer->script, "bisect", writer->names[id], bit, integer_text(writer, top_bit),
                writer->names[trial], body, condition, heading);
}

static const char *normalize_statement(Writer *writer, StepId id)
{
    Script *script = writer->script;
    const Step *step = &writer->routine.steps[id];
    const StepId octave = find_step(&writer->routine, STEP_OCTAVE, id, 0);
    const char *counter =
        octave == NO_STEP || writer->names[octave] == NULL ? "" : writer->names[octave];
    const bool pins = target_takes_pins(writer->routine.target);
    writer->draft->pins |= pins;
    Text tests = {0};
    for (int remaining = (int)step->constant; remaining > 0;) {
        const int doublings = doublings_at_once(remaining);
        text_add(&tests, "%s",
                 CALL(script, "doubling", writer->names[id], counter,
                      integer_text(writer, step->index + 1 - doublings),
                      integer_text(writer, doublings), pins ? "pins" : ""));
        remaining -= doublings;
    }
    const char *start = value_text(writer, step->operands[0]);
    return CALL(script, "normalize", writer->names[id], counter, start,
                integer_text(writer, step->constant), script_keep_text(script, &tests),
                pins ? "pins" : "");
}

static const char *invalid_result(Writer *writer, StepId argument)
{
    const Function *function = writer->function;
    if (writer->routine.program == &function->design->in_range) {
        return "0";
    }
    return function->invalid != NULL ? script_literal(writer->script, function->invalid)
                                     : value_text(writer, argument);
}

static const char *admit_statement(Writer *writer, StepId id)
{
    const StepId *operands = writer->routine.steps[id].operands;
    const char *bits = writer->names[add_bits_of(&writer->routine, id)];
    bool *uses = writer->draft->uses;
    uses[STEP_BITS_OF] = uses[STEP_FLOAT_FROM] = true;
    uses[STEP_IS_OUTSIDE] = uses[STEP_NEARER_END] = true;
    writer->draft->pins = true;
    return CALL(writer->script, "admit", writer->names[id], bits, value_text(writer, operands[0]),
                limit_text(writer, operands[0], operands[1]),
                limit_text(writer, operands[0], operands[2]),
                CALL(writer->script, "guard", bits, invalid_result(writer, id)));
}

static bool has_statement(const Writer *writer, StepId id)
{
    const Step *step = &writer->routine.steps[id];
    return step->kind == STEP_GUARD || is_coefficient(&writer->routine, id) ||
           (writer->names[id] != NULL && step->kind != STEP_TRIAL && step->kind != STEP_OCTAVE &&
            step->kind != STEP_ADMITTED_BITS);
}

static const char *statement_text(Writer *writer, StepId id)
{
    const Step *step = &writer->routine.steps[id];
    if (step->kind == STEP_GUARD) {
        return CALL(writer->script, "guard", value_text(writer, step->operands[0]),
                    invalid_result(writer, step->operands[1]));
    }
    if (is_coefficient(&writer->routine, id)) {
        return only_row_statement(writer, step);
    }
    if (step->kind == STEP_SELECT && selection_branches(writer, id)) {
        return branch_statement(writer, id);
    }
    switch (step->kind) {
    case STEP_ROW:
        return row_statement(writer, id);
    case STEP_ADMIT:
        return admit_statement(writer, id);
    case STEP_FOUND:
        return bisection_statement(writer, id);
    case STEP_PAIR:
        return pair_statement(writer, id);
    case STEP_NORMALIZE:
        return normalize_statement(writer, id);
    default:
        return CALL(writer->script, step->pinned ? "pin" : "declare",
                    number_types[step->type].c_name, writer->names[id],
                    computation_text(writer, id));
    }
}

static const char *block_text(Writer *writer, int block)
{
    Text text = {0};
    for (StepId id = 0; id < writer->routine.count; id++) {
        const Step *step = &writer->routine.steps[id];
        if (step->uses == 0 || step->block != block) {
            continue;
        }
        if (has_statement(writer, id)) {
            text_add(&text, "%s", take_heading(writer, id));
            text_add(&text, "%s", statement_text(writer, id));
        }
        const Target *target = writer->routine.target;
        writer->draft->pins_clamps |= step->rarely_acts && target_takes_pins(target);
        writer->draft->pins |=
            writer->draft->pins_clamps || (step->pinned && target->family != FAMILY_HEXAGON);
    }
    return script_keep_text(writer->script, &text);
}

static const char *return_text(Writer *writer)
{
    const Routine *routine = &writer->routine;
    StepId result = routine->result;
    const Step *step = &routine->steps[result];
    const bool is_test = routine->program == &writer->function->design->in_range;
    const NumberType type = routine->program->result_type;
    if (step->kind == STEP_CONSTANT) {
        return number_operand(writer->script, step->constant, is_test ? TYPE_INT32 : type);
    }
    if (step->kind == STEP_CAST && writer->names[result] == NULL) {
        result = step->operands[0];
    }
    const bool is_plain_test = step->kind == STEP_SELECT && writer->names[result] == NULL &&
                               step_is_constant(routine, step->operands[1]) &&
                               step_is_constant(routine, step->operands[2]);
    if (is_test ? is_plain_test : routine->steps[result].type == type) {
        return value_text(writer, result);
    }
    return CALL(writer->script, "cast", is_test ? "int" : number_types[type].c_name,
                operand_text(writer, result));
}

static Writer writer_for(Draft *draft, const Function *function)
{
    return (Writer){.draft = draft,
                    .script = &draft->script,
                    .function = function,
                    .scope = {.script = &draft->script, .outer = &function->scope}};
}

/* Writes the writer's routine, and frees it. */
static const char *routine_text(Writer *writer)
{
    const Routine *routine = &writer->routine;
    name_variables(writer);
    Text text = {0};
    for (StepId id = 0; id < routine->count; id++) {
        const Step *step = &routine->steps[id];
        if (step->kind == STEP_ARGUMENT && step->uses == 0) {
            text_add(&text, "%s", CALL(writer->script, "unused", value_text(writer, id)));
        }
    }
    text_add(&text, "%s", block_text(writer, OUTERMOST));
    text_add(&text, "%s", take_heading(writer, routine->result));
    text_add(&text, "%s",
             writer->results != NULL ? computation_text(writer, routine->result)
                                     : CALL(writer->script, "return", return_text(writer)));
    free((void *)writer->names);
    scope_free(&writer->scope);
    routine_free(&writer->routine);
    return script_keep_text(writer->script, &text);
}

static const char *plain_text(Draft *draft, const Function *function, const Program *program)
{
    Target target = *draft->target;
    /* On AVR this C runs on a PC, or rarely, so it need not avoid multiplication. */
    target.multiplier = target.multiplier || target.family == FAMILY_AVR;
    Writer writer = writer_for(draft, function);
    routine_translate(&writer.routine, program, &target);
    return routine_text(&writer);
}

const char *pair_body_text(Draft *draft, const Function *function, const char *results)
{
    Writer writer = writer_for(draft, function);
    strings_add(&writer.scope.names, results);
    writer.results = script_literal(&draft->script, results);
    routine_translate_pair(&writer.routine, &function->design->function, draft->target);
    return routine_text(&writer);
}

static const char *with_assembly(Draft *draft, const Function *function, const char *twin)
{
    Script *script = &draft->script;
    const Program *program = &function->design->function;
    AvrNames names = {0};
    for (int i = 0; i < function->argument_count; i++) {
        names.arguments[i] = function->arguments[i];
    }
    for (int i = 0; i < program->table_count; i++) {
        Array *array = array_find(draft, &program->tables[i]);
        array->is_read = true;
        names.tables[i] = array->name;
    }
    list_headings(script, program, names.headings);
    AvrAssembly assembly;
    if (!avr_assembly(program, draft->target, &names, &assembly)) {
        return twin;
    }
    draft->has_assembly = true;
    const char *text = CALL(script, "avr_body", assembly.multiplies ? "yes" : "",
                            script_literal(script, assembly.variables),
                            script_literal(script, assembly.instructions),
                            script_literal(script, assembly.operands), twin);
    avr_assembly_free(&assembly);
    return text;
}

const char *body_text(Draft *draft, const Function *function, const Program *program)
{
    const char *plain = plain_text(draft, function, program);
    return draft->target->family == FAMILY_AVR && program == &function->design->function
               ? with_assembly(draft, function, plain)
               : plain;
}
