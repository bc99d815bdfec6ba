/* Checks chosen inputs on this machine. */
#include "commands/verify/verifier.h"

#include "commands/verify/probes.h"
#include "support/memory.h"

#include <stdlib.h>
#include <string.h>

enum {
    LIGHT_SAMPLE = 1 << 13, /* where every input is run too, or --quick has the proof */
    HARD_SAMPLE = 1 << 17,
    CLIMBS = 6,
    CLIMB_SAMPLE = 1 << 13
};

static void judge_neighbours(const Verifier *verifier, const Point pair[2], const Answer answers[2],
                             Tally *tally)
{
    int along = -1;
    for (int axis = 0; axis < verifier->domain.count; axis++) {
        if (pair[0].at[axis] != pair[1].at[axis]) {
            const Axis *changed = &verifier->domain.axes[axis];
            if (along >= 0 || axis_position(changed, pair[1].at[axis]) !=
                                  axis_position(changed, pair[0].at[axis]) + 1) {
                return;
            }
            along = axis;
        }
    }
    if (along >= 0) {
        judge_step(&verifier->promises, along, pair, answers[0].result, answers[1].result, tally);
    }
}

bool verifier_judge(const Verifier *verifier, Runner runner, const Points *points, Answer answers[],
                    Tally *tally, Failure *failure)
{
    const Domain *domain = &verifier->domain;
    Points nearest = {0};
    for (size_t index = 0; index < points->count; index++) {
        if (!domain_holds(domain, &points->items[index])) {
            points_add(&nearest, domain_nearest(domain, &points->items[index]));
        }
    }
    Answer *at_nearest = allocate(nearest.count + 1, sizeof *at_nearest);
    const bool ran =
        runner.run(runner.machine, points, answers, failure) &&
        (nearest.count == 0 || runner.run(runner.machine, &nearest, at_nearest, failure));
    for (size_t index = 0, outside = 0; ran && index < points->count; index++) {
        const Point *point = &points->items[index];
        if (!domain_holds(domain, point)) {
            judge_outside(&verifier->promises, point, answers[index], at_nearest[outside++], tally);
            continue;
        }
        const Truth truth = oracle_at(verifier->oracle, point->at);
        judge_inside(&verifier->promises, point, answers[index], &truth, tally);
        if (index + 1 < points->count && domain_holds(domain, point + 1)) {
            judge_neighbours(verifier, point, &answers[index], tally);
        }
    }
    free(at_nearest);
    points_free(&nearest);
    return ran;
}

static bool run_on_host(void *machine, const Points *points, Answer answers[], Failure *failure)
{
    return host_run(machine, points, answers, failure);
}

/* The user's flags may fuse operations; ours do not. */
static bool is_bit_exact(const Verifier *verifier)
{
    return !verifier->rounds_floats || !verifier->options->host_only ||
           (verifier->options->flags == NULL && verifier->options->compiler == NULL);
}

void verifier_compare_with_program(const Verifier *verifier, const Points *points,
                                   const Answer answers[], Tally *tally)
{
    double values[MAX_INSTRUCTIONS];
    for (size_t index = 0; index < points->count; index++) {
        const Point *point = &points->items[index];
        if (point_has_nan(point)) {
            continue;
        }
        const double result = program_run(&verifier->design->function, point->at, values);
        const double in_range = program_run(&verifier->design->in_range, point->at, values);
        if (answers[index].result != result) {
            tally_fault(tally, FAULT_NOT_PROGRAM, point, answers[index].result, result);
        }
        if (answers[index].in_range != in_range) {
            tally_fault(tally, FAULT_IN_RANGE, point, answers[index].in_range, in_range);
        }
    }
}

static bool compare_blocks(Verifier *verifier, const Points *points, const Answer answers[],
                           Failure *failure)
{
    Answer *blocks = allocate(points->count, sizeof *blocks);
    const bool ran = host_run_blocks(verifier->host, points, blocks, failure);
    for (size_t index = 0; ran && index < points->count; index++) {
        const Point *point = &points->items[index];
        if (blocks[index].in_range == 0) {
            tally_fault(&verifier->tally, FAULT_BLOCK_OVERRUN, point, blocks[index].result, 0);
            break;
        }
        if (is_bit_exact(verifier) && !same_number(blocks[index].result, answers[index].result)) {
            tally_fault(&verifier->tally, FAULT_BLOCK_DIFFERS, point, blocks[index].result,
                        answers[index].result);
        }
    }
    free(blocks);
    return ran;
}

/* Looks ever closer around the worst points so far, and around the proof's. */
static bool climb(const Verifier *verifier, Host *host, Tally *tally, Failure *failure)
{
    Random random = {5};
    bool ran = true;
    for (int round = 0; ran && round < CLIMBS; round++) {
        Points points = {0};
        for (int kind = 0; kind < ERROR_KINDS; kind++) {
            add_surroundings(&points, &verifier->domain, &tally->errors[kind].point, CLIMB_SAMPLE,
                             &random);
        }
        if (verifier->design != NULL) {
            Point centre;
            memcpy(centre.at, verifier->design->bound.worst_arguments, sizeof centre.at);
            add_surroundings(&points, &verifier->domain, &centre, CLIMB_SAMPLE, &random);
        }
        Answer *answers = allocate(points.count, sizeof *answers);
        ran =
            verifier_judge(verifier, (Runner){run_on_host, host}, &points, answers, tally, failure);
        free(answers);
        points_free(&points);
    }
    return ran;
}

/* Null where this machine cannot fuse a multiplication with an addition. */
static const char *fusing_flags(void)
{
#if defined(__x86_64__) || defined(__i386__)
    return __builtin_cpu_supports("fma") ? "-mfma -ffp-contract=fast" : NULL;
#else
    return "-ffp-contract=fast";
#endif
}

static bool judge_fused(Verifier *verifier, const Points *points, Answer answers[],
                        Failure *failure)
{
    const Subject subject = {.source = verifier->subject.source,
                             .include_folder = verifier->subject.include_folder,
                             .flags = fusing_flags()};
    if (subject.flags == NULL) {
        return true;
    }
    Host *fused = host_build(&subject, verifier->request, failure);
    Tally tally = {0};
    const bool ran =
        fused != NULL &&
        verifier_judge(verifier, (Runner){run_on_host, fused}, points, answers, &tally, failure) &&
        climb(verifier, fused, &tally, failure);
    host_free(fused);
    if (ran) {
        verifier_check_tally(verifier, &tally, "with fused multiply-adds, ");
        strings_format(&verifier->report->checks, "the same with fused multiply-adds");
    }
    return ran;
}

bool verifier_sample(Verifier *verifier, Failure *failure)
{
    const Domain *domain = &verifier->domain;
    const bool hard = domain->points > ENUMERABLE_POINTS || verifier->rounds_floats;
    const bool modelled = verifier->design != NULL && !verifier->edited && is_bit_exact(verifier);
    Random random = {4};
    Points points = {0};
    add_corners(&points, domain);
    points_add_some(&points, &verifier->boundaries, SIZE_MAX);
    add_extremes(&points, domain);
    add_short_sweeps(&points, domain);
    add_sample(&points, domain, hard ? HARD_SAMPLE : LIGHT_SAMPLE, &random);
    add_steps(&points, domain, hard ? HARD_SAMPLE : 0, &random);
    Answer *answers = allocate(points.count, sizeof *answers);
    bool ran = verifier_judge(verifier, (Runner){run_on_host, verifier->host}, &points, answers,
                              &verifier->tally, failure) &&
               (!verifier->request->block || compare_blocks(verifier, &points, answers, failure)) &&
               (!hard || climb(verifier, verifier->host, &verifier->tally, failure));
    if (ran && modelled) {
        verifier_compare_with_program(verifier, &points, answers, &verifier->tally);
    }
    if (ran) {
        strings_format(&verifier->report->checks,
                       "on this machine: %s inputs (corners, segment boundaries, numbers out of "
                       "range, a seeded sample)%s%s",
                       count_phrase((double)points.count).text,
                       modelled ? ", held equal to the recorded program" : "",
                       hard ? ", and a search around the worst" : "");
    }
    ran = ran && (!verifier->rounds_floats || judge_fused(verifier, &points, answers, failure));
    free(answers);
    points_free(&points);
    return ran;
}
