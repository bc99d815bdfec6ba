/* A reading as a sentence, and as the options that give it. */
#include "commands/audit/reading.h"

#include "header/record/tokens.h"

#include <stdlib.h>

typedef struct {
    const UserFunction *function;
    Phrase differences;
    Strings *options;
} Wording;

/* No format can say that a float is a fraction: a call must divide. */
static bool is_fraction(const Scaling *scaling)
{
    return scaling->unit != NULL && scaling->step > 1;
}

static void add_difference(Wording *wording, const char *what, const Scaling *scaling)
{
    Phrase *phrase = &wording->differences;
    phrase_add(phrase, "%sthe %s ", phrase->text[0] != '\0' ? ", " : "", what);
    if (is_fraction(scaling)) {
        phrase_add(phrase, "as a fraction");
    } else if (scaling->step == 1) {
        phrase_add(phrase, "in %s", scaling->unit->name);
    } else {
        phrase_add(phrase, "in steps of %.10g %s", scaling->step, scaling->unit->name);
    }
}

/* The declared type where it is a format's; otherwise one with room. */
static NumberType whole_type(const char *spelling, double magnitude)
{
    for (NumberType type = 0; spelling != NULL && type < TYPE_FLOAT; type++) {
        if (strcmp(spelling, number_types[type].c_name) == 0) {
            return type;
        }
    }
    return magnitude <= INT16_MAX ? TYPE_INT16 : TYPE_INT32;
}

static void add_format(Wording *wording, const char *option, const Format *given,
                       const Scaling *scaling, const char *spelling, double magnitude)
{
    strings_format(wording->options, "--%s", option);
    if (scaling->unit == NULL) {
        strings_add(wording->options, given->text);
    } else if (!type_is_whole(spelling, given->type)) {
        strings_format(wording->options, "float:%s", scaling->unit->name);
    } else {
        strings_format(wording->options, "%s:%.10g%s",
                       number_types[whole_type(spelling, magnitude)].name, scaling->step,
                       scaling->unit->name);
    }
}

/* A format that stays must be spelled out only for --call, whose numbers are otherwise floats. */
static bool needs_format(const Scaling *scaling, const Format *given, bool gets_call)
{
    if (is_fraction(scaling)) {
        return given->type != TYPE_FLOAT;
    }
    return scaling->unit != NULL || (gets_call && given->type != TYPE_FLOAT);
}

/* The audited call, with each variable replaced by the one that the reading puts there. */
static char *rearranged_call(const char *call, const Reading *reading, const Scope *scope)
{
    Text text = {0};
    Scanner scanner = {.next = call};
    for (Token token = scan_code(&scanner); token.kind != TOKEN_END; token = scan_code(&scanner)) {
        for (int place = 0; token.kind == TOKEN_NAME && place < scope->axis_count; place++) {
            const char *symbol = scope->axes[place].input->symbol;
            const int input = reading->order[place];
            if (strlen(symbol) == token.length && text_starts_with(token.text, symbol)) {
                text_add(&text, "%.*s%s%s", (int)(token.text - call), call,
                         scope->axes[input].input->symbol,
                         is_fraction(&reading->inputs[input]) ? " / 100" : "");
                call = token.text + token.length;
            }
        }
    }
    text_add(&text, "%s", call);
    return text_take(&text);
}

static void add_call(Wording *wording, const Reading *reading, const Scope *scope)
{
    const UserFunction *function = wording->function;
    char *call = rearranged_call(function->call, reading, scope);
    strings_add(wording->options, "--call");
    strings_format(wording->options, is_fraction(&reading->result) ? "100 * (%s)" : "%s", call);
    free(call);
    if (options_value(&function->options, "output") && !options_value(&function->options, "name")) {
        strings_add(wording->options, "--name");
        strings_format(wording->options, "psy_%s", scope->quantity->recipe);
    }
}

static void add_inputs(Wording *wording, const Reading *reading, const Scope *scope, bool gets_call)
{
    const UserFunction *function = wording->function;
    for (int index = 0; index < scope->axis_count; index++) {
        const Axis *axis = &scope->axes[index];
        const Scaling *scaling = &reading->inputs[index];
        const Format *given = &function->request.inputs[axis->slot].format;
        const Definition *definition = function->definition;
        const Range stored = {scale_stored(scaling->scale, axis->range.low),
                              scale_stored(scaling->scale, axis->range.high)};
        if (scaling->unit != NULL) {
            add_difference(wording, axis->input->term.name, scaling);
        }
        if (needs_format(scaling, given, gets_call) &&
            !request_is_sensed(&function->request, axis->input)) {
            /* One swap is its own inverse, so the order also gives each input's place. */
            add_format(wording, axis->input->format_option, given, scaling,
                       definition ? definition->parameters.items[reading->order[index]] : NULL,
                       range_magnitude(stored));
        }
    }
}

void reading_describe(ReadingCheck *check, const Reading *reading, const UserFunction *function,
                      const Scope *scope)
{
    Wording wording = {.function = function, .options = &check->options};
    bool gets_call = reading_is_swapped(reading) || is_fraction(&reading->result);
    for (int index = 0; index < scope->axis_count; index++) {
        gets_call |= is_fraction(&reading->inputs[index]);
    }
    phrase_add(&wording.differences, "%s", reading_is_swapped(reading) ? "swapped arguments" : "");
    if (gets_call) {
        add_call(&wording, reading, scope);
    }
    add_inputs(&wording, reading, scope, gets_call);
    if (reading->result.unit != NULL) {
        add_difference(&wording, "result", &reading->result);
    }
    if (needs_format(&reading->result, &function->request.result, gets_call)) {
        const bool is_small = !scope_has_true_zero(scope) && reading->result.step >= 0.01 &&
                              reading->result.scale.offset > -100;
        add_format(&wording, "result-format", &function->request.result, &reading->result,
                   function->definition ? function->definition->result.text : NULL,
                   is_small ? 0 : INFINITY);
    }
    Text hint = {0};
    const bool is_ambiguous = quantity_has(scope->quantity, ZERO_WHEN_DRY) &&
                              function->request.result.type != TYPE_FLOAT &&
                              reading->inputs[1].unit != NULL;
    text_add(&hint, "the results fit with %s%s. %s", wording.differences.text,
             is_ambiguous ? " (check the humidity's step, which trades off with the result's)" : "",
             gets_call && function->name != NULL ? "In place of --function, try" : "Try");
    for (size_t index = 0; index < check->options.count; index++) {
        text_add_word(&hint, check->options.items[index]);
    }
    check->hint = text_take(&hint);
}
