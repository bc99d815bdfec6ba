#include "commands/audit/sources.h"

#include "header/record/record.h"
#include "support/decode.h"
#include "support/embedded.h"
#include "support/files.h"
#include "support/memory.h"
#include "support/paths.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* Firmware's main would take the place of the harness's. */
static const char main_hidden[] = "#define main psychrogen_unused_main\n";

static SourceKind kind_of(const char *path, const char *compiler)
{
    static const char *const endings[] = {[SOURCE_C] = "",
                                          [SOURCE_CXX] = " .cpp .cc .cxx .c++ ",
                                          [SOURCE_SKETCH] = " .ino .pde ",
                                          [SOURCE_HEADER] = " .h .hpp .hh .hxx "};
    const char *dot = strrchr(path, '.');
    char *ending = text_format(" %s ", dot != NULL ? dot : ".c");
    for (char *letter = ending; *letter != '\0'; letter++) {
        *letter = (char)tolower((unsigned char)*letter);
    }
    SourceKind found = compiler != NULL && strstr(compiler, "++") ? SOURCE_CXX : SOURCE_C;
    for (size_t kind = 0; kind < COUNT_OF(endings); kind++) {
        found = strstr(endings[kind], ending) != NULL ? (SourceKind)kind : found;
    }
    free(ending);
    return found;
}

/* The text under its own file name, so that the compiler's complaints point into it. */
static char *labelled(const char *earlier, const char *path, const char *text)
{
    Text code = {0};
    text_add(&code, "%s#line 1 \"", earlier);
    for (const char *letter = path; *letter != '\0'; letter++) {
        const bool plain = isalnum((unsigned char)*letter) || strchr("./-_ ", *letter) != NULL;
        text_add(&code, plain ? "%c" : "\\%03o", (unsigned char)*letter);
    }
    text_add(&code, "\"\n%s\n\n", text);
    return text_take(&code);
}

static void add_source(Sources *sources, const char *path, SourceKind kind, const char *text)
{
    Source *source = sources->items;
    while (source < sources->items + sources->count &&
           (kind != SOURCE_SKETCH || source->kind != SOURCE_SKETCH)) {
        source++;
    }
    char *earlier = source->text;
    if (earlier == NULL) {
        *source = (Source){.path = path, .kind = kind};
        sources->count++;
    }
    source->text = labelled(earlier != NULL ? earlier : "", path, text);
    free(earlier);
}

static bool add_folder(Sources *sources, const char *option, const char *folder, Failure *failure)
{
    struct stat status;
    if (stat(folder, &status) != 0 || !S_ISDIR(status.st_mode)) {
        return FAIL(failure, STATUS_BAD_INPUT, "--include takes a folder, and %s is none", folder);
    }
    strings_add(&sources->options, option);
    strings_format(&sources->options, "%s%s", folder[0] == '/' ? "" : "./", folder);
    return true;
}

static bool has_cxx(const Sources *sources)
{
    bool found = sources->is_cxx;
    for (size_t index = 0; index < sources->count; index++) {
        const SourceKind kind = sources->items[index].kind;
        found |= kind == SOURCE_CXX || kind == SOURCE_SKETCH;
    }
    return found;
}

/* Libraries in C++ name their own headers in <...>. In C, those could hide the system's. */
static bool add_own_folder(Sources *sources, const char *path, Failure *failure)
{
    char *folder = path_beside(path, ".");
    const bool added = add_folder(sources, has_cxx(sources) ? "-I" : "-iquote", folder, failure);
    free(folder);
    return added;
}

bool sources_read(Sources *sources, const Options *options, Failure *failure)
{
    sources->items = allocate(options->count + 1, sizeof(Source));
    const char *path = NULL;
    for (size_t index = 0; (path = options_nth(options, "source", index)) != NULL; index++) {
        char *text = decode_file(path, MAX_SOURCE_BYTES, failure);
        if (text == NULL) {
            return false;
        }
        add_source(sources, path, kind_of(path, options_value(options, "cc")), text);
        free(text);
    }
    for (Source *source = sources->items; source < sources->items + sources->count; source++) {
        if (source->kind == SOURCE_SKETCH) {
            char *plain = source->text;
            source->text = sketch_with_prototypes(plain);
            free(plain);
        }
        definitions_read(&source->definitions, source->text);
    }
    return true;
}

void sources_clear(Sources *sources)
{
    for (size_t index = 0; index < sources->count; index++) {
        free(sources->items[index].text);
        definitions_clear(&sources->items[index].definitions);
    }
    free(sources->items);
    scratch_free(sources->scratch);
    strings_free(&sources->others);
    strings_free(&sources->options);
}

static bool write_text(const Sources *sources, const char *name, const char *text, Failure *failure)
{
    return scratch_write(sources->scratch, name, text, strlen(text), failure);
}

/* They are searched last, so any real header of the same name wins. */
static bool write_stand_ins(Sources *sources, Failure *failure)
{
    static const char *const arduino[] = {"WProgram.h", "Wire.h", "SPI.h", "pgmspace.h",
                                          "avr/pgmspace.h"};
    static const char *const library[] = {"algorithm", "cassert", "cstddef", "cstdint",
                                          "cstdio",    "cstdlib", "cstring", "limits"};
    char *avr = text_format("%s/avr", sources->scratch);
    mkdir(avr, S_IRWXU);
    free(avr);
    bool written =
        write_text(sources, "Arduino.h", embedded_text("templates/audit/include/Arduino.h"),
                   failure) &&
        write_text(sources, "cmath", embedded_text("templates/audit/include/cmath"), failure);
    for (size_t index = 0; written && index < COUNT_OF(arduino); index++) {
        written = write_text(sources, arduino[index], "#include <Arduino.h>\n", failure);
    }
    for (size_t index = 0; written && index < COUNT_OF(library); index++) {
        written = write_text(sources, library[index], "#include <cmath>\n", failure);
    }
    return written && add_folder(sources, "-idirafter", sources->scratch, failure);
}

static void add_code(Text *code, const Source *source, bool is_cxx)
{
    /* A header that includes nothing counts on what its sketch has. */
    if (source->kind == SOURCE_SKETCH ||
        (source->kind == SOURCE_HEADER && is_cxx && !code_mentions(source->text, "include"))) {
        text_add(code, "#ifndef ARDUINO\n#define ARDUINO 10819\n#endif\n#include <Arduino.h>\n");
    }
    text_add(code, "#include <stdint.h>\n%s%s#undef main\n", main_hidden, source->text);
}

void sources_add_called(const Sources *sources, Text *code)
{
    add_code(code, sources->called, sources->is_cxx);
}

static bool add_other(Sources *sources, const char *ending, const char *text, Failure *failure)
{
    const char *path = strings_format(&sources->others, "%s/psychrogen_source_%zu.%s",
                                      sources->scratch, sources->others.count, ending);
    return write_text(sources, strrchr(path, '/') + 1, text, failure);
}

/* Where it can be, the file is included from its place, and so finds the headers beside it first.
 */
static bool add_other_source(Sources *sources, const Source *source, Failure *failure)
{
    char *absolute = realpath(source->path, NULL);
    Text code = {0};
    if (source->kind != SOURCE_SKETCH && absolute != NULL && !strpbrk(absolute, "\"\\\n")) {
        text_add(&code, "%s#include \"%s\"\n", main_hidden, absolute);
    } else {
        add_code(&code, source, source->kind != SOURCE_C);
    }
    const bool added =
        add_other(sources, source->kind == SOURCE_C ? "c" : "cpp", code.data, failure);
    text_free(&code);
    free(absolute);
    return added;
}

static bool add_folders(Sources *sources, const Options *options, Failure *failure)
{
    bool added = add_own_folder(sources, sources->called->path, failure);
    const char *path = NULL;
    for (size_t index = 0; added && (path = options_nth(options, "source", index)); index++) {
        added = add_own_folder(sources, path, failure);
    }
    for (size_t index = 0; added && (path = options_nth(options, "include", index)); index++) {
        added = add_folder(sources, "-I", path, failure);
    }
    return added;
}

static bool looks_like_cxx(const Source *source)
{
    return source->kind != SOURCE_HEADER ? source->kind != SOURCE_C
                                         : strlen(strrchr(source->path, '.')) > strlen(".h") ||
                                               !code_mentions(source->text, "include");
}

bool sources_prepare(Sources *sources, const Source *called, const Options *options,
                     Failure *failure)
{
    const bool on_host = options_value(options, "target") == NULL;
    sources->called = called;
    sources->is_cxx = looks_like_cxx(called);
    sources->scratch = scratch_new(failure);
    /* As lenient as the Arduino tools; and a private member can be audited too. */
    strings_split(&sources->options, "-w -fpermissive -fno-access-control -D__ASSERT_USE_STDERR");
    /* What the call does not reach may then use functions that no file defines. */
    strings_split(&sources->options,
                  on_host ? "-ffunction-sections -fdata-sections -Wl,--gc-sections" : NULL);
    bool prepared = sources->scratch != NULL && add_folders(sources, options, failure) &&
                    write_stand_ins(sources, failure);
    for (const Source *source = sources->items; source < sources->items + sources->count;
         source++) {
        if (prepared && source != called && source->kind != SOURCE_HEADER) {
            prepared = add_other_source(sources, source, failure);
        }
    }
    return prepared &&
           (on_host ||
            add_other(sources, "c", embedded_text("templates/audit/stand_ins.c"), failure));
}

static bool is_generated(const char *path)
{
    Text text = {0};
    Failure ignored;
    Record record;
    const bool generated = file_read(path, MAX_HEADER_BYTES, &text, &ignored) &&
                           record_read(&record, text.data, &ignored);
    if (generated) {
        record_clear(&record);
    }
    text_free(&text);
    return generated;
}

/* As in "air.h", <air.h> or "lib/air.h". */
static bool names_file(const char *text, const char *name)
{
    for (const char *at = text; (at = strstr(at + 1, name)) != NULL;) {
        if (strchr("\"</", at[-1]) != NULL && strspn(at + strlen(name), "\">") > 0) {
            return true;
        }
    }
    return false;
}

bool sources_need_file(const Sources *sources, const char *path)
{
    const char *slash = strrchr(path, '/');
    struct stat status;
    const bool is_users =
        stat(path, &status) == 0 && S_ISREG(status.st_mode) && !is_generated(path);
    bool needed = false;
    for (const Source *source = sources->items; source < sources->items + sources->count;
         source++) {
        needed |= path_same(source->path, path) ||
                  (is_users && names_file(source->text, slash != NULL ? slash + 1 : path));
    }
    return needed;
}
