/*
 * A header's function, compiled for this machine and run in a process of its own. Code that does
 * not compile, crashes or hangs is STATUS_MISSED, and the message names the input.
 */
#ifndef RUN_HOST_H
#define RUN_HOST_H

#include "run/domain.h"
#include "run/firmware/measure.h"

typedef struct {
    double result;
    int in_range;
} Answer;

/* Threads may share it. */
typedef struct Host Host;

/* The subject's flags follow -O2 -ffp-contract=off. The request must outlive the host. */
Host *host_build(const Subject *subject, const Request *request, Failure *failure);
void host_free(Host *host);

bool host_run(const Host *host, const Points *points, Answer answers[], Failure *failure);

/* Through NAME_block. Here `in_range` is 0 once it has written past its results. */
bool host_run_blocks(const Host *host, const Points *points, Answer answers[], Failure *failure);

/* Runs every point of a box, in the order of domain_point. */
bool host_run_box(const Host *host, const Domain *box, Answer answers[], Failure *failure);

/* What a NaN should give: NAME_INVALID, or NaN for a float. */
bool host_invalid(const Host *host, double *invalid, Failure *failure);

#endif
