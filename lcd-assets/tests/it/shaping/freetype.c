/* freetype FONT SIZE GLYPH...: prints a line for each glyph, with the x and y
   of each of its dots from the pen, as FreeType draws it for a monochrome display. */
#include <stdio.h>
#include <stdlib.h>
#include <ft2build.h>
#include FT_FREETYPE_H

int main(int count, char **arguments) {
    FT_Library library;
    FT_Face face;
    if (count < 3 || FT_Init_FreeType(&library) || FT_New_Face(library, arguments[1], 0, &face) ||
        FT_Set_Pixel_Sizes(face, 0, atoi(arguments[2])))
        return 1;
    for (int index = 3; index < count; index++) {
        if (FT_Load_Glyph(face, atoi(arguments[index]), FT_LOAD_RENDER | FT_LOAD_TARGET_MONO))
            return 1;
        FT_GlyphSlot glyph = face->glyph;
        for (int y = 0; y < (int)glyph->bitmap.rows; y++)
            for (int x = 0; x < (int)glyph->bitmap.width; x++)
                if (glyph->bitmap.buffer[y * glyph->bitmap.pitch + x / 8] & (0x80 >> x % 8))
                    printf(" %d %d", glyph->bitmap_left + x, y - glyph->bitmap_top);
        printf("\n");
    }
    return 0;
}
