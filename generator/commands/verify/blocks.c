/* NAME_block against the plain function, on a core where it may have code of its own. */
#include "commands/verify/emulation.h"

#include "backend/routine/pairs.h"
#include "support/memory.h"
#include "support/text.h"

#include <stdlib.h>

/* targets/harness/blocks.c takes so many samples to try each count in each of its 64 shapes. */
enum { BATCH = 16, EVERY_SHAPE = 64 * BATCH * BATCH };
_Static_assert((int)EVERY_SHAPE <= LEAST_TUPLES, "one run of the emulator meets every shape");
_Static_assert(BLOCK_SAMPLES % BATCH == 0, "each run of the emulator starts a batch");

static Firmware *build_comparison(const Verifier *verifier, const char *level, Failure *failure)
{
    const Request *request = verifier->request;
    char *macros = text_format("#define HARNESS_BLOCKWISE %s_block\n#define HARNESS_STORED %s\n"
                               "#define HARNESS_BATCH %d\n",
                               request->name, number_types[request->result.type].c_name, BATCH);
    const Wrapper wrapper = {"blocks", macros, level, TYPE_INT16, .roomy = false};
    Firmware *firmware = emulation_build_wrapper(verifier, &wrapper, failure);
    free(macros);
    return firmware;
}

static void report_fault(const Verifier *verifier, const char *level, const Point batch[],
                         int fault)
{
    const int count = fault >> 8;
    const int sample = (fault & 0xFF) - 1;
    char *what = sample < 0 || sample >= BATCH
                     ? text_format("writes outside its results")
                     : text_format("differs from the plain function in sample %d, at %s", sample,
                                   point_phrase(&verifier->domain, &batch[sample]).text);
    strings_format(&verifier->report->problems, "on %s%s%s, a block of %d samples %s",
                   verifier->request->target->name, *level != '\0' ? " at " : "", level, count,
                   what);
    free(what);
}

/* The points are repeated until they fill whole batches, and every shape has come up. */
static bool compare_points(const Emulation *emulation, Firmware *firmware, const char *level,
                           const Points *given, Failure *failure)
{
    Points points = {0};
    const size_t least = given->count > EVERY_SHAPE ? given->count : EVERY_SHAPE;
    while (given->count > 0 && (points.count < least || points.count % BATCH != 0)) {
        points_add(&points, given->items[points.count % given->count]);
    }
    double *tuples = emulation_tuples(emulation, &points);
    double *faults = allocate(points.count, sizeof *faults);
    const bool ran = firmware_run(firmware, tuples, points.count, faults, failure) ||
                     emulation_locate_failure(emulation, firmware, &points, failure);
    for (size_t first = 0; ran && first < points.count; first += BATCH) {
        if (faults[first + BATCH - 1] != 0) {
            report_fault(emulation->verifier, level, &points.items[first],
                         (int)faults[first + BATCH - 1]);
            break;
        }
    }
    free(faults);
    free(tuples);
    points_free(&points);
    return ran;
}

bool emulation_compare_blocks(Emulation *emulation, const Points *points, Failure *failure)
{
    const Verifier *verifier = emulation->verifier;
    /* A compiler may fuse float operations in one function and not in the other. */
    if (!verifier->request->block || !target_has_pairs(verifier->request->target) ||
        verifier->rounds_floats) {
        return true;
    }
    emulation->block_comparison = build_comparison(verifier, "", failure);
    bool ran = emulation->block_comparison != NULL &&
               compare_points(emulation, emulation->block_comparison, "", points, failure);
    if (ran && verifier->report->problems.count == 0) {
        Firmware *optimized = build_comparison(verifier, "-O2", failure);
        ran = optimized != NULL && compare_points(emulation, optimized, "-O2", points, failure);
        firmware_free(optimized);
    }
    if (ran) {
        strings_format(&verifier->report->checks,
                       "in QEMU: the same in blocks of 0 to %d samples, at odd addresses and in "
                       "place too, held equal to the plain function",
                       BATCH);
    }
    return ran;
}

/* A checksum names no input, so the ramp is run again point by point. */
static bool explain_fault(const Emulation *emulation, const Ramp *ramp, Failure *failure)
{
    const Verifier *verifier = emulation->verifier;
    Points points = {0};
    add_ramp_points(&points, &verifier->domain, ramp);
    const bool ran = compare_points(emulation, emulation->block_comparison, "", &points, failure);
    points_free(&points);
    return ran && (verifier->report->problems.count > 0 ||
                   FAIL(failure, STATUS_MISSED,
                        "on %s its blocks sometimes differ from the plain function",
                        verifier->request->target->name));
}

bool emulation_compare_block_ramps(const Emulation *emulation, const Ramps *ramps, Failure *failure)
{
    if (emulation->block_comparison == NULL || emulation->verifier->report->problems.count > 0) {
        return true;
    }
    Ramp *padded = allocate(ramps->count + 1, sizeof *padded);
    uint32_t *checksums = allocate(ramps->count + 1, sizeof *checksums);
    for (size_t index = 0; index < ramps->count; index++) {
        padded[index] = ramps->items[index];
        padded[index].count = (padded[index].count + BATCH - 1) / BATCH * BATCH;
    }
    bool ran =
        firmware_run_ramps(emulation->block_comparison, padded, ramps->count, checksums, failure);
    size_t faulty = 0;
    while (ran && faulty < ramps->count && checksums[faulty] == 0) {
        faulty++;
    }
    ran = ran && (faulty == ramps->count || explain_fault(emulation, &padded[faulty], failure));
    free(checksums);
    free(padded);
    return ran;
}
