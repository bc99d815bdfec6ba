#include "run/object_cache.h"

#include "support/files.h"
#include "support/memory.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum { OBJECT_LIMIT = 1 << 20 };

/* It never changes once it is in the list. */
typedef struct CachedObject {
    char *key;
    Text bytes;
    const struct CachedObject *older;
} CachedObject;

static const CachedObject *newest;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

char *object_cache_key(const Strings *words, const char *variant, const char *object)
{
    Text key = {0};
    for (size_t i = 0; i < words->count; i++) {
        text_add_word(&key, words->items[i]);
    }
    text_add(&key, "\n%s\n%s", variant, object);
    return text_take(&key);
}

bool object_cache_restore(const char *key, const char *scratch, const char *object)
{
    pthread_mutex_lock(&lock);
    const CachedObject *cached = newest;
    pthread_mutex_unlock(&lock);
    while (cached != NULL && strcmp(cached->key, key) != 0) {
        cached = cached->older;
    }
    Failure ignored; /* the compiler will meet it too, and report it */
    return cached != NULL &&
           scratch_write(scratch, object, cached->bytes.data, cached->bytes.length, &ignored);
}

void object_cache_keep(const char *key, const char *scratch, const char *object)
{
    char *path = text_format("%s/%s", scratch, object);
    CachedObject cached = {0};
    Failure ignored;
    if (file_read(path, OBJECT_LIMIT, &cached.bytes, &ignored)) {
        cached.key = text_format("%s", key);
        pthread_mutex_lock(&lock);
        cached.older = newest;
        newest = duplicate(&cached, 1, sizeof cached);
        pthread_mutex_unlock(&lock);
    }
    free(path);
}
