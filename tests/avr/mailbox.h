/* What the test and the firmware share. The firmware writes the mailbox's address to PORT, low
 * byte first, whenever it is ready for a scenario; the test then reads and fills it in place. */
#ifndef TESTS_AVR_MAILBOX_H
#define TESTS_AVR_MAILBOX_H

#include "draw/scenario.h"

#define MAILBOX_PORT 0x3E /* GPIOR0 */

typedef struct mailbox {
    scenario request;
    uint16_t noise[MAX_WORDS];
    uint16_t memory[MAX_WORDS];
    outcome result;
    uint16_t played;
    /* Where in flash the addresses of the two tables are, for the test to redirect. */
    uint16_t bits_table, mask_table;
} mailbox;

#endif
