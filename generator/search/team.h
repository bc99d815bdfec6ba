/* The inside of a Searcher, for searcher.c, which anneals, and searcher_build.c, which proves. */
#ifndef SEARCH_TEAM_H
#define SEARCH_TEAM_H

#include "search/anneal.h"
#include "search/searcher.h"

/* The number is fixed, and not that of the cores, so that every machine gives the same bytes. */
enum { TEAM_SIZE = 2, MAX_TEAMS = 2 * VARIANT_COUNT };

/* The annealers of one plan in one arithmetic. They walk side by side, then follow the better. */
typedef struct {
    Annealer *annealers[TEAM_SIZE];
    Candidates candidates;
    double error_ratio; /* proved error over estimated error, as last seen */
    bool walks;         /* in the next round */
} Team;

struct Searcher {
    SearchTask task;
    long spent;
    int team_count;
    Team teams[MAX_TEAMS];
    bool has_found; /* in any run */
    bool lacked_monotony;
    /* Of the present run: */
    Aim aim;
    Found found;
    int failures;
};

typedef struct {
    int degrees[TEAM_SIZE]; /* of each annealer's fresh start; 0 goes on from the team's best */
    int sweeps;             /* about so many steps for each knob */
    double heat;            /* as anneal_heat takes it */
    double greatest_lag;    /* how far behind the best energy a team may be, and still take part */
} Round;

bool searcher_is_spent(const Searcher *searcher);
void team_aim(Team *team, Aim aim);

/* With the teams that are marked to walk. */
void walk_teams(Searcher *searcher, const Round *round);

/* With the teams that are within the round's lag. */
void walk_round(Searcher *searcher, const Round *round);

/* searcher_build.c. With `restarts`, it walks again where there is nothing to build. */
void build_candidates(Searcher *searcher, bool restarts);

#endif
