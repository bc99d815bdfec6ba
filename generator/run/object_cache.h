/*
 * Keeps the object files of a harness until the program ends, since one command builds the same
 * harness many times. Threads may use it at once.
 */
#ifndef RUN_OBJECT_CACHE_H
#define RUN_OBJECT_CACHE_H

#include "support/string_list.h"

/* Names an object by its compiler's words and all else that it depends on. The caller frees it. */
char *object_cache_key(const Strings *words, const char *variant, const char *object);

/* Writes the object into the scratch folder. False where it has to be compiled. */
bool object_cache_restore(const char *key, const char *scratch, const char *object);

/* Takes a copy of an object that was just compiled. */
void object_cache_keep(const char *key, const char *scratch, const char *object);

#endif
