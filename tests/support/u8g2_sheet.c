#include "u8g2_sheet.h"

void u8g2_sheet_put(u8g2_sheet *sheet, int x, int y, bool bit, bool solid)
{
    const st7920_rect *clip = &sheet->clip;
    if (x < clip->x || x >= clip->x + clip->width || y < clip->y || y >= clip->y + clip->height) {
        return;
    }
    bool *dot = &sheet->dots[y][x];
    if (bit) {
        *dot = sheet->color == 2 ? !*dot : sheet->color == 1;
    } else if (solid) {
        *dot = sheet->color == 0;
    }
}

void u8g2_sheet_put_glyph(u8g2_sheet *sheet, int x, int y, const u8g2_glyph *glyph, bool solid,
                          int quarters, int scale)
{
    for (int row = 0; row < glyph->height * scale; row++) {
        for (int column = 0; column < glyph->width * scale; column++) {
            const int along = glyph->left * scale + column;
            const int down = row - (glyph->bottom + glyph->height) * scale;
            const int right[] = {along, -down, -along, down};
            u8g2_sheet_put(sheet, x + right[quarters], y + right[(quarters + 3) % 4],
                           glyph->dots[row / scale * glyph->width + column / scale], solid);
        }
    }
}
