#include "features.h"

void use_pixel_hline_vline(stage *on)
{
    st7920_canvas_draw_pixel(&on->canvas, 5, 6);
    st7920_canvas_draw_hline(&on->canvas, 5, 6, 50);
    st7920_canvas_draw_vline(&on->canvas, 5, 6, 50);
}

void use_filled_rect(stage *on)
{
    st7920_canvas_fill_rect(&on->canvas, 5, 6, 50, 40);
}

void use_thick_and_dashed_lines(stage *on)
{
    st7920_canvas_stroke_line(&on->canvas, -300, -90, 500, 200, &(st7920_stroke){3, 4, 2});
}

void use_triangles(stage *on)
{
    st7920_canvas_draw_triangle(&on->canvas, 5, 6, 60, 20, 30, 50);
    st7920_canvas_fill_triangle(&on->canvas, 5, 6, 60, 20, 30, on->box.height);
}

void use_polygons(stage *on)
{
    st7920_canvas_draw_polyline(&on->canvas, on->points, 4);
    st7920_canvas_draw_polygon(&on->canvas, on->points, 4);
    st7920_canvas_fill_polygon(&on->canvas, on->points, 4);
}

void use_circles(stage *on)
{
    st7920_canvas_draw_circle(&on->canvas, 30, 30, on->box.x);
    st7920_canvas_fill_circle(&on->canvas, 30, 30, on->box.x);
}

void use_round_rects(stage *on)
{
    st7920_canvas_draw_round_rect(&on->canvas, on->box.x, 6, 50, 40, 8);
    st7920_canvas_fill_round_rect(&on->canvas, on->box.x, 6, 50, 40, 8);
}

void use_ellipses(stage *on)
{
    st7920_canvas_draw_ellipse(&on->canvas, 30, 30, on->box.width, 20);
    st7920_canvas_fill_ellipse(&on->canvas, 30, 30, on->box.width, 20);
}

void use_arcs_and_sectors(stage *on)
{
    st7920_canvas_draw_arc(&on->canvas, 30, 30, 25, 10, 250);
    st7920_canvas_fill_sector(&on->canvas, 30, 30, 25, 10, 250);
}

void use_moving_a_region(stage *on)
{
    st7920_canvas_move_region(&on->canvas, &on->box, 3, -5);
}

void use_bitmaps(stage *on)
{
    st7920_canvas_draw_bitmap(&on->canvas, 5, 28, &on->bitmap, ST7920_OPAQUE);
}

void use_dithering(stage *on)
{
    st7920_dither dither;
    st7920_dither_init(&dither, &(st7920_dither_config){.method = ST7920_DITHER_BAYER, .width = 8});
    st7920_dither_row(&dither, on->bytes, on->bytes);
}

void use_styled_text(stage *on)
{
    st7920_canvas_draw_styled_text(&on->canvas, 5, 24, &on->style, on->text, ST7920_UNTIL_NUL);
}

void use_text_box(stage *on)
{
    st7920_canvas_draw_text_box(&on->canvas, &on->box, &on->style, on->text, ST7920_UNTIL_NUL);
}

void use_text_cursor(stage *on)
{
    st7920_text_cursor cursor;
    st7920_text_cursor_init(&cursor, &on->canvas, &on->style, &on->box);
    for (const char *byte = on->text; *byte != '\0'; byte++) {
        st7920_text_cursor_put(&cursor, *byte);
    }
}

void use_single_glyphs(stage *on)
{
    st7920_pen pen = {on->style.font, 5, 40, true};
    st7920_glyph_box box;
    for (const char *byte = on->text; *byte != '\0'; byte++) {
        if (st7920_font_measure_glyph(pen.font, (uint8_t)*byte, &box)) {
            st7920_canvas_draw_glyph(&on->canvas, &pen, (uint8_t)*byte);
        }
    }
}

void use_turned_glyphs(stage *on)
{
    st7920_pen pen = {on->style.font, 25, 25, true};
    st7920_canvas_draw_turned_glyph(&on->canvas, &pen, 'A', ST7920_ROTATION_90);
}

void use_scaled_glyphs(stage *on)
{
    st7920_pen pen = {on->style.font, 5, 40, true};
    st7920_canvas_draw_scaled_glyph(&on->canvas, &pen, 'A', on->style.scale);
}

void use_measuring_text(stage *on)
{
    st7920_text_measure(&on->style, on->text, ST7920_UNTIL_NUL);
}

void use_rotation(stage *on)
{
    st7920_canvas_set_orientation(&on->canvas, ST7920_ROTATION_90, false);
}

void use_patterned_rect(stage *on)
{
    st7920_canvas_set_pattern(&on->canvas, on->bytes);
    st7920_canvas_fill_rect(&on->canvas, 5, 6, 50, 40);
}

void use_cjk_lookup(stage *on)
{
    on->font = (st7920_font)ST7920_FONT_V1(on->font_table, 14, 2);
}

void use_cjk_lookup_and_kerning(stage *on)
{
    on->font = (st7920_font)ST7920_FONT_V1_KERNED(on->font_table, 14, 2);
}

void use_u8g2_font(stage *on)
{
    st7920_u8g2_font_init(&on->u8g2_font, on->u8g2_array);
}

void use_gb2312_native(stage *on)
{
    on->style.encoding = &st7920_encoding_gb2312_native;
}

void use_gb2312_with_table(stage *on)
{
    on->style.encoding = &st7920_encoding_gb2312;
}

void use_big5_native(stage *on)
{
    on->style.encoding = &st7920_encoding_big5_native;
}

void use_big5_with_table(stage *on)
{
    on->style.encoding = &st7920_encoding_big5;
}

void use_font_file(stage *on)
{
    st7920_font_file_open(&on->file, &on->storage);
}

void use_hzk_file_native(stage *on)
{
    st7920_font_file_open_hzk_native(&on->file, &on->storage, 16);
}

void use_hzk_file_with_table(stage *on)
{
    st7920_font_file_open_hzk(&on->file, &on->storage, 16);
}

void use_asc16_file(stage *on)
{
    st7920_font_file_open_asc16(&on->file, &on->storage);
}

void use_serial_bus_on_pins(stage *on)
{
    on->config.transport = st7920_pins_serial_transport(&on->pins);
}

void use_8bit_bus(stage *on)
{
    on->config.transport = st7920_pins_8bit_transport(&on->pins);
}

void use_4bit_bus(stage *on)
{
    on->config.transport = st7920_pins_4bit_transport(&on->pins);
}

void use_digest(stage *on)
{
    st7920_display_use_digest(&on->display, &on->digest, on->spare_memory, on->spare_words);
}

void use_band_loop(stage *on)
{
    st7920_status status;
    st7920_display_first_band(&on->display);
    do {
        st7920_canvas_draw_rect(&on->canvas, 5, 6, 50, 40);
    } while (st7920_display_next_band(&on->display, &status));
}

void use_animation(stage *on)
{
    st7920_player player;
    st7920_player_init(&player, &on->display, &on->animation);
    st7920_player_show_next(&player, NULL);
}

void use_update_lists(stage *on)
{
    const st7920_timing timing = ST7920_TIMING_FAST;
    st7920_run run;
    st7920_update update = {.runs = &run, .capacity = 1};
    st7920_update_plan(&update, &on->canvas, NULL, &timing);
    st7920_update_get_cost(&update, &timing);
    st7920_update_commit(&update, &on->canvas, NULL);
}

void use_recovery(stage *on)
{
    st7920_display_recover(&on->display, ST7920_RECOVERY_FULL);
}

void use_rolling_refresh(stage *on)
{
    st7920_display_use_refresh(&on->display, &on->refresh, 48);
}

void use_scroll(stage *on)
{
    st7920_display_use_scroll(&on->display, &on->scroll, &on->scroll_config);
}

void use_rom_text(stage *on)
{
    st7920_display_use_rom_text(&on->display, &on->rom_text, &on->rom_config);
    st7920_rom_text_print(&on->rom_text, 0, 0, on->text);
}

void use_instructions(stage *on)
{
    st7920_display_set_visible(&on->display, true);
    st7920_display_set_reverse(&on->display, 0, 1, true);
    st7920_display_write(&on->display, 0, ST7920_RAM_GLYPHS, 0, on->bytes, 2);
    st7920_display_read(&on->display, 0, ST7920_RAM_GLYPHS, 0, on->bytes, 2);
}

void use_stepping(stage *on)
{
    st7920_progress progress;
    st7920_display_use_stepper(&on->display, &on->stepper);
    st7920_stepper_step(&on->stepper, 8, &progress);
}

void use_dma(stage *on)
{
    st7920_chunk chunk;
    st7920_display_use_stepper(&on->display, &on->stepper);
    st7920_stepper_encode(&on->stepper, on->bytes, sizeof on->bytes, &chunk);
}
