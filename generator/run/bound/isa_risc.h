/* What RISC-V and Xtensa share: the first operand gets the result, and there are no flags. */
#ifndef RUN_BOUND_ISA_RISC_H
#define RUN_BOUND_ISA_RISC_H

#include "run/bound/isa.h"

/* A short form such as `beqz` or `l32r` leaves out its last operand, which is zero. */
static inline Known value(const Core *core, const Decoded *decoded, int index)
{
    return operand_value(core, &decoded->operands, index);
}

static inline void give(Core *core, const Decoded *decoded, Known result)
{
    core_set(core, decoded->operands.registers[0], result);
}

static inline Known address(const Core *core, const Decoded *decoded)
{
    return known_add(value(core, decoded, 1), value(core, decoded, 2));
}

/* The detail is the size, and negative where it is signed. */
static inline void load(Core *core, const Decoded *decoded)
{
    const int size = decoded->rule->detail;
    give(core, decoded, core_load(core, address(core, decoded), size < 0 ? -size : size, size < 0));
}

static inline void store(Core *core, const Decoded *decoded)
{
    core_store(core, address(core, decoded), decoded->rule->detail, value(core, decoded, 0));
}

static inline void branch(Core *core, const Decoded *decoded)
{
    const Relation relation = (Relation)decoded->rule->detail;
    core->comparisons[0] = operands_compared(core, &decoded->operands, 0);
    const bool taken =
        core_decide(core, known_test(value(core, decoded, 0), relation, value(core, decoded, 1)));
    core_assume(core, relation_or_opposite(relation, taken));
    if (taken) {
        core_jump(core, exactly(decoded->targets[0]));
    }
}

#endif
