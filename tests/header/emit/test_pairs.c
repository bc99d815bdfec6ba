/* Blocks that take samples in pairs return what program_run does, for seeded programs. */
#include "backend/routine/pairs.h"
#include "helpers/emitting.h"
#include "helpers/random_program.h"
#include "helpers/testing.h"
#include "model/program/build.h"
#include "run/firmware/measure.h"
#include "support/bits.h"
#include "support/files.h"
#include "support/memory.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { PROGRAMS = 48, SAMPLES = 47, MOST_VALUES = 12 };

static uint64_t first_seed = 1;
static Failure failure;

static double within(Random *random, Range range)
{
    const int kind = random_below(random, 6);
    return kind == 0   ? range.low
           : kind == 1 ? range.high
                       : range.low + floor(random_fraction(random) * (range_width(range) + 1));
}

static Value add_clamp(Program *program, Random *random, Value x)
{
    const Range range = value_range(program, x);
    const double end = within(random, range);
    return build_clamp(program, x, range_between(end, within(random, range)),
                       random_below(random, 2) == 0);
}

/* Knots or rows of halfwords, with a straight line between them. */
static Value add_kernel(Program *program, Random *random, Value x)
{
    x = build_offset(program, x, -value_range(program, x).low);
    x = build_shift(program, x, random_below(random, 2) * random_below(random, 8));
    const int width = bit_length(value_range(program, x).high);
    const int bits = width > 3 ? width - 3 : 1;
    Table table = {.stage = "line", .rows = 9, .columns = 1 + random_below(random, 2)};
    table.entries = allocate((size_t)table.rows * (size_t)table.columns, sizeof(double));
    const Range range = number_types[random_below(random, 2) ? TYPE_INT16 : TYPE_UINT16].range;
    for (int i = 0; i < table.rows * table.columns; i++) {
        table.entries[i] = within(random, range);
    }
    const int index = build_table(program, table);
    const Value row = build_shift(program, x, -bits);
    const Value base = build_load(program, index, row, 0, 0);
    const Value next = build_load(program, index, row, table.columns == 1, table.columns - 1);
    const Value rise = build_binary(program, OP_SUBTRACT, next, base);
    const Value fraction = build_unary(program, OP_LOW_BITS, x, bits);
    const Value product =
        build_multiply(program, rise, fraction, 0, bits + random_below(random, 3));
    return build_shift(program, build_binary(program, OP_ADD, base, product), -2);
}

static Value add_step(Program *program, Random *random, Value x, Value y, Value z)
{
    const double number = within(random, value_range(program, x));
    switch (random_below(random, 8)) {
    case 0:
        return add_kernel(program, random, x);
    case 1:
        return build_offset(program, x, -number);
    case 2:
        return build_binary(program, random_below(random, 2) ? OP_MINIMUM : OP_MAXIMUM, x, y);
    case 3:
        return build_select(program, y, build_integer(program, value_range(program, y).high), x, z);
    case 4:
        return build_select(program, x, y, z, build_integer(program, number));
    case 5:
        return build_binary(program, OP_ADD, z, build_multiply(program, x, y, 0, 16));
    default:
        return add_clamp(program, random, x);
    }
}

/* Most values of random_program are too wide for Arm's pairs, so these have 16 bits or few more. */
static void make_narrow(Program *program, Random *random)
{
    program_clear(program);
    Value values[MOST_VALUES];
    int count = 0;
    for (const int arguments = 1 + random_below(random, 2); count < arguments; count++) {
        values[count] = build_argument(program, random_below(random, 2) ? TYPE_INT16 : TYPE_UINT16);
    }
    for (const int length = count + 1 + random_below(random, 7); count < length; count++) {
        const Value y = values[random_below(random, count)];
        const Value z = values[random_below(random, count)];
        values[count] = add_step(program, random, values[count - 1], y, z);
    }
    Value result = values[count - 1];
    program->result_type = value_range(program, result).low < 0 ? TYPE_INT16 : TYPE_UINT16;
    result = build_clamp(program, result, number_types[program->result_type].range, false);
    Program *whole = duplicate(program, 1, sizeof *program);
    program_extract(program, whole, result);
    program->result_type = whole->result_type;
    program_clear(whole);
    free(whole);
}

static Design *paired_design(Random *random, bool is_narrow)
{
    for (;;) {
        Design *design = random_design(random_next(random), 1 + random_below(random, 8));
        if (is_narrow) {
            make_narrow(&design->function, random);
        }
        if (!design->function.overflowed && program_suits_pairs(&design->function) &&
            design->function.argument_count == design->in_range.argument_count) {
            return design;
        }
        random_design_free(design);
    }
}

static void add_array(Text *code, const char *name, int number, NumberType type,
                      const double values[], int stride)
{
    text_add(code, "static const %s %s%d[] = {", number_types[type].c_name, name, number);
    for (int i = 0; i < SAMPLES; i++) {
        text_add(code, "%.0f, ", values[(ptrdiff_t)i * stride]);
    }
    text_add(code, "};\n");
}

static void add_check(Text *code, const Program *program, int number, Random *random)
{
    double arguments[SAMPLES][MAX_INPUTS];
    double expected[SAMPLES];
    double values[MAX_INSTRUCTIONS];
    for (int sample = 0; sample < SAMPLES; sample++) {
        for (int i = 0; i < program->argument_count; i++) {
            arguments[sample][i] = random_argument(program, i, random);
        }
        expected[sample] = program_run(program, arguments[sample], values);
    }
    text_add(code, "static uint32_t check%d(void) {\n", number);
    add_array(code, "expected", 0, program->result_type, expected, 1);
    for (int i = 0; i < program->argument_count; i++) {
        add_array(code, "input", i, program->argument_types[i], &arguments[0][i], MAX_INPUTS);
    }
    text_add(code, "%s results[%d];\nf%d_block(", number_types[program->result_type].c_name,
             SAMPLES, number);
    for (int i = 0; i < program->argument_count; i++) {
        text_add(code, "input%d, ", i);
    }
    text_add(code, "results, samples);\nuint32_t count = 0;\n"
                   "for (uint32_t i = 0; i < samples; i++) count += results[i] != expected0[i];\n"
                   "return count;\n}\n");
}

static void run_on_core(const char *target, const char *header, Design *const designs[],
                        Random *random)
{
    Text code = {0};
    text_add(&code, "%s\nstatic volatile uint32_t samples = %d;\n", header, SAMPLES);
    double numbers[PROGRAMS];
    double wrong[PROGRAMS];
    for (int i = 0; i < PROGRAMS; i++) {
        add_check(&code, &designs[i]->function, i, random);
        numbers[i] = i;
    }
    text_add(&code, "static uint32_t (*const checks[])(void) = {");
    for (int i = 0; i < PROGRAMS; i++) {
        text_add(&code, "check%d, ", i);
    }
    text_add(&code, "};\nuint32_t wrong(uint32_t function) { return checks[function](); }\n");
    Firmware *firmware =
        firmware_build(&(Subject){.target = target_find(target), .source = code.data},
                       &(Signature){"wrong", 1, {TYPE_UINT32}, TYPE_UINT32, false}, &failure);
    if (firmware == NULL || !firmware_run(firmware, numbers, PROGRAMS, wrong, &failure)) {
        fail_msg("%s: %s", target, failure.message);
    }
    for (int i = 0; i < PROGRAMS; i++) {
        if (wrong[i] != 0) {
            fail_msg("f%d_block is wrong on %s", i, target);
        }
    }
    firmware_free(firmware);
    text_free(&code);
}

static void compile_strictly(const char *header, const char *const compilers[])
{
    char *folder = scratch_new(&failure);
    static const char use[] = "#include \"f.h\"\n";
    assert_true(scratch_write(folder, "f.h", header, strlen(header), &failure));
    assert_true(scratch_write(folder, "use.c", use, strlen(use), &failure));
    for (; *compilers != NULL; compilers++) {
        /* A random program may compare a value with itself, or with a number beyond its type. */
        char *command = text_format("%s " STRICT_FLAGS " -Wcast-align -Wno-tautological-compare "
                                    "-Wno-type-limits -ffreestanding -fsyntax-only use.c",
                                    *compilers);
        assert_silent(folder, command);
        free(command);
    }
    scratch_free(folder);
}

/* The lists end with null. The words show that the programs reach every kind of step. */
static void check_core(const char *target, const char *const compilers[], const char *const words[])
{
    Random random = {first_seed};
    Design *designs[PROGRAMS];
    for (int i = 0; i < PROGRAMS; i++) {
        designs[i] = paired_design(&random, i % 3 > 0);
    }
    char *options = text_format("%s --block --optimize speed --max-flash 100000", target);
    char *header = header_for_designs(options, "f", designs, PROGRAMS);
    for (; first_seed == 1 && *words != NULL; words++) {
        if (strstr(header, *words) == NULL) {
            fail_msg("no program has %s", *words);
        }
    }
    compile_strictly(header, compilers);
    run_on_core(target, header, designs, &random);
    for (int i = 0; i < PROGRAMS; i++) {
        random_design_free(designs[i]);
    }
    free(header);
    free(options);
}

static void halfwords_on_arm(void **state)
{
    (void)state;
    check_core(
        "cortex-m4f",
        (const char *const[]){"arm-none-eabi-gcc -mcpu=cortex-m4 -std=c99",
                              "arm-none-eabi-gcc -mcpu=cortex-m4 -x c++ -std=c++11",
                              "clang --target=thumbv7em-none-eabi -munaligned-access -std=c99",
                              "gcc -std=c99", NULL},
        (const char *const[]){"pair_qsub16", "pair_uqsub16", "pair_uadd16", "pair_usub16",
                              "pair_if_less", "pair_if_below", "pair_pkhbt", "pair_load(&", NULL});
}

static void words_on_hexagon(void **state)
{
    (void)state;
    check_core("hexagon",
               (const char *const[]){"clang --target=hexagon -std=c99",
                                     "clang --target=hexagon -x c++ -std=c++11", "gcc -std=c99",
                                     NULL},
               (const char *const[]){"vaddw", "vsubw", "asl_i_vw", "asr_i_vw", "vminw", "vmaxw",
                                     "vmux", "mmpyul", "mmpyl", "mmaculs", "mmacls", NULL});
}

/* An argument gives other seeds. */
int main(int count, char **arguments)
{
    first_seed = count > 1 ? strtoull(arguments[1], NULL, 10) : first_seed;
    const struct CMUnitTest tests[] = {cmocka_unit_test(halfwords_on_arm),
                                       cmocka_unit_test(words_on_hexagon)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
