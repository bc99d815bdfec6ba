#include "commands/audit/ranking.h"

#include "commands/audit/presets.h"
#include "commands/audit/wording.h"
#include "support/memory.h"

#include <stdlib.h>

/* Where a group's formulas have ranges of their own, they share this one for the first input. */
static const struct {
    const char *quantity;
    Surface over;
    Range range;
} common_ranges[] = {
    {"saturation-pressure", SURFACE_WATER, {0.01, 50}},
    {"saturation-pressure", SURFACE_ICE, {-40, 0}},
    {"saturation-temperature", SURFACE_WATER, {612, 12300}},
    {"saturation-temperature", SURFACE_ICE, {13, 610}},
    {"dew-point", SURFACE_WATER, {0, 50}},
};

const Findings *entry_findings(const RankingEntry *entry)
{
    return entry->common.sweep.count > 0 ? &entry->common : &entry->audit->findings;
}

Phrase entry_error_words(const RankingEntry *entry)
{
    return entry->ranked         ? worst_words(entry_findings(entry))
           : entry->is_reference ? (Phrase){"the reference"}
                                 : (Phrase){""};
}

bool entry_has_own_range(const RankingEntry *entry)
{
    return !entry->ranked || entry->common.sweep.count > 0;
}

static bool judge_on_common_range(RankingEntry *entry, Failure *failure)
{
    const Audit *audit = entry->audit;
    entry->ranked = true;
    for (size_t index = 0; index < COUNT_OF(common_ranges); index++) {
        if (quantity_named(common_ranges[index].quantity) == audit->scope.quantity &&
            common_ranges[index].over == audit->scope.physics.over) {
            Scope scope = audit->scope;
            const Range own = scope_range(&scope, scope.inputs[0]);
            scope.axes[0].range = common_ranges[index].range;
            entry->ranked =
                own.low < scope.axes[0].range.high && own.high > scope.axes[0].range.low;
            return !entry->ranked ||
                   (findings_gather(&entry->common, &audit->subject, &scope, failure) &&
                    (entry->common.left_out == 0 ||
                     FAIL(failure, STATUS_BAD_INPUT,
                          "the ranking needs a --reference that holds over %s, such as iapws",
                          ranges_words(&scope).text)));
        }
    }
    return true;
}

static RankingGroup *group_of(Ranking *ranking, const Formula *formula)
{
    for (size_t number = 0; number < ranking->count; number++) {
        RankingGroup *group = &ranking->groups[number];
        const Formula *first = group->entries[0].audit->formula;
        if (first->quantity == formula->quantity && first->over == formula->over &&
            first->basis == formula->basis) {
            return group;
        }
    }
    ranking->groups = reallocate(ranking->groups, ranking->count + 1, sizeof(RankingGroup));
    ranking->groups[ranking->count] = (RankingGroup){0};
    return &ranking->groups[ranking->count++];
}

static bool ranks_before(const RankingEntry *a, const RankingEntry *b)
{
    if (!a->ranked || !b->ranked) {
        return a->ranked && !b->ranked;
    }
    const Findings *findings = entry_findings(a);
    const ErrorSize size = findings_usual_size(findings);
    return findings_worst(findings, size) < findings_worst(entry_findings(b), size);
}

static bool enter(Ranking *ranking, const Formula *formula, const Options *options,
                  Failure *failure)
{
    RankingEntry entry = {.audit = audit_open_formula(formula, options, failure)};
    Audit *audit = entry.audit;
    if (audit == NULL) {
        strings_format(&ranking->left_out, "%s is left out: %s", formula->name, failure->message);
        return true;
    }
    /* Formulas are compared in one unit, whatever their own. */
    audit->scope.unit = scope_base_unit(&audit->scope);
    const bool judged =
        findings_gather(&audit->findings, &audit->subject, &audit->scope, failure) &&
        claim_judge(audit, failure) && judge_on_common_range(&entry, failure);
    entry.is_reference =
        judged && entry.ranked && findings_worst(entry_findings(&entry), SIZE_ABSOLUTE) == 0;
    entry.ranked = entry.ranked && !entry.is_reference;
    RankingGroup *group = group_of(ranking, formula);
    group->entries = reallocate(group->entries, group->count + 1, sizeof(RankingEntry));
    size_t place = group->count++;
    for (; judged && place > 0 && ranks_before(&entry, &group->entries[place - 1]); place--) {
        group->entries[place] = group->entries[place - 1];
    }
    group->entries[place] = entry;
    return judged;
}

bool ranking_run(Ranking *ranking, const Catalogue *catalogue, const Options *options,
                 ShowProgress progress, Failure *failure)
{
    const char *typed = options_value(options, "quantity");
    const Quantity *only = NULL;
    if (typed != NULL && !quantity_parse(typed, quantity_count, &only, failure)) {
        return options_blame(options, "quantity", failure);
    }
    Options shared = {0};
    set_default(&shared, "reference", options_value(options, "reference"));
    set_default(&shared, "reference", "iapws");
    Physics physics;
    bool ran = physics_from_options(&physics, &shared, failure);
    for (size_t index = 0; ran && index < catalogue->count; index++) {
        const Formula *formula = &catalogue->formulas[index];
        progress("auditing the catalogue", (double)index / (double)catalogue->count);
        ran = (typed != NULL && formula->quantity != only) ||
              enter(ranking, formula, &shared, failure);
        if (!ran) {
            failure_prefix(failure, "%s: ", formula->name);
        }
    }
    options_clear(&shared);
    if (!ran || ranking->count > 0) {
        return ran;
    }
    return ranking->left_out.count > 0
               ? FAIL(failure, STATUS_BAD_INPUT, "this --reference can judge no formula: %s",
                      ranking->left_out.items[0])
               : FAIL(failure, STATUS_BAD_INPUT,
                      "the catalogue has no formula for %s: `list formulas` names those it has",
                      typed);
}

void ranking_clear(Ranking *ranking)
{
    for (size_t number = 0; number < ranking->count; number++) {
        RankingGroup *group = &ranking->groups[number];
        for (size_t index = 0; index < group->count; index++) {
            findings_clear(&group->entries[index].common);
            audit_free(group->entries[index].audit);
        }
        free(group->entries);
    }
    free(ranking->groups);
    strings_free(&ranking->left_out);
    *ranking = (Ranking){0};
}
