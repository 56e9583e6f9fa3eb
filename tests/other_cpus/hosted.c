/* The tour, where there is a C library. */
#include <stdio.h>

#include "tour.h"

static void say(const char *line)
{
    fputs(line, stdout);
}

int main(void)
{
    take_tour(say);
    return 0;
}
