/* The state that the parts of the cost model share while they price one routine. */
#ifndef BACKEND_PRICES_PRICING_H
#define BACKEND_PRICES_PRICING_H

#include "backend/prices/prices.h"
#include "backend/routine/routine.h"
#include "backend/routine/row.h"

/* What the model works out about each step. */
typedef struct {
    StepId value;       /* the step whose register it shares: itself, but for a cast */
    StepId last_reader; /* through casts; the routine's count for the result */
    int readers;
    bool is_known; /* the compiler folds it to the constant `known` */
    double known;
    Price price;
    double pool_bytes; /* the part of its bytes that is in the literal pool */
    int constants;     /* how many it needs in registers */
    int shortage;      /* how many registers are missing */
} Usage;

typedef struct {
    const Routine *routine;
    const Prices *prices;
    Usage *usages;
    bool has_paid[ITEM_COUNT];
    bool reads_table[MAX_TABLES];
    RowLayout rows[MAX_TABLES]; /* of those that it reads */
    bool calls;                 /* a library routine */
    Usage *usage;               /* of the step that is being priced */
    bool in_loop;
    Price price;
} Pricing;

static inline const Step *step_at(const Pricing *pricing, StepId id)
{
    return &pricing->routine->steps[id];
}

static inline const Usage *usage_of(const Pricing *pricing, const Step *step, int operand)
{
    return &pricing->usages[pricing->usages[step->operands[operand]].value];
}

/* Whether a later step needs the operand too. */
static inline bool outlives(const Pricing *pricing, StepId id, int operand)
{
    const Usage *usage = usage_of(pricing, step_at(pricing, id), operand);
    return !usage->is_known && usage->last_reader > id;
}

static inline void charge(Pricing *pricing, Item item, double times)
{
    pricing->price.cycles += times * pricing->prices->items[item].cycles;
    pricing->price.bytes += times * pricing->prices->items[item].bytes;
}

/* For what is loaded once, before a loop, on a core with registers to spare. */
static inline void charge_invariant(Pricing *pricing, Item item)
{
    const double cycles = pricing->price.cycles;
    charge(pricing, item, 1);
    if (pricing->in_loop && pricing->prices->encoding != ENCODING_THUMB1) {
        pricing->price.cycles = cycles;
    }
}

/* The reader, or the end of its loop if the value comes from before that. */
StepId end_of_need(const Routine *routine, StepId value, StepId reader);

/* registers.c: the most registers that are needed at once. Fills in each step's shortage. */
int count_registers(Pricing *pricing);

/* path.c: the cycles of the slowest way through the steps' prices. */
double slowest_path(const Pricing *pricing);

/* pairs.c */
void charge_pair(Pricing *pricing, const Step *step);

/* steps.c */
void charge_step(Pricing *pricing, StepId id);

/* constants.c: for a constant that a step of this kind reads. STEP_CONSTANT asks for a register. */
void charge_constant(Pricing *pricing, double value, StepKind reader);
bool is_immediate(const Pricing *pricing, double value, StepKind reader);
void charge_operand(Pricing *pricing, const Step *step, int operand,
                    StepKind reader); /* if it is one */
void charge_operands(Pricing *pricing, const Step *step, StepKind reader);

/* arithmetic.c */
void charge_arithmetic(Pricing *pricing, StepId id); /* a sum, a difference or a product */
void charge_shift(Pricing *pricing, StepId id);
void charge_mask(Pricing *pricing, const Step *step);
void charge_long_multiply(Pricing *pricing, const Step *step);
void charge_multiply_loop(Pricing *pricing, const Step *step);
void charge_float_work(Pricing *pricing, Item item, Item routine);

#endif
