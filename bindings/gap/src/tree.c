/* Schreier trees in the form that GAP's reference manual gives under "Stabilizer Chain Records". */

#include "bridge.h"

static Obj component(Obj level, const char *name)
{
    Obj list = ElmPRec(level, RNamName(name));
    RequirePlainList("PERMGRP_SchreierTree", list);
    return list;
}

/* Gives `level` the breadth-first tree at `root` for its `genlabels`, and returns its depth. The
 * search stops at `length` points, so with many generators it need not try them all. */
Obj FuncPERMGRP_SchreierTree(Obj self, Obj level, Obj root, Obj length)
{
    RequirePlainRec(SELF_NAME, level);
    Int base_point = GetPositiveSmallInt(SELF_NAME, root), size = GetPositiveSmallInt(SELF_NAME, length);
    Obj labels = component(level, "labels"), genlabels = component(level, "genlabels");
    Obj orbit = NewPlistFromArgs(root), translabels = NewEmptyPlist(), transversal = NewEmptyPlist();
    ASS_LIST(translabels, base_point, INTOBJ_INT(1));
    ASS_LIST(transversal, base_point, ELM_LIST(labels, 1));

    Int depth = 0;
    for (Int start = 1, end = 1; start <= end && end < size; start = end + 1, end = LEN_PLIST(orbit), depth++)
        for (Int k = 1; k <= LEN_PLIST(genlabels) && LEN_PLIST(orbit) < size; k++) {
            Obj index = ELM_LIST(genlabels, k), label = ELM_LIST(labels, GetPositiveSmallInt(SELF_NAME, index));
            RequirePermutation(SELF_NAME, label);
            Obj inverse = INV(label);
            for (Int i = start; i <= end; i++) {
                Obj child = POW(ELM_PLIST(orbit, i), inverse);
                if (!ISB_LIST(translabels, INT_INTOBJ(child))) {
                    ASS_LIST(translabels, INT_INTOBJ(child), index);
                    ASS_LIST(transversal, INT_INTOBJ(child), label);
                    PushPlist(orbit, child);
                }
            }
        }

    AssPRec(level, RNamName("orbit"), orbit);
    AssPRec(level, RNamName("translabels"), translabels);
    AssPRec(level, RNamName("transversal"), transversal);
    return INTOBJ_INT(depth);
}
