/* The bound of generated functions, against the slowest call that the emulator can be shown. */
#include "helpers/designs.h"
#include "helpers/emitting.h"
#include "helpers/testing.h"
#include "run/domain.h"
#include "support/memory.h"

#include <stdlib.h>

enum { CALLS = 600 };

/* Numbers of every size and sign, so that most are out of range, among some that are in it. */
static void draw(const Request *request, const Signature *signature, Random *random,
                 double arguments[])
{
    double in_range[MAX_INPUTS];
    draw_arguments(request, random, in_range);
    for (int i = 0; i < signature->argument_count; i++) {
        const uint64_t bits = random_next(random);
        const int32_t any = (int32_t)bits >> (bits >> 32) % 32;
        arguments[i] = bits >> 63 != 0
                           ? in_range[i]
                           : number_from_bits((uint32_t)any, signature->argument_types[i]);
    }
}

static void assert_close(const char *words)
{
    Request request;
    must_request(&request, words);
    Design *design = must_design(&request);
    char *header = header_for_designs(request.target->name, "f", &design, 1);
    const Subject subject = {.target = request.target, .source = header};
    const Domain domain = domain_of(&request);
    const Signature signature = domain_signature(&domain, "f0");
    Random random = {1};
    double arguments[CALLS * MAX_INPUTS];
    for (ptrdiff_t call = 0; call < CALLS; call++) {
        draw(&request, &signature, &random, arguments + call * signature.argument_count);
    }
    Failure failure;
    Timing timing = {0};
    int bound = NO_BOUND;
    Firmware *firmware = firmware_build(&subject, &signature, &failure);
    if (firmware == NULL || !firmware_bound(firmware, &bound, &failure) ||
        !firmware_time(firmware, arguments, CALLS, NULL, NULL, &timing, &failure)) {
        fail_msg("%s: %s", words, failure.message);
    }
    if (bound < timing.worst || bound > 1.15 * timing.worst) {
        fail_msg("%s: the bound is %d, and the slowest call took %d", words, bound, timing.worst);
    }
    firmware_free(firmware);
    free(header);
    design_free(design);
    request_clear(&request);
}

static void within_15_percent_of_the_slowest_call(void **state)
{
    (void)state;
    static const char *const requests[] = {
        "dew-point --target cortex-m0",           "heat-index --target cortex-m0-slowmul",
        "wet-bulb --target cortex-m0plus",        "dew-point --target avr --max-error 0.3C",
        "saturation-temperature --target attiny", "saturation-pressure --target attiny",
        "saturation-temperature --target xtensa", "dew-point --float --target cortex-m4f"};
    for (size_t i = 0; i < COUNT_OF(requests); i++) {
        assert_close(requests[i]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(within_15_percent_of_the_slowest_call)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
