/* Short assembly routines, priced line by line from the cores' manuals. */
#include "helpers/assembly.h"
#include "helpers/testing.h"
#include "support/text.h"

#include <stdlib.h>

typedef struct {
    int cycles[2];
    Timing timing;
    Footprint footprint;
} Measured;

/* Times routine(0) and routine(3). */
static Measured measure(const char *target, const char *assembly)
{
    Failure failure;
    Measured measured = {0};
    Firmware *firmware = must_assemble(target, assembly);
    if (!firmware_time(firmware, (double[]){0, 3}, 2, NULL, measured.cycles, &measured.timing,
                       &failure)) {
        fail_msg("%s", failure.message);
    }
    measured.footprint = firmware_footprint(firmware);
    firmware_free(firmware);
    return measured;
}

static void assert_cycles(const char *target, const char *assembly, int at_zero, int at_three)
{
    const Measured measured = measure(target, assembly);
    assert_int_equal(measured.cycles[0], at_zero);
    assert_int_equal(measured.cycles[1], at_three);
    assert_int_equal(measured.timing.worst, at_three > at_zero ? at_three : at_zero);
    assert_int_equal(measured.timing.worst_tuple, at_three > at_zero);
    assert_near(measured.timing.mean, (at_zero + at_three) / 2.0, 0);
}

static void arithmetic_and_loads(void **state)
{
    (void)state;
    static const char routine[] = "ldr r1, =0x12345; muls r0, r1; lsls r0, #1; bx lr; .ltorg";
    assert_cycles("cortex-m0", routine, 2 + 1 + 1 + 3, 7);
    assert_cycles("cortex-m0plus", routine, 2 + 1 + 1 + 2, 6);
    assert_cycles("cortex-m0-slowmul", routine, 2 + 32 + 1 + 3, 38);
    assert_cycles("cortex-m0plus-slowmul", routine, 2 + 32 + 1 + 2, 37);
    const Measured measured = measure("cortex-m0", routine);
    assert_int_equal(measured.footprint.flash, 4 * 2 + 4);
    assert_int_equal(measured.footprint.ram, 0);
    assert_int_equal(measured.timing.stack, 0);
}

static void a_loop_back_to_the_first_instruction(void **state)
{
    (void)state;
    static const char routine[] = "1: subs r0, #1; bpl 1b; bx lr";
    assert_cycles("cortex-m0", routine, 1 + 1 + 3, 3 * (1 + 3) + 1 + 1 + 3);
    assert_cycles("cortex-m0plus", routine, 1 + 1 + 2, 3 * (1 + 2) + 1 + 1 + 2);
    assert_cycles("cortex-m0", "b 1f; 1: bx lr", 3 + 3, 6);
}

static void each_call_keeps_its_cycles_among_several_runs(void **state)
{
    (void)state;
    enum { CALLS = 9000 };
    static double arguments[CALLS];
    static int cycles[CALLS];
    for (int i = 0; i < CALLS; i++) {
        arguments[i] = i % 7;
    }
    Failure failure;
    Timing timing;
    Firmware *firmware = must_assemble("cortex-m0", "1: subs r0, #1; bpl 1b; bx lr");
    assert_true(firmware_time(firmware, arguments, CALLS, NULL, cycles, &timing, &failure));
    for (int i = 0; i < CALLS; i++) {
        assert_int_equal(cycles[i], i % 7 * (1 + 3) + 1 + 1 + 3);
    }
    firmware_free(firmware);
}

static void calls_and_the_stack(void **state)
{
    (void)state;
    static const char routine[] =
        "push {r4, r5, lr}; cmp r0, #0; bls 1f; bl 2f; 1: pop {r4, r5, pc};"
        "2: push {r4}; ldrh r4, [r1]; pop {r4}; mov pc, lr";
    char *loaded = text_format("mov r1, sp; %s", routine);
    assert_cycles("cortex-m0", loaded, 1 + 4 + 1 + 3 + 7, 1 + 4 + 1 + 1 + 4 + (2 + 2 + 2 + 3) + 7);
    assert_cycles("cortex-m0plus", loaded, 1 + 4 + 1 + 2 + 6,
                  1 + 4 + 1 + 1 + 3 + (2 + 2 + 2 + 2) + 6);
    assert_int_equal(measure("cortex-m0", loaded).timing.stack, 16);
    free(loaded);
}

static void wide_and_conditional_instructions(void **state)
{
    (void)state;
    static const char routine[] =
        "cmp r0, #0; it eq; bxeq lr; umull r0, r1, r0, r0; ldr.w r1, [sp];"
        "bx lr";
    assert_cycles("cortex-m3", routine, 1 + 1 + 3, 1 + 1 + 1 + 5 + 2 + 3);
    assert_cycles("cortex-m4f", routine, 1 + 1 + 3, 1 + 1 + 1 + 1 + 2 + 3);
    assert_cycles("cortex-m4f", "vpush {d8-d9}; vdiv.f32 s0, s0, s1; vpop {s16-s19}; bx lr",
                  5 + 14 + 5 + 3, 27);
}

/* The argument's low byte is in r22: bit 0 is clear for 0, and set for 3. */
static void skips_on_avr(void **state)
{
    (void)state;
    assert_cycles("avr", "sbrc r22, 0; adiw r24, 1; ret", 2 + 4, 1 + 2 + 4);
    assert_cycles("avr", "sbrc r22, 0; lds r24, 0x100; ret", 3 + 4, 1 + 2 + 4);
    assert_cycles("avr", "inc r24; sbrc r22, 0; ret; nop; ret", 1 + 2 + 1 + 4, 1 + 1 + 4);
    assert_cycles("avr", "sbrc r22, 0; jmp 1f; nop; 1: ret", 3 + 1 + 4, 1 + 3 + 4);
    assert_cycles("attiny", "ldi r30, pm_lo8(1f); ldi r31, pm_hi8(1f); sbrc r22, 0; icall; 1: ret",
                  2 + 2 + 4, 2 + 1 + 3 + 4 + 4);
    static const char framed[] = "rcall .+0; pop r0; pop r0; ret";
    assert_cycles("attiny", framed, 3 + 2 + 2 + 4, 11);
    assert_int_equal(measure("avr", framed).timing.stack, 4);
}

static void the_stack_and_calls_on_avrxt(void **state)
{
    (void)state;
    assert_cycles("avrxt", "push r0; lds r0, 0x100; pop r0; rcall 1f; 1: ret",
                  1 + 3 + 2 + 2 + 4 + 4, 16);
}

static void counts_of_instructions_and_packets(void **state)
{
    (void)state;
    assert_cycles("rv32ec", "1: addi a0, a0, -1; bgez a0, 1b; ret", 3, 9);
    assert_cycles("xtensa", ".balign 4; 1: addi a2, a2, -1; bgez a2, 1b; ret", 3, 9);
    assert_cycles("cortex-m23", "push {r4, lr}; 1: subs r0, #1; bpl 1b; pop {r4, pc}", 4, 10);
    assert_cycles("hexagon",
                  "1: { r0 = add(r0, #-1); r1 = #7; p0 = cmp.gt(r0, #0) }; { if (p0) jump 1b };"
                  "{ r0 = r1; jumpr r31 }",
                  3, 9);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arithmetic_and_loads),
        cmocka_unit_test(a_loop_back_to_the_first_instruction),
        cmocka_unit_test(each_call_keeps_its_cycles_among_several_runs),
        cmocka_unit_test(calls_and_the_stack),
        cmocka_unit_test(wide_and_conditional_instructions),
        cmocka_unit_test(skips_on_avr),
        cmocka_unit_test(the_stack_and_calls_on_avrxt),
        cmocka_unit_test(counts_of_instructions_and_packets),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
