#include "run/host.h"

#include "run/object_cache.h"
#include "support/embedded.h"
#include "support/files.h"
#include "support/memory.h"
#include "support/process.h"
#include "templates/host/job.h"

#include <ctype.h>
#include <signal.h>
#include <stdlib.h>

_Static_assert(sizeof(Point) == JOB_AXES * sizeof(double), "points are sent as they are");

/* With no reply for this long, the function is taken to hang. A busy machine needs far less. */
enum { SILENT_SECONDS = 30 };

struct Host {
    const Request *request;
    Domain domain;
    char *scratch;
    char *program;
};

static void add_invalid(Text *text, const Host *host)
{
    text_add(text, "#define PSYCHROGEN_INVALID ");
    if (!host->domain.has_float || host->request->result.type == TYPE_FLOAT) {
        text_add(text, "0\n");
        return;
    }
    for (const char *letter = host->request->name; *letter != '\0'; letter++) {
        text_add(text, "%c", toupper((unsigned char)*letter));
    }
    text_add(text, "_INVALID\n");
}

/* The source, and then what templates/host/calls.c needs to know of it. */
static char *subject_text(const Host *host, const char *source)
{
    const char *name = host->request->name;
    Text text = {0};
    text_add(&text, "%s\n\n#define PSYCHROGEN_FUNCTION %s\n", source, name);
    text_add(&text, "#define PSYCHROGEN_IN_RANGE %s_in_range\n", name);
    if (host->request->block) {
        text_add(&text, "#define PSYCHROGEN_BLOCK %s_block\n", name);
    }
    text_add(&text, "#define PSYCHROGEN_RESULT %s\n",
             number_types[host->request->result.type].c_name);
    for (int axis = 0; axis < JOB_AXES; axis++) {
        text_add(&text, "#define PSYCHROGEN_TYPE_%d %s\n", axis,
                 axis < host->domain.count ? number_types[host->domain.axes[axis].scale.type].c_name
                                           : "int");
    }
    text_add(&text, "#define PSYCHROGEN_ARGUMENTS(a, b, c, d) %.*s\n",
             host->domain.count > 0 ? 3 * host->domain.count - 2 : 0, "a, b, c, d");
    add_invalid(&text, host);
    return text_take(&text);
}

static bool write_sources(const Host *host, const char *source, Failure *failure)
{
    static const char *const paths[] = {"templates/host/job.h", "templates/host/harness.c",
                                        "templates/host/calls.c"};
    char *subject = subject_text(host, source);
    bool written = scratch_write(host->scratch, "subject.h", subject, strlen(subject), failure);
    free(subject);
    for (size_t index = 0; written && index < COUNT_OF(paths); index++) {
        const char *text = embedded_text(paths[index]);
        written = scratch_write(host->scratch, strrchr(paths[index], '/') + 1, text, strlen(text),
                                failure);
    }
    return written;
}

static void add_scratch_path(Strings *words, const Host *host, const char *name)
{
    strings_format(words, "%s/%s", host->scratch, name);
}

static Strings compiler_words(const Subject *subject)
{
    Strings words = {0};
    strings_split(&words, subject->compiler);
    if (words.count == 0) {
        strings_add(&words, "cc");
    }
    strings_split(&words, "-O2 -ffp-contract=off");
    strings_split(&words, subject->flags);
    if (subject->include_folder != NULL) {
        strings_add(&words, "-iquote");
        strings_add(&words, subject->include_folder);
    }
    return words;
}

static bool has_cxx(const Subject *subject)
{
    bool found = false;
    for (const char *const *path = subject->extra_sources; path != NULL && *path != NULL; path++) {
        found |= source_is_cxx(*path);
    }
    return found;
}

/* The harness is compiled first and alone: if that fails, the fault is not the header's. */
static bool compile(const Host *host, const Subject *subject, bool harness, Failure *failure)
{
    Strings words = compiler_words(subject);
    strings_split(&words, harness ? "-c -o" : "-o");
    add_scratch_path(&words, host, harness ? "harness.o" : "program");
    add_scratch_path(&words, host, harness ? "harness.c" : "harness.o");
    if (!harness) {
        add_scratch_path(&words, host, "calls.c");
        strings_add_all(&words, subject->options);
        strings_add_all(&words, subject->extra_sources);
        strings_split(&words, has_cxx(subject) ? "-lstdc++" : NULL);
        strings_split(&words, subject->libm ? "-lm" : NULL);
    }
    const Process process = {.arguments = words.items,
                             .package = subject->compiler == NULL ? "gcc" : NULL,
                             .scratch = host->scratch};
    ProcessResult result;
    bool compiled = process_try(&process, &result, failure);
    if (compiled) {
        compiled = !harness && result.ending == ENDING_EXITED && result.code != 0
                       ? FAIL(failure, STATUS_MISSED,
                              "it does not compile for this machine:\n%.1200s", result.errors.data)
                       : process_succeeded(&process, &result, failure);
        process_result_free(&result);
    }
    strings_free(&words);
    return compiled;
}

static bool compile_harness(const Host *host, const Subject *subject, Failure *failure)
{
    Strings words = compiler_words(subject);
    char *key = object_cache_key(&words, "host", "harness.o");
    bool compiled = object_cache_restore(key, host->scratch, "harness.o");
    if (!compiled && compile(host, subject, true, failure)) {
        object_cache_keep(key, host->scratch, "harness.o");
        compiled = true;
    }
    free(key);
    strings_free(&words);
    return compiled;
}

Host *host_build(const Subject *subject, const Request *request, Failure *failure)
{
    Host *host = allocate(1, sizeof *host);
    *host = (Host){request, domain_of(request), scratch_new(failure), NULL};
    if (host->scratch == NULL || !write_sources(host, subject->source, failure) ||
        !compile_harness(host, subject, failure) || !compile(host, subject, false, failure)) {
        host_free(host);
        return NULL;
    }
    host->program = text_format("%s/program", host->scratch);
    return host;
}

void host_free(Host *host)
{
    if (host != NULL) {
        scratch_free(host->scratch);
        free(host->program);
        free(host);
    }
}

/* A job's points come from `points` or from `box`, in either from number job.skip. */
typedef struct {
    Job job;
    const Point *points;
    const Domain *box;
} Task;

static bool start(const Host *host, const Task *task, ProcessResult *result, Failure *failure)
{
    Text input = {0};
    text_add_bytes(&input, (const char *)&task->job, sizeof task->job);
    if (task->points != NULL) {
        text_add_bytes(&input, (const char *)(task->points + task->job.skip),
                       (size_t)task->job.count * sizeof(Point));
    }
    const char *const arguments[] = {host->program, NULL};
    const Process process = {.arguments = arguments,
                             .folder = host->scratch,
                             .input = input.data,
                             .input_length = input.length,
                             .seconds = SILENT_SECONDS,
                             .output_renews_time = true};
    const bool started = process_try(&process, result, failure);
    text_free(&input);
    return started;
}

static bool is_complete(const Task *task, const ProcessResult *result)
{
    return result->ending == ENDING_EXITED && result->code == 0 &&
           result->output.length == (size_t)task->job.count * sizeof(Reply);
}

static int64_t replies_in(const Task *task, const ProcessResult *result)
{
    const int64_t replies = (int64_t)(result->output.length / sizeof(Reply));
    return replies < task->job.count ? replies : task->job.count - 1;
}

static const char *ending_phrase(const ProcessResult *result)
{
    if (result->ending == ENDING_TIMED_OUT ||
        (result->ending == ENDING_SIGNALLED && result->code == SIGVTALRM)) {
        return "hangs";
    }
    return result->ending == ENDING_SIGNALLED ? "crashes" : "stops its program";
}

/* What the failing call prints, when it is run alone. Null if it then succeeds. */
static char *message_of_call(const Host *host, Task task, int64_t index)
{
    task.job.skip = index;
    task.job.count = 1;
    task.job.shows_output = 1;
    ProcessResult alone;
    Failure ignored;
    if (!start(host, &task, &alone, &ignored)) {
        return NULL;
    }
    char *message = is_complete(&task, &alone) ? NULL : text_take(&alone.errors);
    process_result_free(&alone);
    return message;
}

/* Runs again from the last reply, unbuffered. The first point with no reply caused the failure. */
static bool blame(const Host *host, Task task, const ProcessResult *first, Failure *failure)
{
    const int64_t replies = replies_in(&task, first);
    task.job.skip += replies;
    task.job.count = task.job.count - replies < JOB_BUFFER ? task.job.count - replies : JOB_BUFFER;
    task.job.buffer = 1;
    ProcessResult again;
    if (!start(host, &task, &again, failure)) {
        return false;
    }
    const bool repeated = !is_complete(&task, &again);
    const int64_t index = task.job.skip + (repeated ? replies_in(&task, &again) : 0);
    const Point point =
        task.points != NULL ? task.points[index] : domain_point(task.box, (uint64_t)index);
    const bool hangs = strcmp(ending_phrase(first), "hangs") == 0;
    char *printed = repeated && !hangs ? message_of_call(host, task, index) : NULL;
    const char *message = printed != NULL ? printed : first->errors.data;
    failure_set(failure, STATUS_MISSED, "%s %s on this machine %s %s%s%.600s",
                task.job.kind == JOB_BLOCKS ? "the block function" : "it", ending_phrase(first),
                repeated ? "at" : "some time after", point_phrase(&host->domain, &point).text,
                message[0] != '\0' ? ":\n" : "", message);
    free(printed);
    process_result_free(&again);
    return false;
}

static bool run(const Host *host, Task task, Answer answers[], Failure *failure)
{
    const NumberType type = host->request->result.type;
    task.job.buffer = JOB_BUFFER;
    task.job.float_result = type == TYPE_FLOAT;
    ProcessResult result;
    if (!start(host, &task, &result, failure)) {
        return false;
    }
    const bool complete = is_complete(&task, &result) || blame(host, task, &result, failure);
    for (size_t index = 0; complete && index < (size_t)task.job.count; index++) {
        Reply reply;
        memcpy(&reply, result.output.data + index * sizeof reply, sizeof reply);
        answers[index] = (Answer){number_from_bits(reply.bits, type), reply.flag};
    }
    process_result_free(&result);
    return complete;
}

static bool run_list(const Host *host, JobKind kind, const Points *points, Answer answers[],
                     Failure *failure)
{
    const Task task = {{.kind = kind, .count = (int64_t)points->count}, points->items, NULL};
    return points->count == 0 || run(host, task, answers, failure);
}

bool host_run(const Host *host, const Points *points, Answer answers[], Failure *failure)
{
    return run_list(host, JOB_LIST, points, answers, failure);
}

bool host_run_blocks(const Host *host, const Points *points, Answer answers[], Failure *failure)
{
    return run_list(host, JOB_BLOCKS, points, answers, failure);
}

bool host_run_box(const Host *host, const Domain *box, Answer answers[], Failure *failure)
{
    Task task = {
        {.kind = JOB_BOX, .count = (int64_t)box->points, .axis_count = box->count}, NULL, box};
    for (int index = 0; index < box->count; index++) {
        const Axis *axis = &box->axes[index];
        task.job.first[index] = axis->first;
        task.job.extent[index] = axis->last - axis->first + 1;
        task.job.is_float[index] = axis->scale.type == TYPE_FLOAT;
    }
    return run(host, task, answers, failure);
}

bool host_invalid(const Host *host, double *invalid, Failure *failure)
{
    const Task task = {{.kind = JOB_INVALID, .count = 1}, NULL, &host->domain};
    Answer answer = {NAN, 0};
    const bool needed = host->domain.has_float && host->request->result.type != TYPE_FLOAT;
    const bool known = !needed || run(host, task, &answer, failure);
    *invalid = answer.result;
    return known;
}
