/* One end of one range is often what makes a request costly: a pole, or a logarithm near 0. */
#include "search/advice.h"

#include "request/amount.h"
#include "support/text.h"

#include <stdlib.h>

/* A cut takes a tenth of the range. A low end near 0 grows tenfold, once or twice. */
enum { CUT_PARTS = 10, LOW_CUTS = 2, CUTS_PER_INPUT = LOW_CUTS + 1 };

typedef struct {
    int input;
    int number; /* below CUTS_PER_INPUT; the last is at the high end */
} Cut;

/* The greatest power of ten that is at most `width`, which is above 0. */
static void round_step(mpq_t step, const mpq_t width)
{
    mpq_t ten;
    mpq_init(ten);
    mpq_set_ui(ten, 10, 1);
    for (mpq_set_ui(step, 1, 1); mpq_cmp(step, width) <= 0;) {
        mpq_mul(step, step, ten);
    }
    while (mpq_cmp(step, width) > 0) {
        mpq_div(step, step, ten);
    }
    mpq_clear(ten);
}

/* Moves `end` by `distance`, and on to a round number. */
static void move_end(mpq_t end, const mpq_t distance)
{
    mpq_t step;
    mpq_t width;
    mpq_inits(step, width, NULL);
    mpq_abs(width, distance);
    round_step(step, width);
    mpq_add(end, end, distance);
    mpq_div(end, end, step);
    (mpq_sgn(distance) > 0 ? mpz_cdiv_q : mpz_fdiv_q)(mpq_numref(end), mpq_numref(end),
                                                      mpq_denref(end));
    mpz_set_ui(mpq_denref(end), 1);
    mpq_mul(end, end, step);
    mpq_clears(step, width, NULL);
}

/* False where the input has no such cut. */
static bool cut_range(RequestInput *input, int number)
{
    mpq_t part;
    mpq_t tenfold;
    mpq_inits(part, tenfold, NULL);
    mpq_sub(part, input->high, input->low);
    mpz_mul_ui(mpq_denref(part), mpq_denref(part), CUT_PARTS);
    mpq_canonicalize(part);
    mpq_set_ui(tenfold, number == 0 ? 10 : 100, 1);
    mpq_mul(tenfold, tenfold, input->low);
    bool exists = true;
    if (number == LOW_CUTS) {
        mpq_neg(part, part);
        move_end(input->high, part);
    } else if (mpq_sgn(tenfold) > 0 && mpq_cmp(tenfold, part) <= 0) {
        mpq_set(input->low, tenfold);
    } else if (number == 0) {
        move_end(input->low, part);
    } else {
        exists = false;
    }
    mpq_clears(part, tenfold, NULL);
    const Range stored = format_stored(&input->format, input->low, input->high);
    input->stored = range_clamped(stored, input->stored);
    return exists && range_width(input->stored) > 0;
}

/* A copy of a request that owns the two ends of one range, and borrows its other numbers. */
typedef struct {
    Request request;
    RequestInput *input;
    Plans *plans; /* null where there is no such cut */
} Narrowed;

static void narrowed_init(Narrowed *narrowed, const Plans *plans, Cut cut)
{
    narrowed->request = *plans->request;
    RequestInput *input = narrowed->input = &narrowed->request.inputs[cut.input];
    mpq_inits(input->low, input->high, NULL);
    mpq_set(input->low, plans->request->inputs[cut.input].low);
    mpq_set(input->high, plans->request->inputs[cut.input].high);
    narrowed->plans = !input->fixed && cut_range(input, cut.number)
                          ? plans_new(&narrowed->request, plans->earlier, plans->earlier_count)
                          : NULL;
}

static void narrowed_clear(Narrowed *narrowed)
{
    if (narrowed->plans != NULL) {
        plans_free(narrowed->plans);
    }
    mpq_clears(narrowed->input->low, narrowed->input->high, NULL);
}

/* By a short search: how costly the smallest design is, on a log scale. */
static double glance_at(const Plans *plans, Cut cut, Work *work)
{
    Narrowed narrowed;
    narrowed_init(&narrowed, plans, cut);
    double energy = INFINITY;
    if (narrowed.plans != NULL) {
        work->spent += plans_work(narrowed.plans);
        Searcher *searcher = searcher_new(advice_task(narrowed.plans, work));
        const Aim aim = {.optimize = OPTIMIZE_SIZE, .max_flash = AMPLE_FLASH};
        searcher_run(searcher, STAGE_GLANCE, aim, INFINITY);
        energy = searcher_best_energy(searcher);
        searcher_free(searcher);
    }
    narrowed_clear(&narrowed);
    return energy;
}

static char *option_of(const Narrowed *narrowed)
{
    const char *name = narrowed->input->description->term.name;
    char *range = request_range_text(narrowed->input);
    char *option = narrowed->request.quantity->formula != NULL
                       ? text_format("--input %s=%s", name, range)
                       : text_format("--%s %s", name, range);
    free(range);
    return option;
}

static char *option_if_it_works(const Plans *plans, Cut cut, Work *work)
{
    Narrowed narrowed;
    narrowed_init(&narrowed, plans, cut);
    const Found found = narrowed.plans != NULL
                            ? search_smallest(advice_task(narrowed.plans, work)).found
                            : nothing_found();
    char *option = found.source != NULL && request_allows(plans->request, found.cost)
                       ? option_of(&narrowed)
                       : NULL;
    design_source_free(found.source);
    narrowed_clear(&narrowed);
    return option;
}

char *advise_range(const Plans *plans, Work *work)
{
    Cut best = {0};
    double least = INFINITY;
    for (int i = 0; i < plans->request->input_count * CUTS_PER_INPUT; i++) {
        const Cut cut = {i / CUTS_PER_INPUT, i % CUTS_PER_INPUT};
        const double energy =
            work->spent < WORK_BEFORE_ADVICE ? glance_at(plans, cut, work) : INFINITY;
        best = energy < least ? cut : best;
        least = lesser(least, energy);
    }
    if (isinf(least)) {
        return NULL;
    }
    /* The smaller cut of the same end may be enough. */
    const bool has_smaller = best.number > 0 && best.number < LOW_CUTS;
    char *option = has_smaller ? option_if_it_works(plans, (Cut){best.input, 0}, work) : NULL;
    return option != NULL ? option : option_if_it_works(plans, best, work);
}
