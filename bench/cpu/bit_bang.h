/* What the bit-banging firmware and its watcher agree on. */
#ifndef BENCH_BIT_BANG_H
#define BENCH_BIT_BANG_H

#define BIT_BANG_PORT 0x25 /* PORTB */

enum {
    CYCLES_PER_US = 16,
    SID_PIN = 0x01,
    SCLK_PIN = 0x02
};

#endif
