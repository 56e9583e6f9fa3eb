/* A main loop that never waits for the panel, not even while it starts. A motor needs a step
 * every 250 us, and a dial follows it. */
#include "host_panel.h"

enum {
    MOTOR_PERIOD_US = 250,
    MOTOR_STEPS = 3000,
    STEPS_A_FRAME = 200,
    PASS_US = 10
};

static host_panel panel;

/* On a board, this reads a timer. */
static uint32_t now_us(void)
{
    return (uint32_t)(st7920sim_get_time_ns(panel.sim) / 1000);
}

static bool is_due(uint32_t time_us)
{
    return (int32_t)(now_us() - time_us) >= 0;
}

static void draw_dial(st7920_canvas *canvas, int steps)
{
    char text[16];
    snprintf(text, sizeof text, "%4d", steps);
    st7920_canvas_clear(canvas);
    st7920_canvas_draw_circle(canvas, 27, 32, 26);
    st7920_canvas_fill_sector(canvas, 27, 32, 23, -90, (int16_t)(steps * 360L / 4000));
    st7920_canvas_draw_text(canvas, 62, 16, &st7920_font_16x32, text);
}

int main(void)
{
    static uint16_t shadow_memory[ST7920_SHADOW_WORDS(128, 64)];
    static st7920_shadow shadow;
    static st7920_stepper stepper;
    open_panel(&panel);
    check(st7920_display_use_shadow(&panel.display, &shadow, shadow_memory, LENGTH(shadow_memory)));
    check(st7920_display_use_stepper(&panel.display, &stepper));

    int steps = 0;
    uint32_t motor_due = 0;
    uint32_t panel_due = 0;
    uint32_t worst_delay_us = 0;
    st7920_progress progress = {0};
    while (steps < MOTOR_STEPS || !progress.done) {
        if (steps < MOTOR_STEPS && is_due(motor_due)) {
            const uint32_t delay_us = now_us() - motor_due;
            worst_delay_us = delay_us > worst_delay_us ? delay_us : worst_delay_us;
            motor_due += MOTOR_PERIOD_US;
            if (++steps % STEPS_A_FRAME == 0) {
                draw_dial(&panel.canvas, steps); /* safe in the middle of a flush */
                progress.done = false;
            }
        }
        if (is_due(panel_due)) {
            check(st7920_stepper_step(&stepper, 1, &progress));
            panel_due = now_us() + progress.wait_us;
        }
        st7920sim_wait_ns(panel.sim, PASS_US * 1000); /* the rest of your loop */
    }
    printf("%d motor steps, the latest by %u us\n", steps, (unsigned)worst_delay_us);
    return close_panel(&panel);
}
