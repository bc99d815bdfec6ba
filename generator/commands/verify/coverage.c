/* Runs much or all of a domain in the emulator. That is fast, since only checksums come back. */
#include "commands/verify/emulation.h"

#include "support/memory.h"

#include <stdlib.h>

/* About a second of QEMU. A domain that is not much larger is run whole. */
#define USUAL_CALLS 0x1p20
#define WHOLE_DOMAIN_CALLS (1.5 * USUAL_CALLS)

/* Where floats are rounded, each result has to come back and be judged, which takes longer. */
#define JUDGED_CALLS 0x1p17

/* When all inputs are run, progress is reported after each batch of this size. */
#define BATCH_CALLS 0x1p22

/* So many points are held in memory at a time. */
enum { POINTS_AT_ONCE = 1 << 16 };

/* Takes the points of some ramps from `*next` on, and moves that past them. */
static Points take_points(const Domain *domain, const Ramps *ramps, size_t *next)
{
    Points points = {0};
    while (*next < ramps->count && points.count < POINTS_AT_ONCE) {
        add_ramp_points(&points, domain, &ramps->items[(*next)++]);
    }
    return points;
}

static bool try_each_point(const Emulation *emulation, const Ramps *ramps, Failure *failure)
{
    bool ran = true;
    for (size_t next = 0;
         ran && next < ramps->count && emulation->verifier->report->problems.count == 0;) {
        Points points = take_points(&emulation->verifier->domain, ramps, &next);
        ran = emulation_try_points(emulation, emulation->function, &points, failure);
        points_free(&points);
    }
    return ran;
}

/* A checksum names no input, so the ramp is run again point by point. */
static bool explain_difference(const Emulation *emulation, Ramp ramp, Failure *failure)
{
    const Verifier *verifier = emulation->verifier;
    return try_each_point(emulation, &(Ramps){.count = 1, .items = &ramp}, failure) &&
           (verifier->report->problems.count > 0 ||
            FAIL(failure, STATUS_MISSED, "on %s its results change from one run to the next",
                 verifier->request->target->name));
}

typedef struct {
    const uint32_t *results;
    const uint32_t *flags; /* of NAME_in_range */
} Checksums;

/* Returns the first of the ramps whose checksums are not those of the answers, or `end`. */
static size_t first_differing(const Verifier *verifier, const Ramps *ramps, size_t first,
                              size_t end, const Answer answers[], Checksums found)
{
    for (size_t index = first; index < end; index++) {
        uint32_t results = 0;
        uint32_t flags = 0;
        for (uint32_t call = 0; call < ramps->items[index].count; call++, answers++) {
            results =
                checksum_add(results, number_bits(answers->result, verifier->request->result.type));
            flags = checksum_add(flags, (uint32_t)answers->in_range);
        }
        if (results != found.results[index] || flags != found.flags[index]) {
            return index;
        }
    }
    return end;
}

/* The host's code has been judged on every input, or else is compared with the proved program here.
 */
static bool compare_checksums(const Emulation *emulation, const Ramps *ramps, Checksums found,
                              Failure *failure)
{
    const Verifier *verifier = emulation->verifier;
    bool ran = true;
    for (size_t next = 0; ran && next < ramps->count && verifier->report->problems.count == 0;) {
        const size_t first = next;
        Points points = take_points(&verifier->domain, ramps, &next);
        Answer *answers = allocate(points.count, sizeof *answers);
        ran = host_run(verifier->host, &points, answers, failure);
        if (ran && !verifier->enumerated && verifier->design != NULL && !verifier->edited) {
            Tally tally = {0};
            verifier_compare_with_program(verifier, &points, answers, &tally);
            verifier_check_tally(verifier, &tally, "");
        }
        const size_t odd =
            ran ? first_differing(verifier, ramps, first, next, answers, found) : next;
        ran = ran && (odd == next || explain_difference(emulation, ramps->items[odd], failure));
        free(answers);
        points_free(&points);
    }
    return ran;
}

/* Frees the ramps. */
static bool try_ramps(Emulation *emulation, Ramps *ramps, Failure *failure)
{
    uint32_t *results = allocate(2 * ramps->count + 1, sizeof *results);
    uint32_t *flags = results + ramps->count;
    const bool ran =
        emulation->verifier->rounds_floats
            ? try_each_point(emulation, ramps, failure)
            : firmware_run_ramps(emulation->function, ramps->items, ramps->count, results,
                                 failure) &&
                  firmware_run_ramps(emulation->in_range, ramps->items, ramps->count, flags,
                                     failure) &&
                  compare_checksums(emulation, ramps, (Checksums){results, flags}, failure) &&
                  emulation_compare_block_ramps(emulation, ramps, failure);
    emulation->calls += ramps->calls;
    free(results);
    ramps_free(ramps);
    return ran;
}

bool emulation_enumerate(Emulation *emulation, Failure *failure)
{
    const Verifier *verifier = emulation->verifier;
    const double points = verifier->domain.points;
    const double batch = verifier->rounds_floats ? JUDGED_CALLS : BATCH_CALLS;
    Progress progress = progress_start(verifier->options, verifier->request->name, points,
                                       verifier->request->target->name, points > batch);
    for (uint64_t done = 0; (double)done < points;) {
        Ramps ramps = {0};
        add_next_ramps(&ramps, &verifier->domain, &done, batch);
        if (!try_ramps(emulation, &ramps, failure)) {
            return false;
        }
        if (verifier->report->problems.count > 0) {
            return true;
        }
        progress_update(&progress, (double)done / points);
    }
    emulation->complete = true;
    emulation_add_check(emulation, "all ", points, "in range");
    return true;
}

bool emulation_cover(Emulation *emulation, Failure *failure)
{
    const Verifier *verifier = emulation->verifier;
    const Domain *domain = &verifier->domain;
    if (!emulation->complete && !verifier->rounds_floats && domain->points <= WHOLE_DOMAIN_CALLS &&
        !emulation_enumerate(emulation, failure)) {
        return false;
    }
    Ramps ramps = {0};
    add_value_ramps(&ramps, domain);
    const bool short_arguments = ramps.count > 0;
    if (!emulation->complete) {
        const double calls = verifier->rounds_floats ? JUDGED_CALLS : USUAL_CALLS;
        add_row_ramps(&ramps, domain, &verifier->boundaries, calls / 2);
        add_random_ramps(&ramps, domain, calls);
    }
    const double calls = ramps.calls;
    const bool ran = try_ramps(emulation, &ramps, failure);
    if (ran && calls > 0 && verifier->report->problems.count == 0) {
        emulation_add_check(emulation, "", calls,
                            emulation->complete ? "(every value of each argument of up to 16 bits)"
                            : short_arguments
                                ? "(every value of each argument of up to 16 bits, many in each "
                                  "row of each table, and random ones)"
                                : "(many in each row of each table, and random ones)");
    }
    return ran;
}
