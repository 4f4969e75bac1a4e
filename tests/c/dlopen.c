/* The library can be loaded and closed many times, even while a thread that used it lives on. */
#define _POSIX_C_SOURCE 200809L
#include <dlfcn.h>
#include <permgrp.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* check.h would link this program to the library. */
#define CHECK(condition) ((condition) ? (void)0 : (fprintf(stderr, "line %d failed\n", __LINE__), exit(1)))
#define LOAD(name) CHECK((*(void **)&name = dlsym(library, "permgrp_" #name)) != NULL)

static void *use_and_close(void *unused) {
    void *library = dlopen(getenv("PERMGRP_LIBRARY"), RTLD_NOW | RTLD_LOCAL);
    CHECK(library != NULL);
    const char *(*last_error)(void);
    permgrp_status (*group_parse)(const permgrp_context *, const char *, size_t, permgrp_group **);
    permgrp_status (*group_is_primitive)(const permgrp_context *, const permgrp_group *, bool *);
    void (*group_free)(permgrp_group *);
    LOAD(last_error), LOAD(group_parse), LOAD(group_is_primitive), LOAD(group_free);

    permgrp_group *group;
    bool primitive;
    CHECK(*last_error() == 0);
    CHECK(group_parse(NULL, "(1,2", 4, &group) == PERMGRP_PARSE_ERROR && strstr(last_error(), "cut short"));
    CHECK(group_parse(NULL, "(1,2,3)", 7, &group) == PERMGRP_OK);
    CHECK(group_is_primitive(NULL, group, &primitive) == PERMGRP_OK && primitive);
    group_free(group);
    CHECK(dlclose(library) == 0);
    return unused;
}

int main(void) {
    for (int round = 0; round < 5; round++) {
        pthread_t thread;
        CHECK(pthread_create(&thread, NULL, use_and_close, NULL) == 0 && pthread_join(thread, NULL) == 0);
    }
    return 0;
}
