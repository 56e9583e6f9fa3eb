/* The methods of ST7920Display that reach the panel. A function that takes any display takes an
 * ST7920Display &. */
#ifndef ST7920_ARDUINO_DISPLAY_H
#define ST7920_ARDUINO_DISPLAY_H

#include "graphics.h"

class ST7920Display : public st7920_arduino::Graphics
{
  public:
    /* Sets the pins up, starts the chip and blanks it, in about 120 ms. Call it again to restart a
     * chip that has lost power. Until then, whatever would send gives ST7920_ERROR_STATE. */
    virtual bool begin() = 0;
    void initDisplay() { begin(); }

    /* The latest error of any method, or ST7920_OK if there has been none since the last call.
     * Nothing can be read from the panel, so a missing one is no error. */
    st7920_status getLastError();

    /* For the calls of the C library, which may be mixed with these. */
    st7920_display *getDisplay() { return &display_; }

    /* ---- Showing the picture ---- */

    /* With a full buffer: sends what differs from the panel. With pages: ST7920_ERROR_UNSUPPORTED.
     */
    void sendBuffer() { check(st7920_display_flush(&display_)); }
    void updateDisplay() { sendBuffer(); }
    /* This too sends all that differs, also outside the area. */
    void updateDisplayArea(uint8_t, uint8_t, uint8_t, uint8_t) { sendBuffer(); }

    /* With pages or a full buffer: firstPage(); do { ... draw ... } while (nextPage()); */
    void firstPage();
    bool nextPage();

    /* Blanks the buffer and the panel. clear() also puts the cursor at (0, 0). */
    void clearDisplay();
    void clear()
    {
        home();
        clearDisplay();
    }

    /* Turns the glass off, or on again with its picture. */
    void setPowerSave(uint8_t off) { check(st7920_display_set_visible(&display_, off == 0)); }
    void noDisplay() { setPowerSave(1); }
    void display() { setPowerSave(0); }
    void sleepOn() { setPowerSave(1); }
    void sleepOff() { setPowerSave(0); }

    /* The chip has no such settings, so these do nothing, as in u8g2. */
    void setContrast(uint8_t) {}
    void setFlipMode(uint8_t) {}

    /* ---- Beyond u8g2 ---- */

    /* The least microseconds from one byte to the next, as in st7920_timing. At first a serial bus
     * has 20, 62 and 72, and the parallel one the datasheet's 72 for all three. */
    void setTiming(const st7920_timing &timing) { st7920_display_set_timing(&display_, &timing); }
    void setTiming(uint8_t likeUs, uint8_t switchUs, uint8_t commandUs = 72)
    {
        setTiming({likeUs, switchUs, commandUs});
    }

    /* Each `use` method takes its memory from malloc and keeps it. If there is too little, it
     * returns false with ST7920_ERROR_SPACE, and nothing changes. Call each at most once. */

    /* Finds changes exactly, by a copy of the panel: 1 KB on 128x64. It needs a full buffer. */
    bool useShadow();

    /* Makes every frame also rewrite 1 to 64 rows, which heals what noise has done. */
    bool useRefresh(uint8_t rowsPerFrame = 1);

    /* Chooses what printRom takes. With no table, that is ASCII and the ROM's own two-byte codes.
     * With st7920_gb2312_from_unicode (19 KB) or st7920_big5_from_unicode (31 KB), it is UTF-8. */
    bool useRomFont(st7920_rom rom = ST7920_ROM_GB2312,
                    uint16_t (*fromUnicode)(uint32_t) = nullptr);

    /* Text in the chip's own font, in cells of 8 by 16 dots that no rotation turns. It shows from
     * the next frame on, XORed with the picture, and stays until it is overwritten or cleared. */
    bool printRom(uint8_t column, uint8_t row, const char *text);
    void clearRom();

  protected:
    ST7920Display() = default;
    void init(const st7920_canvas_config &canvas, st7920_display_config &display, uint16_t *sums,
              size_t sumWords);
    bool startBuffer();
    bool startPages();

  private:
    /* Keeps an error, and returns whether there was none. */
    bool check(st7920_status status);
    bool keepIfOk(st7920_status status, void *memory);

    uint8_t error_ = ST7920_OK;
    st7920_display display_;
    st7920_digest digest_;
    st7920_rom_text *romText_ = nullptr;
};

#endif
