#include "commands/audit/audit.h"

#include "commands/audit/formula.h"
#include "commands/audit/presets.h"
#include "commands/audit/unit_hint.h"
#include "commands/audit/wording.h"
#include "reference/saturation.h"

#include <stdlib.h>
#include <string.h>

void audit_free(Audit *audit)
{
    if (audit == NULL) {
        return;
    }
    findings_clear(&audit->findings);
    findings_clear(&audit->against_iapws);
    findings_clear(&audit->claim.findings);
    findings_clear(&audit->refit_findings);
    comparison_clear(&audit->comparison);
    reading_check_clear(&audit->reading);
    subject_clear(&audit->subject);
    lookup_clear(&audit->table);
    strings_free(&audit->notes);
    options_clear(&audit->options);
    free(audit->hint);
    free(audit->definition);
    free(audit->name);
    free(audit);
}

static bool compare_with_iapws(Audit *audit, Failure *failure)
{
    Scope scope = audit->scope;
    scope.physics.reference = reference_find("iapws");
    return scope.physics.reference == audit->scope.physics.reference ||
           quantity_has(scope.quantity, NEEDS_NO_SATURATION) ||
           findings_gather(&audit->against_iapws, &audit->subject, &scope, failure);
}

/* The constants are judged as they are printed, like any other formula. */
static bool refit(Audit *audit, Failure *failure)
{
    Scope scope = audit->scope;
    scope.quantized = false;
    scope.result = (Scale){TYPE_FLOAT, 1, 0};
    if (!magnus_refit(&audit->refit, &scope, failure)) {
        return false;
    }
    char *text = magnus_text(&audit->refit);
    AuditSubject subject = {0};
    const bool judged = subject_of_formula(&subject, text, &scope, &audit->notes, failure) &&
                        findings_gather(&audit->refit_findings, &subject, &scope, failure);
    subject_clear(&subject);
    free(text);
    return judged;
}

static void note_ranges(Audit *audit)
{
    const Scope *scope = &audit->scope;
    for (int row = 0; audit->formula != NULL && row < BUILT_IN_INPUT_COUNT; row++) {
        const Input *input = built_in_inputs[row];
        if (formula_range_text(audit->formula, input) != NULL) {
            const Range own = formula_range(audit->formula, input);
            const Range asked = scope_range(scope, input);
            if (asked.low < own.low || asked.high > own.high) {
                strings_format(&audit->notes, "the %s goes beyond the formula's range, %s",
                               input->term.name, formula_range_text(audit->formula, input));
            }
        }
    }
    const bool of_saturation = quantity_has(scope->quantity, SATURATION_CURVE);
    char *extrapolation = !of_saturation
                              ? NULL
                              : extrapolation_text(&scope->physics, scope->physics.over,
                                                   scope_range(scope, &temperature_input),
                                                   scope_range(scope, &pressure_input));
    if (extrapolation != NULL) {
        strings_format(&audit->notes, "%s", extrapolation);
    }
    free(extrapolation);
    if (audit->findings.left_out > 0) {
        strings_format(&audit->notes,
                       "%zu points are left out: there the vapour pressure passes half the total, "
                       "or the humidity leaves 0..100 %%RH",
                       audit->findings.left_out);
    }
}

/* A function that is misread often fails its own assertions, so the hint goes with that failure. */
static bool gather(Audit *audit, Failure *failure)
{
    const bool gathered =
        findings_gather(&audit->findings, &audit->subject, &audit->scope, failure);
    const bool stopped = !gathered && failure->status == STATUS_MISSED &&
                         strstr(failure->message, " hangs on ") == NULL;
    if (audit->kind == SUBJECT_FUNCTION && (gathered || stopped)) {
        audit->reading = reading_check(&audit->subject, &audit->scope);
    }
    if (!gathered && audit->reading.hint != NULL) {
        const Failure cause = *failure;
        const bool ends_line = cause.message[strlen(cause.message) - 1] == '\n';
        failure_set(failure, cause.status, "%s%shint: %s", cause.message, ends_line ? "" : "\n",
                    audit->reading.hint);
    }
    return gathered;
}

bool audit_run(Audit *audit, ShowActivity progress, Failure *failure)
{
    Findings *findings = &audit->findings;
    const bool smooth = audit->kind == SUBJECT_TABLE;
    if ((options_switch(&audit->options, "refit") && !refit(audit, failure)) ||
        !gather(audit, failure) ||
        (!smooth && !findings_add_breaks(findings, &audit->subject, failure)) ||
        !compare_with_iapws(audit, failure) || !claim_judge(audit, failure)) {
        return false;
    }
    note_ranges(audit);
    audit->dew_point = dew_point_effect(findings);
    if (audit->reading.hint != NULL) {
        audit->hint = text_format("%s", audit->reading.hint);
    } else if (audit->formula == NULL) {
        audit->hint = unit_hint(findings);
    }
    if (audit->kind == SUBJECT_TABLE) {
        audit->entries = lookup_review(&audit->table, &audit->scope);
    }
    if (audit->entries.count < audit->table.count) {
        strings_format(&audit->notes,
                       "%zu of the %zu entries lie outside the range, or the reference's",
                       audit->table.count - audit->entries.count, audit->table.count);
    }
    return (options_value(&audit->options, "target") == NULL &&
            options_value(&audit->options, "output") == NULL) ||
           comparison_run(&audit->comparison, &audit->subject, findings, &audit->reading, progress,
                          failure);
}

static bool subject_passes(const Audit *audit, Failure *failure)
{
    const Findings *findings = &audit->findings;
    const Scope *scope = &audit->scope;
    if (findings->singularity_count > 0) {
        return FAIL(failure, STATUS_MISSED, "%s has no finite value at %s", audit->name,
                    place_words(scope, &findings->singularities[0].place, true).text);
    }
    const Sample *worst = &findings->worst[SIZE_BUDGET];
    const ErrorSize size =
        scope->budget.absolute == 0 && worst->truth != 0 ? SIZE_RELATIVE : SIZE_ABSOLUTE;
    return options_value(&audit->options, "max-error") == NULL ||
           findings_worst(findings, SIZE_BUDGET) <= 1 ||
           FAIL(failure, STATUS_MISSED, "%s misses --max-error %s: it is %s off at %s", audit->name,
                scope->budget.text,
                signed_error_words(scope, error_size(scope, worst, size), size).text,
                place_words(scope, &worst->place, false).text);
}

bool audit_passes(const Audit *audit, Failure *failure)
{
    const char *output = options_value(&audit->options, "output");
    if (output != NULL && !audit->comparison.written) {
        return FAIL(failure, STATUS_MISSED, "%s is not written: %s", output,
                    audit->comparison.refusal.message);
    }
    const bool passes = subject_passes(audit, failure);
    if (!passes && output != NULL) {
        failure_prefix(failure, "%s is written, and verified. The old ", output);
    }
    return passes;
}
