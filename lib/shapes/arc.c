/* Arcs and sectors: a circle whose spans are cut to a range of angles. */
#include "../cpu/address.h"
#include "curve.h"
#include "st7920gfx/shapes.h"

/* Further from the centre than any dot of a circle. */
#define FAR_AWAY INT32_C(0x10000)

typedef struct wedge {
    st7920i_curve curve; /* first, so that its `draw_part` can get back to the wedge */
    int start, end;      /* in degrees; 0 <= start < 360 and start < end < start + 360 */
} wedge;

/* In 32,768ths, for 0 to 90 degrees. */
static uint16_t sine(int degrees)
{
    static const uint16_t sines[91] ST7920_FLASH = {
        0,     572,   1144,  1715,  2286,  2856,  3425,  3993,  4560,  5126,  5690,  6252,  6813,
        7371,  7927,  8481,  9032,  9580,  10126, 10668, 11207, 11743, 12275, 12803, 13328, 13848,
        14365, 14876, 15384, 15886, 16384, 16877, 17364, 17847, 18324, 18795, 19261, 19720, 20174,
        20622, 21063, 21498, 21926, 22348, 22763, 23170, 23571, 23965, 24351, 24730, 25102, 25466,
        25822, 26170, 26510, 26842, 27166, 27482, 27789, 28088, 28378, 28660, 28932, 29197, 29452,
        29698, 29935, 30163, 30382, 30592, 30792, 30983, 31164, 31336, 31499, 31651, 31795, 31928,
        32052, 32166, 32270, 32365, 32449, 32524, 32588, 32643, 32688, 32723, 32748, 32763, 32768};
    return st7920i_flash_word(&sines[degrees]);
}

/* In the row `down` rows below the centre, angles fall as x rises. This is the first x whose
 * angle is less than `degrees`. */
static int32_t first_before(int degrees, uint16_t down)
{
    if (degrees <= 0) {
        return FAR_AWAY;
    }
    if (degrees > 180 || (degrees == 180 && down != 0)) {
        return -FAR_AWAY;
    }
    if (down == 0) {
        return 0;
    }
    const int from_level = degrees <= 90 ? degrees : 180 - degrees;
    const uint16_t rise = sine(from_level);
    const uint32_t run = (uint32_t)down * sine(90 - from_level);
    return degrees <= 90 ? (int32_t)(run / rise) + 1 : 1 - (int32_t)((run + rise - 1) / rise);
}

/* The part is within one row. */
static void draw_part_in_wedge(const st7920i_curve *curve, int left, int right)
{
    const int top = curve->upper;
    const wedge *angles = (const wedge *)curve;
    if (top < curve->canvas->clip.y.first || top > curve->canvas->clip.y.last) {
        return;
    }
    /* The upper half is the lower half, turned about the centre. */
    const bool upper = top < curve->top;
    const uint16_t rows = (uint16_t)(upper ? curve->top - top : top - curve->top);
    for (int lap = 0; lap <= 360; lap += 360) {
        const int turn = upper ? lap + 180 : lap;
        const int32_t low = first_before(angles->end - turn, rows);
        const int32_t high = first_before(angles->start - turn, rows) - 1;
        const int from = st7920i_near(curve->left + (upper ? -high : low));
        const int to = st7920i_near(curve->left + (upper ? -low : high));
        st7920i_curve_fill(curve, from > left ? from : left, to < right ? to : right);
    }
}

static void draw_wedge(st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius, int16_t start,
                       int16_t sweep, bool filled)
{
    if (radius < 0) {
        return;
    }
    wedge angles;
    st7920i_curve_init(&angles.curve, canvas, x, y, radius);
    angles.curve.filled = filled;
    if (sweep > -360 && sweep < 360) {
        angles.start = (start % 360 + (sweep < 0 ? sweep : 0) + 720) % 360;
        angles.end = angles.start + (sweep < 0 ? -sweep : sweep);
        angles.curve.draw_part = draw_part_in_wedge;
    }
    st7920i_curve_draw(&angles.curve);
}

void st7920_canvas_draw_arc(st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius,
                            int16_t start, int16_t sweep)
{
    draw_wedge(canvas, x, y, radius, start, sweep, false);
}

void st7920_canvas_fill_sector(st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius,
                               int16_t start, int16_t sweep)
{
    draw_wedge(canvas, x, y, radius, start, sweep, true);
}
