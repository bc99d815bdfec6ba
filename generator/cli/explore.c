#include "commands/explore/explore.h"
#include "cli/command.h"
#include "io/report/plot.h"
#include "io/sheet/curve_file.h"
#include "request/choices.h"
#include "support/memory.h"
#include "support/string_list.h"

#include <stdlib.h>
#include <string.h>

enum { USUAL_STEPS = 6 };

static const Option explore_options[] = {
    {"steps", "COUNT",
     "how many limits on flash to try between the smallest and the fastest variant (6; with "
     "several budgets, 0)"},
    {"plot", "FILE", "draw the front as .svg or .png"},
    {0},
};

/* One for each budget. */
typedef struct {
    size_t count;
    Request items[MAX_BUDGETS];
} Requests;

static void split_budgets(const Options *options, Strings *budgets)
{
    for (size_t i = 0; options_nth(options, "max-error", i); i++) {
        for (const char *at = options_nth(options, "max-error", i); *at; at += *at == ',') {
            size_t length = strcspn(at, ",");
            strings_format(budgets, "%.*s", (int)length, at);
            at += length;
        }
    }
}

static bool read_requests(Requests *requests, const Options *options, Failure *failure)
{
    Strings budgets = {0};
    split_budgets(options, &budgets);
    bool ok = budgets.count <= MAX_BUDGETS ||
              FAIL(failure, STATUS_BAD_INPUT, "give at most %d budgets", MAX_BUDGETS);
    Options single;
    options_copy(&single, options);
    ok = ok && curves_load(&single, curve_file_read, NULL, failure);
    const char *quantity = options->operand_count > 0 ? options->operands[0] : NULL;
    for (size_t i = 0; ok && (i == 0 || i < budgets.count); i++) {
        if (budgets.count > 0) {
            options_set(&single, "max-error", budgets.items[i], 0);
        }
        ok = request_from_options(&requests->items[i], quantity, &single, failure);
        requests->count += ok;
    }
    options_clear(&single);
    strings_free(&budgets);
    return ok;
}

/* Those of the user's options that no variant changes, each after a space. */
static char *shared_options(const Options *options)
{
    static const Option *const tables[] = {formula_options, REQUEST_OPTIONS, NULL};
    Text text = {0};
    for (const Setting *set = options->settings; set < options->settings + options->count; set++) {
        Failure ours_only;
        const Option *option = options_lookup(tables, set->name, "--", &ours_only);
        bool varies = strcmp(set->name, "max-error") == 0 || strcmp(set->name, "optimize") == 0 ||
                      strcmp(set->name, "max-flash") == 0;
        bool counts = option_takes_name(set->name) || set == options_setting(options, set->name);
        if (!option || varies || !counts) {
            continue;
        }
        if (option->value) {
            text_add(&text, " --%s", set->name);
            text_add_word(&text, set->value);
        } else if (options_switch(options, set->name)) {
            text_add(&text, " --%s", set->name);
        }
    }
    return text_take(&text);
}

static void show_search(const Request *request)
{
    print_progress("trying --max-error %s --optimize %s --max-flash %d", request->budget.text,
                   optimize_choices[request->optimize], request->max_flash);
}

/* A budget that cannot be met is passed over, as long as another can. */
static bool sweep_budgets(Front *front, const Requests *requests, int steps, Failure *failure)
{
    for (size_t i = 0; i < requests->count; i++) {
        if (!front_sweep(front, &requests->items[i], steps, show_search, failure)) {
            if (failure->status != STATUS_MISSED || (i + 1 == requests->count && !front->count)) {
                return false;
            }
            print_warning("nothing for %s: %s", requests->items[i].budget.text, failure->message);
        }
    }
    front_prune(front);
    print_progress("measuring the baselines");
    if (!front_add_baselines(front, requests->items, failure)) {
        print_warning("no baseline for %s", failure->message);
    }
    wipe_progress();
    return true;
}

static bool report(const Front *front, const Request *request, const Options *options,
                   Failure *failure)
{
    const char *plot = options_value(options, "plot");
    if (plot && !front_plot(front, request, plot, failure)) {
        return false;
    }
    char *shared = shared_options(options);
    if (options_switch(options, "json")) {
        print_json(front_json(front, request, shared));
    } else {
        print_text(front_table(front, request, shared));
    }
    free(shared);
    return true;
}

static bool explore(const Requests *requests, const Options *options, Failure *failure)
{
    const char *plot = options_value(options, "plot");
    int steps = requests->count == 1 ? USUAL_STEPS : 0;
    if (!options_integer(options, "steps", 0, MAX_STEPS, &steps, failure) ||
        (plot && !plot_check_path(plot, failure))) {
        return false;
    }
    print_chip(requests->items->chip);
    if (request_warning(requests->items)) {
        print_warning("%s", request_warning(requests->items));
    }
    Front *front = allocate(1, sizeof *front);
    bool ok = sweep_budgets(front, requests, steps, failure) &&
              report(front, requests->items, options, failure);
    free(front);
    return ok;
}

static bool run(const Options *options, Failure *failure)
{
    if (options->operand_count != (options_value(options, "formula") ? 0 : 1)) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "explore one quantity of `psychrogen list quantities`, such as dew-point, or "
                    "one --formula");
    }
    Requests requests = {0};
    bool ok = read_requests(&requests, options, failure) && explore(&requests, options, failure);
    for (size_t i = 0; i < requests.count; i++) {
        request_clear(&requests.items[i]);
    }
    return ok;
}

const Command explore_command = {
    .name = "explore",
    .summary = "measure the trade-off between cycles, flash and error",
    .usage = "explore QUANTITY [options]\n"
             "explore --formula TEXT --input NAME=LO..HI [options]",
    .description =
        "Generates variants from the smallest to the fastest within --max-flash, measures each in "
        "the emulator, and prints those that no other beats, beside the usual code with libm. Each "
        "row gives the options that generate it. Several budgets, separated by commas or each with "
        "its own --max-error, show what accuracy costs.",
    .examples = "explore saturation-pressure --target cortex-m0 --temperature -20..50\n"
                "explore dew-point --target avr --max-error 0.02C,0.1C,0.5C --plot dew.svg",
    .options = {explore_options, REQUEST_OPTIONS, formula_options},
    .run = run,
};
