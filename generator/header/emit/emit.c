#include "backend/avr/avr.h"
#include "header/emit/draft.h"
#include "header/emit/literal.h"
#include "header/emit/scale.h"
#include "header/record/record.h"
#include "request/identifier.h"
#include "support/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

bool claim_exactly(Draft *draft, const char *start, const char *ending, Failure *failure)
{
    const char *name = script_format(&draft->script, "%s%s", start, ending);
    if (scope_holds(&draft->scope, name)) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "the header would define %s twice; give one of its functions another name",
                    name);
    }
    strings_add(&draft->scope.names, name);
    return true;
}

/* The names that follow from a function's name or from the prefix, and so cannot be changed. */
static bool claim_fixed_names(Draft *draft, Failure *failure)
{
    const HeaderPlan *plan = draft->plan;
    bool claimed = true;
    for (const Request *request = plan->requests; request < plan->requests + plan->count;
         request++) {
        claimed =
            claimed && claim_exactly(draft, request->name, "", failure) &&
            claim_exactly(draft, request->name, "_in_range", failure) &&
            claim_exactly(draft, upper_case(&draft->script, request->name), "_INVALID", failure) &&
            (!request->block || claim_exactly(draft, request->name, "_block", failure));
    }
    return claimed;
}

/* A formula's input may be called ADC or for, which in C are a macro and a keyword. */
static const char *argument_name(Draft *draft, const RequestInput *input)
{
    Script *script = &draft->script;
    char *stem = text_format("%s", input->description->term.name);
    for (char *letter = stem; *letter != '\0'; letter++) {
        *letter = (char)(*letter == '-' ? '_' : tolower((unsigned char)*letter));
    }
    const char *name = name_with_unit(script, script_keep(script, stem), &input->format);
    Failure ignored;
    const bool is_taken = !identifier_check(name, &ignored) ||
                          (draft->target->family == FAMILY_AVR && avr_may_declare(name));
    return is_taken ? script_format(script, "%s_input", name) : name;
}

static void name_function(Draft *draft, Function *function)
{
    Script *script = &draft->script;
    const Request *request = function->request;
    const char *upper = upper_case(script, request->name);
    function->scope = (Scope){.script = script, .outer = &draft->scope};
    function->argument_count = request_arguments(request, function->inputs);
    for (int i = 0; i < function->argument_count; i++) {
        const RequestInput *input = function->inputs[i];
        const Term *term = &input->description->term;
        const char *start = script_format(script, "%s_%s", upper, upper_case(script, term->name));
        function->arguments[i] = scope_claim(&function->scope, argument_name(draft, input), NULL);
        function->least[i] = scope_claim(&draft->scope, start, "MIN");
        function->greatest[i] = scope_claim(&draft->scope, start, "MAX");
    }
    if (request_has_float_argument(request) && request->result.type != TYPE_FLOAT) {
        function->invalid = script_format(script, "%s_INVALID", upper);
    }
}

static const char *constant_text(Script *script, const char *name, double value, NumberType type)
{
    const char *number = number_operand(script, value, type);
    return CALL(script, "constant", script_literal(script, name),
                *number == '-' ? CALL(script, "group", number) : number);
}

static const char *constants_text(Script *script, const Function *function)
{
    Text text = {0};
    for (int i = 0; i < function->argument_count; i++) {
        const RequestInput *input = function->inputs[i];
        const NumberType type = input->format.type;
        text_add(&text, "%s", constant_text(script, function->least[i], input->stored.low, type));
        text_add(&text, "%s",
                 constant_text(script, function->greatest[i], input->stored.high, type));
    }
    if (function->invalid != NULL) {
        text_add(&text, "%s",
                 constant_text(script, function->invalid, function->design->function.invalid,
                               function->request->result.type));
    }
    return CALL(script, "constants", script_literal(script, function->request->name),
                script_keep_text(script, &text));
}

const char *for_each_argument(Script *script, const Function *function, const char *macro,
                              const char *index)
{
    Text text = {0};
    for (int i = 0; i < function->argument_count; i++) {
        text_add(&text, "%s%s", i > 0 ? ", " : "",
                 CALL(script, macro, number_types[function->inputs[i]->format.type].c_name,
                      script_literal(script, function->arguments[i]), index));
    }
    return script_keep_text(script, &text);
}

/* Definitions, or else prototypes. */
static const char *function_text(Draft *draft, const Function *function, bool with_bodies)
{
    Script *script = &draft->script;
    const Request *request = function->request;
    const Design *design = function->design;
    const char *body = with_bodies ? body_text(draft, function, &design->function) : "";
    const char *test = with_bodies ? body_text(draft, function, &design->in_range) : "";
    return CALL(script, "function", script_literal(script, request->name),
                number_types[request->result.type].c_name,
                for_each_argument(script, function, "parameter", ""), summary_text(script, request),
                body, test,
                request->block ? block_function_text(draft, function, with_bodies) : "");
}

static const char *functions_text(Draft *draft, bool with_bodies)
{
    Text text = {0};
    for (size_t i = 0; i < draft->plan->count; i++) {
        text_add(&text, "%s", function_text(draft, &draft->functions[i], with_bodies));
    }
    return script_keep_text(&draft->script, &text);
}

/* Tables, helpers and functions. Null where a helper's name is that of a function. */
static const char *definitions_text(Draft *draft, Failure *failure)
{
    Script *script = &draft->script;
    const Target *target = draft->target;
    const char *functions = functions_text(draft, true);
    const char *pair_helpers = pair_helpers_text(draft, failure);
    if (pair_helpers == NULL) {
        return NULL;
    }
    Text helpers = {0};
    for (StepKind kind = FIRST_HELPER; kind < STEP_KIND_COUNT; kind++) {
        if (!draft->uses[kind]) {
            continue;
        }
        if (!claim_exactly(draft, draft->plan->prefix,
                           script_format(script, "_%s", step_name(kind)), failure)) {
            text_free(&helpers);
            return NULL;
        }
        text_add(&helpers, "%s",
                 CALL(script, step_name(kind), draft->pins_clamps ? "pins" : "",
                      target->family == FAMILY_XTENSA ? "xtensa" : "",
                      target->family == FAMILY_ARM && target->floating_point ? "fpu" : ""));
    }
    text_add(&helpers, "%s", pair_helpers);
    const char *tables = script_format(script, "%s%s", pair_switch_text(draft), arrays_text(draft));
    return CALL(script, "definitions", tables, draft->pins ? "pins" : "",
                script_keep_text(script, &helpers), functions);
}

static const char *record_text(Draft *draft)
{
    const HeaderPlan *plan = draft->plan;
    RecordSubject *subjects = allocate(plan->count, sizeof *subjects);
    for (size_t i = 0; i < plan->count; i++) {
        const Design *design = plan->designs[i];
        subjects[i].request = &plan->requests[i];
        subjects[i].design = design;
        for (int table = 0; table < design->table_count; table++) {
            const Array *array = array_find(draft, &design->tables[table]);
            subjects[i].table_names[table] = array != NULL ? array->name : NULL;
        }
    }
    char *lines = record_lines(subjects, plan->count, plan->source_name);
    free(subjects);
    return script_literal(&draft->script, script_keep(&draft->script, lines));
}

/* What a person reads first. */
static const char *opening_text(Draft *draft)
{
    Script *script = &draft->script;
    Text names = {0};
    Text contracts = {0};
    for (size_t i = 0; i < draft->plan->count; i++) {
        const Function *function = &draft->functions[i];
        text_add(&names, "%s",
                 CALL(script, "listed", script_literal(script, function->request->name)));
        text_add(&contracts, "%s", contract_text(draft, function));
    }
    const char *list = script_keep_text(script, &names);
    return CALL(script, "opening", draft->plan->count > 1 ? list : "",
                script_keep_text(script, &contracts), draft->has_assembly ? "assembly" : "");
}

static char *expand(Draft *draft, const char *call, Failure *failure)
{
    Script *script = &draft->script;
    const HeaderPlan *plan = draft->plan;
    const char *settings = CALL(script, "settings", script_literal(script, plan->prefix),
                                script_literal(script, upper_case(script, plan->prefix)),
                                plan->header_name != NULL ? "apart" : "", PSYCHROGEN_VERSION);
    return script_expand(script_format(script, "%s%s", settings, call), failure);
}

static bool write_files(Draft *draft, Emitted *emitted, Failure *failure)
{
    Script *script = &draft->script;
    const HeaderPlan *plan = draft->plan;
    const char *definitions = definitions_text(draft, failure);
    if (definitions == NULL) {
        return false;
    }
    Text constants = {0};
    for (size_t i = 0; i < plan->count; i++) {
        text_add(&constants, "%s", constants_text(script, &draft->functions[i]));
    }
    const bool is_apart = plan->header_name != NULL;
    const char *record = record_text(draft);
    const Guards guards = guards_for(draft, record);
    const char *header =
        CALL(script, "header", opening_text(draft), record, guards.header,
             script_keep_text(script, &constants),
             is_apart ? CALL(script, "prototypes", functions_text(draft, false)) : definitions);
    emitted->header = expand(draft, header, failure);
    if (emitted->header != NULL && is_apart) {
        const char *name = script_literal(script, plan->header_name);
        emitted->source =
            expand(draft, CALL(script, "source", name, guards.source, definitions), failure);
    }
    return emitted->header != NULL && (!is_apart || emitted->source != NULL) &&
           record_seal(emitted->header, emitted->source, failure);
}

static bool can_be_included(const char *name, Failure *failure)
{
    return name == NULL || (strpbrk(name, "\"\n\r") == NULL && strstr(name, "??") == NULL) ||
           FAIL(failure, STATUS_BAD_INPUT,
                "C cannot #include a path with a double quote, a line break or two question marks "
                "in a row; choose another name for the header");
}

bool emit_header(const HeaderPlan *plan, Emitted *emitted, Failure *failure)
{
    *emitted = (Emitted){0};
    Draft draft = {.plan = plan,
                   .target = plan->requests->target,
                   .functions = allocate(plan->count, sizeof(Function))};
    draft.scope.script = &draft.script;
    bool written =
        can_be_included(plan->header_name, failure) && claim_fixed_names(&draft, failure);
    if (written) {
        arrays_collect(&draft);
        for (size_t i = 0; i < plan->count; i++) {
            draft.functions[i] =
                (Function){.request = &plan->requests[i], .design = plan->designs[i]};
            name_function(&draft, &draft.functions[i]);
        }
        written = write_files(&draft, emitted, failure);
    }
    if (!written) {
        free(emitted->header);
        free(emitted->source);
        *emitted = (Emitted){0};
    }
    for (size_t i = 0; i < plan->count; i++) {
        scope_free(&draft.functions[i].scope);
    }
    free(draft.functions);
    free(draft.arrays);
    scope_free(&draft.scope);
    script_free(&draft.script);
    return written;
}
