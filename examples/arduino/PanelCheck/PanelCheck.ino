// This library has been checked only in simulation. Here you can try, on a real panel, each
// behaviour that its chip page marks likely or unknown, and then quicker timings.
//
//     E (SCLK) to pin 13, R/W (SID) to pin 11, RS (CS) to pin 10, PSB to ground, RST high
//
// Open the serial monitor at 9600 baud. It says what you should see, and you answer y or n. Some
// steps break the chip's rules on purpose; each starts it afresh. If it hangs, switch it off and
// on. The steps describe a 128x64 panel. For another, change the class: the first step checks it,
// and for two stacked chips add ST7920_PIN_NONE and the lower chip's CS pin.
#include <ST7920Display.h>

const uint8_t CLOCK_PIN = 13, DATA_PIN = 11, CS_PIN = 10;

ST7920_128X64_1_SW_SPI lcd(ST7920_R0, CLOCK_PIN, DATA_PIN, CS_PIN);

const uint8_t SYNC_COMMAND = 0xF8, SYNC_DATA = 0xFA;
const uint8_t BASIC_SET = 0x30, BASIC_SET_GRAPHICS = 0x32, EXTENDED_SET_GRAPHICS = 0x36;
const uint8_t CLEAR = 0x01, SCROLL_OFF = 0x02, ADDRESS = 0x80;

uint8_t stepCount;
uint32_t surprises; // a bit for each step

// ---- Talking to you ----

void ask(const __FlashStringHelper *topic, const __FlashStringHelper *expected)
{
    Serial.print(++stepCount);
    Serial.print(F(". "));
    Serial.println(topic);
    Serial.print(F("   You should see "));
    Serial.print(expected);
    Serial.print(F(". Do you? [y/n] "));
    int answer;
    do {
        delay(10);
        answer = tolower(Serial.read());
    } while (answer != 'y' && answer != 'n');
    Serial.println(static_cast<char>(answer));
    if (answer == 'n') {
        surprises |= 1UL << stepCount;
    }
}

// ---- Bytes that the library would never send, at a leisurely pace ----

void shift(uint8_t value)
{
    for (uint8_t mask = 0x80; mask != 0; mask /= 2) {
        digitalWrite(DATA_PIN, (value & mask) != 0 ? HIGH : LOW);
        delayMicroseconds(2);
        digitalWrite(CLOCK_PIN, HIGH);
        delayMicroseconds(2);
        digitalWrite(CLOCK_PIN, LOW);
    }
}

void sendRaw(uint8_t sync, uint8_t value, uint8_t syncCount = 1, uint8_t csLevel = HIGH)
{
    digitalWrite(CS_PIN, csLevel);
    while (syncCount-- != 0) {
        shift(sync);
    }
    shift(value & 0xF0);
    shift(value << 4);
    delayMicroseconds(100);
    digitalWrite(CS_PIN, LOW);
}

void command(uint8_t value)
{
    sendRaw(SYNC_COMMAND, value);
}

void rawText(const char *text, uint8_t syncCount = 1, uint8_t csLevel = HIGH)
{
    while (*text != '\0') {
        sendRaw(SYNC_DATA, *text++, syncCount, csLevel);
    }
}

// ---- Pictures ----

void showCross()
{
    const int width = lcd.getWidth(), height = lcd.getHeight();
    lcd.firstPage();
    do {
        lcd.drawFrame(0, 0, width, height);
        lcd.drawLine(0, 0, width - 1, height - 1);
        lcd.drawLine(0, height - 1, width - 1, 0);
    } while (lcd.nextPage());
}

void showChecks(uint8_t phase)
{
    lcd.firstPage();
    do {
        for (int y = 0; y < lcd.getHeight(); y += 8) {
            for (int x = (y + 8 * phase) % 16; x < lcd.getWidth(); x += 16) {
                lcd.drawBox(x, y, 8, 8);
            }
        }
    } while (lcd.nextPage());
}

// Starts the chip afresh, with the cross and some text in the top left corner.
void restart(const char *text = "")
{
    lcd.setTiming(83, 83, 83); // enough for the slowest chip
    lcd.begin();
    lcd.clearRom();
    lcd.printRom(0, 0, text);
    showCross();
}

// Leaves the chip in the basic set, with graphics on and the cursor in the top left corner.
void restartForRawText()
{
    restart();
    command(BASIC_SET_GRAPHICS);
    command(BASIC_SET_GRAPHICS);
    command(ADDRESS);
}

// ---- The steps ----

void checkModes()
{
    restart();
    ask(F("Wiring, addresses, and many bytes after one sync"),
        F("a frame around the panel, with an unbroken cross from corner to corner"));

    command(ADDRESS | 5);
    digitalWrite(CS_PIN, HIGH);
    shift(SYNC_DATA);
    shift(0x40);
    restart("Warm");
    ask(F("A restart without the reset pin, from the middle of a byte"),
        F("the cross, and Warm at the top left"));

    restartForRawText();
    rawText("Basic ");
    ask(F("Graphics stay on in the basic set"), F("the cross, and Basic at the top left"));

    restart();
    command(BASIC_SET);
    command(ADDRESS);
    rawText("RE");
    ask(F("A function set that changes RE and G takes only RE"), F("the cross, and RE"));

    restart();
    command(ADDRESS | 5);
    command(EXTENDED_SET_GRAPHICS);
    command(ADDRESS | 16);
    command(ADDRESS);
    for (uint8_t i = 0; i < 16; i++) {
        sendRaw(SYNC_DATA, 0xFF);
    }
    ask(F("Another instruction cancels a Y address that had no X"),
        F("the cross, and a line across it a quarter of the way down"));
}

void checkClear(uint16_t us, const __FlashStringHelper *topic)
{
    restartForRawText();
    command(CLEAR);
    delayMicroseconds(us);
    rawText("0123456789");
    ask(topic, F("0123456789 from the left edge, with no digit missing"));
}

void checkFraming()
{
    restartForRawText();
    rawText("Sync", 3);
    ask(F("A sync byte may be repeated"), F("the cross, and Sync"));

    restartForRawText();
    rawText("CS low", 1, LOW);
    ask(F("Whether CS low isolates the chip; n is likely, and means that it cannot share a clock"),
        F("the cross alone, with no text and no stray dots"));
}

void checkScroll()
{
    st7920_display *display = lcd.getDisplay();
    restart("Text");
    uint8_t stripes[32];
    memset(stripes, 0xF0, sizeof stripes);
    for (uint8_t row = 32; row < 64; row++) {
        st7920_display_write(display, 0, ST7920_RAM_GRAPHICS, 16 * row, stripes, 16);
    }
    st7920_display_set_scroll_address(display, 32);
    ask(F("Scroll address 32 is a second page"), F("upright stripes all over, and no text"));

    st7920_display_set_scroll_address(display, 8);
    ask(F("Other scroll addresses move each half, and text too"),
        F("each half of the cross 8 dots higher with stripes below it, and half of Text"));

    command(SCROLL_OFF);
    ask(F("SR = 0 leaves the scroll as it is; the library does not depend on it"),
        F("the same as before"));
    st7920_display_set_scroll_address(display, 0);
}

void checkText()
{
    st7920_display *display = lcd.getDisplay();
    restart("Reverse");
    st7920_display_set_reverse(display, 0, 0, true);
    ask(F("Reverse inverts graphics too; the library does not depend on it"),
        F("the first and third quarter from the top inverted, with the cross in them"));
    st7920_display_set_reverse(display, 0, 0, false);

    restart("Shift");
    for (uint8_t i = 0; i < 16; i++) {
        st7920_display_shift_text(display, ST7920_DIRECTION_RIGHT);
        delay(200);
    }
    ask(F("The display shift repeats after 16 steps"), F("Shift back at the top left"));
}

void checkTiming(uint8_t likeUs, uint8_t switchUs, const __FlashStringHelper *topic)
{
    restart();
    lcd.setTiming(likeUs, switchUs);
    for (uint8_t frame = 0; frame <= 20; frame++) {
        showChecks(frame % 2);
    }
    ask(topic, F("a chequerboard of even squares, with no stray or missing dots at any time"));
}

void setup()
{
    Serial.begin(9600);
    Serial.println(F("ST7920 panel check"));
    checkModes();
    checkClear(10000, F("Clear is done in 10 ms, which the library waits"));
    checkClear(4000, F("Clear is done in 4 ms; n is no fault"));
    checkClear(1600, F("Clear is done in the datasheet's 1.6 ms; n is likely"));
    checkFraming();
    checkScroll();
    checkText();
    checkTiming(72, 72, F("The datasheet's timing: setTiming(72, 72)"));
    checkTiming(20, 62, F("The timing of this class: setTiming(20, 62)"));
    checkTiming(20, 45, F("Klipper's timing: setTiming(20, 45)"));
    checkTiming(16, 30, F("Quicker than any known driver: setTiming(16, 30)"));

    restart("Done");
    Serial.print(F("Done. Steps with n:"));
    for (uint8_t step = 1; step <= stepCount; step++) {
        if ((surprises >> step & 1) != 0) {
            Serial.print(' ');
            Serial.print(step);
        }
    }
    Serial.println(surprises == 0 ? F(" none") : F(""));
    Serial.println(F("Use a timing one step slower than the quickest that was clean."));
}

void loop()
{
}
