/* The Xtensa LX106 with the CALL0 ABI, as GNU objdump writes it. */
#include "run/bound/isa_risc.h"

#include "support/memory.h"

#include <string.h>

enum { LINK = 0, SP = 1, A2 = 2, REGISTERS = 16, SHIFT_AMOUNT = REGISTERS, SHIFT_BITS = 5 };

static int name_register(const char *word)
{
    return numbered_register(word, 'a', REGISTERS);
}

/* The detail is how far the first operand is shifted up, as in `addx4`. */
static void compute(Core *core, const Decoded *decoded)
{
    const Rule *rule = decoded->rule;
    const Known a = value(core, decoded, 1);
    give(core, decoded,
         rule->operation(rule->detail != 0 ? known_shift_left(a, exactly(rule->detail)) : a,
                         value(core, decoded, 2)));
}

static void copy(Core *core, const Decoded *decoded)
{
    give(core, decoded, value(core, decoded, 1));
}

static void negate(Core *core, const Decoded *decoded)
{
    give(core, decoded, known_subtract(exactly(0), value(core, decoded, 1)));
}

static void absolute(Core *core, const Decoded *decoded)
{
    const Known a = value(core, decoded, 1);
    give(core, decoded, known_either(a, known_subtract(exactly(0), a)));
}

/* The detail tells whether the halves are signed. */
static void multiply_halves(Core *core, const Decoded *decoded)
{
    const bool is_signed = decoded->rule->detail != 0;
    give(core, decoded,
         known_multiply(known_field(value(core, decoded, 1), 0, 16, is_signed),
                        known_field(value(core, decoded, 2), 0, 16, is_signed)));
}

static void extract(Core *core, const Decoded *decoded)
{
    const int64_t *numbers = decoded->operands.numbers;
    const Known shifted = known_shift_right(value(core, decoded, 1), exactly(numbers[2]));
    give(core, decoded, known_field(shifted, 0, (int)numbers[3], false));
}

static void count_zeros(Core *core, const Decoded *decoded)
{
    give(core, decoded, known_within((Ends){0, 32}, 0, 0));
}

/* The detail is what the operand counts: 1 for bits, or 8 for bytes. */
static void set_right_shift(Core *core, const Decoded *decoded)
{
    const Known bits = known_multiply(value(core, decoded, 0), exactly(decoded->rule->detail));
    core_set(core, SHIFT_AMOUNT, known_field(bits, 0, SHIFT_BITS, false));
}

/* The register holds 32 minus the distance of a left shift. */
static void set_left_shift(Core *core, const Decoded *decoded)
{
    const Known bits = known_field(value(core, decoded, 0), 0, SHIFT_BITS, false);
    core_set(core, SHIFT_AMOUNT, known_subtract(exactly(32), bits));
}

static Known shifted_left(const Core *core, Known a)
{
    return known_shift_left(a, known_subtract(exactly(32), core->cells[SHIFT_AMOUNT]));
}

static void shift_left(Core *core, const Decoded *decoded)
{
    give(core, decoded, shifted_left(core, value(core, decoded, 1)));
}

static void shift_right(Core *core, const Decoded *decoded)
{
    give(core, decoded,
         decoded->rule->operation(value(core, decoded, 1), core->cells[SHIFT_AMOUNT]));
}

static void shift_pair(Core *core, const Decoded *decoded)
{
    give(core, decoded,
         known_or(shifted_left(core, value(core, decoded, 1)),
                  known_shift_right(value(core, decoded, 2), core->cells[SHIFT_AMOUNT])));
}

static void move_if(Core *core, const Decoded *decoded)
{
    const Known moves =
        known_test(value(core, decoded, 2), (Relation)decoded->rule->detail, exactly(0));
    give(core, decoded,
         is_exact(moves) ? value(core, decoded, moves.bits != 0)
                         : known_either(value(core, decoded, 0), value(core, decoded, 1)));
}

static void do_nothing(Core *core, const Decoded *decoded)
{
    (void)core;
    (void)decoded;
}

static Known chosen_bit(Known a, Known bit)
{
    return known_bit(known_shift_right(a, known_field(bit, 0, SHIFT_BITS, false)), 0);
}

static Known missing_bits(Known a, Known mask)
{
    return known_and(known_xor(a, exactly(-1)), mask);
}

/* The operation picks some bits, and the detail is their relation to zero. */
static void branch_on_bits(Core *core, const Decoded *decoded)
{
    const Rule *rule = decoded->rule;
    const Known bits = rule->operation(value(core, decoded, 0), value(core, decoded, 1));
    if (core_decide(core, known_test(bits, (Relation)rule->detail, exactly(0)))) {
        core_jump(core, exactly(decoded->targets[0]));
    }
}

/* The detail tells whether it is a call. */
static void jump(Core *core, const Decoded *decoded)
{
    core_jump(core, decoded->returns ? value(core, decoded, 0) : exactly(decoded->targets[0]));
    if (decoded->calls) {
        core_set(core, LINK, exactly(decoded->next));
    }
}

static const Rule rules[] = {
    {"add addi addmi", compute, known_add, 0},
    {"addx2", compute, known_add, 1},
    {"addx4", compute, known_add, 2},
    {"addx8", compute, known_add, 3},
    {"sub", compute, known_subtract, 0},
    {"subx2", compute, known_subtract, 1},
    {"subx4", compute, known_subtract, 2},
    {"subx8", compute, known_subtract, 3},
    {"mull", compute, known_multiply, 0},
    {"and", compute, known_and, 0},
    {"or", compute, known_or, 0},
    {"xor", compute, known_xor, 0},
    {"slli", compute, known_shift_left, 0},
    {"srli", compute, known_shift_right, 0},
    {"srai", compute, known_shift_signed, 0},
    {"mov movi", copy, NULL, 0},
    {"neg", negate, NULL, 0},
    {"abs", absolute, NULL, 0},
    {"mul16u", multiply_halves, NULL, false},
    {"mul16s", multiply_halves, NULL, true},
    {"extui", extract, NULL, 0},
    {"nsa nsau", count_zeros, NULL, 0},
    {"ssr ssai", set_right_shift, NULL, 1},
    {"ssa8l", set_right_shift, NULL, 8},
    {"ssl", set_left_shift, NULL, 0},
    {"sll", shift_left, NULL, 0},
    {"srl", shift_right, known_shift_right, 0},
    {"sra", shift_right, known_shift_signed, 0},
    {"src", shift_pair, NULL, 0},
    {"moveqz", move_if, NULL, IS_EQUAL},
    {"movnez", move_if, NULL, IS_UNEQUAL},
    {"movltz", move_if, NULL, IS_LESS},
    {"movgez", move_if, NULL, IS_NOT_LESS},
    {"l8ui", load, NULL, 1},
    {"l16si", load, NULL, -2},
    {"l16ui", load, NULL, 2},
    {"l32i l32r", load, NULL, 4},
    {"s8i", store, NULL, 1},
    {"s16i", store, NULL, 2},
    {"s32i", store, NULL, 4},
    {"nop memw", do_nothing, NULL, 0},
    {"beq beqi beqz", branch, NULL, IS_EQUAL},
    {"bne bnei bnez", branch, NULL, IS_UNEQUAL},
    {"bltu bltui", branch, NULL, IS_BELOW},
    {"bgeu bgeui", branch, NULL, IS_NOT_BELOW},
    {"blt blti bltz", branch, NULL, IS_LESS},
    {"bge bgei bgez", branch, NULL, IS_NOT_LESS},
    {"bbc bbci", branch_on_bits, chosen_bit, IS_EQUAL},
    {"bbs bbsi", branch_on_bits, chosen_bit, IS_UNEQUAL},
    {"bnone", branch_on_bits, known_and, IS_EQUAL},
    {"bany", branch_on_bits, known_and, IS_UNEQUAL},
    {"ball", branch_on_bits, missing_bits, IS_EQUAL},
    {"bnall", branch_on_bits, missing_bits, IS_UNEQUAL},
    {"j jx ret", jump, NULL, false},
    {"call0", jump, NULL, true},
};

static bool decode(const Listing *listing, Decoded *decoded)
{
    (void)listing;
    char mnemonic[MNEMONIC_ROOM];
    const char *rest = mnemonic_read(decoded->instruction->text, mnemonic);
    mnemonic[strcspn(mnemonic, ".")] = '\0'; /* ".n" marks the two-byte form */
    Operands *operands = &decoded->operands;
    const Rule *rule = rule_find(rules, COUNT_OF(rules), mnemonic);
    if (rule == NULL ||
        !operands_read(strcmp(mnemonic, "ret") == 0 ? "a0" : rest, "<", name_register, operands)) {
        return false;
    }
    decoded->rule = rule;
    decoded->decides = rule->execute == branch || rule->execute == branch_on_bits;
    decoded->leaves = rule->execute == jump;
    decoded->calls = decoded->leaves && rule->detail != 0;
    decoded->returns = decoded->leaves && strcmp(operands->shape, "r") == 0;
    if ((decoded->decides || decoded->leaves) && !decoded->returns) {
        decoded->targets[decoded->target_count++] = (uint32_t)operands->numbers[--operands->count];
    }
    /* What `beqz` compares with, and what `l32r` adds to its address. */
    operands->registers[operands->count] = NO_REGISTER;
    operands->numbers[operands->count] = 0;
    return true;
}

static void execute(Core *core, const Decoded *decoded)
{
    decoded->rule->execute(core, decoded);
}

static Core *enter(const Image *image)
{
    Core *core = core_new(image, 4, STACK_TOP);
    core_set(core, LINK, exactly(CALLER_ADDRESS));
    core_set(core, SP, exactly(STACK_TOP));
    return core;
}

const InstructionSet xtensa_instructions = {enter, A2, decode, execute, 1};
