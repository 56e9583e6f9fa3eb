SECTIONS {
    .flash : { flash_start = .; *(.irom.text.*) . = ALIGN(4); flash_end = .; }
} INSERT AFTER .rodata;
