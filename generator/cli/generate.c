#include "commands/generate/generate.h"
#include "cli/command.h"
#include "io/sheet/curve_file.h"
#include "support/files.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const Option spec_option[] = {
    {"spec", "FILE", "several functions in one header; other options override its keys"},
    {0},
};

static bool read_spec(Spec *spec, const Options *options, Failure *failure)
{
    const char *path = options_value(options, "spec");
    size_t wanted = path || options_value(options, "formula") ? 0 : 1;
    if (options->operand_count > wanted) {
        return FAIL(
            failure, STATUS_BAD_INPUT,
            "unexpected '%.80s': give one quantity, --formula or --spec, and quote a value that "
            "has spaces",
            options->operands[wanted]);
    }
    if (options->operand_count < wanted) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "say what to generate: a quantity of `psychrogen list quantities`, such as "
                    "dew-point, or --formula TEXT, or --spec FILE");
    }
    if (wanted > 0 && strchr(options->operands[0], '.')) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "'%.80s' is not a quantity: if it is a spec file, put --spec before it",
                    options->operands[0]);
    }
    return path ? spec_read(spec, path, options, curve_file_read, failure)
                : spec_from_options(spec, wanted > 0 ? options->operands[0] : NULL, options,
                                    curve_file_read, failure);
}

static void warn_of_surprises(const Request *request)
{
    const char *warning = request_warning(request);
    if (warning) {
        print_warning("%s: %s", request->name, warning);
    }
    for (int i = 0; i < request->input_count; i++) {
        const RequestInput *input = &request->inputs[i];
        if (input->cut) {
            char *range = request_range_text(input);
            fprintf(stderr, "%s: the default range of %s is cut to %s, which %s can serve\n",
                    request->name, input->description->term.name, range,
                    request->quantity->term.name);
            free(range);
        }
    }
}

static bool write_files(const Spec *spec, const Emitted *text, Failure *failure)
{
    const FileContents files[] = {
        {spec->output, text->header, strlen(text->header)},
        {spec->source, text->source, spec->source ? strlen(text->source) : 0},
    };
    return files_write(files, spec->source ? 2 : 1, failure);
}

static bool deliver(const Spec *spec, const Generated *generated, bool as_json, Failure *failure)
{
    if (spec->output && !write_files(spec, &generated->text, failure)) {
        return false;
    }
    if (as_json) {
        json_t *document = report_json(&generated->report, 1);
        if (!spec->output) {
            json_object_set_new(document, "text", json_text(generated->text.header));
        }
        print_json(document);
        return true;
    }
    if (!spec->output) {
        fputs(generated->text.header, stdout);
        fflush(stdout);
    }
    char *summary = report_text(&generated->report);
    fputs(summary, stderr);
    free(summary);
    return true;
}

static bool generate(const Spec *spec, bool as_json, Failure *failure)
{
    if ((spec->output && !file_check_writable(spec->output, failure)) ||
        (spec->source && !file_check_writable(spec->source, failure))) {
        return false;
    }
    print_chip(spec->requests->chip);
    for (size_t i = 0; i < spec->count; i++) {
        warn_of_surprises(&spec->requests[i]);
    }
    Generated generated;
    if (!generate_header(spec, print_activity, &generated, failure)) {
        return false;
    }
    wipe_progress();
    bool ok = deliver(spec, &generated, as_json, failure);
    generated_clear(&generated);
    return ok;
}

static bool run(const Options *options, Failure *failure)
{
    Spec spec;
    if (!read_spec(&spec, options, failure)) {
        return false;
    }
    bool ok = generate(&spec, options_switch(options, "json"), failure);
    spec_clear(&spec);
    return ok;
}

const Command generate_command = {
    .name = "generate",
    .summary = "write a header with one function, or with those of a spec file",
    .usage = "generate QUANTITY [options] [-o FILE]\n"
             "generate --formula TEXT --input NAME=LO..HI [options] [-o FILE]\n"
             "generate --spec FILE [-o FILE]",
    .description =
        "Searches for the fastest or smallest C function whose error is proved to stay within the "
        "budget, and writes it as a header. It needs no cross-compiler, so its cycles and flash "
        "are estimates: `verify` measures them. `list quantities` names the quantities. Defaults "
        "are in parentheses.",
    .examples = "generate saturation-pressure --target cortex-m0 --temperature -20..50 -o pws.h\n"
                "generate dew-point --target avr --sensor sht4x --max-error 0.05C -o dew.h\n"
                "generate mixing-ratio --target cortex-m4f --float --pressure 1013.25hPa\n"
                "generate --formula 'sqrt(x)' --input x=0..1023 --float --max-error 0.01\n"
                "generate --spec humidity.ini",
    .options = {spec_option, file_options, REQUEST_OPTIONS, formula_options},
    .run = run,
};
