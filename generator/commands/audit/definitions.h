/*
 * Finds the functions that a C or C++ file defines. It reads tokens and knows no macros, so the
 * compiler has the last word on anything that it finds.
 */
#ifndef COMMANDS_AUDIT_DEFINITIONS_H
#define COMMANDS_AUDIT_DEFINITIONS_H

#include "support/string_list.h"
#include "target/number_type.h"

typedef struct {
    Phrase name;
    Phrase scope;       /* its namespaces and classes, such as "air::Sensor"; or empty */
    Phrase result;      /* the type as it is spelled, without qualifiers */
    Strings parameters; /* their types, likewise */
    bool is_local;      /* static or inline: no other file calls this definition */
    bool has_c_linkage; /* by extern "C" */
    bool has_references;
} Definition;

/* Starts as {0}. */
typedef struct {
    size_t count;
    Definition *items;
} Definitions;

void definitions_read(Definitions *definitions, const char *text);
void definitions_clear(Definitions *definitions);

/* The text with a prototype before each function's first use, if that precedes its definition.
 * Lines keep their numbers. The caller frees it. */
char *sketch_with_prototypes(const char *text);

/* Whether the name is in the code, outside its comments and strings. */
bool code_mentions(const char *text, const char *name);

/* Such as `unsigned long`, `int16_t` or `double`: it needs none of the user's headers. */
bool is_standard_type(const char *spelling);

/* By the type's spelling, or where that is null or a typedef, by its format's type. */
bool type_is_whole(const char *spelling, NumberType type);

#endif
