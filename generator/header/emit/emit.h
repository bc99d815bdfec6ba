/* Designs into the text of a header, through m4. */
#ifndef HEADER_EMIT_EMIT_H
#define HEADER_EMIT_EMIT_H

#include "model/design.h"

typedef struct {
    size_t count;
    const Request *requests; /* all for one target */
    Design *const *designs;
    const char *prefix; /* starts the names that several functions share */
    /* With --source, the name by which the source file includes the header; otherwise null. */
    const char *header_name;
    const char *source_name;
} HeaderPlan;

/* The caller frees both. `source` is null without --source. */
typedef struct {
    char *header;
    char *source;
} Emitted;

bool emit_header(const HeaderPlan *plan, Emitted *emitted, Failure *failure);

#endif
