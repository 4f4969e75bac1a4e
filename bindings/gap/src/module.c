/* Turns each line of functions.h and by_hand.h into a component of the GAP record PERMGRP_C. The
 * compiler checks every line against permgrp.h. */

#include "bridge.h"

/* Inputs. `i` is the number of the GAP argument. Points and indices count from 1 in GAP. */
#define CONTEXT in_context(call)
#define HANDLE(kind, i) ((permgrp_##kind *)handle_pointer(argument(call, i), KIND_##kind))
#define CONTEXT_OR(i) (GAP_ElmList(call->arguments, i) ? HANDLE(context, i) : CONTEXT)
#define DEGREE(i) permgrp_group_degree(HANDLE(group, i))
#define SIZE(i) ((size_t)in_number(call, i, 0, INT_INTOBJ_MAX))
#define INDEX(i) ((size_t)in_number(call, i, 1, INT_INTOBJ_MAX))
#define UINT32(i) ((uint32_t)in_number(call, i, 0, UINT32_MAX))
#define UINT64(i) in_number(call, i, 0, UINT64_MAX)
#define INT32(i) ((int32_t)in_signed(call, i, INT32_MAX))
#define INT64(i) in_signed(call, i, INT64_MAX)
#define BOOL(i) in_boolean(call, i)
#define ENUM(type, i) ((permgrp_##type)UINT32(i))
#define POINT(i) ((uint32_t)in_number(call, i, 1, UINT32_MAX))
#define FIRST_POINT(i) (argument(call, i) == Fail ? -1 : (int32_t)in_number(call, i, 0, INT32_MAX))
#define DOUBLE(i) in_double(call, i)
#define INTEGER(i) in_integer(call, i)
#define LENGTH(i) in_length(call, i)
#define TEXT(i) in_text(call, i)
#define POINTS(i) in_numbers(call, i, 1)
#define NUMBERS(i) in_numbers(call, i, 0)
#define SIZES(i) in_sizes(call, i)
#define ENTRIES(i) in_entries(call, i)
#define LETTERS(i) in_letters(call, i)
#define IMAGES(i, degree) in_images(call, i, false, degree)
#define MOVED(i) in_degree(call, i, false)
#define PERMS(i, degree) in_images(call, i, true, degree)
#define MOVED_BY_ANY(i) in_degree(call, i, true)
#define ELEMENTS(i) in_elements(call, i)
#define PROPERTY property_holds, argument(call, 3) == Fail ? NULL : property_may_hold, call

/* Outputs. One is returned as it is, several as a list, and none of them if FOUND is false. */
#define OUT_VALUE(member, as) (&output(call, __COUNTER__, as, NULL, 0)->value.member)
#define OUT_OWNED(type, as, release, detail) ((type **)&output(call, __COUNTER__, as, release, detail)->value.pointer)
#define OUT_LIST(type, as) OUT_OWNED(permgrp_##type, as, release_##type, 0)
#define OUT_ARRAY(type, as, count) ((type *)output_array(call, __COUNTER__, as, count, sizeof(type)))
#define OUT(kind) OUT_OWNED(permgrp_##kind, as_handle, HandleRelease[KIND_##kind], KIND_##kind)
#define OUT_BOOL OUT_VALUE(boolean, as_boolean)
#define OUT_SIZE OUT_VALUE(size, as_size)
#define OUT_UINT32 OUT_VALUE(uint32, as_uint32)
#define OUT_UINT64 OUT_VALUE(uint64, as_uint64)
#define OUT_INT32 OUT_VALUE(int32, as_int32)
#define OUT_INT64 OUT_VALUE(int64, as_int64)
#define OUT_DOUBLE OUT_VALUE(real, as_double)
#define OUT_POINT OUT_VALUE(uint32, as_point)
#define OUT_INDEX OUT_VALUE(size, as_index)
#define OUT_ENUM(type) ((permgrp_##type *)OUT_VALUE(int32, as_int32))
#define OUT_STRING OUT_OWNED(char, as_string, release_string, 0)
#define OUT_INTEGER OUT_LIST(integer, as_integer)
#define OUT_POINTS OUT_LIST(points, as_points)
#define OUT_NUMBERS OUT_LIST(points, as_numbers)
#define OUT_PERMS OUT_LIST(perms, as_perms)
#define OUT_CELLS OUT_LIST(partition, as_cells)
#define OUT_PARTITIONS OUT_LIST(partitions, as_partitions)
#define OUT_WORD OUT_LIST(word, as_word)
#define OUT_PROGRAM OUT_LIST(program, as_program)
#define OUT_IMAGES(degree) OUT_ARRAY(uint32_t, as_permutation, degree)
#define OUT_BOOLS(count) OUT_ARRAY(bool, as_booleans, count)
#define OUT_ENTRIES(count) OUT_ARRAY(int64_t, as_entries, count)
#define OUT_ELEMENTS(count) output_elements(call, __COUNTER__, count)
#define OUT_BLACKBOXES(count) output_blackboxes(call, __COUNTER__, count), OUT_SIZE
#define FOUND (&call->found)

/* A function that returns a status, the same under another name, and one that returns a value. */
#define CALL(name, ...) CALL_AS(name, name, __VA_ARGS__)
#define CALL_AS(alias, name, ...) ENTRY(alias, call->status = permgrp_##name(__VA_ARGS__))
#define READ(name, out, ...) ENTRY(name, *out = permgrp_##name(__VA_ARGS__))

#define ENTRY(name, statement) \
    static void run_##name(Call *call) { statement; } \
    static Obj handle_##name(Obj self, Obj arguments) { return invoke(run_##name, arguments); }
#include "functions.h"
#include "by_hand.h"
#undef ENTRY

#define ENTRY(name, statement) {#name, -1, "arg", (ObjFunc)(void *)handle_##name, "permgrp:" #name},
static const StructGVarFunc Library[] = {
#include "functions.h"
#include "by_hand.h"
    {0, 0, 0, 0, 0},
};

/* A workspace finds each handler by the last string. GAP's own macros would put this file's path in it,
 * which changes with the directory of the build. */
#define GLOBAL(name, count, arguments) \
    {#name, count, arguments, (ObjFunc)(void *)Func##name, "bindings/gap/src/module.c:" #name}

static const StructGVarFunc Globals[] = {
    GLOBAL(PERMGRP_IsLive, 1, "handle"),
    GLOBAL(PERMGRP_LiveHandles, 0, ""),
    GLOBAL(PERMGRP_Attempt, 2, "function, arguments"),
    GLOBAL(PERMGRP_SchreierTree, 3, "level, root, length"),
    {0, 0, 0, 0, 0},
};

static Int init_kernel(StructInitInfo *module)
{
    InitHdlrFuncsFromTable(Library);
    InitHdlrFuncsFromTable(Globals);
    init_handles();
    init_calls();
    init_statuses();
    init_elements();
    return 0;
}

static Int init_library(StructInitInfo *module)
{
    Obj functions = GAP_NewPrecord(0);
    for (const StructGVarFunc *f = Library; f->name; f++)
        GAP_AssRecord(functions, GAP_MakeImmString(f->name), NewFunctionC(f->name, f->nargs, f->args, f->handler));
    MakeImmutable(functions);
    AssReadOnlyGVar(GVarName("PERMGRP_C"), functions);
    InitGVarFuncsFromTable(Globals);
    return 0;
}

__attribute__((visibility("default"))) StructInitInfo *Init__Dynamic(void)
{
    static StructInitInfo module = {
        .type = MODULE_DYNAMIC,
        .name = "permgrp",
        .initKernel = init_kernel,
        .initLibrary = init_library,
    };
    return &module;
}
