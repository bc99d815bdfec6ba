#include "search/fit/draft.h"

#include "model/lower/horner.h"
#include "support/bits.h"
#include "support/memory.h"
#include "support/random.h"

#include <stdlib.h>

/* A minimax error has a peak for each degree, and eight samples find its height well enough. */
enum { FIRST_CAPACITY = 1024, SAMPLES_PER_DEGREE = 8, LEAST_SAMPLES = 5 };

/* Two lines that meet in the middle of their gap lose half of it. Tuning wins some back. */
static const double share_of_gap_lost = 0.3;

/* The last product's truncation spans half a unit each way, and tuning hides part of that. */
static const double share_of_truncation = 0.35;

/* In real values, as a polynomial of (u - start) / width. */
typedef struct {
    double error;
    double first_tolerance;
    double coefficients[]; /* as many as the degree needs */
} Fit;

/* Look-ups far outnumber fits, so the slots are kept small enough for the processor's cache. */
typedef struct {
    uint64_t key; /* 0 where the slot is free */
    size_t start; /* of its fit, in Drafter.fits */
} FitSlot;

/* Most steps of a search change only how a table is rounded, and not its segments. */
enum { KEPT_OUTLINES = 48 };

typedef struct {
    KernelShape shape;
    KernelTable table; /* without coefficients */
    Segment *segments; /* null where there would be more than `too_few` */
    size_t *fits;      /* where each segment's starts, in Drafter.fits */
    int too_few;
    long last_used;
} Outline;

struct Drafter {
    Outline outlines[KEPT_OUTLINES];
    long clock;
    KernelGoal goal;
    size_t count;
    size_t capacity; /* of the slots: a power of two */
    FitSlot *slots;
    size_t used;
    long work;
    double *fits; /* one after another */
};

static void make_room(Drafter *drafter, size_t capacity)
{
    drafter->capacity = capacity;
    drafter->slots = allocate(capacity, sizeof(FitSlot));
    drafter->fits =
        reallocate(drafter->fits, (capacity / 2 + 1) * (MAX_DEGREE + 3), sizeof(double));
}

Drafter *drafter_new(KernelGoal goal)
{
    Drafter *drafter = allocate(1, sizeof *drafter);
    drafter->goal = goal;
    make_room(drafter, FIRST_CAPACITY);
    return drafter;
}

static void outline_clear(Outline *outline)
{
    free(outline->segments);
    free(outline->fits);
    *outline = (Outline){0};
}

void drafter_free(Drafter *drafter)
{
    if (drafter != NULL) {
        for (int i = 0; i < KEPT_OUTLINES; i++) {
            outline_clear(&drafter->outlines[i]);
        }
        free(drafter->slots);
        free(drafter->fits);
        free(drafter);
    }
}

static uint64_t mix(uint64_t key, double value)
{
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    key = (key ^ bits) * 0x9E3779B97F4A7C15U;
    return key ^ key >> 32;
}

/*
 * Segments share a fit, whatever their integers, if they start within 1/256 of a width of each
 * other and use the same sixteenths of it. Below 64 integers, the count of them matters too.
 */
static uint64_t key_of(const KernelShape *shape, const Segment *segment)
{
    const double width = shape->step * segment->width;
    const double start = (shape->origin + shape->step * segment->start) / width;
    uint64_t key = mix((uint64_t)shape->degree, (double)(float)width);
    key = mix(key, nearest_integer(start * 256));
    key = mix(key, nearest_integer((segment->span.low - segment->start) / segment->width * 16) +
                       64 * nearest_integer(range_width(segment->span) / segment->width * 16));
    return random_next(&(Random){mix(key, shape->is_float ? 0 : lesser(segment->width, 64))}) | 1;
}

static FitSlot *slot_of(const Drafter *drafter, uint64_t key)
{
    for (size_t index = (size_t)(key >> 8);; index++) {
        FitSlot *slot = &drafter->slots[index & (drafter->capacity - 1)];
        if (slot->key == 0 || slot->key == key) {
            return slot;
        }
    }
}

static void grow(Drafter *drafter)
{
    FitSlot *old = drafter->slots;
    const size_t old_capacity = drafter->capacity;
    make_room(drafter, 2 * old_capacity);
    for (size_t i = 0; i < old_capacity; i++) {
        if (old[i].key != 0) {
            *slot_of(drafter, old[i].key) = old[i];
        }
    }
    free(old);
}

/* It lasts until the next call. */
static const Fit *fit_of(Drafter *drafter, const KernelShape *shape, const Segment *segment)
{
    if (2 * drafter->count > drafter->capacity) {
        grow(drafter);
    }
    drafter->work++;
    const uint64_t key = key_of(shape, segment);
    FitSlot *slot = slot_of(drafter, key);
    if (slot->key == 0) {
        FitSample samples[SAMPLES_PER_DEGREE * MAX_DEGREE + LEAST_SAMPLES];
        const int count = kernel_samples(shape, &drafter->goal, segment, samples,
                                         SAMPLES_PER_DEGREE * shape->degree + LEAST_SAMPLES);
        for (int i = 0; i < count; i++) {
            samples[i].x = (samples[i].x - segment->start) / segment->width;
        }
        *slot = (FitSlot){key, drafter->used};
        Fit *fit = (Fit *)&drafter->fits[slot->start];
        fit->first_tolerance = samples[0].tolerance;
        fit->error = remez_fit(samples, count, shape->degree, fit->coefficients);
        drafter->used += (size_t)shape->degree + 3;
        drafter->count++;
        drafter->work += count;
    }
    return (const Fit *)&drafter->fits[slot->start];
}

static int depth_for(Drafter *drafter, const KernelShape *shape, int cell)
{
    static const double quarter_octaves[] = {1, 0.84, 0.71, 0.59};
    const int strictness = shape->nesting - 1;
    const double allowed = quarter_octaves[strictness % 4] * power_of_two(-strictness / 4);
    for (int depth = 0; depth < kernel_max_depth(shape); depth++) {
        int part = 0;
        for (; part < 1 << depth; part++) {
            const Segment segment = kernel_segment(shape, cell, depth, part);
            if (fit_of(drafter, shape, &segment)->error > allowed) {
                break;
            }
        }
        if (part == 1 << depth) {
            return depth;
        }
    }
    return kernel_max_depth(shape);
}

/* The real coefficient of one power, as the table counts it. */
static double scaled(const KernelShape *shape, const Segment *segment, const Fit *fit, int power)
{
    double value =
        (fit->coefficients[power] - (power == 0 ? shape->result_offset : 0)) / shape->result_step;
    for (int i = 0; shape->is_float && i < power; i++) {
        value /= segment->width;
    }
    return value * power_of_two(shape->precision[power]);
}

/* Turns p(x) into p(x - distance). */
static void move_polynomial(double row[], int degree, double distance)
{
    for (int done = 0; done < degree; done++) {
        for (int power = degree - 1; power >= done; power--) {
            row[power] -= distance * row[power + 1];
        }
    }
}

static void fill_segment(const KernelShape *shape, const Segment *segment, const Fit *fit,
                         double row[])
{
    /* The last shift rounds down, so the constant term carries half a step. */
    const double half = shape->is_float ? 0 : (power_of_two(shape->precision[0]) - 1) / 2;
    for (int power = 0; power <= shape->degree; power++) {
        row[power] = scaled(shape, segment, fit, power) + (power == 0 ? half : 0);
    }
    if (shape->by_bits) {
        move_polynomial(row, shape->degree, segment->start);
    }
    if (shape->storage == STORAGE_KNOTS) {
        row[1] += row[0];
    }
    for (int power = 0; power <= shape->degree; power++) {
        row[power] = shape->is_float ? (double)(float)row[power] : nearest_integer(row[power]);
    }
}

static void choose_signs(const KernelShape *shape, KernelTable *table)
{
    const bool has_knots = shape->storage == STORAGE_KNOTS;
    const int stride = has_knots ? 1 : shape->degree + 1;
    for (int power = 1; power <= shape->degree && !shape->is_float; power++) {
        Range range = range_point(0);
        for (int i = 0; i < table->segments; i++) {
            const double *row = &table->coefficients[(ptrdiff_t)i * stride];
            range = range_hull(range, range_point(row[power] - (has_knots ? row[0] : 0)));
        }
        if (range.high > 0 || range.low == 0) {
            continue;
        }
        table->negated |= 1U << power;
        for (int i = 0; i < table->segments && !has_knots; i++) {
            table->coefficients[i * stride + power] = 0 - table->coefficients[i * stride + power];
        }
    }
}

/* No table of this shape takes fewer bytes than so many for each segment. */
static int least_row_bytes(const Drafter *drafter, const KernelShape *shape)
{
    const double steps =
        ldexp(drafter->goal.spread / fabs(shape->result_step), shape->precision[0]);
    const int constant =
        shape->is_float ? 4 : (int)clamped((bit_length(steps + 1) + 7) >> 3, (Range){1, 4});
    const int terms = shape->storage == STORAGE_KNOTS ? 0 : shape->degree;
    return constant + terms * (shape->is_float ? 4 : 1);
}

static bool has_same_segments(const KernelShape *a, const KernelShape *b)
{
    return a->origin == b->origin && a->step == b->step && a->cell_bits == b->cell_bits &&
           a->degree == b->degree && a->nesting == b->nesting && a->span.low == b->span.low &&
           a->span.high == b->span.high && a->is_float == b->is_float &&
           a->is_split == b->is_split && a->by_bits == b->by_bits &&
           (a->nesting == 0 || kernel_max_depth(a) == kernel_max_depth(b));
}

static bool find_segments(Drafter *drafter, const KernelShape *shape, int most, KernelTable *table)
{
    *table = (KernelTable){.cells = kernel_cell_count(shape)};
    table->segments = table->cells;
    for (int cell = 0; shape->nesting != 0 && cell < table->cells; cell++) {
        if (table->segments > most) {
            return false;
        }
        table->depths[cell] = (unsigned char)depth_for(drafter, shape, cell);
        table->segments += cell + 1 < table->cells ? (1 << table->depths[cell]) - 1 : 0;
    }
    kernel_count_segments(shape, table);
    return table->segments <= most;
}

/* Null where it has more than `most` segments. It lasts until the next call. */
static const Outline *outline_of(Drafter *drafter, const KernelShape *shape, int most)
{
    Outline *outline = drafter->outlines;
    bool is_kept = false;
    for (Outline *kept = outline; kept < drafter->outlines + KEPT_OUTLINES && !is_kept; kept++) {
        is_kept = kept->last_used != 0 && has_same_segments(shape, &kept->shape);
        outline = is_kept || kept->last_used < outline->last_used ? kept : outline;
    }
    if (!is_kept || (outline->segments == NULL && most > outline->too_few)) {
        outline_clear(outline);
        outline->shape = *shape;
        outline->too_few = most;
        if (find_segments(drafter, shape, most, &outline->table)) {
            outline->segments = kernel_segments(shape, &outline->table);
            outline->fits = allocate((size_t)outline->table.segments, sizeof *outline->fits);
            for (int i = 0; i < outline->table.segments; i++) {
                const Fit *fit = fit_of(drafter, shape, &outline->segments[i]);
                outline->fits[i] = (size_t)((const double *)fit - drafter->fits);
            }
        }
    }
    outline->last_used = ++drafter->clock;
    return outline->segments != NULL && outline->table.segments <= most ? outline : NULL;
}

static void fill_table(const Drafter *drafter, const KernelShape *shape, const Outline *outline,
                       Draft *draft)
{
    const ptrdiff_t stride = shape->storage == STORAGE_KNOTS ? 1 : shape->degree + 1;
    for (int i = 0; i < draft->table.segments; i++) {
        const Fit *fit = (const Fit *)&drafter->fits[outline->fits[i]];
        double *row = &draft->table.coefficients[i * stride];
        const double left_end = row[0];
        fill_segment(shape, &outline->segments[i], fit, row);
        draft->errors[i] = fit->error;
        /* Lines that must meet give up some of the gap between their ends. */
        if (shape->storage == STORAGE_KNOTS && i > 0) {
            const double gap = greater(fabs(left_end - row[0]) - 1, 0) * fabs(shape->result_step) *
                               power_of_two(-shape->precision[0]);
            draft->errors[i] += share_of_gap_lost * gap / fit->first_tolerance;
        }
    }
}

bool draft_table(Drafter *drafter, const KernelShape *shape, int room, Draft *draft)
{
    const int row_bytes = least_row_bytes(drafter, shape);
    const Outline *outline = outline_of(drafter, shape, room / row_bytes + 1);
    if (outline == NULL) {
        return false;
    }
    const size_t count = (size_t)outline->table.segments;
    *draft = (Draft){outline->table, outline->segments, allocate(count, sizeof(double)),
                     outline->table.segments * row_bytes};
    draft->table.coefficients =
        allocate(kernel_coefficient_count(shape, &draft->table), sizeof(double));
    fill_table(drafter, shape, outline, draft);
    choose_signs(shape, &draft->table);
    horner_bound(shape, &draft->table);
    drafter->work += 2 * (long)count;
    return true;
}

long drafter_take_work(Drafter *drafter)
{
    const long work = drafter->work;
    drafter->work = 0;
    return work;
}

double draft_rounding(const KernelShape *shape, double along)
{
    double steps = 0.5;
    if (shape->degree > 0) {
        steps += share_of_truncation * power_of_two(-shape->precision[0]);
    }
    double reach = 1;
    for (int level = 1; level <= shape->degree && shape->storage != STORAGE_KNOTS; level++) {
        reach *= along;
        /* Refitting the lower terms leaves Chebyshev's share of a coefficient's rounding. */
        const double rounded = power_of_two(1 - 2 * level);
        const bool truncates = level < shape->degree && kernel_shift(shape, level) > 0;
        steps += 0.5 * (rounded + (truncates ? reach : 0)) * power_of_two(-shape->precision[level]);
    }
    return steps * fabs(shape->result_step);
}
