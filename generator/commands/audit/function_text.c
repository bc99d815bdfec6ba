/* The lines of a report that only a compiled function has. */
#include "commands/audit/audit.h"

#include "commands/audit/wording.h"
#include "support/upward.h"

#define ROW LABEL "%-26s%s\n"

static void add_format(Text *text, const Audit *audit, const char *name, const char *option,
                       const Format *format, bool is_sensed)
{
    const Options *options = &audit->options;
    const bool is_given = is_sensed || options_value(options, option) != NULL;
    text_add(text, "%s %s%s", name, format->text,
             is_given || options_switch(options, "float") ? "" : " (assumed)");
}

void add_function_lines(Text *text, const Audit *audit)
{
    const Target *target = audit->comparison.target;
    const Request *request = function_request(&audit->subject);
    text_add(text, LABEL "%s%s, as %s\n" LABEL, "run on",
             target != NULL ? target->name : "this machine", target != NULL ? ", in QEMU" : "",
             function_language(&audit->subject), "formats");
    for (int index = 0; index < audit->scope.axis_count; index++) {
        const RequestInput *argument = &request->inputs[audit->scope.axes[index].slot];
        const Input *input = argument->description;
        add_format(text, audit, input->term.name, input->format_option, &argument->format,
                   request_is_sensed(request, input));
        text_add(text, ", ");
    }
    add_format(text, audit, "result", "result-format", &request->result, false);
    text_add(text, "\n");
}

/* `after` is empty where there is no header. */
static void add_row(Text *text, const char *label, const char *before, const char *after)
{
    if (after[0] != '\0') {
        text_add(text, ROW, label, before, after);
    } else {
        text_add(text, LABEL "%s\n", label, before);
    }
}

static void add_error_row(Text *text, const Audit *audit)
{
    const CostComparison *comparison = &audit->comparison;
    const ErrorSize size = isfinite(comparison->bound.max_relative)
                               ? findings_usual_size(&audit->findings)
                               : SIZE_ABSOLUTE;
    const Scope *scope = &audit->scope;
    const double before = findings_worst(&audit->findings, size);
    const double bound =
        size == SIZE_RELATIVE ? comparison->bound.max_relative : comparison->bound.max_absolute;
    Phrase after = {""};
    phrase_add(&after, "at most %s %s (%s)", upward(error_shown(scope, bound, size), 0).text,
               error_unit(scope, size),
               comparison->bound.method == METHOD_PROVED ? "proved" : "every input was run");
    add_row(text, "error", error_words(scope, before, size).text, after.text);
}

static void add_cost_rows(Text *text, const CostComparison *comparison)
{
    const CostReport *costs[] = {&comparison->function, &comparison->header};
    Phrase cycles[] = {{""}, {""}};
    Phrase flash[] = {{""}, {""}};
    Phrase memory[] = {{""}, {""}};
    for (int side = 0; side < (comparison->command != NULL ? 2 : 1); side++) {
        phrase_add(&cycles[side], "%d, mean %.0f", costs[side]->worst_cycles,
                   costs[side]->mean_cycles);
        phrase_add(&flash[side], "%d bytes", costs[side]->flash);
        phrase_add(&memory[side], "%d + %d bytes", costs[side]->ram, costs[side]->stack);
    }
    add_row(text, target_timing_unit(comparison->target), cycles[0].text, cycles[1].text);
    add_row(text, "flash", flash[0].text, flash[1].text);
    add_row(text, "RAM + stack", memory[0].text, memory[1].text);
    text_add(text, LABEL "the worst of a sample of %zu inputs; %s\n", "timing",
             comparison->timed_inputs, target_timing_method(comparison->target));
}

static void add_replacement(Text *text, const Audit *audit)
{
    const CostComparison *comparison = &audit->comparison;
    text_add(text, LABEL "within %s over %s; an argument outside acts as the nearest end\n",
             "replacement", comparison->budget.text, comparison->ranges.text);
    if (!comparison->written) {
        text_add(text, LABEL "add -o FILE%s, or run %s\n", "to write it",
                 options_value(&audit->options, "call") != NULL ? " and --name NAME" : "",
                 comparison->command);
        return;
    }
    text_add(text, LABEL "%s, verified\n" LABEL "%s\n", "written to",
             options_value(&audit->options, "output"), "new call", comparison->call);
    for (size_t index = comparison->advice.count; index-- > 0;) {
        text_add(text, LABEL "%s\n", index + 1 == comparison->advice.count ? "to use it" : "",
                 comparison->advice.items[index]);
    }
}

void add_comparison_lines(Text *text, const Audit *audit)
{
    const CostComparison *comparison = &audit->comparison;
    if (comparison->command == NULL && comparison->refusal.status == STATUS_OK) {
        return;
    }
    text_add(text, "\n");
    if (comparison->command != NULL) {
        add_row(text, "", "before", "after");
        add_error_row(text, audit);
    }
    if (comparison->target != NULL) {
        add_cost_rows(text, comparison);
    }
    if (comparison->command != NULL) {
        add_replacement(text, audit);
    } else {
        text_add(text, LABEL "%s\n", "no replacement", comparison->refusal.message);
    }
}
