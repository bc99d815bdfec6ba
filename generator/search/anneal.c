#include "search/anneal.h"

#include "search/refusals.h"
#include "support/bits.h"
#include "support/memory.h"

#include <stdlib.h>

/* Energies are logarithms of costs, so a difference of 0.01 is about 1 %. */
static const double unsound_energy = 1e9;

/* The figure that is not optimised counts a little, and so does the error: they break ties. */
static const double minor_weight = 0.02;
static const double error_weight = 0.01;
static const double error_floor = 0.25; /* below this share of the budget, less error is no gain */

/* Passing a limit costs this at once, so that a layout just over it loses to one just under. */
static const double least_penalty = 0.02;

/* A walk's penalty for passing a limit grows tenfold from the first. Its best gets the second. */
static const double first_strictness = 0.3;
static const double final_strictness = 8;

/* The heat falls with the square of the steps left, down to this share of it. */
static const double last_heat = 0.02;
static const double fresh_heat = 0.4;
static const double adopted_heat = 0.01; /* cool, or the walk would leave the shared tables */

/* A later proof may lower the error ratio by about this much, and bring such a layout in. */
static const double greatest_candidate_error = 1.4;

/* Hardly any step lowers the energy by more than this, other than by keeping a limit. */
static const double greatest_gain = 0.12;

/* A step that raises the error by more than this is never taken. */
static const double greatest_error_growth = 1.5;

/* Nor is one that adds more than this share to the flash, unless for speed or to keep a limit. */
static const double greatest_flash_growth = 0.4;
static const double far_over_budget = 1.2;

/* A table may always grow by the first, since other code may shrink. A start gets the second. */
enum { LEAST_ROOM = 32, START_ROOM = 1024 };

/* A walk with slow steps takes fewer of them. Those who ask for speed get half as many again. */
static const double most_work_of_sweep = 36000;

/* The natural logarithm to three digits, with the same bits on every machine. */
static double rough_log(double value)
{
    const double ratio = (mantissa_of(value) - 1) / (mantissa_of(value) + 1);
    return (bit_length(value) - 1) * M_LN2 + ratio * (2 + 0.7149 * ratio * ratio);
}

static double excess(double ratio)
{
    return ratio > 1 ? rough_log(ratio) + least_penalty : 0;
}

/* It grows with the square too, or a walk would give up all accuracy for a constant of no cost. */
static double error_excess(double ratio)
{
    const double linear = excess(ratio);
    return linear + linear * linear;
}

static double cost_excess(Aim aim, Cost cost)
{
    return excess((double)cost.flash_ceiling / aim.max_flash) +
           (aim.max_cycles == 0 ? 0 : excess((double)cost.cycles_ceiling / aim.max_cycles));
}

/* What is aimed at, a little of everything else, and `strictness` times each limit's excess. */
static double energy_of(const Annealer *annealer, const Verdict *verdict, double strictness)
{
    if (!verdict->is_sound) {
        return unsound_energy;
    }
    const Aim aim = annealer->aim;
    const double speed_share = aim.optimize == OPTIMIZE_SPEED  ? 1 - minor_weight
                               : aim.optimize == OPTIMIZE_SIZE ? minor_weight
                                                               : 0.5;
    const double over =
        error_excess(verdict->error * annealer->error_ratio) + cost_excess(aim, verdict->cost);
    return speed_share * rough_log(verdict->cost.cycles + 1) +
           (1 - speed_share) * rough_log(counted_flash(verdict) + 1) +
           error_weight * rough_log(verdict->error + error_floor) + strictness * over;
}

/* Drafting and pricing take most of the time, so they are left out where a step cannot be taken. */
static EstimateLimits limits_of_step(const Annealer *annealer, const Verdict *from, double allowed,
                                     double strictness)
{
    const Aim aim = annealer->aim;
    if (!from->is_sound) {
        return (EstimateLimits){INFINITY, START_ROOM};
    }
    const double log_growth = (allowed + greatest_gain) / strictness + cost_excess(aim, from->cost);
    const double growth = lesser(1 + log_growth + log_growth * log_growth, greatest_error_growth);
    const double error = from->error * annealer->error_ratio;
    const double within_limit = aim.max_flash * growth - from->cost.flash;
    const bool is_slow = aim.max_cycles != 0 && from->cost.cycles_ceiling > aim.max_cycles;
    const double worthwhile = aim.optimize == OPTIMIZE_SPEED ? aim.max_flash
                              : error > far_over_budget || is_slow
                                  ? greater(from->cost.flash, START_ROOM)
                                  : from->cost.flash * greatest_flash_growth;
    return (EstimateLimits){growth * greater(error, 1) / annealer->error_ratio,
                            (int)greater(lesser(within_limit, worthwhile), 0) + LEAST_ROOM};
}

static void offer_best(Annealer *annealer, const Layout *layout, const Verdict *verdict)
{
    const double energy = energy_of(annealer, verdict, final_strictness);
    if (energy < annealer->best_energy) {
        annealer->best_energy = energy;
        annealer->best_verdict = *verdict;
        layout_copy(&annealer->best, layout, annealer->evaluator->plan);
    }
}

static Verdict visit(Annealer *annealer, Layout *layout, EstimateLimits limits)
{
    const Verdict verdict = evaluator_estimate(annealer->evaluator, layout, limits);
    offer_best(annealer, layout, &verdict);
    if (verdict.is_sound && aim_allows(annealer->aim, verdict.cost) &&
        verdict.error * annealer->error_ratio <= greatest_candidate_error) {
        candidates_offer(&annealer->found,
                         (Candidate){aim_score(annealer->aim, &verdict), verdict.error, layout});
    }
    return verdict;
}

static Verdict visit_start(Annealer *annealer, Layout *layout)
{
    const int room = annealer->best_verdict.cost.flash + 2 * START_ROOM;
    const Verdict verdict = visit(annealer, layout, (EstimateLimits){INFINITY, room});
    evaluator_set_base(annealer->evaluator);
    return verdict;
}

/* With one kernel, steps are so quick that a walk takes more of them, and skips none. */
enum { KNOBS_OF_ONE_KERNEL = 15 };

/* Steps are slower in a large plan, so their number grows less than its knobs do. */
static int steps_of_sweep(int knob_count)
{
    enum { LEAST_STEPS = 24, MANY_STEPS = 48 };
    if (knob_count <= KNOBS_OF_ONE_KERNEL) {
        return MANY_STEPS;
    }
    return (int)clamped(knob_count, (Range){LEAST_STEPS, MANY_STEPS + knob_count / 4.0});
}

/* Limits are soft at first, so that the walk can pass through layouts that break them. */
static void walk(Annealer *annealer, Layout *current, int sweeps, double heat)
{
    const Plan *plan = annealer->evaluator->plan;
    const KnobSet *last_read = annealer->evaluator->lowered.knobs_read;
    Layout *next = duplicate(current, 1, sizeof *current);
    Verdict verdict = visit_start(annealer, current);
    KnobSet read[MAX_NODES];
    memcpy(read, last_read, sizeof read);
    annealer->knob_count = count_searched_knobs(plan, read);
    Refusals *refusals = allocate(1, sizeof *refusals);
    const int steps = sweeps * steps_of_sweep(annealer->knob_count);
    const long first_work = annealer->evaluator->work;
    const double most_work =
        sweeps * most_work_of_sweep * (annealer->aim.optimize == OPTIMIZE_SPEED ? 1.5 : 1);
    for (int step = 0;; step++) {
        const double work = (double)(annealer->evaluator->work - first_work);
        const double left = 1 - greater((double)step / steps, work / most_work);
        if (left <= 0) {
            break;
        }
        const double strictness = first_strictness / (0.1 + 0.9 * left);
        layout_copy(next, current, plan);
        layout_move(next, plan, read, &annealer->random);
        if (!refusals_let_through(refusals, plan, current, next, &annealer->random) &&
            annealer->knob_count > KNOBS_OF_ONE_KERNEL) {
            continue;
        }
        const double allowed = -heat * (last_heat + left * left) *
                               rough_log(random_fraction(&annealer->random) + 0x1p-53);
        const Verdict proposed =
            visit(annealer, next, limits_of_step(annealer, &verdict, allowed, strictness));
        const bool is_taken = energy_of(annealer, &proposed, strictness) <=
                              energy_of(annealer, &verdict, strictness) + allowed;
        refusals_note(refusals, is_taken            ? MOVE_TAKEN
                                : proposed.is_sound ? MOVE_TOO_COSTLY
                                                    : MOVE_UNSOUND);
        if (is_taken) {
            verdict = proposed;
            evaluator_set_base(annealer->evaluator);
            layout_copy(current, next, plan);
            memcpy(read, last_read, sizeof read);
        }
    }
    free(refusals);
    free(next);
}

void anneal_afresh(Annealer *annealer, int degree, int sweeps)
{
    Evaluator *evaluator = annealer->evaluator;
    Layout *layout = duplicate(&annealer->best, 1, sizeof *layout);
    bool is_sound = false;
    /* Spare bits make the start accurate. They are taken away until every value fits 32 bits. */
    for (int spare = 3; spare >= -12 && !is_sound; spare -= 2) {
        layout_start(layout, evaluator, spare, degree);
        is_sound = visit_start(annealer, layout).is_sound;
    }
    for (size_t i = 0; i < evaluator->earlier_count && degree == 1; i++) {
        Layout *adopted = duplicate(layout, 1, sizeof *layout);
        layout_adopt(adopted, evaluator->plan, evaluator->earlier[i]->source);
        if (visit_start(annealer, adopted).shared_flash > 0) {
            walk(annealer, adopted, sweeps, adopted_heat);
        }
        free(adopted);
    }
    walk(annealer, layout, sweeps, anneal_heat(annealer, fresh_heat));
    free(layout);
}

void anneal_further(Annealer *annealer, int sweeps, double heat)
{
    Layout *layout = duplicate(&annealer->best, 1, sizeof *layout);
    walk(annealer, layout, sweeps, heat);
    free(layout);
}

double annealer_lenient_energy(const Annealer *annealer, double strictness)
{
    return energy_of(annealer, &annealer->best_verdict, strictness);
}

void annealer_remember(Annealer *annealer)
{
    Remembered *slot = &annealer->remembered[annealer->remembered_count++ % MAX_REMEMBERED];
    *slot = (Remembered){annealer->best, annealer->best_verdict};
}

void annealer_aim(Annealer *annealer, Aim aim, double error_ratio)
{
    annealer->aim = aim;
    annealer->error_ratio = error_ratio;
    annealer->best_energy = energy_of(annealer, &annealer->best_verdict, final_strictness);
    for (int i = 0; i < annealer->remembered_count && i < MAX_REMEMBERED; i++) {
        const Remembered *old = &annealer->remembered[i];
        offer_best(annealer, &old->layout, &old->verdict);
    }
}

void annealer_follow(Annealer *annealer, const Annealer *other)
{
    offer_best(annealer, &other->best, &other->best_verdict);
}

Annealer *annealer_new(Evaluator *evaluator, int variant, bool in_floats, uint64_t seed)
{
    Annealer *annealer = allocate(1, sizeof *annealer);
    annealer->evaluator = evaluator;
    annealer->random.state = seed;
    annealer->best.variant = variant;
    annealer->best.in_floats = in_floats;
    annealer->knob_count = 8;
    layout_start(&annealer->best, evaluator, 0, 1);
    return annealer;
}

void annealer_free(Annealer *annealer)
{
    candidates_empty(&annealer->found);
    evaluator_free(annealer->evaluator);
    free(annealer);
}
