/* An ST7920 panel on Arduino, with the class names, arguments and methods of u8g2.
 *
 *     ST7920_128X64_F_SW_SPI lcd(ST7920_R0, 13, 11, 10);
 *
 * A name is the panel, the memory and the bus. The memory is F for a full buffer, or 1 or 2 for
 * pages of 8 or 16 rows. After the rotation, a constructor takes these pins:
 *
 *     HW_SPI   cs [, reset [, cs2]]
 *     SW_SPI   clock, data, cs [, reset [, cs2]]
 *     8080     d0 to d7, enable, enable2, rs [, reset]
 *
 * A pin that is not wired is ST7920_PIN_NONE. cs2 and enable2 are for the lower chip of a 160x64,
 * 192x64 or 256x64 panel, and are otherwise ignored.
 *
 * The methods are in st7920_arduino/graphics.h and st7920_arduino/display.h. */
#ifndef ST7920DISPLAY_H
#define ST7920DISPLAY_H

#include "st7920_arduino/display.h"
#include "st7920_arduino/font_arrays.h"
#include "st7920_arduino/parallel_bus.h"
#include "st7920_arduino/serial_buses.h"
#include "st7920_arduino/u8g2_names.h"

/* A display with its memory and its bus. `PageRows` is 0 for a full buffer. */
template <uint16_t Width, uint8_t Height, uint8_t PageRows, class Bus>
class ST7920Panel : public ST7920Display
{
  public:
    /* Touches no pin. */
    template <class... Pins>
    explicit ST7920Panel(ST7920Rotation rotation, Pins... pins)
        : bus_(stacked, static_cast<uint8_t>(pins)...)
    {
        st7920_canvas_config canvas = {};
        canvas.width = Width;
        canvas.height = Height;
        canvas.memory = dots_;
        canvas.memory_words = sizeof dots_ / sizeof *dots_;
        canvas.band_rows = PageRows;
        st7920_display_config display = {};
        bus_.describe(display);
        init(canvas, display, sums_, sizeof sums_ / sizeof *sums_);
        if (rotation != ST7920_R0) {
            setDisplayRotation(rotation);
        }
    }

    bool begin() override
    {
        bus_.open();
        return PageRows != 0 ? startPages() : startBuffer();
    }

    /* Slows the hardware SPI port down, for long wires. It never goes above 1 to 1.6 MHz. Other
     * buses ignore this. */
    void setBusClock(uint32_t hz) { bus_.setClock(hz); }

  private:
    static const bool stacked = Width > 128 && Height > 32;

    Bus bus_;
    uint16_t dots_[ST7920_CANVAS_WORDS(Width, PageRows != 0 ? PageRows : Height)];
    uint16_t sums_[ST7920_DIGEST_WORDS(Width, Height)];
};

#define ST7920I_BUSES(name, width, height, rows)                                                   \
    using name##_HW_SPI = ST7920Panel<width, height, rows, st7920_arduino::HardwareSpi>;           \
    using name##_SW_SPI = ST7920Panel<width, height, rows, st7920_arduino::SoftwareSpi>;           \
    using name##_8080 = ST7920Panel<width, height, rows, st7920_arduino::ParallelBus>
#define ST7920I_PANEL(width, height)                                                               \
    ST7920I_BUSES(ST7920_##width##X##height##_F, width, height, 0);                                \
    ST7920I_BUSES(ST7920_##width##X##height##_1, width, height, 8);                                \
    ST7920I_BUSES(ST7920_##width##X##height##_2, width, height, 16)

ST7920I_PANEL(128, 64);
ST7920I_PANEL(122, 32);
ST7920I_PANEL(128, 32);
ST7920I_PANEL(144, 32);
ST7920I_PANEL(160, 32);
ST7920I_PANEL(192, 32);
ST7920I_PANEL(256, 32);
ST7920I_PANEL(160, 64);
ST7920I_PANEL(192, 64);
ST7920I_PANEL(256, 64);

#undef ST7920I_PANEL
#undef ST7920I_BUSES

#endif
