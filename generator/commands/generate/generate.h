/* The whole way from a spec to the text of its header. */
#ifndef COMMANDS_GENERATE_GENERATE_H
#define COMMANDS_GENERATE_GENERATE_H

#include "header/emit/emit.h"
#include "io/report/report.h"
#include "request/spec.h"
#include "support/progress.h"

typedef struct {
    Emitted text;
    HeaderReport report; /* with the cost model's figures */
} Generated;

/* `progress` may be null. On failure there is nothing to clear. */
bool generate_header(const Spec *spec, ShowActivity progress, Generated *generated,
                     Failure *failure);
void generated_clear(Generated *generated);

#endif
