/* RV32IMC, as GNU objdump writes it. */
#include "run/bound/isa_risc.h"

#include "support/memory.h"

#include <string.h>

enum { ZERO = 0, RA = 1, SP = 2, A0 = 10, SHIFT_BITS = 5, UPPER_SHIFT = 12 };

static int name_register(const char *word)
{
    static const char *const names[] = {"zero", "ra", "sp",  "gp",  "tp", "t0", "t1", "t2",
                                        "s0",   "s1", "a0",  "a1",  "a2", "a3", "a4", "a5",
                                        "a6",   "a7", "s2",  "s3",  "s4", "s5", "s6", "s7",
                                        "s8",   "s9", "s10", "s11", "t3", "t4", "t5", "t6"};
    for (int i = 0; i < (int)COUNT_OF(names); i++) {
        if (strcmp(word, names[i]) == 0) {
            return i;
        }
    }
    return NO_REGISTER;
}

static void compute(Core *core, const Decoded *decoded)
{
    const Rule *rule = decoded->rule;
    const Known b = value(core, decoded, 2);
    give(core, decoded,
         rule->operation(value(core, decoded, 1),
                         rule->detail != 0 ? known_field(b, 0, rule->detail, false) : b));
}

static void from_constant(Core *core, const Decoded *decoded)
{
    const Rule *rule = decoded->rule;
    give(core, decoded, rule->operation(exactly(rule->detail), value(core, decoded, 1)));
}

static void add_to_pc(Core *core, const Decoded *decoded)
{
    give(core, decoded,
         exactly(decoded->instruction->address + (decoded->operands.numbers[1] << UPPER_SHIFT)));
}

static void unknown_result(Core *core, const Decoded *decoded)
{
    give(core, decoded, UNKNOWN);
}

static void test(Core *core, const Decoded *decoded)
{
    const Relation relation = (Relation)decoded->rule->detail;
    give(core, decoded, known_test(value(core, decoded, 1), relation, value(core, decoded, 2)));
}

/* "jal t0,ADDRESS" names the register for the return address; the other forms imply it. */
static void jump(Core *core, const Decoded *decoded)
{
    const bool names_link = strcmp(decoded->operands.shape, "r,#") == 0;
    core_jump(core, value(core, decoded, names_link));
    core_set(core, names_link ? decoded->operands.registers[0] : decoded->rule->detail,
             exactly(decoded->next));
}

static const Rule rules[] = {
    {"add addi mv li nop", compute, known_add, 0},
    {"sub", compute, known_subtract, 0},
    {"mul", compute, known_multiply, 0},
    {"and andi", compute, known_and, 0},
    {"or ori", compute, known_or, 0},
    {"xor xori", compute, known_xor, 0},
    {"sll slli", compute, known_shift_left, SHIFT_BITS},
    {"srl srli", compute, known_shift_right, SHIFT_BITS},
    {"sra srai", compute, known_shift_signed, SHIFT_BITS},
    {"neg", from_constant, known_subtract, 0},
    {"not", from_constant, known_subtract, -1},
    {"zext.b", from_constant, known_and, UINT8_MAX},
    {"lui", from_constant, known_multiply, 1 << UPPER_SHIFT},
    {"auipc", add_to_pc, NULL, 0},
    {"mulh mulhu mulhsu div divu rem remu", unknown_result, NULL, 0},
    {"seqz", test, NULL, IS_EQUAL},
    {"snez", test, NULL, IS_UNEQUAL},
    {"sltu sltiu", test, NULL, IS_BELOW},
    {"slt slti sltz", test, NULL, IS_LESS},
    {"sgtz", test, NULL, IS_GREATER},
    {"lb", load, NULL, -1},
    {"lbu", load, NULL, 1},
    {"lh", load, NULL, -2},
    {"lhu", load, NULL, 2},
    {"lw", load, NULL, 4},
    {"sb", store, NULL, 1},
    {"sh", store, NULL, 2},
    {"sw", store, NULL, 4},
    {"beq beqz", branch, NULL, IS_EQUAL},
    {"bne bnez", branch, NULL, IS_UNEQUAL},
    {"bltu", branch, NULL, IS_BELOW},
    {"bgeu", branch, NULL, IS_NOT_BELOW},
    {"blt bltz", branch, NULL, IS_LESS},
    {"bge bgez", branch, NULL, IS_NOT_LESS},
    {"bgtz", branch, NULL, IS_GREATER},
    {"blez", branch, NULL, IS_NOT_GREATER},
    {"j jr ret", jump, NULL, ZERO},
    {"jal", jump, NULL, RA},
};

static bool decode(const Listing *listing, Decoded *decoded)
{
    (void)listing;
    char mnemonic[MNEMONIC_ROOM];
    const char *rest = mnemonic_read(decoded->instruction->text, mnemonic);
    Operands *operands = &decoded->operands;
    decoded->rule = rule_find(rules, COUNT_OF(rules), mnemonic);
    if (decoded->rule == NULL ||
        !operands_read(strcmp(mnemonic, "ret") == 0 ? "ra" : rest, "#<", name_register, operands)) {
        return false;
    }
    decoded->decides = decoded->rule->execute == branch;
    decoded->leaves = decoded->rule->execute == jump;
    decoded->calls = decoded->leaves && decoded->rule->detail == RA;
    decoded->returns = decoded->leaves && strcmp(operands->shape, "r") == 0;
    if ((decoded->decides || decoded->leaves) && !decoded->returns) {
        decoded->targets[decoded->target_count++] =
            (uint32_t)operands->numbers[operands->count - 1];
    }
    if (decoded->decides) {
        operands->registers[operands->count - 1] = ZERO;
    }
    return !decoded->leaves || is_listed("r # r,#", operands->shape);
}

static void execute(Core *core, const Decoded *decoded)
{
    decoded->rule->execute(core, decoded);
    core_set(core, ZERO, exactly(0));
}

static Core *enter(const Image *image)
{
    Core *core = core_new(image, 4, STACK_TOP);
    core_set(core, ZERO, exactly(0));
    core_set(core, RA, exactly(CALLER_ADDRESS));
    core_set(core, SP, exactly(STACK_TOP));
    return core;
}

const InstructionSet riscv_instructions = {enter, A0, decode, execute, 1};
