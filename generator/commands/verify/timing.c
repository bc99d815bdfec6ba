/* Chooses the inputs to time, and times them. */
#include "commands/verify/emulation.h"

#include "backend/cost.h"
#include "commands/verify/paths.h"
#include "commands/verify/probes.h"
#include "support/memory.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    CYCLES_TO_TRACE = 2000000, /* about a second of tracing */
    USUAL_CYCLES = 200,        /* a guess, where there is no design to price */
    HARNESS_CYCLES = 20,       /* traced with each call, for the loop around it */
    LEAST_SAMPLE = 256,
    MOST_SAMPLE = 2048,
    PATH_CANDIDATES = 1 << 16,
    CLIMBS = 4,
    BLOCKS_TO_TIME = 8
};

typedef struct {
    int cycles;
    Point point;
    int stack;
    double mean; /* of the latest points */
    size_t count;
} Slowest;

/* Frees the points. `cycles` gets an entry for each, and may be null. */
static bool time_points(const Emulation *emulation, Firmware *firmware, Points *points,
                        int cycles[], Slowest *slowest, Failure *failure)
{
    double *tuples = emulation_tuples(emulation, points);
    Timing timing = {0};
    const bool timed =
        firmware_time(firmware, tuples, points->count, NULL, cycles, &timing, failure) ||
        emulation_locate_failure(emulation, firmware, points, failure);
    if (timed && timing.worst > slowest->cycles) {
        slowest->cycles = timing.worst;
        slowest->point = points->items[timing.worst_tuple];
    }
    slowest->stack = timing.stack > slowest->stack ? timing.stack : slowest->stack;
    slowest->mean = timing.mean;
    slowest->count += points->count;
    free(tuples);
    points_free(points);
    return timed;
}

/* Adds a uniform sample to the points, and frees them. The mean is that of the sample alone. */
static bool time_with_sample(const Emulation *emulation, Points *points, size_t count,
                             Slowest *slowest, Failure *failure)
{
    Random random = {8};
    const size_t first = points->count;
    add_sample(points, &emulation->verifier->domain, count, &random);
    const size_t end = points->count;
    int *cycles = allocate(end, sizeof *cycles);
    const bool timed =
        time_points(emulation, emulation->function, points, cycles, slowest, failure);
    double sum = 0;
    for (size_t index = first; index < end; index++) {
        sum += cycles[index];
    }
    slowest->mean = sum / (double)(end - first);
    free(cycles);
    return timed;
}

static bool time_blocks(const Emulation *emulation, Slowest *slowest, Failure *failure)
{
    Random random = {8};
    Points points = {0};
    add_sample(&points, &emulation->verifier->domain, (size_t)BLOCKS_TO_TIME * BLOCK_SAMPLES,
               &random);
    return time_points(emulation, emulation->block, &points, NULL, slowest, failure);
}

static void add_path_takers(Points *points, const Verifier *verifier, size_t allowance)
{
    Random random = {9};
    Points candidates = {0};
    add_corners(&candidates, &verifier->domain);
    points_add_some(points, &candidates, allowance / 2);
    points_add_some(points, &verifier->boundaries, allowance / 4);
    if (verifier->design != NULL) {
        points_add_some(&candidates, &verifier->boundaries, SIZE_MAX);
        add_sample(&candidates, &verifier->domain, PATH_CANDIDATES, &random);
        add_paths(points, &verifier->design->function, &verifier->domain, &candidates);
    }
    points_free(&candidates);
}

/* Products in software take a time that depends on their operands' bits, which no path shows. */
static bool climb(const Emulation *emulation, size_t count, Slowest *slowest, Failure *failure)
{
    const Verifier *verifier = emulation->verifier;
    const Target *target = verifier->request->target;
    const bool in_software =
        !target->multiplier || (verifier->rounds_floats && !target->floating_point);
    Random random = {11};
    bool timed = true;
    for (int round = 0; timed && in_software && round < CLIMBS; round++) {
        Points points = {0};
        add_surroundings(&points, &verifier->domain, &slowest->point, count / CLIMBS, &random);
        timed = time_points(emulation, emulation->function, &points, NULL, slowest, failure);
    }
    return timed;
}

/* The mean needs a uniform sample. The inputs that were chosen for their paths are biased. */
static bool time_function(const Emulation *emulation, CostReport *cost, Failure *failure)
{
    const Verifier *verifier = emulation->verifier;
    const int cycles =
        verifier->design == NULL
            ? USUAL_CYCLES
            : program_cost(&verifier->design->function, verifier->request->target).cycles;
    const double allowance =
        greater(LEAST_SAMPLE, CYCLES_TO_TRACE / (double)(cycles + HARNESS_CYCLES));
    const bool all = verifier->domain.points <= allowance;
    const size_t sample = (size_t)lesser(MOST_SAMPLE, allowance);
    Points points = {0};
    if (all) {
        add_every_point(&points, &verifier->domain);
    } else {
        add_path_takers(&points, verifier, sample);
    }
    Slowest slowest = {0};
    if (!(all ? time_points(emulation, emulation->function, &points, NULL, &slowest, failure)
              : time_with_sample(emulation, &points, sample, &slowest, failure))) {
        return false;
    }
    const double mean = slowest.mean;
    if (!all && !climb(emulation, sample, &slowest, failure)) {
        return false;
    }
    cost->worst_cycles = slowest.cycles;
    cost->mean_cycles = mean;
    cost->stack = slowest.stack;
    snprintf(cost->cycles_method, sizeof cost->cycles_method, "%s; over %s%.20s inputs%s",
             target_timing_method(verifier->request->target), all ? "all " : "",
             count_phrase((double)slowest.count).text,
             all || verifier->design == NULL ? "" : " that take every path found");
    return true;
}

/* A call that is slower than the bound shows a fault in this tool, and none in the header. */
static bool bound_function(const Emulation *emulation, CostReport *cost, Failure *failure)
{
    const Verifier *verifier = emulation->verifier;
    int bound = NO_BOUND;
    if (!firmware_bound(emulation->function, &bound, failure)) {
        return false;
    }
    if (bound == NO_BOUND) {
        return true;
    }
    Points extremes = {0};
    Points points = {0};
    add_extremes(&extremes, &verifier->domain);
    points_add_some(&points, &extremes,
                    (size_t)greater(LEAST_SAMPLE, CYCLES_TO_TRACE / 4.0 / bound));
    points_free(&extremes);
    Slowest slowest = {.cycles = cost->worst_cycles};
    if (!time_points(emulation, emulation->function, &points, NULL, &slowest, failure)) {
        return false;
    }
    if (slowest.cycles > bound) {
        return FAIL(
            failure, STATUS_NO_TOOL,
            "a call of %s took %d %s, though its machine code should allow only %d: that is "
            "a fault in psychrogen or in the emulator, so please report it",
            verifier->request->name, slowest.cycles, target_timing_unit(verifier->request->target),
            bound);
    }
    cost->bound_cycles = bound;
    return true;
}

bool emulation_measure(const Emulation *emulation, Failure *failure)
{
    CostReport *cost = &emulation->verifier->report->cost;
    const Footprint footprint = firmware_footprint(emulation->function);
    cost->flash = footprint.flash;
    cost->ram = footprint.ram;
    Slowest blocks = {.mean = NOT_MEASURED};
    const bool timed = time_function(emulation, cost, failure) &&
                       bound_function(emulation, cost, failure) &&
                       (emulation->block == NULL || time_blocks(emulation, &blocks, failure));
    cost->block_cycles = blocks.mean;
    if (emulation->block != NULL) {
        cost->block_worst_cycles = blocks.cycles;
        cost->block_flash = firmware_footprint(emulation->block).flash;
    }
    verifier_check_cost(emulation->verifier);
    return timed;
}
