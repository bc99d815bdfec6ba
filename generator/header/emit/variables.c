#include "header/emit/writer.h"

#include "support/memory.h"

#include <stdlib.h>
#include <string.h>

/* More operations than this in one expression are hard to read. */
enum { MOST_OPERATIONS = 5 };

static bool is_cast(const Step *step)
{
    return step->kind == STEP_CAST || step->kind == STEP_VIEW;
}

static bool is_statement(const Step *step)
{
    return step->pinned || step->kind == STEP_ROW || step->kind == STEP_LOAD ||
           step->kind == STEP_ADMIT || step->kind == STEP_ADMITTED_BITS ||
           (step->kind >= STEP_SELECT && step->kind <= STEP_OCTAVE);
}

bool is_coefficient(const Routine *routine, StepId id)
{
    const Step *step = &routine->steps[id];
    /* AVR reads flash where the text says so, even inside a loop. */
    return step->kind == STEP_LOAD && routine->target->family != FAMILY_AVR &&
           routine->program->tables[step->index].rows == 1 && step->uses == 1 && !step->pinned;
}

bool selection_branches(const Writer *writer, StepId select)
{
    for (StepId id = 0; id < select; id++) {
        if (writer->names[id] != NULL && block_owner(writer->routine.steps[id].block) == select) {
            return true;
        }
    }
    return false;
}

/* MISRA C:2012 rule 10.8 forbids the cast of an expression to another kind of type. */
static bool is_cast_later(const Routine *routine, StepId id)
{
    for (StepId later = id + 1; later < routine->count; later++) {
        const Step *step = &routine->steps[later];
        if (step->uses > 0 && step->operands[0] == id &&
            (step->kind == STEP_CAST || step->kind == STEP_CONVERT)) {
            return true;
        }
    }
    const Step *step = &routine->steps[id];
    const bool is_truth =
        step->kind == STEP_SELECT && step->range.low == 0 && step->range.high == 1;
    return id == routine->result && step->type != routine->program->result_type && !is_truth;
}

/* Whether it is the value of an arm that has other statements, and so is assigned at once. */
static bool ends_an_arm(const Writer *writer, StepId id)
{
    const Step *step = &writer->routine.steps[id];
    if (step->block == OUTERMOST || step->uses > 1) {
        return false;
    }
    const Step *owner = &writer->routine.steps[block_owner(step->block)];
    return owner->kind == STEP_SELECT && owner->operands[1 + step->block % 2] == id &&
           selection_branches(writer, block_owner(step->block));
}

/* `operations` is the size of the expression that would compute it. */
static bool needs_variable(const Writer *writer, StepId id, int operations)
{
    const Step *step = &writer->routine.steps[id];
    if (step->uses == 0 || step->kind == STEP_ARGUMENT || step->kind == STEP_CONSTANT ||
        step->kind == STEP_GUARD || step_is_condition(step) ||
        is_coefficient(&writer->routine, id)) {
        return false;
    }
    /* GCC leaves an asm statement where it stands, so its result would take a register early. */
    if (step->kind >= STEP_LOW_BYTE && step->kind <= STEP_IN_REGISTER && step->uses == 1 &&
        !step->is_cell) {
        return false;
    }
    if (writer->routine.target->plain_c && !is_cast(step) && is_cast_later(&writer->routine, id)) {
        return true;
    }
    if (id == writer->routine.result || ends_an_arm(writer, id)) {
        return step->kind == STEP_SELECT ? selection_branches(writer, id) : is_statement(step);
    }
    return is_statement(step) || step->is_cell || step->stands_for != NO_VALUE ||
           operations >= MOST_OPERATIONS || (step->uses > 1 && operations > 0);
}

/* An unnamed value takes the stage of the named one that it leads up to. */
static const char *stage_around(const Program *program, Value origin)
{
    for (Value value = origin; value >= 0 && value < program->count; value++) {
        const Instruction *instruction = &program->instructions[value];
        if (instruction->stage != NULL && instruction->operation != OP_ARGUMENT) {
            return instruction->stage;
        }
    }
    return NULL;
}

static const char *role_of(const Step *step)
{
    static const char *const roles[STEP_KIND_COUNT] = {[STEP_ADD] = "sum",
                                                       [STEP_SUBTRACT] = "difference",
                                                       [STEP_MULTIPLY] = "product",
                                                       [STEP_MULTIPLY_BY_BITS] = "product",
                                                       [STEP_LONG_MULTIPLY] = "product",
                                                       [STEP_SHIFT_LEFT] = "scaled",
                                                       [STEP_SHIFT_RIGHT] = "scaled",
                                                       [STEP_MASK] = "fraction",
                                                       [STEP_LOW_BYTE] = "fraction",
                                                       [STEP_LONE_BYTE] = "fraction",
                                                       [STEP_LOW_HALF] = "fraction",
                                                       [STEP_SELECT] = "choice",
                                                       [STEP_TRIAL] = "trial",
                                                       [STEP_FOUND] = "found",
                                                       [STEP_CLAMP] = "held",
                                                       [STEP_CLAMP_ARGUMENT] = "held"};
    return step->role != NULL          ? step->role
           : roles[step->kind] != NULL ? roles[step->kind]
                                       : "value";
}

/* The float argument that the step admits, or of which it has the bits; or null. */
static const Step *argument_behind(const Routine *routine, const Step *step)
{
    if (step->kind != STEP_BITS_OF && step->kind != STEP_ADMIT &&
        step->kind != STEP_ADMITTED_BITS) {
        return NULL;
    }
    const Step *operand = &routine->steps[step->operands[0]];
    return operand->kind == STEP_ARGUMENT ? operand : argument_behind(routine, operand);
}

static const char *claim_name(Writer *writer, StepId id)
{
    const Program *program = writer->routine.program;
    const Step *step = &writer->routine.steps[id];
    if (step->stands_for != NO_VALUE) {
        const Instruction *instruction = &program->instructions[step->stands_for];
        return scope_claim(&writer->scope, instruction->stage, instruction->role);
    }
    if (id == writer->routine.result) {
        return scope_claim(&writer->scope, "result", NULL);
    }
    const Step *argument = argument_behind(&writer->routine, step);
    if (argument != NULL) {
        return scope_claim(&writer->scope,
                           writer->function->inputs[argument->index]->description->term.name,
                           step->kind == STEP_ADMIT ? "clamped" : "bits");
    }
    if (step->kind == STEP_ROW) {
        const Table *table = &program->tables[step->index];
        const bool is_main = table->role == NULL || strcmp(table->role, "table") == 0;
        return scope_claim(&writer->scope, table->stage,
                           is_main ? "entry"
                                   : script_format(writer->script, "%s_entry", table->role));
    }
    if (step->kind == STEP_LOAD) {
        const char *role = script_format(writer->script, "%s%s", step->constant != 0 ? "next_" : "",
                                         array_of(writer, step->index)->members[step->column]);
        return scope_claim(&writer->scope, program->tables[step->index].stage, role);
    }
    const Step *inner = is_cast(step) ? &writer->routine.steps[step->operands[0]] : step;
    return scope_claim(&writer->scope, stage_around(program, step->origin), role_of(inner));
}

/* In the order of the text, so that numbered names count upward. */
static void claim_names(Writer *writer, int block)
{
    for (StepId id = 0; id < writer->routine.count; id++) {
        const Step *step = &writer->routine.steps[id];
        if (step->uses == 0 || step->block != block) {
            continue;
        }
        if (writer->names[id] != NULL) {
            writer->names[id] = script_literal(writer->script, claim_name(writer, id));
        }
        if (step->kind == STEP_SELECT || step->kind == STEP_FOUND) {
            claim_names(writer, block_of(id, 0));
            claim_names(writer, block_of(id, 1));
        }
    }
}

void name_variables(Writer *writer)
{
    const Routine *routine = &writer->routine;
    int *operations = allocate((size_t)routine->count, sizeof *operations);
    writer->names = allocate((size_t)routine->count, sizeof *writer->names);
    for (StepId id = 0; id < routine->count; id++) {
        const Step *step = &routine->steps[id];
        operations[id] =
            step->operands[0] != NO_STEP && !is_cast(step) && !is_coefficient(routine, id);
        for (int i = 0; i < MAX_STEP_OPERANDS && step->operands[i] != NO_STEP; i++) {
            operations[id] += operations[step->operands[i]];
        }
        if (needs_variable(writer, id, operations[id])) {
            writer->names[id] = "";
            operations[id] = 0;
        }
    }
    free(operations);
    claim_names(writer, OUTERMOST);
}
