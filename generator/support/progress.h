/* How long work tells of its progress. Only cli/ prints, so the work takes a function to call. */
#ifndef SUPPORT_PROGRESS_H
#define SUPPORT_PROGRESS_H

/* `done` runs from 0 to 1. It is called on the thread that started the work. */
typedef void (*ShowProgress)(const char *task, double done);

/* For work whose length is not known: what it is at. */
typedef void (*ShowActivity)(const char *sentence);

#endif
