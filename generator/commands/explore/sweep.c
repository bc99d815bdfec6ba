#include "backend/cost.h"
#include "commands/explore/explore.h"
#include "commands/verify/verify.h"
#include "header/emit/emit.h"
#include "search/search.h"
#include "support/string_list.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Front *front;
    const Request *request;
    void (*searching)(const Request *request);
    Strings layouts; /* already measured */
} FrontSweep;

/* Takes the same steps as generate and verify, so that all three give the same figures. */
static bool measure(const Request *request, Design *design, CostReport *cost, Failure *failure)
{
    const HeaderPlan plan = {
        .count = 1, .requests = request, .designs = &design, .prefix = request->name};
    Emitted text = {0};
    HeaderReport report;
    bool ok = emit_header(&plan, &text, failure) &&
              verify_text("variant.h", text.header, &(VerifyOptions){.cost_only = true}, &report,
                          failure);
    if (ok) {
        *cost = report.functions->cost;
        ok = cost->worst_cycles != NOT_MEASURED ||
             FAIL(failure, STATUS_MISSED, "a variant could not be timed: %s",
                  report_ok(&report) ? "no reason given" : *report.functions->problems.items);
        report_clear(&report);
    }
    free(text.header);
    return ok;
}

static bool is_new(FrontSweep *sweep, const char *layout)
{
    for (size_t i = 0; i < sweep->layouts.count; i++) {
        if (strcmp(sweep->layouts.items[i], layout) == 0) {
            return false;
        }
    }
    strings_add(&sweep->layouts, layout);
    return true;
}

/* `needed` gets the least --max-flash that admits the design, or 0 where none was found. */
static bool try_variant(FrontSweep *sweep, Optimize optimize, int max_flash, int *needed,
                        Failure *failure)
{
    Request request = *sweep->request; /* borrows its numbers, which it only reads */
    request.optimize = optimize;
    request.max_flash = max_flash;
    if (sweep->searching) {
        sweep->searching(&request);
    }
    Design *design = design_search(&request, NULL, failure);
    *needed = design ? program_cost(&design->function, request.target).flash_ceiling : 0;
    if (!design) {
        return failure->status == STATUS_MISSED;
    }
    bool ok = true;
    if (is_new(sweep, design->layout)) {
        Variant *variant = &sweep->front->variants[sweep->front->count];
        *variant = (Variant){request.budget, optimize, max_flash, design->bound, {0}};
        ok = measure(&request, design, &variant->cost, failure);
        sweep->front->count += ok;
    }
    design_free(design);
    return ok;
}

/* The limits fall geometrically, from the last design found toward the smallest. */
static bool descend(FrontSweep *sweep, int largest, int smallest, int steps, Failure *failure)
{
    for (; steps > 0 && largest > smallest + 1; steps--) {
        double limit = largest * pow((double)smallest / largest, 1.0 / (steps + 1));
        int max_flash = (int)lesser(limit, largest - 1);
        if (!try_variant(sweep, OPTIMIZE_SPEED, max_flash, &largest, failure)) {
            return false;
        }
    }
    return true;
}

bool front_sweep(Front *front, const Request *request, int steps,
                 void (*searching)(const Request *request), Failure *failure)
{
    FrontSweep sweep = {.front = front, .request = request, .searching = searching};
    int limit = request->max_flash;
    int smallest = 0;
    int balanced = 0;
    int fastest = 0;
    bool ok = try_variant(&sweep, OPTIMIZE_SIZE, limit, &smallest, failure) && smallest > 0 &&
              try_variant(&sweep, OPTIMIZE_BALANCED, limit, &balanced, failure) &&
              try_variant(&sweep, OPTIMIZE_SPEED, limit, &fastest, failure) &&
              descend(&sweep, fastest, smallest, steps, failure);
    strings_free(&sweep.layouts);
    return ok;
}

static bool no_worse(const Variant *a, const Variant *b)
{
    return a->budget.absolute <= b->budget.absolute && a->budget.relative <= b->budget.relative &&
           a->cost.worst_cycles <= b->cost.worst_cycles && a->cost.flash <= b->cost.flash;
}

/* Of equals, the first stays. */
static bool is_beaten(const Front *front, size_t index)
{
    const Variant *variant = &front->variants[index];
    for (const Variant *other = front->variants; other < front->variants + front->count; other++) {
        if (no_worse(other, variant) && (other < variant || !no_worse(variant, other))) {
            return true;
        }
    }
    return false;
}

void front_prune(Front *front)
{
    bool beaten[MAX_VARIANTS];
    size_t count = front->count;
    for (size_t i = 0; i < count; i++) {
        beaten[i] = is_beaten(front, i);
    }
    front->count = 0;
    for (size_t i = 0; i < count; i++) {
        if (beaten[i]) {
            continue;
        }
        Variant variant = front->variants[i];
        size_t place = front->count++;
        for (; place > 0 && front->variants[place - 1].cost.flash > variant.cost.flash &&
               strcmp(front->variants[place - 1].budget.text, variant.budget.text) == 0;
             place--) {
            front->variants[place] = front->variants[place - 1];
        }
        front->variants[place] = variant;
    }
}

bool front_add_baselines(Front *front, const Request *request, Failure *failure)
{
    for (size_t i = 0; i < MAX_BASELINES && baseline_at(request, i); i++) {
        const Baseline *baseline = baseline_at(request, i);
        MeasuredBaseline *measured = &front->baselines[front->baseline_count];
        measured->name = baseline->name;
        if (!baseline_measure(baseline, request, &measured->figures, failure)) {
            failure_prefix(failure, "%s: ", baseline->name);
            return false;
        }
        front->baseline_count++;
    }
    return true;
}
