/* The function inlined into callers such as firmware has, at several levels of optimisation. */
#include "commands/verify/emulation.h"

#include "commands/verify/probes.h"
#include "support/memory.h"
#include "support/parallel.h"
#include "support/text.h"

#include <stdlib.h>

/* In the order of targets/harness/callers.c. */
static const char *const caller_phrases[] = {"with arguments from 16-bit divisions",
                                             "with arguments averaged in 32 bits",
                                             "with arguments from wide products",
                                             "with arguments converted from floats",
                                             "as the first of two calls",
                                             "as the second of two calls",
                                             "in a loop",
                                             "among many live values"};

enum {
    CALLERS = COUNT_OF(caller_phrases),
    EVERY_CALLER = CALLERS,
    POINTS_OF_A_KIND = 96, /* a caller's fault shows on most inputs, so a few will do */
    MAX_LEVELS = 5
};
_Static_assert(BLOCK_SAMPLES % CALLERS == 0, "each run of the emulator starts with caller 0");

/* It stops GCC from moving a caller's arithmetic in between the bindings of registers. */
#define KEEP_ARITHMETIC_IN_PLACE "-fno-tree-ter"

typedef struct {
    const char *flags;
    char *fault;   /* the first difference, or null */
    bool known;    /* it comes from the registers that release 0.1.0 bound too early */
    int too_large; /* callers that did not fit the emulated chip */
} Level;

typedef struct {
    const Emulation *emulation;
    Points points;  /* each stands CALLERS times in a row, once for each caller */
    Points nearest; /* in range */
    Answer *expected;
    Answer *at_nearest;
    size_t level_count;
    Level levels[MAX_LEVELS];
} Callers;

static void choose_points(Callers *callers)
{
    const Verifier *verifier = callers->emulation->verifier;
    Points kinds[3] = {{0}};
    Points chosen = {0};
    Random random = {12};
    add_sample(&kinds[0], &verifier->domain, POINTS_OF_A_KIND, &random);
    add_corners(&kinds[1], &verifier->domain);
    add_extremes(&kinds[2], &verifier->domain);
    for (size_t kind = 0; kind < COUNT_OF(kinds); kind++) {
        points_add_some(&chosen, &kinds[kind], POINTS_OF_A_KIND);
        points_free(&kinds[kind]);
    }
    points_add_some(&chosen, &verifier->boundaries, POINTS_OF_A_KIND);
    for (size_t index = 0; index < chosen.count * CALLERS; index++) {
        points_add(&callers->points, chosen.items[index / CALLERS]);
        points_add(&callers->nearest,
                   domain_nearest(&verifier->domain, &chosen.items[index / CALLERS]));
    }
    points_free(&chosen);
}

static void choose_levels(Callers *callers)
{
    const Verifier *verifier = callers->emulation->verifier;
    const bool thorough = !verifier->options->quick;
    const char *const wanted[MAX_LEVELS] = {
        thorough ? "-Os" : NULL, "-O2", thorough ? "-O1" : NULL,
        thorough && subject_can_use_lto(&verifier->subject) ? "-Os -flto" : NULL,
        verifier->subject.flags != NULL ? "" : NULL};
    for (size_t index = 0; index < MAX_LEVELS; index++) {
        if (wanted[index] != NULL) {
            callers->levels[callers->level_count++].flags = wanted[index];
        }
    }
}

static const char *level_name(const Level *level)
{
    return level->flags[0] != '\0' ? level->flags : "your own flags";
}

static Firmware *build_callers(const Verifier *verifier, const char *level, int caller,
                               Failure *failure)
{
    char *macros = caller == EVERY_CALLER
                       ? text_format("#define HARNESS_CALLER (harness_turn %% %d)\n", CALLERS)
                       : text_format("#define HARNESS_CALLER %d\n", caller);
    const Wrapper wrapper = {"callers", macros, level, verifier->request->result.type,
                             .roomy = true};
    Firmware *firmware = emulation_build_wrapper(verifier, &wrapper, failure);
    free(macros);
    return firmware;
}

/* A compiler may fuse float operations in one caller and not in another. */
static bool is_right(const Callers *callers, size_t index, double result)
{
    const Verifier *verifier = callers->emulation->verifier;
    if (same_number(result, callers->expected[index].result)) {
        return true;
    }
    if (!verifier->rounds_floats || point_has_nan(&callers->points.items[index])) {
        return false;
    }
    const Point *nearest = &callers->nearest.items[index];
    const Truth truth = oracle_at(verifier->oracle, nearest->at);
    Tally tally = {0};
    judge_inside(&verifier->promises, nearest,
                 (Answer){result, callers->at_nearest[index].in_range}, &truth, &tally);
    return verifier_accepts(verifier, &tally);
}

static char *first_difference(const Callers *callers, int caller, const double results[])
{
    const Verifier *verifier = callers->emulation->verifier;
    for (size_t index = 0; index < callers->points.count; index++) {
        const Point *point = &callers->points.items[index];
        if (!is_right(callers, index, results[index])) {
            return text_format(
                "%s, at %s it returns %s, but on its own %s",
                caller_phrases[caller == EVERY_CALLER ? (int)(index % CALLERS) : caller],
                point_phrase(&verifier->domain, point).text,
                result_phrase(&verifier->domain, results[index]).text,
                result_phrase(&verifier->domain, callers->expected[index].result).text);
        }
    }
    return NULL;
}

/* Only a missing tool is a failure: a caller that does not build, or crashes, is a fault. */
static bool try_callers(const Callers *callers, int caller, Level *level, Failure *failure)
{
    Firmware *firmware = build_callers(callers->emulation->verifier, level->flags, caller, failure);
    double *tuples = emulation_tuples(callers->emulation, &callers->points);
    double *results = allocate(callers->points.count, sizeof *results);
    bool judged =
        firmware != NULL && firmware_run(firmware, tuples, callers->points.count, results, failure);
    if (judged) {
        level->fault = first_difference(callers, caller, results);
    } else if (failure->out_of_flash) {
        judged = true;
        level->too_large += caller != EVERY_CALLER;
        for (int one = 0; caller == EVERY_CALLER && judged && !level->fault && one < CALLERS;
             one++) {
            judged = try_callers(callers, one, level, failure);
        }
    } else if (failure->status != STATUS_NO_TOOL) {
        judged = true;
        level->fault = text_format("in a caller, %s", failure->message);
    }
    free(results);
    free(tuples);
    firmware_free(firmware);
    return judged;
}

static bool try_level(void *context, size_t index, size_t worker, Failure *failure)
{
    (void)worker;
    Callers *callers = context;
    Level *level = &callers->levels[index];
    bool judged = try_callers(callers, EVERY_CALLER, level, failure);
    if (judged && level->fault != NULL && callers->emulation->verifier->binds_registers_early) {
        char *flags = text_format("%s " KEEP_ARITHMETIC_IN_PLACE, level->flags);
        Level mended = {.flags = flags};
        judged = try_callers(callers, EVERY_CALLER, &mended, failure);
        level->known = mended.fault == NULL;
        if (!level->known) {
            free(level->fault);
            level->fault = mended.fault;
        }
        free(flags);
    }
    return judged;
}

static void report_levels(const Callers *callers)
{
    const Verifier *verifier = callers->emulation->verifier;
    FunctionReport *report = verifier->report;
    Text names = {0};
    bool told[2] = {false, false};
    for (size_t index = 0; index < callers->level_count; index++) {
        const Level *level = &callers->levels[index];
        text_add(&names, "%s%s", index > 0 ? ", " : "", level_name(level));
        if (level->fault != NULL && !told[level->known]) {
            told[level->known] = true;
            strings_format(level->known ? &report->warnings : &report->problems,
                           "%son %s, inlined at %s %s",
                           level->known ? "that fault shows here: " : "",
                           verifier->request->target->name, level_name(level), level->fault);
        }
        if (level->too_large > 0) {
            strings_format(&report->checks,
                           "not in %d of the %d callers at %s, which outgrow the emulated chip",
                           level->too_large, CALLERS, level_name(level));
        }
    }
    strings_format(&report->checks, "in QEMU: %zu inputs inlined in each of %d callers, at %s",
                   callers->points.count / CALLERS, CALLERS, names.data);
    text_free(&names);
}

bool emulation_try_callers(const Emulation *emulation, Failure *failure)
{
    Callers callers = {.emulation = emulation};
    choose_points(&callers);
    choose_levels(&callers);
    callers.expected = allocate(callers.points.count, sizeof *callers.expected);
    callers.at_nearest = allocate(callers.points.count, sizeof *callers.at_nearest);
    const bool judged =
        host_run(emulation->verifier->host, &callers.nearest, callers.at_nearest, failure) &&
        host_run(emulation->verifier->host, &callers.points, callers.expected, failure) &&
        parallel_run(callers.level_count, try_level, &callers, failure) == callers.level_count;
    if (judged) {
        report_levels(&callers);
    }
    for (size_t index = 0; index < callers.level_count; index++) {
        free(callers.levels[index].fault);
    }
    free(callers.expected);
    free(callers.at_nearest);
    points_free(&callers.points);
    points_free(&callers.nearest);
    return judged;
}
