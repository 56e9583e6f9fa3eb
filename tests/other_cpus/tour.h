/* One program for every CPU, which goes through each part of the core that reads stored bytes. */
#ifndef TESTS_OTHER_CPUS_TOUR_H
#define TESTS_OTHER_CPUS_TOUR_H

/* Hands `say` a line for each stage, with a hash of all that it drew and sent. */
void take_tour(void (*say)(const char *line));

#endif
