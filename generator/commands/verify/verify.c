#include "commands/verify/verify.h"

#include "commands/verify/verifier.h"
#include "io/report/plot.h"
#include "support/files.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* A header and, with --source, its other half. */
typedef struct {
    Text header;
    Text source;
    Record record;
    char *folder; /* where the last of the two lies */
    char *code;   /* both, as the compilers get them */
} HeaderFiles;

static char *folder_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash == NULL ? text_format("./") : text_format("%.*s", (int)(slash + 1 - path), path);
}

/* A #line keeps the file's own name and line numbers in a compiler's messages. */
static void add_code(Text *code, const char *path, const char *text)
{
    const char *slash = strrchr(path, '/');
    text_add(code, "#line 1 \"");
    for (const char *next = slash == NULL ? path : slash + 1; *next != '\0'; next++) {
        const bool plain = isalnum((unsigned char)*next) || strchr(" .-+", *next) != NULL;
        text_add(code, "%c", plain ? *next : '_');
    }
    text_add(code, "\"\n%s\n", text + (text_starts_with(text, "\xEF\xBB\xBF") ? 3 : 0));
}

static bool read_code(const char *path, Text *text, Failure *failure)
{
    return file_read(path, MAX_HEADER_BYTES, text, failure) &&
           (strlen(text->data) == text->length ||
            FAIL(failure, STATUS_BAD_INPUT,
                 "%s holds zero bytes, as UTF-16 or a binary file does; save it as UTF-8", path));
}

static bool read_files(HeaderFiles *files, const char *path, Failure *failure)
{
    if (!read_code(path, &files->header, failure)) {
        return false;
    }
    if (!record_read(&files->record, files->header.data, failure)) {
        failure_prefix(failure, "%s: ", path);
        return false;
    }
    Text code = {0};
    add_code(&code, path, files->header.data);
    files->folder = folder_of(path);
    const char *name = files->record.source_name;
    bool read = true;
    if (name != NULL) {
        char *source_path = text_format("%s%s", name[0] == '/' ? "" : files->folder, name);
        free(files->folder);
        files->folder = folder_of(source_path);
        read = read_code(source_path, &files->source, failure);
        if (read) {
            add_code(&code, source_path, files->source.data);
        } else {
            failure_prefix(failure, "%s has its definitions in another file: ", path);
        }
        free(source_path);
    }
    files->code = text_take(&code);
    return read;
}

static void clear_files(HeaderFiles *files)
{
    text_free(&files->header);
    text_free(&files->source);
    record_clear(&files->record);
    free(files->folder);
    free(files->code);
}

/* Several functions get a picture each: "error.svg" becomes "error-NAME.svg". */
static char *plot_path(const char *path, const Record *record, const char *name)
{
    if (path == NULL) {
        return NULL;
    }
    const char *ending = strrchr(path, '.');
    return record->count == 1 ? text_format("%s", path)
                              : text_format("%.*s-%s%s", (int)(ending - path), path, name, ending);
}

static Subject subject_of(const HeaderFiles *files, const Request *request,
                          const VerifyOptions *options)
{
    return (Subject){.target = request->target,
                     .source = files->code,
                     .include_folder = files->folder,
                     .compiler = options->compiler,
                     .flags = options->flags};
}

static bool verify_functions(HeaderFiles *files, const VerifyOptions *options, HeaderReport *report,
                             Failure *failure)
{
    const Record *record = &files->record;
    const bool edited =
        record_code_checksum(record, files->header.data, files->source.data) != record->checksum;
    const bool depends_on_core = code_depends_on_core(files->code);
    const bool binds_registers_early = code_binds_registers_early(files->code, edited);
    bool judged = true;
    for (size_t index = 0; judged && index < record->count; index++) {
        RecordedFunction *function = &record->functions[index];
        Failure unreadable;
        const bool readable =
            record_read_tables(function, files->header.data, files->source.data, &unreadable);
        Verifier verifier = {.options = options,
                             .recorded = function,
                             .request = &function->request,
                             .report = report_add(report, &function->request),
                             .subject = subject_of(files, &function->request, options),
                             .unreadable = readable ? NULL : unreadable.message,
                             .edited = edited,
                             .depends_on_core = depends_on_core,
                             .binds_registers_early = binds_registers_early};
        char *plot = plot_path(options->plot, record, function->request.name);
        judged = verifier_run(&verifier, plot, failure);
        free(plot);
    }
    return judged;
}

/* Only where every function was weighed, and for the same core. */
static bool weigh_together(const HeaderFiles *files, const VerifyOptions *options,
                           HeaderReport *report, Failure *failure)
{
    const char *names[MAX_RECORDED_FUNCTIONS];
    for (size_t index = 0; index < report->count; index++) {
        const FunctionReport *function = &report->functions[index];
        if (function->cost.flash == NOT_MEASURED || function->target != report->functions->target) {
            return true;
        }
        names[index] = function->name;
    }
    const Subject subject = subject_of(files, &files->record.functions->request, options);
    Footprint footprint = {report->functions->cost.flash, 0};
    const bool weighed = report->count == 1 ||
                         measure_footprint(&subject, names, report->count, &footprint, failure);
    report->total_flash = footprint.flash;
    return weighed;
}

bool verify_header(const char *path, const VerifyOptions *options, HeaderReport *report,
                   Failure *failure)
{
    HeaderFiles files = {0};
    *report = (HeaderReport){.path = text_format("%s", path)};
    const bool judged = (options->plot == NULL || plot_check_path(options->plot, failure)) &&
                        read_files(&files, path, failure) &&
                        verify_functions(&files, options, report, failure) &&
                        weigh_together(&files, options, report, failure);
    clear_files(&files);
    if (!judged) {
        report_clear(report);
    }
    return judged;
}

bool verify_text(const char *name, const char *header, const VerifyOptions *options,
                 HeaderReport *report, Failure *failure)
{
    char *scratch = scratch_new(failure);
    if (scratch == NULL) {
        return false;
    }
    char *path = text_format("%s/%s", scratch, name);
    const bool judged = scratch_write(scratch, name, header, strlen(header), failure) &&
                        verify_header(path, options, report, failure);
    free(path);
    scratch_free(scratch);
    return judged;
}
