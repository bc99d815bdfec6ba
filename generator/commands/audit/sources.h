/* The user's --source files, made ready to compile. */
#ifndef COMMANDS_AUDIT_SOURCES_H
#define COMMANDS_AUDIT_SOURCES_H

#include "commands/audit/definitions.h"
#include "request/options.h"

enum { MAX_SOURCE_BYTES = 4 << 20 };

typedef enum { SOURCE_C, SOURCE_CXX, SOURCE_SKETCH, SOURCE_HEADER } SourceKind;

typedef struct {
    const char *path; /* as the user gave it */
    SourceKind kind;
    char *text; /* the first tab of a sketch holds them all */
    Definitions definitions;
} Source;

/* Starts as {0}. */
typedef struct {
    size_t count;
    Source *items;
    const Source *called; /* the file in which the audit's call is compiled */
    bool is_cxx;          /* of that file */
    char *scratch;        /* it holds the stand-ins */
    Strings others;       /* the paths of the files that are compiled apart from it */
    Strings options;      /* for the compiler */
} Sources;

/* From --source and --include. The options must outlive them, and the caller clears them, whatever
 * the outcome. */
bool sources_read(Sources *sources, const Options *options, Failure *failure);
void sources_clear(Sources *sources);

/* Takes this file as the called one, and prepares the others. */
bool sources_prepare(Sources *sources, const Source *called, const Options *options,
                     Failure *failure);

/* The called file, for more code to follow. */
void sources_add_called(const Sources *sources, Text *code);

/* Whether the path is one of the files, or a header of the user's own whose name one includes. */
bool sources_need_file(const Sources *sources, const char *path);

#endif
