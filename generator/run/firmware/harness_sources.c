#include "run/firmware/harness_sources.h"

#include "support/embedded.h"
#include "support/files.h"
#include "support/memory.h"

#include <stdlib.h>
#include <string.h>

/* The headers' names are such that they will not hide one of the user's. */
static const char *const harness_files[] = {"harness.c",       "board.c",         "harness_calls.h",
                                            "harness_stack.h", "harness_linux.h", "harness_rom.h"};

/* A target's own file, or else the one that all share. */
static const char *harness_file(const Target *target, const char *name)
{
    char *path = text_format("targets/harness/%s", name);
    const char *own = target_file(target, name);
    const char *text = own != NULL ? own : embedded_text(path);
    free(path);
    return text;
}

static bool write_and_free(const char *scratch, const char *name, char *text, Failure *failure)
{
    const bool written = scratch_write(scratch, name, text, strlen(text), failure);
    free(text);
    return written;
}

/* GCC copies a file's path unescaped into the assembly, where a quote in it would be an error. */
static bool write_c(const char *scratch, const char *name, const char *text, Failure *failure)
{
    return write_and_free(scratch, name, text_format("#line 1 \"%s\"\n%s\n", name, text), failure);
}

char *harness_signature_text(const Signature *signature)
{
    Text text = {0};
    text_add(&text, "#include <stdint.h>\n#define HARNESS_BLOCK %d\n", signature->block);
    text_add(&text, "#define HARNESS_ARGUMENT_COUNT %d\n", signature->argument_count);
    text_add(&text, "#define HARNESS_EACH_ARGUMENT(item)");
    for (int i = 0; i < signature->argument_count; i++) {
        text_add(&text, "%s item(%d)", i > 0 ? "," : "", i);
    }
    text_add(&text, "\n#define HARNESS_CHUNK %d\n", BLOCK_SAMPLES);
    text_add(&text, "#define HARNESS_GREETING %dUL\n", HARNESS_GREETING);
    for (int i = 0; i < MAX_INPUTS; i++) {
        const NumberType type =
            i < signature->argument_count ? signature->argument_types[i] : TYPE_UINT8;
        text_add(&text, "typedef %s HarnessArgument%d;\n", number_types[type].c_name, i);
    }
    text_add(&text, "typedef %s HarnessResult;\n", number_types[signature->result_type].c_name);
    return text_take(&text);
}

/* Taking a function's address gives it a body of its own, and keeps that in the image. */
static char *subject_text(const Subject *subject, const char *const names[], size_t count,
                          const Signature *signature)
{
    Text text = {0};
    text_add(&text, "#line 1 \"subject.c\"\n#include \"measured_source.h\"\n");
    text_add(&text, "__attribute__((section(\".harness_entries\"), used))\n"
                    "static void (*const harness_entries[])(void) = {\n");
    for (size_t i = 0; i < count; i++) {
        text_add(&text, "    (void (*)(void))&%s,\n", names[i]);
    }
    text_add(&text, "};\n");
    if (signature != NULL) {
        text_add(&text, "#define HARNESS_FUNCTION %s\n%s", signature->name,
                 harness_file(subject->target, "call.c"));
    }
    return text_take(&text);
}

static bool write_harness(const Target *target, const char *scratch, const Signature *signature,
                          Failure *failure)
{
    bool written =
        write_and_free(scratch, "harness_signature.h", harness_signature_text(signature), failure);
    for (size_t i = 0; written && i < COUNT_OF(harness_files); i++) {
        const char *text = harness_file(target, harness_files[i]);
        written = text == NULL || write_c(scratch, harness_files[i], text, failure);
    }
    return written;
}

bool harness_sources_write(const Subject *subject, const char *scratch, const char *const names[],
                           size_t count, const Signature *signature, Failure *failure)
{
    const Target *target = subject->target;
    return write_c(scratch, "measured_source.h", subject->source, failure) &&
           write_and_free(scratch, "subject.c", subject_text(subject, names, count, signature),
                          failure) &&
           write_and_free(scratch, "weighing.ld",
                          text_format("%s", harness_file(target, "weighing.ld")), failure) &&
           write_and_free(scratch, "image.ld",
                          text_format("%s%s", harness_file(target, "memory.ld"),
                                      harness_file(target, "image.ld")),
                          failure) &&
           (signature == NULL || write_harness(target, scratch, signature, failure));
}
