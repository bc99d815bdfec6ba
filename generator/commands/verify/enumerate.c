/*
 * Runs every input, a tile at a time, so that memory does not grow with the domain. Neighbouring
 * tiles share a face, so every step from one input to the next lies within some tile.
 *
 * This judges the compiled C. model/prove/exhaustive.c judges the program, and the two share no
 * logic on purpose: each can catch a fault in the other.
 */
#include "commands/verify/verifier.h"

#include "support/memory.h"
#include "support/parallel.h"

#include <stdlib.h>

enum { TILE_POINTS = 1 << 19, ROW_PREFERENCE = 8 };

typedef struct {
    const Verifier *verifier;
    int64_t stride[MAX_INPUTS]; /* from one tile to the next */
    uint64_t tiles[MAX_INPUTS];
    uint64_t tile_count;
} Tiling;

typedef struct {
    Tiling *tiling;
    Progress *progress; /* null but for the calling thread */
    Answer *answers;
    Tally tally;
} TileWorker;

static size_t extent_of(const Axis *axis)
{
    return (size_t)(axis->last - axis->first + 1);
}

/* Halves the longest side until a tile fits. Long rows suit the oracle. */
static void cut_into_tiles(Tiling *tiling)
{
    const Domain *domain = &tiling->verifier->domain;
    for (int axis = 0; axis < domain->count; axis++) {
        tiling->stride[axis] = (int64_t)extent_of(&domain->axes[axis]);
    }
    for (;;) {
        double points = 1;
        int longest = domain->count - 1;
        int64_t length = tiling->stride[longest] / ROW_PREFERENCE;
        for (int axis = 0; axis < domain->count; axis++) {
            points *= (double)(tiling->stride[axis] + 1);
            if (axis < domain->count - 1 && tiling->stride[axis] > length) {
                longest = axis;
                length = tiling->stride[axis];
            }
        }
        if (points <= TILE_POINTS) {
            break;
        }
        tiling->stride[longest] = (tiling->stride[longest] + 1) / 2;
    }
    tiling->tile_count = 1;
    for (int axis = 0; axis < domain->count; axis++) {
        const uint64_t stride = (uint64_t)tiling->stride[axis];
        tiling->tiles[axis] = (extent_of(&domain->axes[axis]) + stride - 1) / stride;
        tiling->tile_count *= tiling->tiles[axis];
    }
}

static Domain tile_at(const Tiling *tiling, uint64_t index)
{
    Domain tile = tiling->verifier->domain;
    tile.points = 1;
    for (int place = tile.count - 1; place >= 0; place--) {
        Axis *axis = &tile.axes[place];
        axis->first += (int64_t)(index % tiling->tiles[place]) * tiling->stride[place];
        if (axis->last > axis->first + tiling->stride[place]) {
            axis->last = axis->first + tiling->stride[place];
        }
        index /= tiling->tiles[place];
        tile.points *= (double)extent_of(axis);
    }
    return tile;
}

/* `truths` is null for a row of floats, which the oracle takes one by one. */
static void judge_row(TileWorker *worker, const Domain *tile, size_t start, const Truth truths[])
{
    const Verifier *verifier = worker->tiling->verifier;
    const int last = tile->count - 1;
    const size_t columns = extent_of(&tile->axes[last]);
    Point point = domain_point(tile, start);
    size_t distance[MAX_INPUTS] = {0}; /* to the next answer along an axis; 0 at the tile's face */
    for (size_t axis = (size_t)last, size = columns; axis-- > 0;) {
        const size_t extent = extent_of(&tile->axes[axis]);
        distance[axis] = start / size % extent + 1 < extent ? size : 0;
        size *= extent;
    }
    for (size_t column = 0; column < columns; column++) {
        const Answer *answer = &worker->answers[start + column];
        const int64_t position = tile->axes[last].first + (int64_t)column;
        point.at[last] =
            truths != NULL ? (double)position : axis_number(&tile->axes[last], position);
        const Truth truth = truths != NULL ? truths[column] : oracle_at(verifier->oracle, point.at);
        judge_inside(&verifier->promises, &point, *answer, &truth, &worker->tally);
        distance[last] = column + 1 < columns ? 1 : 0;
        for (int axis = 0; axis <= last; axis++) {
            judge_step(&verifier->promises, axis, &point, answer->result,
                       answer[distance[axis]].result, &worker->tally);
        }
    }
}

static bool judge_tile(TileWorker *worker, const Domain *tile, Failure *failure)
{
    const Verifier *verifier = worker->tiling->verifier;
    const size_t count = (size_t)tile->points;
    if (!host_run_box(verifier->host, tile, worker->answers, failure)) {
        return false;
    }
    const Axis *last = &tile->axes[tile->count - 1];
    OracleRows *rows =
        tile->has_float ? NULL
                        : oracle_rows_new(verifier->oracle, (double)last->first, extent_of(last));
    for (size_t start = 0; start < count; start += extent_of(last)) {
        const Point first = domain_point(tile, start);
        judge_row(worker, tile, start, rows == NULL ? NULL : oracle_row(rows, first.at));
    }
    oracle_rows_free(rows);
    return true;
}

static bool work(void *workers, size_t index, size_t number, Failure *failure)
{
    TileWorker *worker = (TileWorker *)workers + number;
    const Domain tile = tile_at(worker->tiling, index);
    if (worker->answers == NULL) {
        worker->answers = allocate(TILE_POINTS, sizeof(Answer));
    }
    const bool judged = judge_tile(worker, &tile, failure);
    if (worker->progress != NULL) {
        progress_update(worker->progress, (double)(index + 1) / (double)worker->tiling->tile_count);
    }
    return judged;
}

bool verifier_enumerate(Verifier *verifier, Failure *failure)
{
    const double points = verifier->domain.points;
    Tiling tiling = {.verifier = verifier};
    cut_into_tiles(&tiling);
    Progress progress = progress_start(verifier->options, verifier->request->name, points,
                                       "this machine", points > ENUMERABLE_POINTS);
    TileWorker *workers = allocate(parallel_workers(), sizeof *workers);
    for (size_t number = 0; number < parallel_workers(); number++) {
        workers[number] =
            (TileWorker){.tiling = &tiling, .progress = number == 0 ? &progress : NULL};
    }
    verifier->enumerated =
        parallel_run(tiling.tile_count, work, workers, failure) == tiling.tile_count;
    for (size_t number = 0; number < parallel_workers(); number++) {
        tally_merge(&verifier->tally, &workers[number].tally);
        free(workers[number].answers);
    }
    free(workers);
    if (verifier->enumerated) {
        strings_format(&verifier->report->checks, "on this machine: all %s inputs in range",
                       count_phrase(points).text);
    }
    return verifier->enumerated;
}
