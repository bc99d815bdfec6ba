#include "helpers/emitting.h"

#include "helpers/designs.h"
#include "helpers/random_program.h"
#include "helpers/testing.h"
#include "model/program/build.h"
#include "support/memory.h"
#include "support/process.h"

#include <stdio.h>
#include <stdlib.h>

/* The emitter takes only names, types and the target from a request, so one serves for all. */
static Request request_like(const Request *model, const Program *program)
{
    Request request = *model;
    request.input_count = program->argument_count;
    for (int i = 0; i < program->argument_count; i++) {
        request.inputs[i].format.type = program->argument_types[i];
        request.inputs[i].stored = (Range){1, 100};
    }
    request.result.type = program->result_type;
    return request;
}

char *header_for_designs(const char *target, const char *prefix, Design *const designs[],
                         size_t count)
{
    Failure failure;
    Request model;
    char *words = text_format("pressure-dew-point --target %s", target);
    must_request(&model, words);
    Request *requests = allocate(count, sizeof *requests);
    for (size_t i = 0; i < count; i++) {
        requests[i] = request_like(&model, &designs[i]->function);
        snprintf(requests[i].name, sizeof requests[i].name, "%s%zu", prefix, i);
    }
    const HeaderPlan plan = {
        .count = count, .requests = requests, .designs = designs, .prefix = prefix};
    Emitted emitted;
    if (!emit_header(&plan, &emitted, &failure)) {
        fail_msg("%s", failure.message);
    }
    free(requests);
    free(words);
    request_clear(&model);
    return emitted.header;
}

Design *random_design(uint64_t seed, int length)
{
    Random random = {seed};
    Design *design = allocate(1, sizeof *design);
    design->layout = text_format("random");
    if (seed % 4 == 0) {
        random_capped_program(&design->function, &random);
    } else {
        random_program(&design->function, &random, length);
    }
    /* The mark changes the form of a clamp, and must not change what it returns. */
    for (Value value = 0; value < design->function.count; value++) {
        Instruction *instruction = &design->function.instructions[value];
        if (instruction->operation == OP_CLAMP || instruction->operation == OP_MINIMUM) {
            instruction->rarely_acts |= random_below(&random, 2) == 0;
        }
    }
    program_init(&design->in_range);
    for (int i = 0; i < design->function.argument_count; i++) {
        build_argument(&design->in_range, design->function.argument_types[i]);
    }
    design->in_range.result = build_integer(&design->in_range, 1);
    return design;
}

void random_design_free(Design *design)
{
    program_clear(&design->function);
    program_clear(&design->in_range);
    free(design->layout);
    free(design);
}

void assert_silent(const char *folder, const char *command)
{
    Strings words = {0};
    strings_split(&words, command);
    const Process process = {.arguments = words.items, .folder = folder};
    ProcessResult result;
    Failure failure;
    if (!process_try(&process, &result, &failure)) {
        fail_msg("%s", failure.message);
    }
    if (result.ending != ENDING_EXITED || result.code != 0 ||
        result.output.length + result.errors.length > 0) {
        fail_msg("%s\n%.400s%.500s", command, result.output.data, result.errors.data);
    }
    process_result_free(&result);
    strings_free(&words);
}
