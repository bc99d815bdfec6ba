/* Times a user's function, and makes, times, verifies and writes the header that can replace it. */
#include "commands/audit/function_state.h"

#include "commands/audit/wording.h"
#include "commands/verify/verify.h"
#include "header/emit/emit.h"
#include "search/search.h"
#include "support/files.h"
#include "support/memory.h"
#include "support/random.h"
#include "support/string_list.h"
#include "support/text.h"

#include <stdlib.h>
#include <string.h>

/* Tracing takes about a second for each million cycles, so slow code is timed on fewer inputs. */
enum { TIMED_INPUTS = 400, FEWEST_TIMED_INPUTS = 64, TRACED_CYCLES = 1 << 20 };

/* The grid's corners, and a seeded draw from its other points. Returns how many. */
static size_t choose_places(const Findings *findings, Place places[TIMED_INPUTS])
{
    const Sweep *sweep = &findings->sweep;
    size_t count = 0;
    for (size_t index = 0; index < sweep->count; index++) {
        bool corner = !isnan(sweep->samples[index].truth);
        for (int axis = 0; axis < findings->scope.axis_count; axis++) {
            const size_t node = sweep_node(sweep, index, axis);
            corner &= node == 0 || node + 1 == sweep->nodes[axis].count;
        }
        if (corner) {
            places[count++] = sweep->samples[index].place;
        }
    }
    Random random = {1};
    while (count < TIMED_INPUTS && sweep->count > 0) {
        const Sample *sample = &sweep->samples[random_next(&random) % sweep->count];
        if (!isnan(sample->truth)) {
            places[count++] = sample->place;
        }
    }
    return count;
}

static bool measure(CostReport *cost, Firmware *firmware, const double arguments[], size_t count,
                    Failure *failure)
{
    Timing timing;
    if (!firmware_time(firmware, arguments, count, NULL, NULL, &timing, failure)) {
        return false;
    }
    *cost = measured_cost(firmware, &timing);
    return true;
}

static bool time_function(CostComparison *comparison, Firmware *firmware, const double arguments[],
                          Failure *failure)
{
    const size_t most = comparison->timed_inputs;
    comparison->timed_inputs = most < FEWEST_TIMED_INPUTS ? most : FEWEST_TIMED_INPUTS;
    if (!measure(&comparison->function, firmware, arguments, comparison->timed_inputs, failure)) {
        return false;
    }
    const double affordable = fmin((double)most, TRACED_CYCLES / comparison->function.mean_cycles);
    if (affordable < 2 * FEWEST_TIMED_INPUTS) {
        return true;
    }
    comparison->timed_inputs = (size_t)affordable;
    return measure(&comparison->function, firmware, arguments, comparison->timed_inputs, failure);
}

/* Rounded down, so that the header is no worse than the function. */
static double three_digits(double value)
{
    const double last = pow(10, floor(log10(value)) - 2);
    return floor(value / last) * last;
}

/* The default budget, scaled down as far as the function keeps to it. */
static char *tighter_budget(const Findings *findings)
{
    const char *unit = scope_base_unit(&findings->scope)->name;
    const Budget *usual = &findings->scope.budget;
    const double used = findings_worst(findings, SIZE_BUDGET);
    if (!(used < 1) || used == 0) {
        return text_format("%s", usual->text);
    }
    Text budget = {0};
    if (usual->relative != 0) {
        text_add(&budget, "%.3g%%%s", three_digits(100 * used * usual->relative),
                 usual->absolute != 0 ? "+" : "");
    }
    if (usual->absolute != 0) {
        text_add(&budget, "%.3g%s", three_digits(used * usual->absolute), unit);
    }
    return text_take(&budget);
}

static void copy_settings(Options *wanted, const Options *given, const Option table[])
{
    for (const Option *option = table; option->name != NULL; option++) {
        const char *value = options_value(given, option->name);
        if (value != NULL && strcmp(option->name, "max-error") != 0) {
            options_set(wanted, option->name, value, 0);
        }
    }
}

static char *command_of(const char *quantity, const Options *options)
{
    Text command = {0};
    text_add(&command, "psychrogen generate %s", quantity);
    for (const Setting *setting = options->settings; setting < options->settings + options->count;
         setting++) {
        const char *value = setting->value;
        if (strcmp(value, "no") != 0) {
            text_add(&command, " --%s", setting->name);
        }
        if (strcmp(value, "no") != 0 && strcmp(value, "yes") != 0) {
            text_add_word(&command, value);
        }
    }
    return text_take(&command);
}

/* The user's code, the inputs that it was timed on, and what is found out. */
typedef struct {
    const UserFunction *function;
    const double *arguments;
    CostComparison *comparison;
    SearchOptions search;
} Replacing;

static bool time_header(const Replacing *replacing, const Request *request, const char *header,
                        Failure *failure)
{
    const Options *options = &replacing->function->options;
    const Subject subject = {.target = request->target,
                             .source = header,
                             .compiler = options_value(options, "cc"),
                             .flags = options_value(options, "cflags")};
    const Domain domain = domain_of(request);
    const Signature signature = domain_signature(&domain, request->name);
    Firmware *firmware = firmware_build(&subject, &signature, failure);
    const bool measured =
        firmware != NULL && measure(&replacing->comparison->header, firmware, replacing->arguments,
                                    replacing->comparison->timed_inputs, failure);
    firmware_free(firmware);
    return measured;
}

static bool passes_verify(const char *header, const Options *options, Failure *failure)
{
    const VerifyOptions how = {.quick = true,
                               .host_only = options_value(options, "target") == NULL,
                               .compiler = options_value(options, "cc"),
                               .flags = options_value(options, "cflags")};
    HeaderReport report;
    if (!verify_text("replacement.h", header, &how, &report, failure)) {
        return false;
    }
    const bool sound = report_ok(&report) || FAIL(failure, STATUS_MISSED, "it fails to verify: %s",
                                                  report.functions->problems.items[0]);
    report_clear(&report);
    return sound;
}

static bool deliver(const Replacing *replacing, const Request *request, char **header,
                    Failure *failure)
{
    const Options *options = &replacing->function->options;
    CostComparison *comparison = replacing->comparison;
    const char *path = options_value(options, "output");
    if ((path && !adapt_header(header, request, replacing->function, comparison, failure)) ||
        (comparison->target != NULL && !time_header(replacing, request, *header, failure))) {
        return false;
    }
    comparison->written = path != NULL && passes_verify(*header, options, failure) &&
                          file_write(path, *header, strlen(*header), failure);
    return path == NULL || comparison->written;
}

static bool make_header(const Replacing *replacing, const Options *wanted, Failure *failure)
{
    const char *quantity = replacing->function->request.quantity->term.name;
    CostComparison *comparison = replacing->comparison;
    Scope scope;
    Request request;
    if (!scope_from_options(&scope, quantity, wanted, failure) ||
        !request_from_options(&request, quantity, wanted, failure)) {
        return false;
    }
    Design *design = design_search(&request, &replacing->search, failure);
    if (design == NULL && failure->advised_flash <= request.max_flash) {
        failure->advised_flash = 0; /* more flash would not help */
    }
    const HeaderPlan plan = {
        .count = 1, .requests = &request, .designs = &design, .prefix = request.name};
    Emitted emitted = {0};
    const bool made = design != NULL && emit_header(&plan, &emitted, failure) &&
                      deliver(replacing, &request, &emitted.header, failure);
    if (made) {
        comparison->command = command_of(quantity, wanted);
        comparison->budget = request.budget;
        comparison->bound = design->bound;
        comparison->ranges = ranges_words(&scope);
    }
    free(emitted.header);
    if (design != NULL) {
        design_free(design);
    }
    request_clear(&request);
    return made;
}

/* Takes the --max-flash that a failed search advises, unless the user gave one. */
static bool relax_flash(Options *wanted, const Failure *refusal)
{
    if (refusal->advised_flash == 0 || options_value(wanted, "max-flash") != NULL) {
        return false;
    }
    char *bytes = text_format("%d", refusal->advised_flash);
    options_set(wanted, "max-flash", bytes, 0);
    free(bytes);
    return true;
}

static void replace(const Replacing *replacing, const Findings *findings)
{
    static const Option *const tables[] = {REQUEST_OPTIONS};
    const UserFunction *function = replacing->function;
    const Options *options = &function->options;
    Options wanted = {0};
    for (size_t table = 0; table < COUNT_OF(tables); table++) {
        copy_settings(&wanted, options, tables[table]);
    }
    adapt_formats(&wanted, function);
    if (options_value(options, "output") != NULL && options_value(options, "name") == NULL) {
        const char *colon = strrchr(function->name, ':');
        options_set(&wanted, "name", colon != NULL ? colon + 1 : function->name, 0);
    }
    const char *given = options_value(options, "max-error");
    char *budget = given != NULL ? text_format("%s", given) : tighter_budget(findings);
    options_set(&wanted, "max-error", budget, 0);
    Failure failure = {0};
    if (!make_header(replacing, &wanted, &failure) &&
        !(relax_flash(&wanted, &failure) && make_header(replacing, &wanted, &failure))) {
        failure_prefix(&failure, "with --max-error %s: ", budget);
        replacing->comparison->refusal = failure;
    }
    free(budget);
    options_clear(&wanted);
}

bool comparison_run(CostComparison *comparison, const AuditSubject *subject,
                    const Findings *findings, const ReadingCheck *reading, ShowActivity progress,
                    Failure *failure)
{
    const UserFunction *function = subject->state;
    Firmware *firmware = function->callable->firmware;
    Place *places = allocate(TIMED_INPUTS, sizeof(Place));
    *comparison = (CostComparison){.target = firmware != NULL ? function->request.target : NULL,
                                   .timed_inputs = choose_places(findings, places)};
    double *arguments = function_arguments(&findings->scope, places, comparison->timed_inputs);
    const bool ran = firmware == NULL || time_function(comparison, firmware, arguments, failure);
    if (ran && reading->doubtful) {
        failure_set(&comparison->refusal, STATUS_MISSED, "the function is probably misread: %s",
                    reading->hint != NULL
                        ? "see the hint"
                        : "it is far off in everyday air. If the formats are right, give each "
                          "with its own option");
    } else if (ran) {
        replace(&(Replacing){function, arguments, comparison, {.progress = progress}}, findings);
    }
    free(arguments);
    free(places);
    if (comparison->refusal.status == STATUS_NO_TOOL) {
        *failure = comparison->refusal;
        return false;
    }
    return ran;
}

void comparison_clear(CostComparison *comparison)
{
    free(comparison->command);
    free(comparison->call);
    strings_free(&comparison->advice);
    *comparison = (CostComparison){0};
}
