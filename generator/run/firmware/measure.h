/*
 * Cross-compiles a C function, weighs it, and runs and times it in QEMU. Numbers are carried as
 * doubles, which hold every argument and result exactly. A missing or failing tool is
 * STATUS_NO_TOOL, source that does not compile or link is STATUS_BAD_INPUT, and a function that
 * crashes or hangs is STATUS_MISSED.
 */
#ifndef RUN_FIRMWARE_MEASURE_H
#define RUN_FIRMWARE_MEASURE_H

#include "reference/quantity.h"
#include "support/failure.h"
#include "target/number_type.h"
#include "target/target.h"

#include <stdint.h>

typedef struct {
    const Target *target;
    const char *source; /* C text that defines or declares the functions: a header's, say */
    /* The rest may be left zero. */
    const char *include_folder; /* where `source` finds its #include "..." */
    /* Each of these two ends with null. */
    const char *const *extra_sources; /* paths of files to compile and link with it */
    const char *const *options;       /* of the compiler, for it and for those files */
    const char *compiler;             /* --cc: a command in place of the target's own */
    const char *flags;                /* --cflags: these follow -Os and the target's flags */
    const char *level;                /* such as -O2: follows those, except for the harness */
    bool libm;                        /* where the target has one */
    bool roomy;      /* build for a like part with more flash, where the target names one */
    bool unweighed;  /* firmware_footprint will not be asked, which saves a link */
    double patience; /* seconds without a result that count as a hang; by default 20 */
} Subject;

/* An extra source is C++ if its name ends in .cpp, and otherwise C. */
bool source_is_cxx(const char *path);

/* Not where one compiler compiles it and another links it. */
bool subject_can_use_lto(const Subject *subject);

/* The call goes through the function's own prototype, so C converts where the types differ. */
typedef struct {
    const char *name;
    int argument_count;
    NumberType argument_types[MAX_INPUTS];
    NumberType result_type;
    bool block; /* it is name(inputs..., results, count), and gets BLOCK_SAMPLES at a time */
} Signature;

enum { BLOCK_SAMPLES = 32 };

typedef struct {
    int flash; /* code, literals, tables, helper routines and the first values of variables */
    int ram;   /* static */
} Footprint;

/* What these functions, out of line, together add to an image. Needs no emulator. */
bool measure_footprint(const Subject *subject, const char *const names[], size_t count,
                       Footprint *footprint, Failure *failure);

/* One function linked with the harness that feeds it. One thread may use it at a time. */
typedef struct Firmware Firmware;

/* The strings of the subject and of the signature need not outlive the call. */
Firmware *firmware_build(const Subject *subject, const Signature *signature, Failure *failure);
void firmware_free(Firmware *firmware);

Footprint firmware_footprint(const Firmware *firmware);

/* Calls are shared among runs of the emulator. The first gets at least so many, if they fit. */
enum { LEAST_TUPLES = 1 << 14 };

/* `arguments` holds `count` tuples of argument_count numbers, one tuple after another. */
bool firmware_run(Firmware *firmware, const double arguments[], size_t count, double results[],
                  Failure *failure);

/* After a crash or a hang in firmware_run or firmware_time: which tuple. Otherwise SIZE_MAX. */
size_t firmware_faulty_tuple(const Firmware *firmware);

typedef struct {
    int worst;          /* from the first instruction through the return */
    double mean;        /* for a block function both are per sample, and `worst` is rounded up */
    size_t worst_tuple; /* the first that takes so long */
    int stack;          /* the most bytes that any of these calls used */
} Timing;

/*
 * Traces the calls, and prices each instruction: target_timing_method says what the figures are.
 * `results` and `cycles` get an entry for each tuple, and may be null. Tracing takes a few
 * microseconds for each branch that is run.
 */
bool firmware_time(Firmware *firmware, const double arguments[], size_t count, double results[],
                   int cycles[], Timing *timing, Failure *failure);

enum { NO_BOUND = -1 };

/*
 * The longest way through the machine code, priced like a trace: no arguments of the signature's
 * types take longer. NO_BOUND where a loop, a jump or an instruction cannot be followed. The types
 * must be the function's own, and it is not a block function. Needs no emulator.
 */
bool firmware_bound(const Firmware *firmware, int *cycles, Failure *failure);

/* `count` calls. From one to the next, `step` is added to the bits of the argument `along`. */
typedef struct {
    uint32_t first[MAX_INPUTS]; /* as number_bits gives them */
    int along;
    uint32_t step;
    uint32_t count; /* up to 65535 */
} Ramp;

/* Folds a result into its ramp's checksum, which starts at 0. */
static inline uint32_t checksum_add(uint32_t checksum, uint32_t result_bits)
{
    checksum += result_bits;
    checksum += checksum << 8;
    return checksum ^ (checksum >> 16);
}

/* An integer converted to uint32_t, or the bits of a float; and back. */
uint32_t number_bits(double number, NumberType type);
double number_from_bits(uint32_t bits, NumberType type);

/* A checksum for each ramp. Starting the emulators takes some 50 ms, so give many at once. */
bool firmware_run_ramps(Firmware *firmware, const Ramp ramps[], size_t count, uint32_t checksums[],
                        Failure *failure);

#endif
