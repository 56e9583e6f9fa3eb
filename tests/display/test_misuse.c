/* A newcomer's slips get a status, and not a crash or a wrong picture. */
#include "rig.h"

Test(misuse, a_display_that_failed_to_initialise_refuses_io)
{
    rig *r = rig_open((rig_config){0});
    st7920_canvas unready = {0};
    st7920_display display;
    st7920_display_config config = {.transport = st7920sim_transport(r->sim), .canvas = &unready};
    EXPECT(ST7920_ERROR_STATE, st7920_display_init(&display, &config));
    EXPECT(ST7920_ERROR_STATE, st7920_display_flush(&display));
    config = (st7920_display_config){.canvas = &r->canvas};
    EXPECT(ST7920_ERROR_ARGUMENT, st7920_display_init(&display, &config));
    EXPECT(ST7920_ERROR_STATE, st7920_display_flush(&display));
    EXPECT(ST7920_ERROR_STATE, st7920_display_home(&display));
    EXPECT(ST7920_ERROR_STATE, st7920_display_recover(&display, ST7920_RECOVERY_FULL));
    rig_close(r);
}

Test(misuse, a_stepper_that_no_display_uses_takes_no_step)
{
    st7920_stepper stepper;
    st7920_progress progress;
    rig *band = rig_open((rig_config){.band_rows = 8});
    EXPECT(ST7920_ERROR_UNSUPPORTED, st7920_display_use_stepper(&band->display, &stepper));
    EXPECT(ST7920_ERROR_STATE, st7920_stepper_step(&stepper, 1, &progress));
    cr_assert_eq(st7920_stepper_get_spi_hz(&stepper), 0);
    EXPECT(ST7920_ERROR_STATE, st7920_stepper_set_spi_hz(&stepper, 1000000));
    rig_close(band);

    rig *r = rig_open((rig_config){0});
    OK(st7920_display_use_stepper(&r->display, &stepper));
    rig_boot(r);
    EXPECT(ST7920_ERROR_STATE, st7920_stepper_step(&stepper, 1, &progress));
    rig_close(r);
}

Test(misuse, stacked_chips_need_a_select_function)
{
    rig *r = rig_open((rig_config){.width = 192, .height = 64});
    r->serial.select = NULL;
    EXPECT(ST7920_ERROR_UNSUPPORTED, st7920_display_flush(&r->display));
    rig_close(r);
}

Test(misuse, a_plan_needs_room_and_a_shadow_its_own_memory)
{
    rig *r = rig_open((rig_config){0});
    st7920_run runs[32];
    st7920_update update = {.runs = runs};
    EXPECT(ST7920_ERROR_ARGUMENT, st7920_update_plan(&update, &r->canvas, NULL, NULL));
    update.capacity = 32;
    OK(st7920_update_plan(&update, &r->canvas, NULL, NULL));
    cr_assert_eq(st7920_update_get_cost(&update, NULL).us, 32 * 34 * 72);
    EXPECT(ST7920_ERROR_ARGUMENT,
           st7920_display_use_shadow(&r->display, &r->shadow, r->memory, 512));
    rig_close(r);
}

static void draw_and_leave_the_ink_changed(st7920_canvas *canvas, void *context)
{
    static const uint8_t nothing[8] = {0};
    (void)context;
    st7920_canvas_fill_rect(canvas, 0, 0, 1, 64);
    st7920_canvas_set_ink(canvas, ST7920_INK_CLEAR);
    st7920_canvas_set_pattern(canvas, nothing);
}

Test(misuse, each_band_starts_with_the_same_ink)
{
    rig *r = rig_open((rig_config){.band_rows = 8});
    OK(st7920_display_flush_bands(&r->display, draw_and_leave_the_ink_changed, NULL, NULL));
    cr_assert(st7920sim_get_glass(r->sim)->dots[63 * 128]);
    rig_close(r);
}

Test(misuse, a_slow_clock_does_not_wrap_byte_us)
{
    cr_assert_eq(ST7920_SERIAL_BYTE_US(62500), 255);
    cr_assert_eq(ST7920_SERIAL_BYTE_US(1000000), 16);
}
