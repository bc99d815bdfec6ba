/* NAME_block, and the function for a pair of samples that it may call. */
#include "backend/block.h"
#include "header/emit/literal.h"
#include "header/emit/writer.h"

typedef enum { NUMBER, PAIR, HELPER, SPECIAL } PairForm;

static const struct {
    const char *name;
    PairForm form;
    bool has_number;
} operations[] = {
#define PAIR_OPERATION(operation, name, form, has_number, ...) {name, form, has_number},
#include "backend/routine/pairs.def"
#undef PAIR_OPERATION
};

/* Halves are joined by their bits, but a number must not change its sign in silence. */
static const char *operand_of(Writer *writer, const Step *step, int number)
{
    const StepId id = step->operands[number];
    return operations[step->index].form == NUMBER || step->index == HALVES_JOIN
               ? operand_text(writer, id)
               : value_text(writer, id);
}

const char *pair_text(Writer *writer, const Step *step)
{
    Script *script = writer->script;
    const char *arguments[MAX_STEP_OPERANDS + 2] = {0};
    int count = 0;
    for (; count < MAX_STEP_OPERANDS && step->operands[count] != NO_STEP; count++) {
        arguments[count] = operand_of(writer, step, count);
    }
    if (operations[step->index].has_number) {
        arguments[count] = number_operand(script, step->constant, TYPE_INT32);
    } else if (step->index == HALVES_STORE || step->index == PAIR_STORE_EACH) {
        arguments[count] = writer->results;
    } else if (step->index == HALVES_ENTRIES) {
        arguments[count] = script_literal(script, array_of(writer, step->column)->name);
    } else if (step->index == WORDS_ENTRY) {
        arguments[count] = cell_type(script, array_of(writer, step->column), 0);
        arguments[count + 1] = number_types[step->type].c_name;
    }
    writer->draft->uses_pair[step->index == HALVES_ENTRIES ? HALVES_LOAD : step->index] = true;
    return script_call(script, script_format(script, "pair_%s", operations[step->index].name),
                       arguments);
}

const char *pair_statement(Writer *writer, StepId id)
{
    Script *script = writer->script;
    const Step *step = &writer->routine.steps[id];
    if (step->index == WORDS_TABLE) {
        const Array *array = array_of(writer, step->column);
        return CALL(script, "pair_table", cell_type(script, array, 0), writer->names[id],
                    script_literal(script, array->name),
                    number_literal(script, step->constant, TYPE_INT32));
    }
    return CALL(script, "declare",
                operations[step->index].form == PAIR ? "int64_t" : number_types[step->type].c_name,
                writer->names[id], pair_text(writer, step));
}

/* Such as arm_loop. */
static const char *family_macro(Draft *draft, const char *ending)
{
    return script_format(&draft->script, "%s_%s",
                         draft->target->family == FAMILY_HEXAGON ? "hexagon" : "arm", ending);
}

static bool has_pairs(const Draft *draft)
{
    for (const Function *function = draft->functions;
         function < draft->functions + draft->plan->count; function++) {
        if (block_is_paired(function->request, &function->design->function)) {
            return true;
        }
    }
    return false;
}

const char *pair_switch_text(Draft *draft)
{
    return has_pairs(draft) ? CALL(&draft->script, family_macro(draft, "switch"), "") : "";
}

const char *pair_helpers_text(Draft *draft, Failure *failure)
{
    Script *script = &draft->script;
    Text helpers = {0};
    for (PairOperation operation = 0; operation < PAIR_OPERATION_COUNT; operation++) {
        const char *name = operations[operation].name;
        if (!draft->uses_pair[operation] ||
            (operations[operation].form != HELPER && operation != HALVES_STORE)) {
            continue;
        }
        if (!claim_exactly(draft, draft->plan->prefix, script_format(script, "_pair_%s", name),
                           failure)) {
            text_free(&helpers);
            return NULL;
        }
        text_add(&helpers, "%s", CALL(script, script_format(script, "define_%s", name), ""));
    }
    const char *used = script_keep_text(script, &helpers);
    return has_pairs(draft) ? CALL(script, family_macro(draft, "helpers"), used) : "";
}

/* Names that are ready for m4. */
typedef struct {
    const char *pair; /* the function */
    const char *results;
    const char *count;
    const char *index;
    const char *left;
    const char *ready;
} BlockNames;

static const char *pair_loop_text(Draft *draft, const Function *function, const BlockNames *names)
{
    Script *script = &draft->script;
    Text advances = {0};
    for (int i = 0; i <= function->argument_count; i++) {
        text_add(&advances, "%s",
                 CALL(script, family_macro(draft, "advance"),
                      i < function->argument_count ? script_literal(script, function->arguments[i])
                                                   : names->results));
    }
    draft->pins = draft->pins || draft->target->family == FAMILY_ARM;
    return CALL(script, family_macro(draft, "loop"), names->pair,
                for_each_argument(script, function, "name", ""), names->results, names->count,
                script_keep_text(script, &advances),
                for_each_argument(script, function, "from", "2"), names->left, names->ready,
                number_types[function->request->result.type].c_name);
}

const char *block_function_text(Draft *draft, const Function *function, bool with_body)
{
    Script *script = &draft->script;
    const Request *request = function->request;
    const bool is_paired = with_body && block_is_paired(request, &function->design->function);
    Scope scope = {.script = script, .outer = &function->scope};
    BlockNames names = {0};
    const char *results = scope_claim(&scope, "results", NULL);
    names.results = script_literal(script, results);
    names.count = script_literal(script, scope_claim(&scope, "count", NULL));
    names.index = script_literal(script, scope_claim(&scope, "i", NULL));
    names.left = script_literal(script, scope_claim(&scope, "passes", NULL));
    names.ready = script_literal(script, scope_claim(&scope, "ready", NULL));
    scope_free(&scope);
    const char *name = script_literal(script, request->name);
    const char *buffers = for_each_argument(script, function, "buffer", "");
    const char *type = number_types[request->result.type].c_name;
    const char *pair = "";
    const char *loop = "";
    if (is_paired) {
        names.pair =
            script_literal(script, scope_claim(&draft->scope, request->name, "block_pair"));
        pair = CALL(script, "pair_function", upper_case(script, family_macro(draft, "pairs")),
                    names.pair, buffers, type, names.results,
                    pair_body_text(draft, function, results));
        loop = pair_loop_text(draft, function, &names);
    }
    const char *body =
        CALL(script, "block_body", name, for_each_argument(script, function, "sample", names.index),
             names.results, names.count, names.index, loop);
    return CALL(script, "block", name, buffers, type, names.results, names.count,
                with_body ? body : "", pair);
}
