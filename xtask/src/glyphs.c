/* Prints FreeType's monochrome rendering of U+0021-U+007E for `cargo xtask glyphs`.
 *
 * Usage: glyphs FONT SIZE. The first line is FreeType's version. Then each glyph is one line: its
 * code, its advance, and the x and y of each dot, with y downwards from the first row below the
 * baseline. */
#include <stdio.h>
#include <stdlib.h>

#include <ft2build.h>
#include FT_FREETYPE_H

int main(int argc, char **argv) {
    FT_Library library;
    FT_Face face;
    int major, minor, patch;
    if (argc != 3 || FT_Init_FreeType(&library) || FT_New_Face(library, argv[1], 0, &face) ||
        FT_Set_Pixel_Sizes(face, 0, atoi(argv[2]))) {
        fputs("FreeType cannot open the font\n", stderr);
        return 1;
    }
    FT_Library_Version(library, &major, &minor, &patch);
    printf("%d.%d.%d\n", major, minor, patch);

    for (int code = 0x21; code <= 0x7E; code++) {
        if (FT_Load_Char(face, code, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO)) {
            fprintf(stderr, "FreeType cannot draw U+%04X\n", code);
            return 1;
        }
        FT_GlyphSlot glyph = face->glyph;
        printf("%d %ld", code, (glyph->advance.x + 32) / 64);
        for (int y = 0; y < (int)glyph->bitmap.rows; y++)
            for (int x = 0; x < (int)glyph->bitmap.width; x++)
                if (glyph->bitmap.buffer[y * glyph->bitmap.pitch + x / 8] & (0x80 >> x % 8))
                    printf(" %d %d", glyph->bitmap_left + x, y - glyph->bitmap_top);
        putchar('\n');
    }
    return 0;
}
