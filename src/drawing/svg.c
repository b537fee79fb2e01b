#include "drawing/surfaces.h"

#include "base/platform.h"
#include "base/words.h"

#include <errno.h>
#include <string.h>

void svg_begin(output *o, fbr_point size, const char *title) {
    put_format(o,
               "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" viewBox=\"0 0 %.0f %.0f\" "
               "font-family=\"Helvetica, Arial, sans-serif\" font-size=\"12\">\n<title>",
               size.x, size.y, size.x, size.y);
    put_xml_text(o, title);
    put(o, "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n");
}

void svg_text(output *o, fbr_point at, const char *attributes, const char *text) {
    put_format(o, "<text x=\"%.1f\" y=\"%.1f\"%s>", at.x, at.y, attributes);
    put_xml_text(o, text);
    put(o, "</text>\n");
}

void svg_upright_label(output *o, double y, double room, const char *text) {
    const char *const upright = " transform=\"rotate(-90)\" text-anchor=\"middle\" font-size=\"13\"";
    const char *comma = 6.6 * (double)text_width(text) > room ? strrchr(text, ',') : NULL;
    message first;
    message_clear(&first);
    say(&first, "%.*s", (int)(comma ? (size_t)(comma - text) : strlen(text)), text);
    svg_text(o, (fbr_point){-y, comma ? 14 : 20}, upright, first.text);
    if (comma) {
        svg_text(o, (fbr_point){-y, 29}, upright, skip_blanks(comma + 1));
    }
}

bool svg_open(svg_file *f, const char *path, message *why) {
    const bool writes_through = platform_is_shared(path);
    FILE *file = writes_through ? fopen(path, "wb") : NULL;
    f->path = path;
    message_clear(&f->draft);
    for (int attempt = 0; !writes_through && !file && attempt < 100; attempt++) {
        message_clear(&f->draft);
        say(&f->draft, "%s.%d.tmp", path, attempt);
        file = platform_create(f->draft.text);
    }
    output_start(&f->o, file);
    return file || FAIL(why, EXIT_FILE, "cannot write %.200s: %s; check the folder", path, strerror(errno));
}

bool svg_close(svg_file *f, message *why) {
    const bool is_written = output_flush(&f->o);
    const bool is_whole = fclose(f->o.file) == 0 && is_written;
    if (is_whole && (f->draft.length == 0 || platform_replace(f->draft.text, f->path))) {
        return true;
    }
    const int error = is_written ? errno : f->o.error;
    if (f->draft.length > 0) {
        (void)remove(f->draft.text);
    }
    return FAIL(why, EXIT_FILE, "cannot write %.200s: %s", f->path, strerror(error));
}

bool svg_can_be_saved(const char *path, message *why) {
    svg_file f;
    if (platform_is_shared(path)) {
        return true;
    }
    if (!svg_open(&f, path, why)) {
        return false;
    }
    (void)fclose(f.o.file);
    (void)remove(f.draft.text);
    return true;
}
