/*
 * The kernel extension. The generated functions.h, and by_hand.h, list the library's functions in
 * terms of the converters declared here.
 *
 * GAP raises an error by longjmp, and its collector moves data at any allocation. So arguments are
 * copied out before the library runs, all C memory belongs to the call in progress, and GAP code
 * runs beneath the library only inside `shielded`.
 *
 * The GAP_ functions of libgap-api.h stay the same from release to release, so they are used where
 * they can be. They have nothing for permutations, new types, errors, or the loading of a module.
 *
 * A saved workspace names the handlers and global bags that it needs, and holds the GAP code that
 * calls them. So none of them may be removed, renamed or given other arguments.
 */

#ifndef PERMGRP_GAP_BRIDGE_H
#define PERMGRP_GAP_BRIDGE_H

#include "gap_all.h"
#include "libgap-api.h"
#include "permgrp.h"

/* ---- handle.c: the library's objects as GAP objects that the collector frees ---- */

/* Without ENTRY, this only defines HANDLE_KINDS. */
#include "functions.h"

#define AS_ENUMERATOR(name, free) KIND_##name,
typedef enum { HANDLE_KINDS(AS_ENUMERATOR) KIND_COUNT } Kind;

typedef void (*Release)(void *);

extern const Release HandleRelease[KIND_COUNT];

void init_handles(void);
Obj new_handle(Kind kind, void *pointer);
void *handle_pointer(Obj handle, Kind kind);
Obj FuncPERMGRP_IsLive(Obj self, Obj handle);
Obj FuncPERMGRP_LiveHandles(Obj self);

/* ---- call.c: one call into the library ---- */

typedef struct Call Call;
typedef struct Output Output;
typedef Obj (*Convert)(Output *);

struct Output {
    Call *call;
    int position;    /* among the function's outputs */
    Convert convert; /* runs only after success */
    Release release; /* frees `value.pointer`, unless that is NULL */
    size_t detail;   /* the kind of a handle, or the length of an array */
    union {
        void *pointer;
        bool boolean;
        int32_t int32;
        int64_t int64;
        uint32_t uint32;
        uint64_t uint64;
        size_t size;
        double real;
    } value;
};

enum { MOST_OUTPUTS = 6, MOST_OWNED = 8 };

struct Call {
    Obj arguments;
    Obj context;
    permgrp_status status;
    bool found;  /* false if a search had no answer */
    bool thrown; /* an error in a callback waits to be raised */
    int output_count, owned_count;
    Output outputs[MOST_OUTPUTS];
    struct {
        void *pointer;
        Release release;
    } owned[MOST_OWNED];
};

void init_calls(void);
Obj invoke(void (*function)(Call *), Obj arguments);
void *own(Call *call, void *pointer, Release release);
void *scratch(Call *call, size_t count, size_t size);
const permgrp_context *in_context(Call *call);
bool shielded(void (*body)(void *), void *data);
bool should_stop(void *data);
void report_progress(void *data, const char *stage, uint64_t done, uint64_t total);

/* ---- status.c: a failed call as a GAP error, or as the end of an attempt ---- */

typedef struct Attempt Attempt;

void init_statuses(void);
void require_ok(permgrp_status status);
Attempt *swap_attempt(Attempt *attempt);
Obj FuncPERMGRP_Attempt(Obj self, Obj function, Obj arguments);

/* ---- input.c: argument i, from 1. `first` is what GAP calls the library's 0. ---- */

Obj argument(Call *call, int i);
uint64_t in_number(Call *call, int i, uint64_t first, uint64_t most);
int64_t in_signed(Call *call, int i, int64_t most);
bool in_boolean(Call *call, int i);
double in_double(Call *call, int i);
size_t in_length(Call *call, int i);
const char *in_text(Call *call, int i);
const uint32_t *in_numbers(Call *call, int i, int first);
const int32_t *in_letters(Call *call, int i);
const int64_t *in_entries(Call *call, int i);
const size_t *in_sizes(Call *call, int i);
const permgrp_integer *in_integer(Call *call, int i);
size_t in_degree(Call *call, int i, bool is_list);
const uint32_t *in_images(Call *call, int i, bool is_list, size_t degree);

/* ---- output.c ---- */

Output *output(Call *call, int position, Convert convert, Release release, size_t detail);
void *output_array(Call *call, int position, Convert convert, size_t count, size_t size);
Obj new_unsigned(uint64_t number);
void append(Obj list, Obj entry);
Obj new_permutation(const uint32_t *images, size_t degree);
Obj new_numbers(const uint32_t *numbers, size_t count, int first);

Obj as_boolean(Output *), as_int32(Output *), as_int64(Output *), as_uint32(Output *),
    as_uint64(Output *), as_double(Output *), as_point(Output *), as_index(Output *),
    as_size(Output *), as_handle(Output *), as_string(Output *),
    as_integer(Output *), as_factors(Output *), as_points(Output *), as_numbers(Output *),
    as_perms(Output *), as_cells(Output *), as_partitions(Output *), as_word(Output *),
    as_program(Output *), as_permutation(Output *), as_booleans(Output *), as_entries(Output *);

void release_string(void *), release_integer(void *), release_points(void *), release_perms(void *),
    release_partition(void *), release_partitions(void *), release_word(void *),
    release_program(void *);

/* ---- property.c: searches by GAP functions, which are arguments 2 and 3 of the call ---- */

bool property_holds(void *call, const uint32_t *images, size_t degree);
bool property_may_hold(void *call, const uint32_t *points, const uint32_t *images, size_t count);

/* ---- blackbox.c: any GAP objects as the elements of a black-box group ---- */

void init_elements(void);
void *element_multiply(void *data, const void *a, const void *b);
void *element_invert(void *data, const void *a);
bool element_equal(void *data, const void *a, const void *b);
void element_release(void *data, void *a);
const void *const *in_elements(Call *call, int i);
void **output_elements(Call *call, int position, size_t count);
permgrp_blackbox **output_blackboxes(Call *call, int position, size_t count);

/* ---- tree.c ---- */

Obj FuncPERMGRP_SchreierTree(Obj self, Obj level, Obj root, Obj length);

#endif
