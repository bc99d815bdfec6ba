#include "commands/audit/wording.h"

#include "reference/saturation.h"
#include "request/choices.h"

/* An input is shown to about one part in so many of its range. A flat peak has no sharper place. */
enum { USUAL_PARTS = 400, PRECISE_PARTS = 1000000 };

static double rounded_input(const Axis *axis, double value, bool precise)
{
    if (value == axis->range.low || value == axis->range.high) {
        return value;
    }
    const bool decades = axis_spans_decades(axis);
    const double width =
        decades ? fmin(range_width(axis->range), 3 * value) : range_width(axis->range);
    const double counts = pow(10, ceil(log10((precise ? PRECISE_PARTS : USUAL_PARTS) / width)));
    return clamped(round(value * counts) / counts + 0.0, axis->range);
}

Phrase place_words(const Scope *scope, const Place *place, bool precise)
{
    Phrase phrase = {""};
    for (int index = 0; index < scope->axis_count; index++) {
        const Axis *axis = &scope->axes[index];
        const Term *term = &axis->input->term;
        const bool counted = scope->quantized && axis->scale.type != TYPE_FLOAT;
        phrase_add(&phrase, "%s%s %.9g %s", index > 0 ? ", " : "", term->name,
                   rounded_input(axis, place->at[axis->slot], precise || counted), term->unit);
    }
    return scope->axis_count > 0 ? phrase : ranges_words(scope);
}

Phrase ranges_words(const Scope *scope)
{
    Phrase phrase = {""};
    for (int row = 0; row < BUILT_IN_INPUT_COUNT; row++) {
        const Input *input = built_in_inputs[row];
        const Range range = scope_range(scope, input);
        if (scope_has(scope, input)) {
            phrase_add(&phrase, "%s%s %.7g", phrase.text[0] != '\0' ? ", " : "", input->term.name,
                       range.low);
            if (range.high != range.low) {
                phrase_add(&phrase, "..%.7g", range.high);
            }
            phrase_add(&phrase, " %s", input->term.unit);
        }
    }
    return phrase;
}

Phrase first_range_words(const Scope *scope)
{
    Phrase phrase = {""};
    const Axis *axis = &scope->axes[0];
    phrase_add(&phrase, "%.8g..%.8g %s", axis->range.low, axis->range.high, axis->input->term.unit);
    return phrase;
}

const char *reference_words(const Scope *scope)
{
    return quantity_has(scope->quantity, NEEDS_NO_SATURATION)
               ? "its definition"
               : reference_name(scope->physics.reference);
}

Phrase quantity_words(const Scope *scope)
{
    Phrase phrase = {""};
    phrase_add(&phrase, "%s", scope->quantity->term.name);
    if (scope->physics.over == SURFACE_AUTO) {
        phrase_add(&phrase, " over ice below 0.01 C, water above");
    } else if (quantity_has(scope->quantity, TAKES_OVER)) {
        phrase_add(&phrase, " over %s", surface_choices[scope->physics.over]);
    }
    if (quantity_has(scope->quantity, TAKES_BASIS)) {
        phrase_add(&phrase, ", %s basis", basis_choices[scope->physics.basis]);
    }
    if (scope->physics.enhancement != ENHANCEMENT_NONE) {
        phrase_add(&phrase, ", enhancement %s", enhancement_choices[scope->physics.enhancement]);
    }
    if (scope->physics.psychrometer[0] != '\0') {
        phrase_add(&phrase, ", psychrometer %s", scope->physics.psychrometer);
    }
    return phrase;
}

double error_shown(const Scope *scope, double error, ErrorSize size)
{
    return size == SIZE_ABSOLUTE
               ? unit_convert_difference_double(error, scope_base_unit(scope), scope->unit)
               : 100 * error;
}

const char *error_unit(const Scope *scope, ErrorSize size)
{
    return size == SIZE_ABSOLUTE ? scope->unit->name : "%";
}

/* Four decimals below 1, but never fewer than three digits. */
Phrase error_words(const Scope *scope, double error, ErrorSize size)
{
    Phrase phrase = {""};
    const double shown = error_shown(scope, error, size);
    const double magnitude = fabs(shown);
    if (!isfinite(shown)) {
        return isinf(shown) ? (Phrase){"unbounded"} : (Phrase){"none"};
    }
    if (magnitude < 1e-6 || magnitude >= 1e9) {
        phrase_add(&phrase, "%.3g", shown + 0.0);
    } else {
        const int decimals = (magnitude < 0.1 ? 2 : 3) - (int)floor(log10(magnitude));
        phrase_add(&phrase, "%.*f", decimals > 0 ? decimals : 0, shown);
    }
    const char *unit = error_unit(scope, size);
    phrase_add(&phrase, "%s%s", unit[0] != '\0' ? " " : "", unit);
    return phrase;
}

Phrase signed_error_words(const Scope *scope, double error, ErrorSize size)
{
    Phrase phrase = {""};
    phrase_add(&phrase, "%s%s", error > 0 && isfinite(error) ? "+" : "",
               error_words(scope, error, size).text);
    return phrase;
}

Phrase worst_words(const Findings *findings)
{
    const ErrorSize size = findings_usual_size(findings);
    return error_words(&findings->scope, findings_worst(findings, size), size);
}
