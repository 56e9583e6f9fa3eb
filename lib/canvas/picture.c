#include "picture.h"

#include "../cpu/divide.h"
#include "fill.h"
#include "marks.h"
#include "memory.h"
#include "orientation.h"

bool st7920i_picture_clip(const st7920_canvas *canvas, st7920i_picture *picture)
{
    picture->seen = canvas->clip;
    return st7920i_range_cut(&picture->seen.y, picture->y, picture->height) &&
           st7920i_range_cut(&picture->seen.x, picture->x, picture->width);
}

static uint8_t byte_at(const st7920i_picture *picture, st7920i_address address)
{
    uint8_t bits = st7920i_byte(address);
    if (picture->to_mask != 0) {
        bits &= st7920i_byte(address + picture->to_mask);
    }
    return bits;
}

/* While its rows run along those of the panel, a picture goes in columns of bytes from left to
 * right on the panel. Each of its bytes falls across two of the canvas. */
static void draw_by_bytes(st7920_canvas *canvas, const st7920i_picture *picture)
{
    const bool leftward = (canvas->orientation & ST7920I_REVERSE_X) != 0;
    const bool upward = (canvas->orientation & ST7920I_REVERSE_Y) != 0;
    st7920i_box box = picture->seen;
    const uint16_t column = (uint16_t)((leftward ? box.x.last : box.x.first) - picture->x);
    const uint16_t row = (uint16_t)((upward ? box.y.last : box.y.first) - picture->y);
    st7920i_address source = picture->bits + (st7920i_address)row * picture->stride + column / 8;
    const st7920i_address down = upward ? -(st7920i_address)picture->stride : picture->stride;
    const bool mirrored = picture->lsb_first != leftward;

    uint8_t *target = st7920i_touch(canvas, &box);
    const st7920i_u8 skipped = (st7920i_u8)(leftward ? ~column : column) % 8;
    const unsigned end = box.x.first - skipped + 7U; /* of the first byte, on the panel */
    const st7920i_u8 shifter = st7920i_high_bit((st7920i_u8)end);
    target += end / 8;
    uint8_t shown = st7920i_dots_from(skipped);
    for (int more = box.x.last - (int)end;; more -= 8, shown = UINT8_MAX, target++) {
        if (more <= 0) {
            shown &= st7920i_dots_to((st7920i_u8)(more + 7));
        }
        st7920i_address from = source;
        uint8_t *to = target;
        for (st7920i_u8 y = box.y.first;; from += down, to += st7920i_step_to_row(canvas, ++y)) {
            uint8_t bits = byte_at(picture, from);
            if (mirrored) {
                bits = st7920i_mirrored(bits);
            }
            const unsigned pair = (unsigned)(uint8_t)(bits & shown) * shifter;
            if (pair >> 8 != 0) {
                to[-1] = st7920i_inked(to[-1], (uint8_t)(pair >> 8), canvas->ink);
            }
            *to = st7920i_inked(*to, (uint8_t)pair, canvas->ink);
            if (y == box.y.last) {
                break;
            }
        }
        if (more <= 0) {
            return;
        }
        source += leftward ? (st7920i_address)-1 : 1;
    }
}

/* Moves `at` back to where its square starts, and returns how many squares come before that. */
static uint16_t find_square(st7920i_i16 *at, st7920i_i24 origin, uint8_t scale)
{
    uint32_t dots = (uint16_t)(*at - origin);
    const uint16_t squares = st7920i_divide(&dots, scale);
    *at = (st7920i_i16)(*at - (st7920i_i16)dots);
    return squares;
}

/* On its side or enlarged, each run of 1 bits is a box. */
static void draw_by_runs(st7920_canvas *canvas, const st7920i_picture *picture)
{
    st7920i_area run = {.left = picture->seen.x.first, .top = picture->seen.y.first};
    const uint16_t first_column = find_square(&run.left, picture->x, picture->scale);
    const st7920i_i16 left = run.left;
    st7920i_address row =
        picture->bits +
        (st7920i_address)find_square(&run.top, picture->y, picture->scale) * picture->stride;
    for (; run.top <= picture->seen.y.last; run.top = run.bottom + 1, row += picture->stride) {
        run.bottom = run.top + picture->scale - 1;
        run.left = left;
        run.right = left - 1;
        for (uint16_t column = first_column; run.left <= picture->seen.x.last; column++) {
            const st7920i_u8 bit = (st7920i_u8)(picture->lsb_first ? ~column : column);
            const bool on = run.right < picture->seen.x.last &&
                            (byte_at(picture, row + column / 8) & st7920i_high_bit(bit)) != 0;
            if (!on && run.left <= run.right) {
                st7920i_fill(canvas, &run);
            }
            run.right += picture->scale;
            if (!on) {
                run.left = run.right + 1;
            }
        }
    }
}

void st7920i_picture_draw(st7920_canvas *canvas, const st7920i_picture *picture)
{
    if (picture->scale != 1 || (canvas->orientation & ST7920I_SWAP) != 0) {
        draw_by_runs(canvas, picture);
    } else {
        draw_by_bytes(canvas, picture);
    }
}
