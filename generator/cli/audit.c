#include "cli/command.h"
#include "commands/audit/audit_plot.h"
#include "commands/audit/ranking.h"
#include "io/report/plot.h"
#include "support/files.h"

#include <stdlib.h>
#include <string.h>

static const Option subject_options[] = {
    {"quantity", "QUANTITY", "what the subject computes (saturation-pressure)"},
    {"formula", "TEXT", "an expression in t (C), T (K), rh (percent) and p (Pa)"},
    {"table", "FILE", "a CSV table, which is interpolated linearly"},
    {"source", "FILE", "a C or C++ file or a sketch, which is compiled and run; may be repeated"},
    {"unit", "UNIT", "of the subject's result (the table's heading, or that of --float)"},
    {"max-error", "ERROR", "exit 1 if the error passes this: 0.1%, 0.05C or 0.1%+1mg/m3"},
    {"claim", "ERROR", "a figure to judge: it holds, holds only as rounded, or fails"},
    {"refit", NULL, "also find the Magnus constants with the least worst error"},
    {"plot", "FILE", "draw the error, as .svg or .png"},
    {"all", NULL, "rank the whole catalogue, or one --quantity of it"},
    {"html", "FILE", "with --all: write the ranking as one page, with plots"},
    {0},
};

static const Option table_options[] = {
    {"column", "NAME", "of a table: the heading or number of the column of values"},
    {"decimal", "point|comma", "a table's decimal mark (as its first rows show)"},
    {"input-unit", "UNIT", "of a table's first input, where its heading has none"},
    {0},
};

static const Option function_options[] = {
    {"function", "NAME", "the function in --source; it takes the inputs that are not fixed"},
    {"call", "TEXT", "in place of --function: an expression such as 'dew(rh / 100, t)'"},
    {"include", "FOLDER", "where to look for headers; may be repeated"},
    {"output", "FILE", "write a verified header that can take the function's place"},
    {"name", "NAME", "of the function in that header (that of --function)"},
    {"target", "TARGET",
     "run it on this core or chip, and set its cost beside a generated header's"},
    {"optimize", "speed|size|balanced", "what that header is tuned for (balanced)"},
    {"max-flash", "BYTES", "a limit on that header (2048, or what it needs)"},
    {"cc", "COMMAND", "the compiler to use"},
    {"cflags", "FLAGS", "more flags for it"},
    {0},
};

static bool refuse_without(const Options *options, const Option table[], const char *needed,
                           Failure *failure)
{
    for (; table->name != NULL && options_value(options, needed) == NULL; table++) {
        /* Formulas and tables are in the units of --float anyway. */
        if (options_value(options, table->name) != NULL && strcmp(table->name, "float") != 0) {
            return FAIL(failure, STATUS_BAD_INPUT, "--%s goes with --%s: add that, or drop it",
                        table->name, needed);
        }
    }
    return true;
}

static bool check_one_subject(const Options *options, Failure *failure)
{
    const size_t own = (options_value(options, "formula") != NULL ? 1U : 0U) +
                       (options_value(options, "table") != NULL ? 1U : 0U) +
                       (options_value(options, "source") != NULL ? 1U : 0U);
    const size_t count = own + options->operand_count;
    if (count > 1 || (count == 0 && !options_switch(options, "refit"))) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "name one subject: a formula of `list formulas`, a reference, --formula 'TEXT' "
                    "in quotes, --table FILE or --source FILE; or give --all");
    }
    if (own == 0 && options_value(options, "unit") != NULL) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "--unit describes your own formula, table or function: drop it here");
    }
    if (options_value(options, "html") != NULL) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "--html goes with --all: for one subject use --plot");
    }
    return refuse_without(options, table_options, "table", failure) &&
           refuse_without(options, function_options, "source", failure) &&
           refuse_without(options, format_options, "source", failure);
}

static bool draw(const Audit *audit, const char *path, Failure *failure)
{
    enum { LONGEST_TITLE = 72 };
    const bool typed = audit->formula == NULL && audit->definition != NULL;
    const char *name = typed ? audit->definition : audit->name;
    char *title =
        text_format("%.*s%s", LONGEST_TITLE, name, strlen(name) > LONGEST_TITLE ? "..." : "");
    char *script = audit_plot(audit, title, DETAIL_FULL);
    const bool drawn = plot_write(path, script, PLOT_USUAL_SIZE, failure);
    free(script);
    free(title);
    return drawn;
}

static void warn_of_unused(const Audit *audit, const Options *options)
{
    const bool chose_physics = options_value(options, "over") != NULL ||
                               options_value(options, "humidity-over") != NULL ||
                               options_value(options, "reference") != NULL;
    const char *idle = physics_warning(audit->scope.quantity, &audit->scope.physics);
    if (chose_physics && idle != NULL) {
        print_warning("%s", idle);
    }
    if (options_value(options, "result-format") != NULL) {
        warn_unused(options, "unit", "with --result-format");
    }
    if (options_value(options, "output") == NULL && options_value(options, "target") == NULL) {
        warn_unused(options, "optimize", "without -o or --target");
        warn_unused(options, "max-flash", "without -o or --target");
        warn_unused(options, "name", "without -o or --target");
    }
}

static bool run_one(const Catalogue *catalogue, const Options *options, Failure *failure)
{
    const char *plot = options_value(options, "plot");
    if (!check_one_subject(options, failure) || (plot != NULL && !plot_check_path(plot, failure))) {
        return false;
    }
    Audit *audit = audit_open(catalogue, options, failure);
    bool done = audit != NULL;
    if (done && plot != NULL && audit->scope.axis_count == 0) {
        done = FAIL(failure, STATUS_BAD_INPUT, "every input is fixed: --plot needs a range");
    }
    if (done && options_value(options, "target") != NULL) {
        print_chip(chip_find(options_value(options, "target")));
    }
    if (done) {
        warn_of_unused(audit, options);
    }
    done = done && audit_run(audit, print_activity, failure);
    wipe_progress();
    if (done && options_switch(options, "json")) {
        print_json(audit_json(audit));
    } else if (done) {
        print_text(audit_text(audit));
    }
    done = done && (plot == NULL || draw(audit, plot, failure)) && audit_passes(audit, failure);
    audit_free(audit);
    return done;
}

static bool check_all_options(const Options *options, Failure *failure)
{
    for (size_t index = 0; index < options->count; index++) {
        const char *name = options->settings[index].name;
        if (strcmp(name, "all") != 0 && strcmp(name, "html") != 0 && strcmp(name, "json") != 0 &&
            strcmp(name, "quantity") != 0 && strcmp(name, "reference") != 0) {
            return FAIL(failure, STATUS_BAD_INPUT,
                        "--all takes only --html, --json, --quantity and --reference: drop --%s",
                        name);
        }
    }
    return options->operand_count == 0 ||
           FAIL(failure, STATUS_BAD_INPUT, "give either a formula's name or --all");
}

static bool write_page(const Ranking *ranking, const char *path, Failure *failure)
{
    print_progress("drawing the plots");
    char *page = ranking_page(ranking, failure);
    const bool written = page != NULL && file_write(path, page, strlen(page), failure);
    free(page);
    return written;
}

static bool run_all(const Catalogue *catalogue, const Options *options, Failure *failure)
{
    const char *html = options_value(options, "html");
    Ranking ranking = {0};
    const bool done = check_all_options(options, failure) &&
                      (html == NULL || file_check_writable(html, failure)) &&
                      ranking_run(&ranking, catalogue, options, print_percent_done, failure) &&
                      (html == NULL || write_page(&ranking, html, failure));
    wipe_progress();
    for (size_t index = 0; done && index < ranking.left_out.count; index++) {
        print_warning("%s", ranking.left_out.items[index]);
    }
    if (done && options_switch(options, "json")) {
        print_json(ranking_json(&ranking));
    } else if (done && html == NULL) {
        print_text(ranking_text(&ranking));
    }
    ranking_clear(&ranking);
    return done;
}

static bool run(const Options *options, Failure *failure)
{
    Catalogue catalogue = catalogue_new();
    const bool done = options_switch(options, "all") ? run_all(&catalogue, options, failure)
                                                     : run_one(&catalogue, options, failure);
    catalogue_free(&catalogue);
    return done;
}

const Command audit_command = {
    .name = "audit",
    .summary = "the error of a published formula, or of your formula, table or function",
    .usage = "audit NAME [options]\n"
             "audit --quantity QUANTITY --formula TEXT [options]\n"
             "audit --quantity QUANTITY --table FILE [options]\n"
             "audit --quantity QUANTITY --source FILE --function NAME [-o FILE] [options]\n"
             "audit --quantity QUANTITY --source FILE --call TEXT [options]\n"
             "audit --refit [options]\n"
             "audit --all [--html FILE]",
    .description =
        "Judges a subject against a reference. NAME is a formula of `list formulas`, or a "
        "reference. The error is found on a dense grid whose peaks are then refined: a search, not "
        "a proof.\n"
        "A formula of the catalogue brings its own range, and the reference of its claim. --source "
        "compiles and runs your code. With -o it also writes a replacement, whose budget is "
        "--max-error, or else the tighter of the default and the audited error.\n"
        "The exit status is 1 where the subject misses --max-error, has a pole or a NaN, crashes "
        "or hangs, or where no replacement can be written.",
    .examples =
        "audit vaisala-water-1 --plot error.svg\n"
        "audit wagner-pruss --reference iapws --temperature -40..0\n"
        "audit --formula '6.112*exp(17.62*t/(243.12+t))' --unit hPa --temperature -45..60\n"
        "audit --quantity saturation-pressure --table lut.csv --unit Pa\n"
        "audit --quantity dew-point --source dew.c --function dew --float --target avr -o dew.h\n"
        "audit --quantity dew-point --source air.cpp --call 'Air().dew(rh / 100, t)'\n"
        "audit --refit --temperature -20..50\n"
        "audit --all --html formulas.html",
    .options = {subject_options, range_options, physics_options, table_options, function_options,
                format_options},
    .run = run,
};
