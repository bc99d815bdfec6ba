#include "search/advice.h"

#include "support/text.h"

#include <stdlib.h>

/*
 * The first budget tried is a little above the best estimate. Each next one is much wider until one
 * works, and then halfway, on a log scale, between one that works and one that does not.
 */
enum { MOST_BUDGETS = 7 };
static const double first_widening = 1.1;
static const double next_widening = 2.5;
static const double near_enough = 1.25;

/* To two digits. */
static double rounded_up(double value)
{
    double unit = 1e-15;
    while (value > 100 * unit) {
        unit *= 10;
    }
    return ceil(value / unit) * unit;
}

static char *budget_text(const Request *request, double factor)
{
    const Budget *budget = &request->budget;
    Text text = {0};
    if (budget->relative > 0) {
        text_add(&text, "%.3g%%%s", 100 * rounded_up(budget->relative * factor),
                 budget->absolute > 0 ? "+" : "");
    }
    if (budget->absolute > 0) {
        text_add(&text, "%.3g%s", rounded_up(budget->absolute * factor),
                 request->result.base->name);
    }
    return text_take(&text);
}

/* The least --max-flash that works with so many times the budget, or 0 for none. */
static int flash_with_budget(const Plans *plans, double factor, Work *work)
{
    Request looser = *plans->request; /* borrows its numbers, which it only reads */
    char *text = budget_text(&looser, factor);
    Failure ignored;
    const bool is_read =
        budget_parse(&looser.budget, text, looser.result.base, looser.result.unit, &ignored);
    free(text);
    if (!is_read) {
        return 0;
    }
    Plans *looser_plans = plans_new(&looser, plans->earlier, plans->earlier_count);
    work->spent += plans_work(looser_plans);
    const Found found = search_smallest(advice_task(looser_plans, work)).found;
    design_source_free(found.source);
    plans_free(looser_plans);
    return found.cost.flash_ceiling;
}

static void advise_budget(const Plans *plans, double least_error, Work *work, Failure *failure)
{
    const Request *request = plans->request;
    double fails = 1;
    double works = INFINITY;
    int flash = 0;
    double factor =
        isfinite(least_error) ? greater(least_error, 1) * first_widening : next_widening;
    for (int attempt = 0; attempt < MOST_BUDGETS && works > near_enough * fails &&
                          (attempt == 0 || work->spent < WORK_BEFORE_ADVICE);
         attempt++) {
        const int needed = flash_with_budget(plans, factor, work);
        *(needed > 0 ? &works : &fails) = factor;
        flash = needed > 0 ? needed : flash;
        factor = flash > 0 ? sqrt(works * fails) : factor * next_widening;
    }
    if (flash == 0) {
        failure_set(failure, STATUS_MISSED,
                    "no design was found within %s with these formats and ranges; narrow "
                    "the ranges, allow much more error, or try more --max-flash",
                    request->budget.text);
        return;
    }
    char *text = budget_text(request, works);
    flash = flash > request->max_flash ? flash : request->max_flash;
    failure_set(failure, STATUS_MISSED,
                "no design was found within %s, which 32-bit arithmetic or a jump in the "
                "reference may rule out; --max-error %s works with --max-flash %d",
                request->budget.text, text, flash);
    failure->advised_flash = flash;
    free(text);
}

static void advise_flash(const Request *request, Cost cost, Failure *failure)
{
    const bool is_slow = request->max_cycles != 0 && cost.cycles_ceiling > request->max_cycles;
    failure_set(failure, STATUS_MISSED,
                "nothing within %s fits in %d bytes on %s; --max-flash %d works%s",
                request->budget.text, request->max_flash, request->target->name, cost.flash_ceiling,
                is_slow ? ", without --max-cycles" : "");
    failure->advised_flash = cost.flash_ceiling;
}

static void add_range_advice(const Plans *plans, Work *work, Failure *failure)
{
    char *option = advise_range(plans, work);
    if (option != NULL) {
        const Failure before = *failure;
        failure_set(failure, before.status, "%s; or keep the rest, and narrow one range: %s",
                    before.message, option);
        failure->advised_flash = before.advised_flash;
        free(option);
    }
}

void advise(const Plans *plans, const SearchResult *result, Work *work, Failure *failure)
{
    const Request *request = plans->request;
    const Cost nearest = result->nearest;
    if (nearest.flash > 0 && nearest.flash_ceiling <= request->max_flash) {
        failure_set(failure, STATUS_MISSED,
                    "nothing within %s and %d bytes runs in %d cycles on %s; --max-cycles %d "
                    "works, and more flash or error may buy speed",
                    request->budget.text, request->max_flash, request->max_cycles,
                    request->target->name, nearest.cycles_ceiling);
        return;
    }
    if (nearest.flash == 0 && result->shortfall.lacked_monotony && request->monotone) {
        failure_set(failure, STATUS_MISSED,
                    "no design of %s within %s can be proved monotone; drop --monotone, or fix "
                    "an input to one value",
                    request->quantity->term.name, request->budget.text);
        return;
    }
    if (nearest.flash > 0) {
        advise_flash(request, nearest, failure);
    } else {
        advise_budget(plans, result->shortfall.least_error, work, failure);
    }
    add_range_advice(plans, work, failure);
}
