#include "search/team.h"

#include "support/memory.h"
#include "support/parallel.h"
#include "support/text.h"

#include <stdlib.h>

/*
 * These rounds trade the search's time against the quality of its answer, and were tuned on the
 * benchmark. No bound depends on them. A short walk is enough to tell a good start from a bad one,
 * and the opening round only drops the hopeless teams.
 */
static const Round opening_round = {{1, 2}, 8, 0.4, INFINITY};
static const Round first_rounds[] = {{{1, 2}, 60, 0.4, INFINITY},
                                     {{3, 5}, 50, 0.4, 0.4},
                                     {{0, 0}, 100, 0.3, 0.15},
                                     {{0, 0}, 60, 0.2, 0.05},
                                     {{0, 0}, 0, 0, 0}};
static const Round upward_rounds[] = {
    {{1, 2}, 60, 0.4, INFINITY}, {{0, 0}, 100, 0.3, 0.1}, {{1, 0}, 70, 0.3, 0}, {{0, 0}, 0, 0, 0}};
static const Round between_rounds[] = {
    {{0, 1}, 60, 0.4, INFINITY}, {{2, 2}, 30, 0.4, 0}, {{0, 0}, 60, 0.25, 0.05}, {{0, 0}, 0, 0, 0}};

/* Estimates are a little high as a rule, since they come before the tuning of the tables. */
static const double first_error_ratio = 0.95;

/* No walk makes up for twice the cost, which is what soft floats have beside integers. */
static const double hopeless_lag = 0.7;

/* No long walk brings a layout within the limits that is this far over after the short ones. */
static const double hopeless_flash_ratio = 1.3;

bool keep_better(Found *kept, Found offered)
{
    const bool is_better = offered.source != NULL && offered.score < kept->score;
    design_source_free(is_better ? kept->source : offered.source);
    *kept = is_better ? offered : *kept;
    return is_better;
}

static bool has_float_format(const Request *request)
{
    return request->result.type == TYPE_FLOAT || request_has_float_argument(request);
}

static void add_team(Searcher *searcher, int plan, bool in_floats)
{
    const SearchTask *task = &searcher->task;
    const Plans *plans = task->plans;
    Team *team = &searcher->teams[searcher->team_count++];
    team->error_ratio = first_error_ratio;
    for (int i = 0; i < TEAM_SIZE; i++) {
        Evaluator *evaluator = evaluator_new(plans->surveys[plan], plans->earlier,
                                             plans->earlier_count, task->criteria);
        team->annealers[i] = annealer_new(evaluator, plans->variants[plan], in_floats,
                                          (uint64_t)task->attempt * TEAM_SIZE + (uint64_t)i);
    }
}

Searcher *searcher_new(SearchTask task)
{
    const Plans *plans = task.plans;
    Searcher *searcher = allocate(1, sizeof *searcher);
    searcher->task = task;
    for (int i = 0; i < plans->count; i++) {
        const Survey *survey = plans->surveys[i];
        if (survey_is_hopeless(survey) ||
            (task.only_plan != NULL && survey->plan != task.only_plan)) {
            continue;
        }
        if (!survey->can_be_monotone) {
            searcher->lacked_monotony = true;
            continue;
        }
        add_team(searcher, i, false);
        if (has_float_format(plans->request) && !survey->must_be_monotone &&
            plans->variants[i] != VARIANT_TABULATED) {
            add_team(searcher, i, true);
        }
    }
    return searcher;
}

void searcher_free(Searcher *searcher)
{
    for (Team *team = searcher->teams; team < searcher->teams + searcher->team_count; team++) {
        candidates_empty(&team->candidates);
        for (int i = 0; i < TEAM_SIZE; i++) {
            annealer_free(team->annealers[i]);
        }
    }
    free(searcher);
}

bool searcher_is_spent(const Searcher *searcher)
{
    return searcher->spent > searcher->task.most_work / 3 * (searcher->has_found ? 2 : 3);
}

/* Adds up the work of the annealers, and tells of the progress. */
static void count_work(Searcher *searcher)
{
    long spent = 0;
    long layouts = 0;
    for (Team *team = searcher->teams; team < searcher->teams + searcher->team_count; team++) {
        for (int i = 0; i < TEAM_SIZE; i++) {
            spent += team->annealers[i]->evaluator->work;
            layouts += team->annealers[i]->evaluator->estimate_count;
        }
    }
    Work *work = searcher->task.work;
    work->spent += spent - searcher->spent;
    searcher->spent = spent;
    if (work->progress != NULL) {
        Phrase sentence = {""};
        phrase_add(&sentence, "searching for %.24s: %ld layouts tried",
                   searcher->task.plans->request->name, layouts);
        if (searcher->found.source != NULL) {
            phrase_add(&sentence, "; %d cycles, %d bytes", searcher->found.cost.cycles,
                       searcher->found.cost.flash);
        }
        work->progress(sentence.text);
    }
}

/* Null where there is no team. */
static const Annealer *leader_of(const Searcher *searcher)
{
    const Annealer *leader = NULL;
    for (int i = 0; i < searcher->team_count; i++) {
        const Annealer *annealer = searcher->teams[i].annealers[0];
        leader = leader == NULL || annealer->best_energy < leader->best_energy ? annealer : leader;
    }
    return leader;
}

double searcher_best_energy(const Searcher *searcher)
{
    return searcher->team_count > 0 ? leader_of(searcher)->best_energy : INFINITY;
}

static void choose_walking_teams(Searcher *searcher, double greatest_lag)
{
    const double least = searcher_best_energy(searcher);
    double within_reach = INFINITY;
    for (Team *team = searcher->teams; team < searcher->teams + searcher->team_count; team++) {
        within_reach = lesser(within_reach, annealer_lenient_energy(team->annealers[0], 1));
    }
    for (Team *team = searcher->teams; team < searcher->teams + searcher->team_count; team++) {
        const Annealer *annealer = team->annealers[0];
        const bool is_hopeless = annealer->best_verdict.is_sound &&
                                 annealer_lenient_energy(annealer, 0) > within_reach + hopeless_lag;
        team->walks = annealer->best_energy <= least + greatest_lag && !is_hopeless;
    }
}

void team_aim(Team *team, Aim aim)
{
    for (int i = 0; i < TEAM_SIZE; i++) {
        annealer_aim(team->annealers[i], aim, team->error_ratio);
    }
}

/* Pools what its annealers have found, in a fixed order. */
static void team_meet(Team *team)
{
    for (int i = 0; i < TEAM_SIZE; i++) {
        Candidates *found = &team->annealers[i]->found;
        for (int k = 0; k < found->count; k++) {
            candidates_offer(&team->candidates, found->items[k]);
        }
        candidates_empty(found);
        annealer_follow(team->annealers[0], team->annealers[i]);
    }
    for (int i = 1; i < TEAM_SIZE; i++) {
        annealer_follow(team->annealers[i], team->annealers[0]);
    }
}

typedef struct {
    const Round *round;
    Team *teams[MAX_TEAMS];
} Walks;

static bool walk_one(void *context, size_t index, size_t worker, Failure *failure)
{
    (void)worker;
    (void)failure;
    const Walks *walks = context;
    const Round *round = walks->round;
    Annealer *annealer = walks->teams[index / TEAM_SIZE]->annealers[index % TEAM_SIZE];
    const int degree = round->degrees[index % TEAM_SIZE];
    if (degree > 0) {
        anneal_afresh(annealer, degree, round->sweeps);
    } else {
        anneal_further(annealer, round->sweeps, anneal_heat(annealer, round->heat));
    }
    return true;
}

void walk_teams(Searcher *searcher, const Round *round)
{
    Walks walks = {.round = round};
    size_t count = 0;
    for (Team *team = searcher->teams; team < searcher->teams + searcher->team_count; team++) {
        if (team->walks) {
            walks.teams[count++] = team;
        }
    }
    parallel_run(count * TEAM_SIZE, walk_one, &walks, NULL);
    for (size_t i = 0; i < count; i++) {
        team_meet(walks.teams[i]);
    }
    count_work(searcher);
}

void walk_round(Searcher *searcher, const Round *round)
{
    choose_walking_teams(searcher, round->greatest_lag);
    walk_teams(searcher, round);
}

static bool is_far_too_large(const Searcher *searcher)
{
    const Verdict *best = &leader_of(searcher)->best_verdict;
    return best->is_sound &&
           best->cost.flash_ceiling > hopeless_flash_ratio * searcher->aim.max_flash;
}

static const Round *rounds_of(const Searcher *searcher, SearchStage stage)
{
    return !searcher->has_found     ? first_rounds
           : stage == STAGE_BETWEEN ? between_rounds
                                    : upward_rounds;
}

Found searcher_run(Searcher *searcher, SearchStage stage, Aim aim, double to_beat)
{
    searcher->aim = aim;
    searcher->found = (Found){.score = to_beat};
    searcher->failures = 0;
    if (searcher->team_count == 0 || searcher_is_spent(searcher)) {
        return nothing_found();
    }
    for (Team *team = searcher->teams; team < searcher->teams + searcher->team_count; team++) {
        candidates_empty(&team->candidates);
        for (int i = 0; i < TEAM_SIZE; i++) {
            annealer_remember(team->annealers[i]);
        }
        /* A ratio that was seen for other layouts holds only in part. */
        team->error_ratio = sqrt(team->error_ratio * first_error_ratio);
        team_aim(team, aim);
    }
    if (!searcher->has_found) {
        walk_round(searcher, &opening_round);
    }
    for (const Round *round = rounds_of(searcher, stage); round->sweeps > 0; round++) {
        walk_round(searcher, round);
        if (stage == STAGE_GLANCE || is_far_too_large(searcher)) {
            return nothing_found();
        }
    }
    build_candidates(searcher, stage == STAGE_ONLY);
    return searcher->found.source != NULL ? searcher->found : nothing_found();
}

Shortfall searcher_shortfall(const Searcher *searcher)
{
    Shortfall shortfall = {INFINITY, searcher->lacked_monotony};
    for (int i = 0; i < searcher->team_count; i++) {
        const Team *team = &searcher->teams[i];
        const Verdict *best = &team->annealers[0]->best_verdict;
        if (best->is_sound) {
            shortfall.least_error = lesser(shortfall.least_error, best->error * team->error_ratio);
        }
    }
    return shortfall;
}
