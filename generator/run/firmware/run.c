/* Cuts tuples and ramps into jobs, runs those on all cores, and gathers the results. */
#include "run/firmware/job.h"

#include "support/memory.h"
#include "support/parallel.h"

#include <math.h>
#include <stdlib.h>

/* Like LEAST_TUPLES: fewer calls of a small function take less time than starting an emulator. */
enum { LEAST_TRACED_TUPLES = 1 << 12, LEAST_RAMP_CALLS = 1 << 18 };

typedef struct {
    const Firmware *firmware;
    Job *jobs;
} JobBatch;

static size_t divide_up(size_t dividend, size_t divisor)
{
    return (dividend + divisor - 1) / divisor;
}

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static bool run_job(void *context, size_t index, size_t worker, Failure *failure)
{
    (void)worker;
    const JobBatch *batch = context;
    return job_run(batch->firmware, &batch->jobs[index], index, failure);
}

static void report_fault(const Firmware *firmware, Fault fault, const char *where,
                         const double arguments[], Failure *failure)
{
    Text call = {0};
    text_add(&call, "%s(", firmware->signature.name);
    for (int i = 0; i < firmware->signature.argument_count; i++) {
        const bool is_float = firmware->signature.argument_types[i] == TYPE_FLOAT;
        text_add(&call, "%s%.*g", i > 0 ? ", " : "", is_float ? 9 : 10, arguments[i]);
    }
    if (fault == FAULT_HANG) {
        failure_set(failure, STATUS_MISSED, "%s%s) hangs on %s: it gave no result in %g s", where,
                    call.data, firmware->target->name, firmware->patience);
    } else {
        failure_set(failure, STATUS_MISSED, "%s%s) crashes on %s", where, call.data,
                    firmware->target->name);
    }
    text_free(&call);
}

static void report_job_fault(Firmware *firmware, const Job *job, size_t first, Failure *failure)
{
    const Signature *signature = &firmware->signature;
    const size_t index = smaller(job->answered, job->count - 1);
    double arguments[MAX_INPUTS];
    for (int i = 0; i < signature->argument_count; i++) {
        arguments[i] =
            job->ramps != NULL
                ? number_from_bits(job->ramps[index].first[i], signature->argument_types[i])
                : job->arguments[index * (size_t)signature->argument_count + (size_t)i];
    }
    firmware->faulty_tuple = job->ramps != NULL ? SIZE_MAX : first + index;
    report_fault(firmware, job->fault,
                 job->ramps != NULL ? "a call in the ramp that starts with "
                 : signature->block ? "the block that starts with "
                                    : "",
                 arguments, failure);
}

static Job part_of(const Job *whole, const Signature *signature, size_t first, size_t size)
{
    const size_t width = (size_t)signature->argument_count;
    const size_t per_call = signature->block ? BLOCK_SAMPLES : 1;
    return (Job){.arguments = whole->arguments != NULL ? whole->arguments + first * width : NULL,
                 .ramps = whole->ramps != NULL ? whole->ramps + first : NULL,
                 .count = smaller(size, whole->count - first),
                 .results = whole->results != NULL ? whole->results + first : NULL,
                 .checksums = whole->checksums != NULL ? whole->checksums + first : NULL,
                 .cycles = whole->cycles != NULL ? whole->cycles + first / per_call : NULL};
}

/* `whole` is the work as one job. Its `cycles` has an entry for each call. */
static bool run_whole(Firmware *firmware, Job *whole, size_t least, Failure *failure)
{
    firmware->faulty_tuple = SIZE_MAX;
    const size_t even = divide_up(whole->count, parallel_workers());
    const size_t most = job_capacity(firmware, whole->ramps != NULL);
    const size_t size =
        divide_up(smaller(even > least ? even : least, most), BLOCK_SAMPLES) * BLOCK_SAMPLES;
    if (size == 0) {
        failure_set(failure, STATUS_MISSED, "%s leaves no flash for its inputs on the emulated %s",
                    firmware->signature.name, firmware->target->name);
        failure->out_of_flash = true;
        return false;
    }
    const size_t count = divide_up(whole->count, size);
    Job *jobs = allocate(count + 1, sizeof *jobs);
    for (size_t i = 0; i < count; i++) {
        jobs[i] = part_of(whole, &firmware->signature, i * size, size);
    }
    const size_t failed = parallel_run(count, run_job, &(JobBatch){firmware, jobs}, failure);
    if (failed < count && jobs[failed].fault != FAULT_NONE) {
        report_job_fault(firmware, &jobs[failed], failed * size, failure);
    }
    for (size_t i = 0; i < count; i++) {
        whole->stack = jobs[i].stack > whole->stack ? jobs[i].stack : whole->stack;
    }
    free(jobs);
    return failed == count;
}

bool firmware_run(Firmware *firmware, const double arguments[], size_t count, double results[],
                  Failure *failure)
{
    Job whole = {.arguments = arguments, .count = count, .results = results};
    return run_whole(firmware, &whole, LEAST_TUPLES, failure);
}

/* A block function's last call, if short, spreads its entry and exit over too few samples to count.
 */
static Timing summarize(const int call_cycles[], size_t per_call, size_t count, int cycles[])
{
    Timing timing = {0};
    const size_t counted = count < per_call ? count : count / per_call * per_call;
    for (size_t i = 0; i < count; i++) {
        const size_t call = i / per_call;
        const double each = call_cycles[call] / (double)smaller(per_call, count - call * per_call);
        if (cycles != NULL) {
            cycles[i] = (int)ceil(each);
        }
        if (i < counted && ceil(each) > timing.worst) {
            timing.worst = (int)ceil(each);
            timing.worst_tuple = i;
        }
        timing.mean += i < counted ? each : 0;
    }
    timing.mean /= counted > 0 ? (double)counted : 1;
    return timing;
}

/* The harness sees only the bytes that were written: a frame may reach further. */
static int stack_bytes(const Firmware *firmware, int written)
{
    const char *setting = target_setting(firmware->target, "run", "stack-alignment");
    const size_t alignment = setting != NULL ? strtoul(setting, NULL, 10) : 1;
    const int aligned = (int)(divide_up((size_t)written, alignment) * alignment);
    return aligned > firmware->frame_size ? aligned : firmware->frame_size;
}

bool firmware_time(Firmware *firmware, const double arguments[], size_t count, double results[],
                   int cycles[], Timing *timing, Failure *failure)
{
    Job whole = {.arguments = arguments,
                 .count = count,
                 .results = results,
                 .cycles = allocate(count + 1, sizeof(int))};
    const bool timed = job_prepare_tracing(firmware, failure) &&
                       run_whole(firmware, &whole, LEAST_TRACED_TUPLES, failure);
    if (timed) {
        *timing =
            summarize(whole.cycles, firmware->signature.block ? BLOCK_SAMPLES : 1, count, cycles);
        timing->stack = stack_bytes(firmware, whole.stack);
    }
    free(whole.cycles);
    return timed;
}

bool firmware_run_ramps(Firmware *firmware, const Ramp ramps[], size_t count, uint32_t checksums[],
                        Failure *failure)
{
    Job whole = {.ramps = ramps, .count = count, .checksums = checksums};
    size_t least = 1;
    for (size_t calls = 0; least < count && calls < LEAST_RAMP_CALLS; least++) {
        calls += ramps[least - 1].count;
    }
    return run_whole(firmware, &whole, least, failure);
}
