/* Builds and proves the cheapest candidates, and corrects the estimate by what the proofs show. */
#include "search/team.h"

#include "support/parallel.h"

#include <stdlib.h>

/* Tuned on the benchmark, like the rounds. A batch builds TEAM_SIZE candidates side by side. */
enum {
    MOST_BATCHES = 24,         /* a build takes as long as hundreds of steps */
    BATCHES_AFTER_SUCCESS = 5, /* the first design that is proved is seldom the cheapest */
    MOST_RESTARTS = 3
};

/* After a proof has corrected the estimate. It is cool, so that it stays near the best. */
static const Round retuning = {{0, 0}, 30, 0.12, 0};
/* With nothing to build. It is hot, since it must get far. */
static const Round restart = {{0, 0}, 100, 1.2, 1.5};
static const Round restart_of_leader = {{0, 0}, 100, 1.2, 0};

/* A smaller change of the error ratio would not move the best layout. */
static const double telling_change = 0.015;

/* Tuning a table can win back about so much of an estimated error. */
static const double greatest_near_miss = 1.2;

typedef struct {
    Team *team;
    Candidate candidate;
    bool is_near_miss;
    long most_work;
    DesignSource *source;
    Verdict verdict;
} Build;

/* A design that only just passes takes seconds to prove, here and in every `verify`. */
static long patience(const Searcher *searcher)
{
    enum { TO_IMPROVE = 1 << 20, TO_FIND = 1 << 21, AFTER_FAILURES = 1 << 23, MANY_FAILURES = 4 };
    if (searcher->found.source != NULL) {
        return TO_IMPROVE;
    }
    return searcher->has_found || searcher->failures < MANY_FAILURES ? TO_FIND : AFTER_FAILURES;
}

/*
 * Among the candidates that would beat `score`, and whose corrected error is at most `limit`: the
 * cheapest or, with a limit above 1, the one that is least over the budget.
 */
static bool take_candidate(Searcher *searcher, double limit, double score, Build *build)
{
    Team *chosen = NULL;
    int index = 0;
    double least = INFINITY;
    for (Team *team = searcher->teams; team < searcher->teams + searcher->team_count; team++) {
        for (int k = 0; k < team->candidates.count; k++) {
            const Candidate *candidate = &team->candidates.items[k];
            const double error = candidate->error * team->error_ratio;
            const double rank = limit > 1 ? error : candidate->score;
            if (error <= limit && candidate->score < score && rank < least) {
                least = rank;
                chosen = team;
                index = k;
            }
        }
    }
    if (chosen != NULL) {
        *build = (Build){.team = chosen,
                         .candidate = candidates_take(&chosen->candidates, index),
                         .is_near_miss = limit > 1,
                         .most_work = patience(searcher)};
    }
    return chosen != NULL;
}

/*
 * The cheapest candidate, and cheaper ones that seem a little over budget: tuning gains more on
 * some layouts than on others. After a failure, the next cheapest ones are the better guess.
 */
static size_t take_batch(Searcher *searcher, Build builds[TEAM_SIZE])
{
    const bool is_failing = searcher->failures > 0 && searcher->found.source == NULL;
    double score = searcher->found.score;
    size_t count = 0;
    while (count < (is_failing ? TEAM_SIZE : 1) &&
           take_candidate(searcher, 1, searcher->found.score, &builds[count])) {
        score = lesser(score, builds[count++].candidate.score);
    }
    while (count < TEAM_SIZE &&
           take_candidate(searcher, greatest_near_miss, score, &builds[count])) {
        count++;
    }
    return count;
}

static bool build_one(void *context, size_t index, size_t worker, Failure *failure)
{
    (void)worker;
    (void)failure;
    Build *build = (Build *)context + index;
    build->verdict = evaluator_build(build->team->annealers[index]->evaluator,
                                     build->candidate.layout, build->most_work, &build->source);
    free(build->candidate.layout);
    return true;
}

/*
 * A proof stops early, so its bound is above the error that a full proof would give. That is a few
 * percent above a single input that is over budget; otherwise it lies between the two figures.
 */
static double likely_error(const Verdict *verdict)
{
    const double above_one_input = 1.05;
    const double most_tightening = 0.85;
    const double at_a_point = verdict->error * (1 - verdict->loose_share);
    return at_a_point > 1
               ? lesser(verdict->error, above_one_input * at_a_point)
               : greater((verdict->error + at_a_point) / 2, most_tightening * verdict->error);
}

static bool is_proved(const Verdict *verdict)
{
    return verdict->is_sound && verdict->error <= 1;
}

/*
 * One layout may have a fault of its own, so a first failure raises the ratio only so far. Each
 * raises it by at least a further percent or two, so that the search cannot stall.
 */
static double next_error_ratio(Searcher *searcher, const Build *build)
{
    const double ratio = build->team->error_ratio;
    const double seen = likely_error(&build->verdict) / build->candidate.error;
    if (build->is_near_miss) { /* those that are proved are the lucky ones, and count for half */
        return is_proved(&build->verdict) ? sqrt(ratio * greater(seen, 0.5)) : ratio;
    }
    if (is_proved(&build->verdict)) {
        return greater(seen, 0.5);
    }
    searcher->failures++;
    const double caution = 1 + 0.01 * searcher->failures * (searcher->found.source == NULL ? 2 : 1);
    return clamped(seen, (Range){ratio * caution, ratio * lesser(1 + 6 * (caution - 1), 2)});
}

static void judge(Searcher *searcher, const Build *build)
{
    const Verdict *verdict = &build->verdict;
    searcher->lacked_monotony |= !verdict->is_sound && verdict->error > 0 && verdict->error <= 1;
    if (is_proved(verdict) && aim_allows(searcher->aim, verdict->cost)) {
        const Found found = {build->source, verdict->cost, aim_score(searcher->aim, verdict)};
        searcher->has_found |= keep_better(&searcher->found, found);
    } else {
        design_source_free(build->source);
    }
    build->team->error_ratio = next_error_ratio(searcher, build);
}

static void retune(Searcher *searcher)
{
    for (Team *team = searcher->teams; team < searcher->teams + searcher->team_count; team++) {
        team->walks =
            fabs(team->error_ratio / team->annealers[0]->error_ratio - 1) > telling_change;
        if (team->walks) {
            team_aim(team, searcher->aim);
        }
    }
    walk_teams(searcher, &retuning);
}

/* Without `restarts`, only where the builds have failed: a limit may just be too tight. */
static int restarts_allowed(const Searcher *searcher, bool restarts)
{
    if (searcher->found.source != NULL || shortfall_is_hopeless(searcher_shortfall(searcher))) {
        return 0;
    }
    return restarts ? MOST_RESTARTS : searcher->failures > 0;
}

void build_candidates(Searcher *searcher, bool restarts)
{
    int spare_batches = BATCHES_AFTER_SUCCESS;
    int restart_count = 0;
    for (int batch = 0; batch < MOST_BATCHES && spare_batches > 0; batch++) {
        Build builds[TEAM_SIZE];
        const size_t count = take_batch(searcher, builds);
        if (count > 0) {
            spare_batches -= searcher->found.source != NULL || (!restarts && builds->is_near_miss);
            parallel_run(count, build_one, builds, NULL);
            for (size_t i = 0; i < count; i++) {
                judge(searcher, &builds[i]);
            }
            retune(searcher);
        } else if (restart_count++ < restarts_allowed(searcher, restarts)) {
            walk_round(searcher, restarts ? &restart : &restart_of_leader);
        } else {
            return;
        }
        if (searcher_is_spent(searcher)) {
            return;
        }
    }
}
