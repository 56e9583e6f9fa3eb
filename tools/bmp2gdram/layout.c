#include "layout.h"

static int64_t in_proportion(int64_t length, int64_t to, int64_t from)
{
    int64_t scaled = (length * to + from / 2) / from;
    return scaled > 0 ? scaled : 1;
}

layout_size layout_complete(layout_size wanted, layout_size picture)
{
    if (!wanted.width && !wanted.height) {
        return picture;
    }
    if (!wanted.width) {
        wanted.width = in_proportion(picture.width, wanted.height, picture.height);
    } else if (!wanted.height) {
        wanted.height = in_proportion(picture.height, wanted.width, picture.width);
    }
    return wanted;
}

static layout_size scaled_size(layout_size picture, layout_size frame, layout_scale scale)
{
    bool fits = picture.width <= frame.width && picture.height <= frame.height;
    if (scale == LAYOUT_NONE || (scale == LAYOUT_SHRINK && fits)) {
        return picture;
    }
    if (scale == LAYOUT_STRETCH) {
        return frame;
    }
    bool wider = picture.width * frame.height > frame.width * picture.height;
    bool match_width = scale == LAYOUT_FILL ? !wider : wider;
    return layout_complete(
        match_width ? (layout_size){frame.width, 0} : (layout_size){0, frame.height}, picture);
}

/* Returns the margin in front of the picture. */
static int32_t place_axis(resample_axis *axis, int64_t scaled, int64_t room, bool at_start,
                          bool at_end)
{
    int64_t offset = at_start ? 0 : at_end ? room - scaled : (room - scaled) / 2;
    *axis = (resample_axis){.scaled = scaled,
                            .first = offset < 0 ? -offset : 0,
                            .count = (int32_t)(scaled < room ? scaled : room)};
    return offset > 0 ? (int32_t)offset : 0;
}

layout layout_place(layout_size picture, layout_size frame, layout_scale scale, int align)
{
    layout_size size = scaled_size(picture, frame, scale);
    layout placed;
    placed.area.x =
        place_axis(&placed.x, size.width, frame.width, align & LAYOUT_LEFT, align & LAYOUT_RIGHT);
    placed.area.y =
        place_axis(&placed.y, size.height, frame.height, align & LAYOUT_TOP, align & LAYOUT_BOTTOM);
    placed.area.width = placed.x.count;
    placed.area.height = placed.y.count;
    return placed;
}
