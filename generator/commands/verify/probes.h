/* Inputs worth trying, where not all can be. */
#ifndef COMMANDS_VERIFY_PROBES_H
#define COMMANDS_VERIFY_PROBES_H

#include "run/domain.h"

/* Every combination of each range's ends, their neighbours, its middle, and zero. */
void add_corners(Points *points, const Domain *domain);

/* Each type's extremes, infinities and NaN, and numbers that would wrap into the range. */
void add_extremes(Points *points, const Domain *domain);

/* Every number out of range of each 8-bit and 16-bit argument. */
void add_short_sweeps(Points *points, const Domain *domain);

void add_sample(Points *points, const Domain *domain, size_t count, Random *random);

/* Random walks of `count` steps in all, each step to the next number along one axis. */
void add_steps(Points *points, const Domain *domain, size_t count, Random *random);

/* Points around a centre, at distances of every size. */
void add_surroundings(Points *points, const Domain *domain, const Point *centre, size_t count,
                      Random *random);

void add_every_point(Points *points, const Domain *domain);

#endif
