#include "model/prove/branch.h"

#include "model/plan/choice.h"
#include "support/memory.h"

#include <stdlib.h>

/* At each checkpoint the work has doubled. It gives up if this many more would not reach 1. */
static const double rounds_ahead = 4;
static const long first_checkpoint = 1L << 20;

/* It stops this near the value at a single point: a tighter bound would not change a design. */
static const double tight_enough = 1.004;

typedef struct {
    Box box;
    double metric;
    int to_split; /* an argument, or -1 to try each */
} Entry;

typedef struct {
    Prover *prover;
    BoundQuery query;
    Entry *heap; /* the greatest metric first */
    size_t count;
    size_t capacity;
} Branching;

static double metric_of(const Branching *branching, Box *box)
{
    Prover *prover = branching->prover;
    const Budget *budget = &prover->lowered->plan->request->budget;
    const Enclosure result = enclose_box(prover, box);
    const double error = range_magnitude(result.error) * ROUND_UP;
    const double size =
        range_least_magnitude(range_subtract(result.ideal, range_point(budget->origin)));
    const NodeId border = branching->query.border;
    switch (branching->query.metric) {
    case METRIC_BUDGET_USED: {
        const double used = error / (budget->absolute + budget->relative * size);
        return isnan(used) || isnan(prover->violation) ? INFINITY
                                                       : greater(used, prover->violation);
    }
    case METRIC_ABSOLUTE:
        return error;
    case METRIC_RELATIVE:
        return size > 0 ? error / size : INFINITY; /* the size may be -0 */
    case METRIC_OVERSHOOT_LOW:
        return prover->overshoots[border].low / prover->lowered->plan->nodes[border].reach;
    default:
        return prover->overshoots[border].high / prover->lowered->plan->nodes[border].reach;
    }
}

/* What holds for a box holds for its parts. */
static Entry entry_of(const Branching *branching, Box box, double known)
{
    const double metric = metric_of(branching, &box);
    return (Entry){box, metric < known ? metric : known, argument_to_split(branching->prover)};
}

static void push(Branching *branching, Entry entry)
{
    if (branching->count == branching->capacity) {
        branching->capacity = 2 * branching->capacity + 256;
        branching->heap = reallocate(branching->heap, branching->capacity, sizeof entry);
    }
    size_t place = branching->count++;
    for (; place > 0 && branching->heap[(place - 1) / 2].metric < entry.metric;
         place = (place - 1) / 2) {
        branching->heap[place] = branching->heap[(place - 1) / 2];
    }
    branching->heap[place] = entry;
}

static void pop(Branching *branching)
{
    Entry *heap = branching->heap;
    const Entry last = heap[--branching->count];
    size_t place = 0;
    for (size_t child = 1; child < branching->count; child = 2 * place + 1) {
        child += child + 1 < branching->count && heap[child + 1].metric > heap[child].metric;
        if (heap[child].metric <= last.metric) {
            break;
        }
        heap[place] = heap[child];
        place = child;
    }
    heap[place] = last;
}

/* The first stored number of the upper part: a jump of the quantity, or else the middle. */
static double cut_of(const Plan *plan, int argument, Range stored)
{
    for (NodeId id = 0; id <= plan->result; id++) {
        const Condition *condition = &plan->nodes[id].condition;
        double others = -condition->weights[argument];
        for (int i = 0; i < plan->argument_count; i++) {
            others += condition->weights[i];
        }
        if (condition->weights[argument] != 0 && others == 0 && condition->threshold > stored.low &&
            condition->threshold <= stored.high) {
            return condition->threshold;
        }
    }
    return stored_middle(plan, argument, stored);
}

/* Splits along the argument that helps most. False where the box is a single point. */
static bool split_greatest(Branching *branching)
{
    const Plan *plan = branching->prover->lowered->plan;
    const Entry whole = branching->heap[0];
    const double width_weight = 0.25; /* under the most that one part can gain */
    const double least_kept = 0.5;    /* so a gain in both parts beats a large gain in one */
    Entry best[2];
    double best_merit = -INFINITY;
    for (int i = 0; i < plan->argument_count; i++) {
        const Range stored = whole.box.stored[i];
        if (range_width(stored) == 0 || (whole.to_split >= 0 && i != whole.to_split)) {
            continue;
        }
        Box low = whole.box;
        Box high = whole.box;
        split_stored(plan, i, cut_of(plan, i, stored), &low.stored[i], &high.stored[i]);
        const Entry parts[] = {entry_of(branching, low, whole.metric),
                               entry_of(branching, high, whole.metric)};
        /* Where no split helps at once, the widest is the likeliest to help later. */
        double merit =
            range_width(stored) / range_width(plan->arguments[i].input->stored) * width_weight;
        for (int part = 0; part < 2; part++) {
            const double kept =
                parts[part].metric == whole.metric ? 1 : parts[part].metric / whole.metric;
            merit += whole.metric > 0 ? 1 - greater(kept, least_kept) : 0;
        }
        if (merit > best_merit) {
            best_merit = merit;
            best[0] = parts[0];
            best[1] = parts[1];
        }
    }
    if (best_merit == -INFINITY) {
        return false;
    }
    pop(branching);
    push(branching, best[0]);
    push(branching, best[1]);
    return true;
}

static Box middle_of(const Plan *plan, Box box)
{
    for (int i = 0; i < plan->argument_count; i++) {
        const double middle = range_middle(box.stored[i]);
        box.stored[i] =
            range_point(argument_is_float(plan, i) ? (double)(float)middle : floor(middle));
    }
    return box;
}

BoundResult greatest_over_domain(Prover *prover, BoundQuery query)
{
    const Plan *plan = prover->lowered->plan;
    Branching branching = {.prover = prover, .query = query};
    Box domain = {.brackets = {everywhere, everywhere}};
    for (int i = 0; i < plan->argument_count; i++) {
        domain.stored[i] = plan->arguments[i].input->stored;
    }
    prover->work = 0;
    push(&branching, entry_of(&branching, domain, INFINITY));

    double at_a_point = 0;
    double at_checkpoint = INFINITY;
    long checkpoint = first_checkpoint;
    long deciding_work = 0;
    do {
        const double bound = branching.heap[0].metric;
        Box point = middle_of(plan, branching.heap[0].box);
        at_a_point = greater(at_a_point, metric_of(&branching, &point));
        bool is_undecided = query.metric == METRIC_BUDGET_USED && bound > 1 && at_a_point <= 1;
        if (is_undecided && prover->work > checkpoint) {
            is_undecided = checkpoint < prover->most_work &&
                           !(rounds_ahead * (at_checkpoint - bound) < bound - 1);
            at_checkpoint = bound;
            checkpoint *= 2;
        }
        deciding_work = is_undecided ? prover->work : deciding_work;
        const bool is_spent =
            prover->work > query.work + deciding_work * (query.adds_deciding_work ? 2 : 1);
        if (!is_undecided && (bound <= at_a_point * tight_enough || is_spent)) {
            break;
        }
    } while (split_greatest(&branching));

    BoundResult result = {.bound = branching.heap[0].metric, .at_a_point = at_a_point};
    const Box point = middle_of(plan, branching.heap[0].box);
    for (int i = 0; i < plan->argument_count; i++) {
        result.arguments[i] = point.stored[i].low;
    }
    prover->all_work += prover->work;
    free(branching.heap);
    return result;
}
