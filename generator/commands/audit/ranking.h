/* The whole catalogue, ranked by worst error within each quantity. */
#ifndef COMMANDS_AUDIT_RANKING_H
#define COMMANDS_AUDIT_RANKING_H

#include "commands/audit/audit.h"
#include "support/progress.h"

typedef struct {
    Audit *audit;      /* over the formula's own range, with its findings and its claim */
    bool ranked;       /* its own range overlaps the group's, and it is not the reference */
    bool is_reference; /* over the group's range it is the same equation */
    Findings common; /* over the group's range; empty where that is its own, or it is not ranked */
} RankingEntry;

/* The formulas of one quantity and surface: the ranked ones first, from the best. */
typedef struct {
    size_t count;
    RankingEntry *entries;
} RankingGroup;

/* Starts as {0}. */
typedef struct {
    size_t count;
    RankingGroup *groups;
    Strings left_out; /* the formulas that the reference cannot judge, and why */
} Ranking;

/*
 * Reads --quantity and --reference. The catalogue must outlive the ranking, which the caller clears
 * whatever the outcome.
 */
bool ranking_run(Ranking *ranking, const Catalogue *catalogue, const Options *options,
                 ShowProgress progress, Failure *failure);
void ranking_clear(Ranking *ranking);

/* Its worst error over the group's range, or why there is none to show. */
Phrase entry_error_words(const RankingEntry *entry);

/* The findings that it is ranked by. */
const Findings *entry_findings(const RankingEntry *entry);

/* Its own range is not the group's. */
bool entry_has_own_range(const RankingEntry *entry);

/* Tables in Markdown. The caller frees the text. */
char *ranking_text(const Ranking *ranking);
json_t *ranking_json(const Ranking *ranking);

/* One HTML page that needs no other file. The caller frees it. Null on failure. */
char *ranking_page(const Ranking *ranking, Failure *failure);

#endif
