#include "commands/verify/emulation.h"

#include "commands/verify/probes.h"
#include "support/embedded.h"
#include "support/memory.h"
#include "support/text.h"

#include <stdlib.h>
#include <string.h>

enum { SMALL_DOMAIN = 1 << 16, SAMPLE = 1 << 13, MOST_BOUNDARIES = 1 << 16 };

/* A header that does not build has broken a promise: it is not bad input. */
static Firmware *build_subject(const Subject *subject, const Signature *signature, Failure *failure)
{
    Firmware *firmware = firmware_build(subject, signature, failure);
    if (firmware == NULL && failure->status == STATUS_BAD_INPUT) {
        failure->status = STATUS_MISSED;
    }
    return firmware;
}

static Firmware *build(const Verifier *verifier, const char *suffix, NumberType result,
                       Failure *failure)
{
    char *name = text_format("%s%s", verifier->request->name, suffix);
    Signature signature = domain_signature(&verifier->domain, name);
    signature.result_type = result;
    signature.block = strcmp(suffix, "_block") == 0;
    Subject subject = verifier->subject;
    subject.unweighed = strcmp(suffix, "_in_range") == 0;
    Firmware *firmware = build_subject(&subject, &signature, failure);
    free(name);
    return firmware;
}

Firmware *emulation_build_wrapper(const Verifier *verifier, const Wrapper *wrapper,
                                  Failure *failure)
{
    char *name = text_format("harness_%s", wrapper->name);
    char *path = text_format("targets/harness/%s.c", wrapper->name);
    char *level = text_format("%s -w", wrapper->level);
    char *source = text_format("%s\n#define HARNESS_CALLED %s\n%s#line 1 \"%s.c\"\n%s",
                               verifier->subject.source, verifier->request->name, wrapper->macros,
                               wrapper->name, embedded_text(path));
    Subject subject = verifier->subject;
    subject.source = source;
    subject.level = level;
    subject.roomy = wrapper->roomy;
    subject.unweighed = true;
    Signature signature = domain_signature(&verifier->domain, name);
    signature.result_type = wrapper->result;
    Firmware *firmware = build_subject(&subject, &signature, failure);
    free(source);
    free(level);
    free(path);
    free(name);
    return firmware;
}

bool emulation_build(Emulation *emulation, Failure *failure)
{
    const Verifier *verifier = emulation->verifier;
    const NumberType result = verifier->request->result.type;
    emulation->function = build(verifier, "", result, failure);
    bool built = emulation->function != NULL;
    if (built && !verifier->options->cost_only) {
        emulation->in_range = build(verifier, "_in_range", TYPE_INT16, failure);
        built = emulation->in_range != NULL;
    }
    if (built && verifier->request->block) {
        emulation->block = build(verifier, "_block", result, failure);
        built = emulation->block != NULL;
    }
    return built;
}

void emulation_clear(Emulation *emulation)
{
    firmware_free(emulation->function);
    firmware_free(emulation->in_range);
    firmware_free(emulation->block);
    firmware_free(emulation->block_comparison);
}

double *emulation_tuples(const Emulation *emulation, const Points *points)
{
    const size_t width = (size_t)emulation->verifier->domain.count;
    double *tuples = allocate(points->count * width, sizeof *tuples);
    for (size_t index = 0; index < points->count; index++) {
        memcpy(tuples + index * width, points->items[index].at, width * sizeof *tuples);
    }
    return tuples;
}

bool emulation_locate_failure(const Emulation *emulation, const Firmware *firmware,
                              const Points *points, Failure *failure)
{
    const size_t faulty = firmware_faulty_tuple(firmware);
    if (faulty < points->count) {
        failure_prefix(failure, "on %s, at %s: ", emulation->verifier->request->target->name,
                       point_phrase(&emulation->verifier->domain, &points->items[faulty]).text);
    }
    return false;
}

/* The firmware that gives the results: the plain function, or the block one. */
typedef struct {
    const Emulation *emulation;
    Firmware *firmware;
} Machine;

static bool run_on_target(void *context, const Points *points, Answer answers[], Failure *failure)
{
    const Machine *machine = context;
    const Emulation *emulation = machine->emulation;
    double *tuples = emulation_tuples(emulation, points);
    double *results = allocate(2 * points->count, sizeof *results);
    double *flags = results + points->count;
    const bool ran = (firmware_run(machine->firmware, tuples, points->count, results, failure) ||
                      emulation_locate_failure(emulation, machine->firmware, points, failure)) &&
                     (firmware_run(emulation->in_range, tuples, points->count, flags, failure) ||
                      emulation_locate_failure(emulation, emulation->in_range, points, failure));
    for (size_t index = 0; ran && index < points->count; index++) {
        answers[index] = (Answer){results[index], (int)flags[index]};
    }
    free(results);
    free(tuples);
    return ran;
}

static bool compare_with_host(Machine *machine, const Points *points, Answer answers[],
                              Tally *tally, Failure *failure)
{
    Answer *expected = allocate(points->count, sizeof *expected);
    const bool ran = run_on_target(machine, points, answers, failure) &&
                     host_run(machine->emulation->verifier->host, points, expected, failure);
    for (size_t index = 0; ran && index < points->count; index++) {
        const Point *point = &points->items[index];
        if (!same_number(answers[index].result, expected[index].result)) {
            tally_fault(tally, FAULT_NOT_HOST, point, answers[index].result,
                        expected[index].result);
        }
        if (answers[index].in_range != expected[index].in_range) {
            tally_fault(tally, FAULT_IN_RANGE, point, answers[index].in_range,
                        expected[index].in_range);
        }
    }
    free(expected);
    return ran;
}

bool emulation_try_points(const Emulation *emulation, Firmware *firmware, const Points *points,
                          Failure *failure)
{
    const Verifier *verifier = emulation->verifier;
    Machine machine = {emulation, firmware};
    Answer *answers = allocate(points->count, sizeof *answers);
    Tally tally = {0};
    const bool ran = verifier->rounds_floats
                         ? verifier_judge(verifier, (Runner){run_on_target, &machine}, points,
                                          answers, &tally, failure)
                         : compare_with_host(&machine, points, answers, &tally, failure);
    char *where = text_format("on %s, %s", verifier->request->target->name,
                              firmware == emulation->block ? "in blocks, " : "");
    verifier_check_tally(verifier, &tally, where);
    free(where);
    free(answers);
    return ran;
}

void emulation_add_check(const Emulation *emulation, const char *which, double count,
                         const char *kind)
{
    const Verifier *verifier = emulation->verifier;
    strings_format(&verifier->report->checks, "in QEMU: %s%s inputs %s, %s", which,
                   count_phrase(count).text, kind,
                   verifier->rounds_floats ? "held to the bound" : "held equal to this machine");
}

bool emulation_sample(Emulation *emulation, Failure *failure)
{
    const Verifier *verifier = emulation->verifier;
    const Domain *domain = &verifier->domain;
    Points points = {0};
    Random random = {7};
    emulation->complete = domain->points <= SMALL_DOMAIN;
    if (emulation->complete) {
        add_every_point(&points, domain);
    } else {
        add_corners(&points, domain);
        points_add_some(&points, &verifier->boundaries, MOST_BOUNDARIES);
        points_add(&points, domain_nearest(domain, &verifier->tally.errors[ERROR_OF_BUDGET].point));
        add_sample(&points, domain, SAMPLE, &random);
    }
    add_extremes(&points, domain);
    emulation->calls += (double)points.count;
    const bool ran = emulation_try_points(emulation, emulation->function, &points, failure) &&
                     (emulation->block == NULL ||
                      emulation_try_points(emulation, emulation->block, &points, failure));
    if (ran && emulation->complete) {
        emulation_add_check(emulation, "all ", domain->points, "in range and each type's extremes");
    } else if (ran) {
        emulation_add_check(emulation, "", (double)points.count,
                            "(corners, segment boundaries, each type's extremes, a seeded sample)");
    }
    const bool compared = ran && (verifier->report->problems.count > 0 ||
                                  emulation_compare_blocks(emulation, &points, failure));
    points_free(&points);
    return compared;
}
