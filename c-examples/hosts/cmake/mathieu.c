#include <inttypes.h>
#include <permgrp.h>
#include <stdio.h>

int main(void) {
    permgrp_group *group = NULL;
    permgrp_integer *order = NULL;
    uint64_t value;
    bool failed = permgrp_group_mathieu(NULL, 24, &group) || permgrp_group_order(NULL, group, &order) ||
                  permgrp_integer_to_uint64(order, &value);
    if (failed) fprintf(stderr, "%s\n", permgrp_last_error());
    else printf("permgrp %s: M24 has order %" PRIu64 "\n", permgrp_version(), value);
    permgrp_integer_free(order);
    permgrp_group_free(group);
    return failed;
}
