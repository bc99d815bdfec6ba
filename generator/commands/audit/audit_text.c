/* An audit for people to read. */
#include "commands/audit/audit.h"

#include "commands/audit/wording.h"
#include "support/text.h"

#include <stdlib.h>

static void add_subject(Text *text, const Audit *audit)
{
    const Scope *scope = &audit->scope;
    const Formula *formula = audit->formula;
    text_add(text, "%s: %s, against %s\n", audit->name, quantity_words(scope).text,
             reference_words(scope));
    if (audit->definition != NULL) {
        text_add(text, LABEL "%s%s%s\n", "formula", audit->definition,
                 scope->unit->name[0] != '\0' ? "  in " : "", scope->unit->name);
    }
    if (formula != NULL) {
        text_add(text, LABEL "%s\n", "source", formula->source);
    }
    if (formula != NULL && formula->fault != NULL) {
        text_add(text, LABEL "%s; the right form is %s\n", "fault", formula->fault,
                 formula->right_form);
    }
    if (audit->kind == SUBJECT_FUNCTION) {
        add_function_lines(text, audit);
    }
    text_add(text, LABEL "%s\n", "range", ranges_words(scope).text);
    text_add(text, LABEL "%s %zu %s\n\n", "method",
             audit->findings.sweep.exhaustive ? "all" : "a search, not a proof: a grid of",
             audit->findings.sweep.count,
             audit->findings.sweep.exhaustive ? "inputs were run"
                                              : "points, with its peaks refined");
}

static void add_singularities(Text *text, const Findings *findings)
{
    static const char *const labels[] = {"NaN", "infinite", "pole"};
    for (int index = 0; index < findings->singularity_count; index++) {
        const Singularity *found = &findings->singularities[index];
        text_add(text, LABEL "at %s", labels[found->kind],
                 place_words(&findings->scope, &found->place, true).text);
        if (found->count > 1) {
            text_add(text, ", and at %zu more points of the grid", found->count - 1);
        }
        text_add(text, "%s\n",
                 found->kind == SINGULARITY_INFINITE ? " (a pole, or an overflow)" : "");
    }
    if (findings->singularity_count > 0 && findings->compared > 0) {
        text_add(text, LABEL "unbounded; the figures below are for the finite values\n", "error");
    }
}

static void add_worst(Text *text, const char *label, const Findings *findings, ErrorSize size)
{
    const Scope *scope = &findings->scope;
    const Sample *worst = &findings->worst[size];
    text_add(text, LABEL "%s at %s\n", label,
             signed_error_words(scope, error_size(scope, worst, size), size).text,
             place_words(scope, &worst->place, false).text);
}

static void add_everyday(Text *text, const Findings *findings)
{
    const Scope *scope = &findings->scope;
    /* A range that reaches dry air has no relative error, but its everyday part has. */
    const bool is_dry = scope_has_true_zero(scope) && scope_has(scope, &humidity_input) &&
                        quantity_has(scope->quantity, ZERO_WHEN_DRY) &&
                        scope_range(scope, &humidity_input).high > 20;
    const ErrorSize size = is_dry ? SIZE_RELATIVE : findings_usual_size(findings);
    Scope part;
    Sample worst;
    if (findings_everyday(findings, size, &part, &worst)) {
        text_add(text, LABEL "%s at worst, over %s\n", "everyday air",
                 signed_error_words(scope, error_size(scope, &worst, size), size).text,
                 ranges_words(&part).text);
    }
}

static void add_average(Text *text, const char *label, const Findings *findings, bool is_bias)
{
    const Scope *scope = &findings->scope;
    const double *figures = is_bias ? findings->bias : findings->rms;
    Phrase (*words)(const Scope *, double, ErrorSize) = is_bias ? signed_error_words : error_words;
    text_add(text, LABEL "%s", label, words(scope, figures[SIZE_ABSOLUTE], SIZE_ABSOLUTE).text);
    if (findings_usual_size(findings) == SIZE_RELATIVE) {
        text_add(text, ", %s", words(scope, figures[SIZE_RELATIVE], SIZE_RELATIVE).text);
    }
    text_add(text, "\n");
}

static void add_step(Text *text, const Findings *findings, const Jump *step)
{
    const Scope *scope = &findings->scope;
    text_add(text, "%s", signed_error_words(scope, step->size, SIZE_ABSOLUTE).text);
    if (findings_usual_size(findings) == SIZE_RELATIVE) {
        text_add(text, " (%s)",
                 signed_error_words(scope, step->size / fabs(step->before), SIZE_RELATIVE).text);
    }
    text_add(text, " at %s", place_words(scope, &step->place, true).text);
    if (scope->axis_count > 1) {
        text_add(text, ", along the %s", step->input->term.name);
    }
    text_add(text, "%s\n", step->backward ? ", backward" : "");
}

/* A formula has a few seams. Code that rounds has steps all along, and the largest stands for all.
 */
static void add_steps(Text *text, const Findings *findings)
{
    const Jump *steps = findings->steps;
    const bool are_many = findings->step_count > (findings->scope.quantized ? 1 : 6);
    const Jump *largest = steps;
    for (const Jump *step = steps; step < steps + findings->step_count; step++) {
        largest = fabs(step->size) > fabs(largest->size) ? step : largest;
        if (!are_many) {
            text_add(text, LABEL, "step at seam");
            add_step(text, findings, step);
        }
    }
    if (are_many) {
        text_add(text, LABEL "%d were found; the largest is ", "steps", findings->step_count);
        add_step(text, findings, largest);
    }
}

static void add_errors(Text *text, const Audit *audit)
{
    const Findings *findings = &audit->findings;
    const DewPointEffect *dew_point = &audit->dew_point;
    add_everyday(text, findings);
    add_worst(text, "worst absolute", findings, SIZE_ABSOLUTE);
    if (findings_usual_size(findings) == SIZE_RELATIVE) {
        add_worst(text, "worst relative", findings, SIZE_RELATIVE);
    }
    add_average(text, "RMS", findings, false);
    add_average(text, "bias", findings, true);
    if (audit->against_iapws.compared > 0) {
        add_worst(text, "against iapws", &audit->against_iapws,
                  findings_usual_size(&audit->against_iapws));
    }
    if (dew_point->known) {
        text_add(text,
                 LABEL "%.3g C off from a vapour pressure (at %.1f C), %.3g C from t and rh\n",
                 audit->scope.physics.over == SURFACE_ICE ? "frost point" : "dew point",
                 dew_point->from_pressure, dew_point->at, dew_point->from_humidity);
    }
    add_steps(text, findings);
}

static void add_claim(Text *text, const Claim *claim)
{
    const Findings *findings = &claim->findings;
    const Scope *scope = &findings->scope;
    const ErrorSize size =
        scope->budget.absolute == 0 && findings->has_relative ? SIZE_RELATIVE : SIZE_ABSOLUTE;
    text_add(text, LABEL "%s %s: %s against %s over %s", "claim", claim->text,
             verdict_words[claim->verdict],
             error_words(scope, findings_worst(findings, size), size).text, reference_words(scope),
             ranges_words(scope).text);
    if (claim->verdict == VERDICT_FAILS) {
        text_add(text, "; met over %.1f %% of that",
                 floor(1000 * findings->share_within_budget) / 10);
    }
    text_add(text, "\n");
}

static void add_entries(Text *text, const Audit *audit)
{
    const EntryReview *review = &audit->entries;
    const Scope *scope = &audit->scope;
    const ErrorSize size = findings_usual_size(&audit->findings);
    const double worst = size == SIZE_RELATIVE ? review->worst_relative : review->worst_absolute;
    text_add(text, LABEL "%zu, at worst %s off; between them it is interpolated linearly\n",
             "entries", review->count, error_words(scope, worst, size).text);
    for (int index = 0; index < review->typo_count; index++) {
        const Typo *typo = &review->typos[index];
        text_add(text, LABEL "line %ld has %.10g at %s, where its neighbours suggest %.6g\n",
                 "mistyped entry", typo->line, typo->value,
                 place_words(scope, &typo->place, true).text, typo->expected);
    }
}

static void add_refit(Text *text, const Audit *audit)
{
    const Magnus *magnus = &audit->refit;
    char *formula = magnus_text(magnus);
    text_add(text, LABEL "%s  in Pa, at worst %s off\n", "refit", formula,
             worst_words(&audit->refit_findings).text);
    text_add(text, LABEL "as A*10^(m*t/(t + Tn)) in hPa: A = %.9g, m = %.9g, Tn = %.9g\n", "",
             magnus->a / 100, magnus->b / M_LN10, magnus->c);
    free(formula);
}

static void add_bands(Text *text, const Findings *findings, int axis)
{
    const Scope *scope = &findings->scope;
    const Term *term = &scope->axes[axis].input->term;
    const bool relative = findings_usual_size(findings) == SIZE_RELATIVE;
    text_add(text, "\n  %-22s%18s%s\n", term->name, "worst absolute",
             relative ? "    worst relative" : "");
    for (int index = 0; index < findings->band_count[axis]; index++) {
        const Band *band = &findings->bands[axis][index];
        if (isnan(band->worst[SIZE_ABSOLUTE])) {
            continue;
        }
        char *range = text_format("%.7g..%.7g %s", band->range.low, band->range.high, term->unit);
        text_add(text, "  %-22s%18s", range,
                 signed_error_words(scope, band->worst[SIZE_ABSOLUTE], SIZE_ABSOLUTE).text);
        if (relative) {
            text_add(text, "%18s",
                     signed_error_words(scope, band->worst[SIZE_RELATIVE], SIZE_RELATIVE).text);
        }
        text_add(text, "\n");
        free(range);
    }
}

char *audit_text(const Audit *audit)
{
    Text text = {0};
    const Findings *findings = &audit->findings;
    add_subject(&text, audit);
    if (audit->hint != NULL) {
        text_add(&text, LABEL "%s\n", "hint", audit->hint);
    }
    add_singularities(&text, findings);
    if (findings->compared > 0) {
        add_errors(&text, audit);
    }
    if (audit->kind == SUBJECT_TABLE) {
        add_entries(&text, audit);
    }
    if (audit->claim.text != NULL) {
        add_claim(&text, &audit->claim);
    }
    if (options_value(&audit->options, "max-error") != NULL) {
        text_add(&text, LABEL "%s is %s\n", "budget", audit->scope.budget.text,
                 findings_worst(findings, SIZE_BUDGET) <= 1 ? "met" : "missed");
    }
    if (audit->refit_findings.compared > 0) {
        add_refit(&text, audit);
    }
    for (size_t index = 0; index < audit->notes.count; index++) {
        text_add(&text, LABEL "%s\n", "note", audit->notes.items[index]);
    }
    add_comparison_lines(&text, audit);
    const bool has_bands = findings->compared > 0 && audit->reading.hint == NULL;
    for (int axis = 0; has_bands && axis < audit->scope.axis_count; axis++) {
        add_bands(&text, findings, axis);
    }
    return text_take(&text);
}
