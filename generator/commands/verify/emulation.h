/* Checks a function's machine code in its target's emulator. */
#ifndef COMMANDS_VERIFY_EMULATION_H
#define COMMANDS_VERIFY_EMULATION_H

#include "commands/verify/ramps.h"
#include "commands/verify/verifier.h"

/* Starts as {verifier}. */
typedef struct {
    const Verifier *verifier;
    Firmware *function;
    Firmware *in_range;
    Firmware *block;            /* or null */
    Firmware *block_comparison; /* or null; blocks.c builds it */
    bool complete;              /* it has run every input */
    double calls;               /* so far */
} Emulation;

bool emulation_build(Emulation *emulation, Failure *failure);
void emulation_clear(Emulation *emulation);

/* The function harness_NAME of targets/harness/NAME.c, which takes the header's arguments. */
typedef struct {
    const char *name;
    const char *macros; /* lines that define what it needs, beside HARNESS_CALLED */
    const char *level;  /* flags that follow the user's */
    NumberType result;
    bool roomy; /* as in a Subject */
} Wrapper;

Firmware *emulation_build_wrapper(const Verifier *verifier, const Wrapper *wrapper,
                                  Failure *failure);

/* Every input of a small domain; otherwise corners, boundaries and a sample. Extremes too. */
bool emulation_sample(Emulation *emulation, Failure *failure);

/* Every value of each short argument, and every row of each table: about a million inputs. */
bool emulation_cover(Emulation *emulation, Failure *failure);

/* Every input of a domain of integers. */
bool emulation_enumerate(Emulation *emulation, Failure *failure);

/* Chosen inputs again, with the function inlined into callers at several levels of optimisation. */
bool emulation_try_callers(const Emulation *emulation, Failure *failure);

/* NAME_block for every count and placing of its buffers. Those points come first; ramps may follow.
 */
bool emulation_compare_blocks(Emulation *emulation, const Points *points, Failure *failure);
bool emulation_compare_block_ramps(const Emulation *emulation, const Ramps *ramps,
                                   Failure *failure);

/* Fills in the report's cycles, flash, RAM and stack, and checks their limits. */
bool emulation_measure(const Emulation *emulation, Failure *failure);

/* Integer arithmetic must equal this machine's. Floats may be fused there, and are judged anew. */
bool emulation_try_points(const Emulation *emulation, Firmware *firmware, const Points *points,
                          Failure *failure);

/* Reports what was run: "in QEMU: WHICH COUNT inputs KIND, ...". */
void emulation_add_check(const Emulation *emulation, const char *which, double count,
                         const char *kind);

/* Packs the points as firmware takes them. The caller frees the tuples. */
double *emulation_tuples(const Emulation *emulation, const Points *points);

/* Adds the target, and the input if it is known, to a failure of that firmware. Returns false. */
bool emulation_locate_failure(const Emulation *emulation, const Firmware *firmware,
                              const Points *points, Failure *failure);

#endif
