#include "run/firmware/toolchain.h"

#include "run/firmware/harness_sources.h"
#include "run/firmware/image.h"
#include "run/object_cache.h"
#include "support/files.h"
#include "support/process.h"

#include <stdlib.h>
#include <string.h>

enum { COMPILE_SECONDS = 60, STACK_REPORT_LIMIT = 1 << 20 };

/* A compiler runs in the user's folder, so that relative paths in --cc and --cflags hold. */
typedef struct {
    const Subject *subject;
    const char *scratch;
    Strings words;
    const char *package;
} ToolCall;

static const char *setting(const Subject *subject, const char *key)
{
    const char *roomy = subject->roomy ? target_setting(subject->target, "roomy-build", key) : NULL;
    return roomy != NULL ? roomy : target_setting(subject->target, "build", key);
}

static bool uses_libm(const Subject *subject)
{
    return subject->libm && target_has_libm(subject->target);
}

static bool has_own_compiler(const Subject *subject)
{
    return subject->compiler != NULL && subject->compiler[strspn(subject->compiler, " \t")] != '\0';
}

/* clang has no libraries for these cores: it compiles the subject, and gcc does the rest. */
static bool is_guest_clang(const Subject *subject)
{
    return has_own_compiler(subject) && strstr(subject->compiler, "clang") != NULL &&
           setting(subject, "clang-flags") != NULL;
}

bool subject_can_use_lto(const Subject *subject)
{
    return !is_guest_clang(subject);
}

/* GCC picks the wrong library if an option such as -mfloat-abi= is given twice. */
static void add_target_flags(ToolCall *call, const char *own_flags)
{
    Strings flags = {0};
    strings_split(&flags, setting(call->subject, "flags"));
    for (size_t i = 0; i < flags.count; i++) {
        char *option = text_format("%.*s=", (int)strcspn(flags.items[i], "="), flags.items[i]);
        if (own_flags == NULL || strstr(own_flags, option) == NULL) {
            strings_add(&call->words, flags.items[i]);
        }
        free(option);
    }
    strings_free(&flags);
}

bool source_is_cxx(const char *path)
{
    const char *ending = strrchr(path, '.');
    return ending != NULL && strcmp(ending, ".cpp") == 0;
}

static size_t extra_count(const Subject *subject)
{
    size_t count = 0;
    while (subject->extra_sources != NULL && subject->extra_sources[count] != NULL) {
        count++;
    }
    return count;
}

static Phrase extra_file(size_t index, const char *ending)
{
    Phrase name = {""};
    phrase_add(&name, "extra%zu.%s", index, ending);
    return name;
}

/* As firmware is built, with no library behind the language. */
static const char cxx_flags[] = "-x c++ -fno-exceptions -fno-rtti -fno-threadsafe-statics "
                                "-fno-use-cxa-atexit";

static ToolCall begin(const Subject *subject, const char *scratch, bool for_subject)
{
    ToolCall call = {.subject = subject, .scratch = scratch};
    const bool as_asked = for_subject || !is_guest_clang(subject);
    if (as_asked && has_own_compiler(subject)) {
        strings_split(&call.words, subject->compiler);
        strings_split(&call.words,
                      is_guest_clang(subject) ? setting(subject, "clang-flags") : NULL);
    } else {
        strings_add(&call.words, setting(subject, "compiler"));
        call.package = setting(subject, "compiler-package");
    }
    add_target_flags(&call, as_asked ? subject->flags : NULL);
    strings_split(&call.words, setting(subject, uses_libm(subject) ? "libm-flags" : "bare-flags"));
    strings_split(&call.words, "-Os -ffunction-sections -fdata-sections");
    strings_split(&call.words, as_asked ? subject->flags : NULL);
    return call;
}

static void add_path(ToolCall *call, const char *option, const char *name)
{
    char *path = text_format("%s/%s", call->scratch, name);
    strings_split(&call->words, option);
    strings_add(&call->words, path);
    free(path);
}

/* The scratch folder is gone by the time that the user reads a message. */
static void forget_scratch(char *message, const char *scratch)
{
    const size_t length = strlen(scratch);
    for (char *at = strstr(message, scratch); at != NULL; at = strstr(at, scratch)) {
        const char *rest = at + length + (at[length] == '/');
        memmove(at, rest, strlen(rest) + 1);
    }
}

/* `refused` says whether the program ran to its end and found fault. */
static bool finish(ToolCall *call, bool *refused, Failure *failure)
{
    const Process process = {.arguments = call->words.items,
                             .package = call->package,
                             .scratch = call->scratch,
                             .seconds = COMPILE_SECONDS};
    ProcessResult result;
    const bool started = process_try(&process, &result, failure);
    const bool succeeded = started && process_succeeded(&process, &result, failure);
    *refused = started && !succeeded && result.ending == ENDING_EXITED;
    if (!succeeded) {
        forget_scratch(failure->message, call->scratch);
    }
    process_result_free(&result);
    strings_free(&call->words);
    return succeeded;
}

static bool compile(const Subject *subject, const char *scratch, const char *path,
                    const char *object, bool *refused, Failure *failure)
{
    ToolCall call = begin(subject, scratch, true);
    strings_split(&call.words, subject->level);
    if (subject->include_folder != NULL) {
        strings_add(&call.words, "-iquote");
        strings_add(&call.words, subject->include_folder);
    }
    char *source = text_format("%s%s", path[0] == '-' ? "./" : "", path);
    strings_add_all(&call.words, subject->options);
    strings_split(&call.words, "-fstack-usage -c");
    strings_split(&call.words, source_is_cxx(path) ? cxx_flags : "-x c");
    if (source_is_cxx(path) && (subject->flags == NULL || !strstr(subject->flags, "++"))) {
        strings_add(&call.words, "-std=gnu++1z"); /* C++17, as avr-gcc 5 knows it */
    }
    strings_add(&call.words, source);
    add_path(&call, "-o", object);
    free(source);
    return finish(&call, refused, failure);
}

static bool compile_in_scratch(const Subject *subject, const char *scratch, const char *name,
                               const char *object, bool *refused, Failure *failure)
{
    char *path = text_format("%s/%s", scratch, name);
    const bool compiled = compile(subject, scratch, path, object, refused, failure);
    free(path);
    return compiled;
}

static bool link_image(const Subject *subject, const char *scratch, const char *const objects[],
                       const char *output, bool *refused, Failure *failure)
{
    ToolCall call = {.subject = subject, .scratch = scratch};
    if (setting(subject, "linker") != NULL) {
        strings_split(&call.words, setting(subject, "linker"));
        call.package = setting(subject, "linker-package");
    } else {
        call = begin(subject, scratch, false);
        strings_split(&call.words, is_guest_clang(subject) ? NULL : subject->level);
        strings_split(&call.words, "-nostdlib -Wl,--gc-sections");
    }
    strings_split(&call.words, setting(subject, "link-flags"));
    if (strcmp(output, FIRMWARE_FILE) != 0) {
        add_path(&call, "-T", "weighing.ld");
    }
    add_path(&call, "-T", "image.ld");
    add_path(&call, "-o", output);
    for (size_t i = 0; objects[i] != NULL; i++) {
        add_path(&call, NULL, objects[i]);
    }
    for (size_t i = 0; i < extra_count(subject); i++) {
        add_path(&call, NULL, extra_file(i, "o").text);
    }
    strings_split(&call.words,
                  setting(subject, uses_libm(subject) ? "libm-libraries" : "libraries"));
    return finish(&call, refused, failure);
}

/* Where even a source that is sound fails, the toolchain is at fault, and not the subject. */
static bool toolchain_works(const Subject *subject, const char *scratch, Failure *failure)
{
    Subject sound = *subject;
    sound.extra_sources = NULL;
    char *text = text_format("#include <stdint.h>\n%sextern int32_t sound;\nint32_t sound;\n",
                             uses_libm(subject) ? "#include <math.h>\n" : "");
    bool refused = false;
    const bool works =
        scratch_write(scratch, "sound.c", text, strlen(text), failure) &&
        compile_in_scratch(&sound, scratch, "sound.c", "sound.o", &refused, failure) &&
        link_image(&sound, scratch, (const char *[]){"sound.o", NULL}, "sound.elf", &refused,
                   failure);
    if (refused && setting(subject, "library-package") != NULL) {
        const bool own_flags = subject->flags != NULL || subject->level != NULL;
        failure_prefix(failure,
                       "nothing can be built for %s%s (its C library is the Debian package %s): ",
                       subject->target->name, own_flags ? " with these flags" : "",
                       setting(subject, "library-package"));
    }
    free(text);
    return works;
}

/* Says whose fault it is that a step was refused. Returns false. */
static bool blame(const Subject *subject, const char *scratch, bool refused, Failure *failure)
{
    if (refused && toolchain_works(subject, scratch, failure)) {
        const Failure cause = *failure;
        const char *complaint = strchr(cause.message, '\n');
        failure_set(failure, STATUS_BAD_INPUT, "the source does not build for %s:%s",
                    subject->target->name, complaint != NULL ? complaint : " no reason is given");
        failure->out_of_flash = strstr(cause.message, "region `FLASH'") != NULL ||
                                strstr(cause.message, "more code than can be emulated") != NULL;
    }
    return false;
}

bool toolchain_compile(const Subject *subject, const char *scratch, const char *const names[],
                       size_t count, const Signature *signature, Failure *failure)
{
    bool refused = false;
    bool compiled =
        harness_sources_write(subject, scratch, names, count, signature, failure) &&
        compile_in_scratch(subject, scratch, "subject.c", "subject.o", &refused, failure);
    for (size_t i = 0; compiled && i < extra_count(subject); i++) {
        compiled = compile(subject, scratch, subject->extra_sources[i], extra_file(i, "o").text,
                           &refused, failure);
    }
    return compiled || blame(subject, scratch, refused, failure);
}

bool toolchain_weigh(const Subject *subject, const char *scratch, Footprint *footprint,
                     Failure *failure)
{
    const char *const objects[] = {"subject.o", NULL};
    bool refused = false;
    if (!link_image(subject, scratch, objects, "alone.elf", &refused, failure)) {
        return blame(subject, scratch, refused, failure);
    }
    Image image;
    const bool read = image_read(scratch, "alone.elf", subject->target, &image, failure);
    *footprint = image.footprint;
    image_free(&image);
    return read;
}

/* With the user's flags, which may change the calling convention, but always small and quiet. */
static bool compile_harness(const Subject *subject, const char *scratch, const char *source,
                            const char *object, const char *signature_text, Failure *failure)
{
    ToolCall call = begin(subject, scratch, false);
    strings_split(&call.words, "-Os -w -std=gnu11 -ffreestanding -fno-lto");
    char *variant = text_format("%s\n%s", subject->target->name, signature_text);
    char *key = object_cache_key(&call.words, variant, object);
    add_path(&call, "-c", source);
    add_path(&call, "-o", object);
    bool refused = false;
    bool compiled = object_cache_restore(key, scratch, object);
    if (!compiled && finish(&call, &refused, failure)) {
        object_cache_keep(key, scratch, object);
        compiled = true;
    }
    strings_free(&call.words);
    free(key);
    free(variant);
    return compiled;
}

bool toolchain_link_harness(const Subject *subject, const char *scratch, const Signature *signature,
                            Failure *failure)
{
    const char *const objects[] = {"board.o", "harness.o", "subject.o", NULL};
    char *signature_text = harness_signature_text(signature);
    bool refused = false;
    const bool linked =
        compile_harness(subject, scratch, "board.c", "board.o", "", failure) &&
        compile_harness(subject, scratch, "harness.c", "harness.o", signature_text, failure) &&
        link_image(subject, scratch, objects, FIRMWARE_FILE, &refused, failure);
    free(signature_text);
    return linked || blame(subject, scratch, refused, failure);
}

static int reported_frame(const char *scratch, const char *report, const char *name)
{
    char *path = text_format("%s/%s", scratch, report);
    char *label = text_format(":%s\t", name);
    Text text;
    Failure absent;
    const char *line =
        file_read(path, STACK_REPORT_LIMIT, &text, &absent) ? strstr(text.data, label) : NULL;
    const int bytes = line != NULL ? (int)strtol(line + strlen(label), NULL, 10) : 0;
    text_free(&text);
    free(label);
    free(path);
    return bytes;
}

int toolchain_frame_size(const char *scratch, const char *name)
{
    const int bytes = reported_frame(scratch, "subject.su", name);
    return bytes > 0 ? bytes : reported_frame(scratch, extra_file(0, "su").text, name);
}
