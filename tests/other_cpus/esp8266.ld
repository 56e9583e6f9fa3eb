/* The sizes of the ESP8266's memories, and where its Arduino core puts each section: all other
 * const data goes to RAM. This allows the tour a tenth of that. The addresses suit qemu. */
MEMORY {
    ram (rw) : ORIGIN = 0x10000000, LENGTH = 8K
    flash (rx) : ORIGIN = 0x00200000, LENGTH = 1020K
}
ENTRY(enter)
SECTIONS {
    .irom0.text : { *(.literal .literal.* .text .text.* .irom.text .irom.text.*) } >flash
    .data : { *(.data .data.* .rodata .rodata.*) } >ram
    .bss : { *(.bss .bss.* COMMON) } >ram
}
