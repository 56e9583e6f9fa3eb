/* One image for count_arm, whose memory starts zeroed. */
ENTRY(main)
SECTIONS {
    .text 0 : { LONG(main | 1) *(.text*) *(.rodata*) }
    .data ALIGN(4096) : { *(.data*) }
    .bss : { *(.bss*) *(COMMON) }
}
