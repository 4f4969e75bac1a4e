/* Callbacks hear of progress, stop a call, and may call the library, even on the group at work. */
#define _POSIX_C_SOURCE 200809L
#include "check.h"
#include <unistd.h>

#define M12 "(1,2,3,4,5,6,7,8,9,10,11), (3,7,11,8)(4,10,5,6), (1,12)(2,11)(3,6)(4,8)(5,9)(7,10)"

struct visit {
    permgrp_group *group;
    size_t polls, at;
    bool stop;
};

static bool call_again(void *data) {
    struct visit *visit = data;
    if (visit->polls++ != visit->at) return false;
    permgrp_group *other = parse("(1,2,3), (1,2)");
    CHECK(has_order(other, "6") && has_order(visit->group, "95040"));
    permgrp_group_free(other);
    FAILS(permgrp_group_parse(NULL, "(", 1, &other), PERMGRP_PARSE_ERROR, "cut short");
    return visit->stop;
}

static void reenter_at_each_poll(permgrp_context *context, bool stop) {
    for (size_t at = 0;; at += 1 + at / 8) {
        struct visit visit = {parse(M12), 0, at, stop};
        permgrp_integer *order;
        OK(permgrp_context_set_interrupt(context, call_again, &visit));
        permgrp_status status = permgrp_group_order(context, visit.group, &order);
        if (stop && visit.polls > at) FAILS(status, PERMGRP_INTERRUPTED, "interrupted");
        else CHECK(status == PERMGRP_OK && is_integer(order, "95040"));
        permgrp_group_free(visit.group);
        if (visit.polls <= at) {
            CHECK(at > 2);
            break;
        }
    }
    OK(permgrp_context_set_interrupt(context, NULL, NULL));
}

static void count_reports(void *reports, const char *stage, uint64_t done, uint64_t total) {
    CHECK(strlen(stage) > 0 && (total == 0 || done <= total));
    ++*(size_t *)reports;
}

int main(void) {
    alarm(300);
    permgrp_context *context;
    OK(permgrp_context_new(&context));
    OK(permgrp_context_set_poll_interval(context, 0));
    reenter_at_each_poll(context, false);
    reenter_at_each_poll(context, true);

    size_t reports = 0;
    permgrp_integer *order;
    permgrp_group *group = parse(M12);
    OK(permgrp_context_set_progress(context, count_reports, &reports));
    OK(permgrp_group_order(context, group, &order));
    CHECK(is_integer(order, "95040") && reports > 0);
    permgrp_group_free(group);
    permgrp_context_free(context);
    return 0;
}
